package org.chebmesh.benchmark;

import org.chebmesh.geometry.Domain;
import org.chebmesh.geometry.Gallery;
import org.chebmesh.mesh.Enclosure;
import org.chebmesh.minimax.Chebyshev;

/**
 * The work of minimax.py: monic Chebyshev polynomials of the paper's domains to 1e-10, here with
 * both bounds proved. Prints lines of a name, a comma and a number.
 */
public final class MinimaxBenchmark {
  private static final double TOLERANCE = 1e-10;

  private MinimaxBenchmark() {}

  /** The argument is the degree. */
  public static void main(String[] args) {
    int n = Integer.parseInt(args[0]);
    long start = System.nanoTime();
    for (Domain k : Gallery.paper()) {
      Workloads.print(k.name() + " " + n, Math.log(norm(k, n).lower()));
    }
    Workloads.print("first seconds", (System.nanoTime() - start) / 1e9);
    Workloads.print("seconds", Workloads.median(() -> sumOfNorms(n), 5, 5));
  }

  private static double sumOfNorms(int n) {
    return Gallery.paper().stream().mapToDouble(k -> norm(k, n).upper()).sum();
  }

  private static Enclosure norm(Domain k, int n) {
    Enclosure norm = Chebyshev.monic(k, n, TOLERANCE).norm();
    if (!norm.toleranceMet()) {
      throw new IllegalStateException(k.name() + ": " + norm);
    }
    return norm;
  }
}
