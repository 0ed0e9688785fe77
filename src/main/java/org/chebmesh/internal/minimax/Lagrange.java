package org.chebmesh.internal.minimax;

import org.chebmesh.internal.Parallel;
import org.chebmesh.internal.ball.Ball;

/**
 * The Lagrange polynomials ℓ_k of some nodes, in ball arithmetic. They are products with no
 * division by z - node, so a ball may hold a node, and the nodes may be balls.
 *
 * @param exponents the factor z - node k is scaled by 2^exponents[k], to keep products in range
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or printed.
record Lagrange(Ball[] nodes, int[] exponents) {
  /** The node polynomial, with its scales. */
  Ball omega(Ball z) {
    return product(z, -1);
  }

  /** Σ_j masses[j]·ℓ_k(points[j]), for each k. */
  Ball[] moments(Ball[] points, Ball[] masses) {
    Ball[] sums = Ball.zeros(nodes.length);
    Ball[] factors = new Ball[nodes.length];
    Ball[] before = new Ball[nodes.length];
    for (int j = 0; j < points.length; j++) {
      Parallel.checkpoint();
      for (int k = 0; k < nodes.length; k++) {
        factors[k] = factor(points[j], k);
        before[k] = k == 0 ? masses[j] : before[k - 1].times(factors[k - 1]);
      }
      Ball after = Ball.ONE;
      for (int k = nodes.length - 1; k >= 0; k--) {
        sums[k] = sums[k].plus(before[k].times(after));
        after = after.times(factors[k]);
      }
    }
    return Ball.tabulate(sums.length, k -> sums[k].over(product(nodes[k], k)));
  }

  private Ball product(Ball z, int skipped) {
    Parallel.checkpoint();
    Ball product = Ball.ONE;
    for (int k = 0; k < nodes.length; k++) {
      product = k == skipped ? product : product.times(factor(z, k));
    }
    return product;
  }

  private Ball factor(Ball z, int k) {
    return z.minus(nodes[k]).scalb(exponents[k]);
  }
}
