package org.chebmesh.internal.algebra;

import static org.chebmesh.internal.Checks.refusal;
import static org.chebmesh.internal.poly.StoredPolynomial.FOUR_DIGITS;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.chebmesh.geometry.Points;
import org.chebmesh.internal.Parallel;
import org.chebmesh.internal.ball.Ball;
import org.chebmesh.internal.poly.StoredPolynomial;

/**
 * The coefficients of 1, z, z², …, by Cauchy's formula on circles about the origin. Each comes from
 * the circle that gives it the least error. O(n²).
 */
public final class Monomials {
  /** The radii are these powers of two times the largest modulus of a node. */
  private static final int[] CIRCLES = {0, -1, 1, -2, 2, -4, 4, -8, 8, -24};

  /** ball · 2^exponent. Its radius includes the doubt about the data. */
  private record Coefficient(Ball ball, int exponent) {
    double logSize() {
      return log2(ball.abs()) + exponent;
    }

    double logError() {
      return log2(ball.radius()) + exponent;
    }

    boolean isSure() {
      return !ball.isZero() && ball.radius() <= FOUR_DIGITS * ball.abs();
    }
  }

  private final StoredPolynomial p;
  private final Coefficient[] best;
  private final double reach;

  private Monomials(StoredPolynomial p) {
    this.p = p;
    best = new Coefficient[p.degree() + 1];
    double farthest =
        IntStream.range(0, p.value().size())
            .mapToDouble(j -> p.frame().global(p.value().lagrange.node(j)).abs())
            .max()
            .orElseThrow();
    reach = farthest > 0 ? farthest : 1;
    Ball[] unity = Quadrature.rootsOfUnity(best.length);
    for (int circle : CIRCLES) {
      tryCircle(Math.getExponent(reach) + circle, unity);
    }
  }

  public static Points of(StoredPolynomial p) {
    Monomials monomials = new Monomials(p);
    return Points.of(IntStream.rangeClosed(0, p.degree()).mapToObj(monomials::checked).toList());
  }

  private void tryCircle(int exponent, Ball[] unity) {
    int size = best.length;
    Ball radius = Ball.of(Math.scalb(reach, -Math.getExponent(reach)));
    Ball[] values = new Ball[size];
    Parallel.forEach(
        size,
        3e3 * size * size,
        j -> {
          Ball z = p.frame().local(unity[j].times(radius).scalb(exponent));
          values[j] = p.value().at(z, 0).widened(p.doubtAt(z));
        });
    Ball factor = Ball.of(size).reciprocal();
    int shift = p.value().exponent;
    for (int k = 0; k < size; k++) {
      Parallel.checkpoint();
      Coefficient found = new Coefficient(moment(values, unity, k).times(factor), shift);
      if (best[k] == null
          || Double.isNaN(best[k].logError())
          || found.logError() < best[k].logError()) {
        best[k] = found;
      }
      factor = factor.over(radius);
      int small = Math.getExponent(factor.abs());
      factor = factor.scalb(-small);
      shift += small - exponent;
    }
  }

  private static Ball moment(Ball[] values, Ball[] unity, long k) {
    return Ball.sum(
        values.length, j -> values[j].times(unity[(int) (j * k % unity.length)].conj()));
  }

  private Complex checked(int k) {
    Coefficient a = best[k];
    Ball value = a.ball.scalb(a.exponent);
    if (!a.isSure() && !(a.logError() <= log2(FOUR_DIGITS) + logScale(k))) {
      throw refusal(
          "The coefficients are too ill-conditioned: rounding the data can change that of z^%d by"
              + " about 1e%.0f. Monomials suit only a low degree, or nodes around the origin. Lower"
              + " the degree, move the shape there with affine, or use the values.",
          k, a.logError() * Math.log10(2));
    }
    if (!value.rounded().isFinite() || (a.isSure() && value.abs() < Double.MIN_NORMAL)) {
      throw refusal(
          "The coefficient of z^%d is about 1e%.0f, outside the range of a double. Rescale the"
              + " shape with affine.",
          k, a.logSize() * Math.log10(2));
    }
    return value.rounded();
  }

  /**
   * What a coefficient near zero is measured against: its sure neighbours, or else the size at
   * which its term would show in the polynomial and it would show among the others.
   */
  private double logScale(int k) {
    int[] sure = IntStream.range(0, best.length).filter(j -> best[j].isSure()).toArray();
    double showing = log2(p.size()) + p.value().exponent - k * log2(reach);
    double largest = Arrays.stream(sure).mapToDouble(j -> best[j].logSize()).max().orElse(showing);
    int after = -1 - Arrays.binarySearch(sure, k);
    if (after == 0 || after == sure.length) {
      return Math.min(showing, largest);
    }
    double share = (double) (k - sure[after - 1]) / (sure[after] - sure[after - 1]);
    double between =
        (1 - share) * best[sure[after - 1]].logSize() + share * best[sure[after]].logSize();
    return Math.max(between, Math.min(showing, largest));
  }

  private static double log2(double x) {
    return Math.log(x) / Math.log(2);
  }
}
