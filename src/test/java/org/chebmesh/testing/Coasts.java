package org.chebmesh.testing;

import java.util.Random;
import org.apache.commons.numbers.complex.Complex;
import org.chebmesh.geometry.Points;

/** The vertices of shapes with many sides. */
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
    return Examples.points(
        vertices,
        i -> polar(StrictMath.exp(logRadius[(int) ((long) i * FINEST / vertices)]), i, vertices));
  }

  /** The smooth curve r = 1 + 0.3 cos 5t. */
  public static Points flower(int vertices) {
    return Examples.points(
        vertices, i -> polar(1 + 0.3 * StrictMath.cos(10 * Math.PI * i / vertices), i, vertices));
  }

  private static Complex polar(double radius, int i, int count) {
    double t = 2 * Math.PI * i / count;
    return Examples.c(radius * StrictMath.cos(t), radius * StrictMath.sin(t));
  }
}
