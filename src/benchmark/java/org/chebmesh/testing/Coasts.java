package org.chebmesh.testing;

import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.chebmesh.geometry.Points;

/** The vertices of shapes with many sides, for the benchmark and the tests. */
public final class Coasts {
  private static final int FINEST = 1 << 18;

  private Coasts() {}

  /** One fractal island by midpoint displacement, seen at this many vertices. */
  public static Points ragged(int vertices, long seed) {
    Random random = new Random(seed);
    double[] logRadius = new double[FINEST];
    for (int step = FINEST / 8; step >= 1; step /= 2) {
      double roughness = 0.2 * StrictMath.pow(8.0 * step / FINEST, 0.6);
      for (int i = step; i < FINEST; i += 2 * step) {
        double mean = (logRadius[i - step] + logRadius[(i + step) % FINEST]) / 2;
        logRadius[i] = mean + roughness * random.nextGaussian();
      }
    }
    return polar(vertices, i -> StrictMath.exp(logRadius[(int) ((long) i * FINEST / vertices)]));
  }

  /** The smooth curve r = 1 + 0.3 cos 5t. */
  public static Points flower(int vertices) {
    return polar(vertices, i -> 1 + 0.3 * StrictMath.cos(10 * Math.PI * i / vertices));
  }

  private static Points polar(int count, IntToDoubleFunction radius) {
    double[] x = new double[count];
    double[] y = new double[count];
    for (int i = 0; i < count; i++) {
      x[i] = radius.applyAsDouble(i) * StrictMath.cos(2 * Math.PI * i / count);
      y[i] = radius.applyAsDouble(i) * StrictMath.sin(2 * Math.PI * i / count);
    }
    return Points.of(x, y);
  }
}
