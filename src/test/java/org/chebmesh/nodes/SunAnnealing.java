package org.chebmesh.nodes;

import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.chebmesh.geometry.Points;
import org.chebmesh.testing.Examples;

/**
 * Simulated annealing for nodes on the sun, which shares no code with the library's search. A place
 * from 0 to 8 is on the circle, and one from 8 to 16 on a ray.
 */
final class SunAnnealing {
  private static final int MOVES = 20_000;
  private static final Points PROBES = Examples.points(16 * 16 + 8, SunAnnealing::probe);

  private SunAnnealing() {}

  static Points search(int count, long seed) {
    Random random = new Random(seed);
    double[] places = random.doubles(count, 0, 16).toArray();
    double constant = largestOnProbes(nodes(places));
    for (int move = 0; move < MOVES; move++) {
      double temperature = 0.1 * StrictMath.pow(1e-3, (double) move / MOVES);
      double[] next = places.clone();
      int j = random.nextInt(count);
      next[j] +=
          move % 4 == 0 ? 16 * random.nextDouble() : Math.sqrt(temperature) * random.nextGaussian();
      next[j] -= 16 * Math.floor(next[j] / 16);
      double tried = largestOnProbes(nodes(next));
      if (tried < constant * (1 - temperature * StrictMath.log(random.nextDouble()))) {
        places = next;
        constant = tried;
      }
    }
    return nodes(places);
  }

  private static Points nodes(double[] places) {
    return Examples.points(places.length, j -> at(places[j]));
  }

  /** Sixteen for each unit of place, and then the tips of the rays. */
  private static Complex probe(int i) {
    return i < 256 ? at(i / 16.0) : at(i - 256).multiply(1.5);
  }

  private static Complex at(double place) {
    double angle = Math.PI / 4 * (place < 8 ? place : Math.floor(place));
    // A stretch of each ray's places stands for its tip, where nodes like to be.
    double radius = place < 8 ? 1 : Math.min(1.5, 1 + 0.6 * (place % 1));
    return Examples.c(radius * StrictMath.cos(angle), radius * StrictMath.sin(angle));
  }

  private static double largestOnProbes(Points nodes) {
    double[] x = nodes.re();
    double[] y = nodes.im();
    double[] squaredWeights =
        IntStream.range(0, x.length).mapToDouble(j -> 1 / product(x, y, j, nodes.get(j))).toArray();
    double largest = 0;
    for (Complex z : PROBES) {
      double sum = 0;
      for (int j = 0; j < x.length; j++) {
        sum += Math.sqrt(squaredWeights[j] * product(x, y, j, z));
      }
      largest = Math.max(largest, sum);
    }
    return largest;
  }

  /** The squared distances from z to all nodes but node j, multiplied. */
  private static double product(double[] x, double[] y, int j, Complex z) {
    double product = 1;
    for (int k = 0; k < x.length; k++) {
      double dx = z.real() - x[k];
      double dy = z.imag() - y[k];
      product *= k == j ? 1 : dx * dx + dy * dy;
    }
    return product;
  }
}
