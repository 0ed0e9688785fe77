package org.chebmesh.internal.minimax;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.numbers.complex.Complex;
import org.chebmesh.internal.Rounding;
import org.chebmesh.internal.ball.Ball;

/**
 * The proof of docs/minimax.md. Take any masses μ_j at points z_j of the curves, and let g_k = Σ
 * μ_j b_k(z_j), where b_k is the basis with b_k(ξ_i) = δ_ik at nodes ξ_i of the curves. Then
 *
 * <pre>Λh = Σ μ_j h(z_j) - Σ g_k h(ξ_k)</pre>
 *
 * vanishes on the span of the b_k. So it takes one value on the errors of all candidates, and none
 * of them has a norm below |Λr| / (Σ|μ_j| + Σ|g_k|). Nothing is assumed of the solver.
 */
final class LowerBound {
  private LowerBound() {}

  /** The error of any one candidate, at the exact point of a site, is r times 2^exponent. */
  static double prove(
      Boundary boundary,
      ErrorForm residual,
      Map<Site, Complex> measure,
      Function<Site, Ball> r,
      int exponent) {
    List<Site> sites = List.copyOf(measure.keySet());
    Ball[] points = sites.stream().map(boundary::exact).toArray(Ball[]::new);
    Ball[] nodes = residual.nodes.stream().map(boundary::exact).toArray(Ball[]::new);
    Ball[] masses = sites.stream().map(measure::get).map(Ball::of).toArray(Ball[]::new);
    Ball[] weighted =
        Ball.tabulate(masses.length, j -> masses[j].times(residual.factor(points[j])));
    Ball[] moments = new Lagrange(nodes, residual.exponents).moments(points, weighted);
    Ball value = Ball.sum(masses.length, j -> masses[j].times(r.apply(sites.get(j))));
    Ball norm = Ball.sum(masses.length, j -> Ball.of(masses[j].bound()));
    for (int k = 0; k < nodes.length; k++) {
      Ball g = moments[k].over(residual.factor(nodes[k]));
      value = value.minus(g.times(r.apply(residual.nodes.get(k))));
      norm = norm.plus(Ball.of(g.bound()));
    }
    // Ball.abs is right to 4u, each step down covers one rounding, and a NaN proves nothing.
    double least = Math.nextDown(value.abs() * (1 - 8 * Rounding.U) - value.radius());
    double bound = Math.nextDown(Math.scalb(Math.nextDown(least / norm.bound()), exponent));
    return bound > 0 ? bound : 0;
  }
}
