package org.chebmesh.projection;

import static org.chebmesh.internal.Checks.refusal;

import java.util.function.UnaryOperator;
import org.apache.commons.numbers.complex.Complex;
import org.chebmesh.geometry.Domain;
import org.chebmesh.geometry.Points;
import org.chebmesh.internal.Checks;
import org.chebmesh.internal.linalg.Frame;
import org.chebmesh.internal.linalg.Samples;
import org.chebmesh.internal.linalg.Vec;
import org.chebmesh.internal.poly.Coordinates;
import org.chebmesh.internal.poly.Interpolant;
import org.chebmesh.mesh.ChebyshevPoints;
import org.chebmesh.mesh.Mesh;
import org.chebmesh.mesh.Modulus;

/**
 * A complex polynomial, held as its values at nodes and never as monomial coefficients. It is also
 * a function that a projection can be applied to.
 *
 * <p>It keeps track of its rounding errors. Evaluation is refused where under four digits would be
 * right, relative to the larger of the result and the data, and enclosures of its norm widen.
 */
public final class Polynomial extends Modulus implements UnaryOperator<Complex> {
  private static final double WORST_ERROR = 1e-4;

  private final Frame frame;
  private final int degree;

  /** The polynomial is this one times 2^exponent. */
  private final Interpolant scaled;

  private final int exponent;

  /** The size of the data, in the units of the scaled polynomial. */
  private final double dataSize;

  Polynomial(Frame frame, Interpolant scaled, int degree, int exponent, double dataSize) {
    this.frame = frame;
    this.scaled = scaled;
    this.degree = degree;
    this.exponent = exponent;
    this.dataSize = dataSize;
  }

  /** The degree n of the space that the polynomial comes from. Its leading terms may vanish. */
  public int degree() {
    return degree;
  }

  /** The value at z, in O(n). */
  public Complex at(Complex z) {
    return at(Points.of(Checks.finite(z, "z"))).get(0);
  }

  /** The values at many points, on all cores. */
  public Points at(Points points) {
    Vec z = frame.local(Coordinates.of(points));
    double[] errors = new double[z.size()];
    Vec local = scaled.at(z, scaled.likelyError(), errors);
    Vec result = local.scalb(exponent);
    for (int i = 0; i < result.size(); i++) {
      if (!Double.isFinite(result.re[i]) || !Double.isFinite(result.im[i])) {
        throw Samples.overflow(Checks.text(points.get(i)));
      }
      if (!(errors[i] <= WORST_ERROR * dataSize || errors[i] <= WORST_ERROR * local.abs(i))) {
        throw refusal(
            "At z = %s the points amplify rounding errors to %.1e, so the value is lost. Evaluate"
                + " nearer to the points, lower the degree, or use Fekete points or a mesh.",
            Checks.text(points.get(i)), Math.scalb(errors[i], exponent));
      }
    }
    return Points.of(result.re, result.im);
  }

  /** The same as {@link #at(Complex)}. */
  @Override
  public Complex apply(Complex z) {
    return at(z);
  }

  /**
   * The derivative, in O(n²). It keeps the nodes, so its norms need a mesh of the original degree.
   */
  public Polynomial derivative() {
    if (degree == 0) {
      int size = scaled.values.size();
      return new Polynomial(
          frame, new Interpolant(scaled.lagrange, new Vec(size), new double[size]), 0, 0, 1);
    }
    Interpolant slopes = scaled.derivative();
    int growth = Math.max(0, slopes.values.exponent());
    int slopeExponent = exponent + Math.getExponent(frame.scale());
    double error = Frame.Range.of(slopes.errors).max();
    // In the frame the nodes span about 1, so the size of the data is a natural size for a slope.
    double size = Math.max(dataSize, Math.scalb(1.0, slopes.values.exponent()) - error);
    if (!(error <= WORST_ERROR * size)) {
      throw refusal(
          "Differentiating amplifies rounding errors to %.1e here, so the derivative is lost. Lower"
              + " the degree, take fewer derivatives, or use Fekete points or a mesh.",
          Math.scalb(error, slopeExponent));
    }
    double shrink = Math.scalb(1.0, -growth);
    return new Polynomial(
        frame, slopes.times(shrink), degree - 1, slopeExponent + growth, size * shrink);
  }

  /**
   * An estimate of the largest |f - p| on the curves of the domain, from a fine mesh that includes
   * their ends. It is no bound, since f may do anything between the samples. For f analytic on the
   * domain it estimates the error inside too.
   */
  public double estimateError(UnaryOperator<Complex> f, Domain domain) {
    Points z = Mesh.of(domain, Math.max(degree, 16), 8, ChebyshevPoints.EXTREMA).points();
    Points exact = z.map(f);
    Points approximate = at(z);
    double error = 0;
    for (int i = 0; i < z.size(); i++) {
      error = Math.max(error, exact.get(i).subtract(approximate.get(i)).abs());
    }
    return error;
  }

  @Override
  public String toString() {
    return "polynomial of degree " + degree;
  }

  @Override
  protected int degreeBound() {
    return scaled.values.size() - 1;
  }

  @Override
  protected boolean isSinglePolynomial() {
    return true;
  }

  @Override
  protected Frame frame() {
    return frame;
  }

  @Override
  protected Samples sample(Vec z) {
    Samples samples = new Samples(z.size());
    Vec p = scaled.at(z, scaled.lagrange.termError(), samples.errors);
    for (int i = 0; i < z.size(); i++) {
      double modulus = p.abs(i);
      double error = samples.errors[i];
      samples.values[i] = Math.scalb(modulus, exponent);
      // A result in the subnormal range is rounded once more.
      samples.errors[i] =
          Math.scalb(error, exponent) + (modulus + error > 0 ? Double.MIN_VALUE : 0);
    }
    return samples;
  }
}
