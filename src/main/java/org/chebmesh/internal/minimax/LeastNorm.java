package org.chebmesh.internal.minimax;

import static org.chebmesh.internal.Checks.refusal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.complex.Complex;
import org.chebmesh.geometry.Domain;
import org.chebmesh.internal.Checks;
import org.chebmesh.internal.ball.Ball;
import org.chebmesh.internal.linalg.Vec;

/** A Chebyshev polynomial, from the search to the proof. It is the residual times a constant. */
public final class LeastNorm {
  /**
   * Leaves the last digits of a norm in the range of normal doubles, and its upper bound finite.
   */
  private static final int MAX_EXPONENT = 1020;

  /** The norm of ω exceeds the least norm by less than this power of two. */
  private static final int LEJA_EXCESS = 64;

  private final Domain domain;
  private final int n;
  private final Complex z0;
  private final Boundary boundary;
  private final Grid grid;
  private final Residual residual;

  /** The constant is 2^exponent / divisor. */
  private Ball divisor = Ball.ONE;

  private int exponent;

  /** With z0 null, the polynomial is monic. */
  public LeastNorm(Domain domain, int n, Complex z0) {
    this.domain = domain;
    this.n = n;
    this.z0 = z0;
    boundary = new Boundary(domain);
    grid = new Grid(boundary, n);
    Ball anchor = z0 == null || n == 0 ? null : boundary.local(Ball.of(z0));
    if (anchor != null && !(anchor.abs() < 1e290)) {
      throw refusal(
          "z0 = %s is over 1e290 times the size of %s away. Take a nearer point.",
          Checks.text(z0), domain.name());
    }
    residual = new Residual(grid.sites(), n, null, anchor);
    exponent = -Arrays.stream(residual.exponents).sum();
    if (anchor == null) {
      exponent -= n * boundary.exponent();
      return;
    }
    for (Site node : residual.nodes) {
      Ball product = divisor.times(anchor.minus(Ball.of(node.z())));
      int size = Math.getExponent(product.abs());
      divisor = product.scalb(-size);
      exponent -= size;
    }
  }

  public Outcome solve(double tolerance) {
    Vec zero = new Vec(n);
    List<Site> sites = grid.spread;
    double size =
        sites.stream().map(residual.with(zero)).mapToDouble(Complex::abs).max().orElseThrow();
    requireRange(size, LEJA_EXCESS);
    double noise = residual.noise(size);
    Exchange exchange = new Exchange(boundary, grid, residual, noise / 16, tolerance / 4);
    exchange.run(zero);
    double estimate = exchange.best.height() / divisor.abs();
    requireRange(estimate, 0);

    UnaryOperator<Ball> fit = residual.fit(exchange.best.solution().unknowns());
    Ball constant = divisor.reciprocal();
    UnaryOperator<Ball> t = z -> residual.omega(z).minus(fit.apply(z)).times(constant);
    double lower =
        LowerBound.prove(
            boundary, residual, exchange.dual.measure(), site -> t.apply(boundary.exact(site)));
    return new Outcome(
        Outcome.polynomial(boundary, grid, n, t, exponent),
        Math.max(0, Math.nextDown(Math.scalb(lower, exponent))),
        Math.scalb(estimate, exponent),
        Outcome.points(boundary, exchange.extremalSites()),
        Math.scalb(0x1p-48 * (n + 8) * (n + 8) * estimate, exponent));
  }

  private void requireRange(double norm, int margin) {
    double binary = exponent + Math.log(norm) / Math.log(2);
    if (Math.abs(binary) <= MAX_EXPONENT + margin) {
      return;
    }
    String cure =
        z0 != null
            ? "Lower the degree, or take z0 nearer to the domain."
            : String.format(
                Locale.ROOT,
                "It behaves like the capacity to the power n, so scale the domain by about s = %.3g"
                    + " with affine: that multiplies the norm by s^n.",
                Math.pow(2, -binary / n));
    throw refusal(
        "The least norm of degree %d on %s is about 1e%d, outside the range of a double. %s",
        n, domain.name(), Math.round(binary * Math.log10(2)), cure);
  }
}
