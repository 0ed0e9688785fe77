package org.chebmesh.internal.meshing;

import java.util.Arrays;
import org.chebmesh.geometry.Domain;
import org.chebmesh.internal.curve.Series;
import org.chebmesh.internal.poly.Cardinals;

/** How far a polynomial of degree n ≥ 1 can be from linear, on a stretch of a curve. */
public final class Chords {
  private final LocalCurves curves;
  private final Cardinals cardinals;

  public Chords(Domain domain, int n) {
    curves = new LocalCurves(domain);
    int steps = 4 * n * curves.series.stream().mapToInt(Series::frequency).max().orElseThrow();

    double[][] angles = new double[domain.curves().size()][];
    Arrays.fill(angles, Series.evenAngles(steps));
    FineMesh fine = new FineMesh(curves, angles);
    cardinals = new Cardinals(fine.points(fine.leja(n + 1)));
  }

  /**
   * Between the two angles of the curve, |p| is at most its larger value at their traced points,
   * plus this share of its maximum on all traced points of the domain. O(n).
   */
  public double excess(int curve, double from, double to) {
    return cardinals.offChord(curves.at(curve, from, to), curves.sag(curve, to - from));
  }
}
