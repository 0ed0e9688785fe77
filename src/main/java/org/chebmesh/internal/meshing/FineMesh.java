package org.chebmesh.internal.meshing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.chebmesh.geometry.Curve;
import org.chebmesh.geometry.Domain;
import org.chebmesh.internal.linalg.Frame;
import org.chebmesh.internal.linalg.Vec;
import org.chebmesh.internal.poly.Coordinates;
import org.chebmesh.internal.poly.Leja;

/** A mesh too large to store, at the origin and of size about 1. Its points come one at a time. */
final class FineMesh {
  /** A curve's sample is made denser until it has this many points for each Leja point on it. */
  private static final int POINTS_A_NODE = 8;

  final Domain domain;
  final double[][] angles;

  private final List<Curve> curves;
  private final int largestCurve;

  FineMesh(Domain original, double[][] angles) {
    this.angles = angles;
    Domain centred = MeshPoints.centred(original);
    int[] counts = centred.curves().stream().mapToInt(FineMesh::fewest).toArray();
    MeshPoints outline = sample(centred, counts);
    double scale = Frame.of(Coordinates.of(outline.points)).scale();
    domain = centred.affine(Complex.ofCartesian(scale, 0), Complex.ZERO);
    curves = domain.curves();
    int largest = 0;
    for (int c = 0; c < counts.length; c++) {
      largest = reach(c) > reach(largest) * 1.001 ? c : largest;
    }
    largestCurve = largest;
  }

  private double reach(int c) {
    Curve curve = curves.get(c);
    return curve.atAngles(0).get(0).subtract(curve.atAngles(1).get(0)).abs();
  }

  /** Point i of curve c, as one number that sorts in the order of the mesh. */
  static long id(int c, int i) {
    return (long) c << 32 | i;
  }

  /** Stores point i of curve c in z, at the given index. */
  void point(int c, int i, Vec z, int index) {
    MeshPoints.trace(curves.get(c), new double[] {angles[c][i]}, z, index);
  }

  Vec points(long[] ids) {
    Vec z = new Vec(ids.length);
    for (int j = 0; j < ids.length; j++) {
      point((int) (ids[j] >> 32), (int) ids[j], z, j);
    }
    return z;
  }

  /** How far the exact points from i to j can lie from the chord between the computed ends. */
  double sag(int c, int i, int j) {
    Curve curve = curves.get(c);
    return curve.degree() == 1 && !curve.isTrigonometric() ? 4 * domain.resolution(c) : 1;
  }

  /**
   * Leja points of a sample, which is made denser on the curves where they gather. One curve is in
   * it whole, so that it has enough distinct points.
   */
  long[] leja(int count) {
    int[] counts = new int[curves.size()];
    Arrays.setAll(counts, c -> fewest(curves.get(c)) + POINTS_A_NODE * count / counts.length);
    counts[largestCurve] = angles[largestCurve].length;
    while (true) {
      long[] sample =
          IntStream.range(0, counts.length)
              .mapToObj(c -> spread(c, counts[c]).mapToLong(i -> id(c, i)))
              .flatMapToLong(ids -> ids)
              .toArray();
      int[] picks = new Leja(points(sample), count).picks;
      long[] nodes = Arrays.stream(picks).mapToLong(i -> sample[i]).toArray();
      if (!refine(counts, nodes)) {
        return nodes;
      }
    }
  }

  private boolean refine(int[] counts, long[] nodes) {
    int[] onCurve = new int[counts.length];
    Arrays.stream(nodes).forEach(id -> onCurve[(int) (id >> 32)]++);
    boolean refined = false;
    for (int c = 0; c < counts.length; c++) {
      if (counts[c] < Math.min(angles[c].length, POINTS_A_NODE * (onCurve[c] - 1))) {
        counts[c] = 2 * POINTS_A_NODE * onCurve[c];
        refined = true;
      }
    }
    return refined;
  }

  private static int fewest(Curve curve) {
    return 1 + (curve.isTrigonometric() ? 4 : 2) * curve.degree();
  }

  private MeshPoints sample(Domain image, int[] counts) {
    double[][] chosen = new double[counts.length][];
    Arrays.setAll(chosen, c -> spread(c, counts[c]).mapToDouble(i -> angles[c][i]).toArray());
    return new MeshPoints(image, chosen);
  }

  /** At most so many indices of curve c, evenly spread from the first to the last. */
  private IntStream spread(int c, int count) {
    long last = angles[c].length - 1;
    int steps = (int) Math.min(count - 1, last);
    return IntStream.rangeClosed(0, steps).map(k -> (int) (k * last / steps));
  }
}
