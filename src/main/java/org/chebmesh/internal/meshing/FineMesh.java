package org.chebmesh.internal.meshing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.chebmesh.internal.curve.Series;
import org.chebmesh.internal.linalg.Vec;
import org.chebmesh.internal.poly.Leja;

/** A mesh too large to store, at the origin and of size about 1. Its points come one at a time. */
@SuppressWarnings("ArrayRecordComponent") // Never compared or printed.
record FineMesh(LocalCurves curves, double[][] angles) {
  /** A curve's sample is made denser until it has this many points for each Leja point on it. */
  private static final int POINTS_A_NODE = 8;

  /** Point i of curve c, as one number that sorts in the order of the mesh. */
  static long id(int c, int i) {
    return (long) c << 32 | i;
  }

  Vec points(long... ids) {
    Vec z = new Vec(ids.length);
    for (int j = 0; j < ids.length; j++) {
      int c = curve(ids[j]);
      z.paste(j, curves.at(c, angles[c][(int) ids[j]]));
    }
    return z;
  }

  /** How far the points from i to j of curve c can lie from the chord between those two. */
  double sag(int c, int i, int j) {
    return curves.sag(c, angles[c][j] - angles[c][i]);
  }

  private static int curve(long id) {
    return (int) (id >> 32);
  }

  /**
   * Leja points of a sample, which is made denser on the curves where they gather. One curve is in
   * it whole, so that it has enough distinct points.
   */
  long[] leja(int count) {
    List<Series> series = curves.series;
    int[] counts = new int[series.size()];
    int largest = 0;
    for (int c = 0; c < counts.length; c++) {
      counts[c] = 1 + 2 * series.get(c).frequency() + POINTS_A_NODE * count / counts.length;
      // The margin keeps rounding from choosing among equal sides.
      boolean larger = series.get(c).hull().radius() > 1.001 * series.get(largest).hull().radius();
      largest = larger ? c : largest;
    }
    counts[largest] = angles[largest].length;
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
    Arrays.stream(nodes).forEach(id -> onCurve[curve(id)]++);
    boolean refined = false;
    for (int c = 0; c < counts.length; c++) {
      if (counts[c] < Math.min(angles[c].length, POINTS_A_NODE * (onCurve[c] - 1))) {
        counts[c] = 2 * POINTS_A_NODE * onCurve[c];
        refined = true;
      }
    }
    return refined;
  }

  /** At most so many indices of curve c, evenly spread from the first to the last. */
  private IntStream spread(int c, int count) {
    long last = angles[c].length - 1L;
    int steps = (int) Math.min(count - 1, last);
    return IntStream.rangeClosed(0, steps).map(k -> (int) (k * last / steps));
  }
}
