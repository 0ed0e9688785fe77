package org.chebmesh.internal.search;

import static org.chebmesh.internal.Rounding.U;

import java.util.Arrays;
import org.chebmesh.geometry.Domain;
import org.chebmesh.internal.Internals;
import org.chebmesh.internal.Parallel;
import org.chebmesh.internal.curve.Series;
import org.chebmesh.internal.linalg.WideVec;
import org.chebmesh.internal.poly.Demand;
import org.chebmesh.internal.poly.Markov;
import org.chebmesh.internal.poly.Sampler;

/**
 * Measures a function at the centres of cells, as accurately as their size calls for. Points and
 * values come in doubles at first, and in double-double for the last cells.
 */
public final class Survey {
  /** The roundings of a cosine, its argument, and the sum and quotient that a bound makes of it. */
  static final double ARITHMETIC = 16 * U;

  /** No sampler is asked for more than this relative accuracy. */
  static final double FINEST = 0x1p-43;

  /** About what a point costs in double-double, for each degree of its curve and ten more. */
  private static final double SHARP_POINT_COST = 2000;

  private final Sampler f;
  private final Domain local;
  private final double tolerance;

  /** For each curve, a lower bound on |p| over it. Null unless p is flat somewhere. */
  private double[] floors;

  private boolean begun;

  public Survey(Sampler f, Domain domain, double tolerance) {
    this.f = f;
    this.local = f.inFrame(domain);
    this.tolerance = tolerance;
  }

  /** What can be settled without cells, and the curves that are left. */
  public Sides sides(Domain domain) {
    return new Sides(f, domain, local, tolerance);
  }

  /** The first cells must cover their curves. Some value of f is known to be at least reached. */
  public Level of(Cells cells, double reached) {
    Level level = measure(cells, reached);
    if (!begun && f.isSinglePolynomial() && Floors.isFlat(level)) {
      floors = new double[local.curves().size()];
      level = measure(cells, reached);
      Floors.find(level, floors);
    }
    begun = true;
    return level;
  }

  private Level measure(Cells cells, double reached) {
    // Errors far below the slack of Lemma 1 do no harm, but floors leave no slack.
    double slack = floors == null ? 1 / Math.cos(cells.phase(cells.curve(0))) - 1 : 0;
    double accuracy = Math.max(Math.max(slack / 16, tolerance / 4), FINEST);
    WideVec z = new WideVec(cells.size());
    double[] displacements = new double[local.curves().size()];
    double[] work = new double[displacements.length];
    int[] runs = cells.runs();
    Parallel.forEach(
        runs.length - 1,
        400.0 * cells.size(),
        r -> {
          int c = cells.curve(runs[r]);
          Series curve = Internals.of(local.curves().get(c));
          double[] angles = new double[runs[r + 1] - runs[r]];
          Arrays.setAll(angles, i -> cells.angle(runs[r] + i));
          displacements[c] = displacement(c, curve.error());
          if (displacements[c] <= Math.min(accuracy / 2, 0.01)) {
            curve.trace(angles, z.hi(), runs[r]);
          } else {
            curve.traceSharply(angles, z, runs[r]);
            displacements[c] = displacement(c, curve.sharpError());
            work[c] = SHARP_POINT_COST * (curve.degree() + 10) * angles.length;
          }
        });
    Level level = new Level(cells, displacements, floors);
    level.samples = f.sample(z, new Demand(reached, level.largestGrowth(), accuracy));
    level.samples.work += Arrays.stream(work).sum();
    return level;
  }

  /** μ, for points that lie within δ of the curve. */
  private double displacement(int curve, double delta) {
    return Markov.displacement(local, curve, f.degree(), delta) + ARITHMETIC;
  }
}
