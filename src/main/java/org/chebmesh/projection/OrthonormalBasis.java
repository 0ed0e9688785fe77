package org.chebmesh.projection;

import static org.chebmesh.internal.Checks.present;
import static org.chebmesh.internal.Checks.refusal;

import java.util.Arrays;
import org.apache.commons.numbers.complex.Complex;
import org.chebmesh.geometry.Points;
import org.chebmesh.internal.Checks;
import org.chebmesh.internal.Heap;
import org.chebmesh.internal.linalg.Frame;
import org.chebmesh.internal.linalg.Samples;
import org.chebmesh.internal.linalg.Vec;
import org.chebmesh.internal.lsq.Basis;
import org.chebmesh.internal.poly.Coordinates;
import org.chebmesh.internal.poly.Interpolant;
import org.chebmesh.internal.poly.Leja;

/**
 * The polynomials π_0, …, π_n of Remark 3. They are orthonormal for the inner product Σ w_j f(ξ_j)
 * conj(g(ξ_j)), and have positive leading coefficients. O(Mn²) time and O(Mn) memory for M points.
 */
public final class OrthonormalBasis {
  private static final double WIDEST_WEIGHTS = 1e100;

  private final Frame frame;

  /** Built on the weights over the largest one. */
  private final Basis basis;

  private final double largestWeight;
  private final int size;

  private OrthonormalBasis(Points sample, double[] weights, int n) {
    Checks.degree(n);
    if (present(weights, "The weights").length != present(sample, "The sample").size()) {
      throw refusal(
          "There must be one weight for each of the %d points, got %d.",
          sample.size(), weights.length);
    }
    size = sample.size();
    Vec z = Coordinates.of(sample);
    double[] relative = weights.clone();
    for (int j = 0; j < relative.length; j++) {
      if (!(relative[j] > 0 && Double.isFinite(relative[j]))) {
        throw refusal("Weight %d must be positive and finite, got %s.", j, relative[j]);
      }
    }
    long distinct = Coordinates.distinct(sample, n + 1);
    if (distinct <= n) {
      throw refusal(
          "Degree %d needs at least %d distinct points, got %d. Lower the degree or add points.",
          n, n + 1, distinct);
    }
    Frame.Range range = Frame.Range.of(relative);
    if (range.max() / range.min() > WIDEST_WEIGHTS) {
      throw refusal(
          "The weights must lie within a factor %s of each other, got %s and %s. Leave out the"
              + " points of negligible weight.",
          WIDEST_WEIGHTS, range.min(), range.max());
    }
    largestWeight = range.max();
    Arrays.setAll(relative, j -> relative[j] / range.max());
    frame = Frame.of(z);
    basis = new Basis(frame.local(z), relative, n);
  }

  /** The basis for unit weights. The sample needs n + 1 distinct points, and may repeat some. */
  public static OrthonormalBasis of(Points sample, int n) {
    Heap.require(8.0 * present(sample, "The sample").size(), "A weight for each point");
    return of(sample, Leja.ones(sample.size()), n);
  }

  /** The basis for positive weights, one for each point. */
  public static OrthonormalBasis of(Points sample, double[] weights, int n) {
    return new OrthonormalBasis(sample, weights, n);
  }

  /** The highest degree n. */
  public int degree() {
    return basis.size() - 1;
  }

  /** The polynomial π_k, in O(Mn). */
  public Polynomial get(int k) {
    if (k < 0 || k > degree()) {
      throw refusal("k must be from 0 to %d, got %d.", degree(), k);
    }
    double factor = 1 / Math.sqrt(largestWeight);
    int exponent = Math.getExponent(factor);
    Interpolant p = basis.polynomial(k).times(Math.scalb(factor, -exponent));
    // Its weighted root mean square is at least this.
    return new Polynomial(frame, p, k, exponent, 1 / Math.sqrt(size));
  }

  /** The reproducing kernel K_n(z, ζ) = Σ π_k(z) conj(π_k(ζ)), in O(n²). */
  public Complex kernel(Complex z, Complex zeta) {
    Vec both =
        frame.local(Coordinates.of(Points.of(Checks.finite(z, "z"), Checks.finite(zeta, "ζ"))));
    Vec p = basis.at(both.re[0], both.im[0]);
    Vec q = basis.at(both.re[1], both.im[1]);
    double re = 0;
    double im = 0;
    for (int k = 0; k < p.size(); k++) {
      re += p.re[k] * q.re[k] + p.im[k] * q.im[k];
      im += p.im[k] * q.re[k] - p.re[k] * q.im[k];
    }
    Complex kernel = Complex.ofCartesian(re, im).divide(largestWeight);
    if (!kernel.isFinite()) {
      throw Samples.overflow(Checks.text(z) + ", ζ = " + Checks.text(zeta));
    }
    return kernel;
  }

  @Override
  public String toString() {
    return "orthonormal polynomials of degree 0 to " + degree();
  }

  Frame frame() {
    return frame;
  }

  Basis basis() {
    return basis;
  }
}
