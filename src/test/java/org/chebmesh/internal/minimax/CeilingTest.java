package org.chebmesh.internal.minimax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.complex.Complex;
import org.chebmesh.geometry.Curve;
import org.chebmesh.geometry.Domain;
import org.chebmesh.geometry.Gallery;
import org.chebmesh.internal.Internals;
import org.chebmesh.internal.ball.Ball;
import org.chebmesh.internal.poly.Interpolant;
import org.chebmesh.internal.poly.StoredPolynomial;
import org.chebmesh.mesh.Enclosure;
import org.chebmesh.mesh.Norms;
import org.chebmesh.projection.Polynomial;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** With no guess and no slack, so that nothing but the proof keeps the bound above the norm. */
class CeilingTest {
  static List<Domain> domains() {
    return List.of(
        Gallery.interval(),
        Gallery.lune(),
        Gallery.torpedo(),
        arc(1e-6),
        arc(3.1),
        Gallery.heart().affine(Complex.I, Complex.ofCartesian(1e9, 0)));
  }

  private static Domain arc(double half) {
    return Domain.of(Curve.arc(Complex.ZERO, 1, -half, half));
  }

  private static double ceiling(Boundary boundary, Interpolant p) {
    return Math.scalb(Ceiling.of(p, boundary.local, 0, 0), p.exponent);
  }

  @ParameterizedTest
  @MethodSource("domains")
  void agreesWithBranchAndBoundOnRandomPolynomials(Domain k) {
    Random random = new Random(1);
    Boundary boundary = new Boundary(k);
    for (int n : new int[] {1, 2, 9, 24}) {
      Ball[] values = new Ball[n + 1];
      for (int j = 0; j <= n; j++) {
        values[j] = Ball.of(random.nextGaussian(), random.nextGaussian());
      }
      var lagrange = new Grid(boundary, n).interpolant(n, z -> Ball.ONE, 0).lagrange;
      Interpolant p = new Interpolant(lagrange, j -> values[j], 0);
      StoredPolynomial stored = StoredPolynomial.ofExactData(boundary.frame, p, 0);
      Enclosure sup = Norms.sup(Internals.wrap(Polynomial.class, stored), k, 1e-13);
      assertThat(ceiling(boundary, p)).isBetween(sup.lower(), sup.upper() * (1 + 1e-11));
    }
  }

  /** T_n has the most curvature that its degree allows, and z^n has none. */
  @ParameterizedTest
  @ValueSource(ints = {1, 5, 64, 150})
  void boundsTheExtremeCases(int n) {
    assertNormOne(Gallery.interval(), n, z -> chebyshev(z, n));
    assertNormOne(Gallery.disk(), n, z -> power(z, n));
  }

  private static void assertNormOne(Domain k, int n, UnaryOperator<Ball> p) {
    Boundary boundary = new Boundary(k);
    Interpolant stored =
        new Grid(boundary, n).interpolant(n, z -> p.apply(z.scalb(-boundary.exponent())), 0);
    assertThat(ceiling(boundary, stored)).isBetween(1.0, 1 + 1e-11);
  }

  private static Ball power(Ball z, int n) {
    return n == 0 ? Ball.ONE : z.times(power(z, n - 1));
  }

  /** By doubling, since balls widen too fast in the three-term recurrence. */
  private static Ball chebyshev(Ball x, int n) {
    if (n < 2) {
      return n == 0 ? Ball.ONE : x;
    }
    Ball product = chebyshev(x, n / 2).times(chebyshev(x, n - n / 2));
    return product.scalb(1).minus(chebyshev(x, n % 2));
  }
}
