package org.chebmesh.mesh;

import org.apache.commons.numbers.complex.Complex;
import org.chebmesh.geometry.Domain;
import org.chebmesh.internal.linalg.Frame;
import org.chebmesh.internal.linalg.Samples;
import org.chebmesh.internal.linalg.Vec;

/**
 * What {@link Norms} can bound: the modulus of a polynomial, or a Lebesgue function, which is a
 * supremum of such moduli (Lemma 2). Only the library extends this class, and its protected members
 * are not part of the API.
 */
public abstract class Modulus {
  /** For the library's own subclasses. */
  protected Modulus() {}

  /**
   * For the packages that prove bounds of their own. The shortfall is "" if the tolerance is met.
   */
  protected static Enclosure enclosure(
      double lower, double upper, Complex location, String shortfall) {
    return new Enclosure(lower, upper, location, shortfall);
  }

  /** A bound on the degree of the polynomials, with any terms that rounding has left. */
  protected abstract int degreeBound();

  /** Whether this is the modulus of a single polynomial. */
  protected abstract boolean isSinglePolynomial();

  /** The coordinates that the other methods take. */
  protected abstract Frame frame();

  /** The values at the points, with their rounding allowances. */
  protected abstract Samples sample(Vec z);

  /** The index of the largest value. */
  protected int peak(Vec z) {
    return sample(z).peak();
  }

  /**
   * The domain in the coordinates of the frame. Nothing is lost: it keeps 32 digits of its
   * position, and the scale is a power of two. A constant is the same in all coordinates.
   */
  final Domain inFrame(Domain domain) {
    Frame frame = frame();
    Complex scale = Complex.ofCartesian(frame.scale(), 0);
    Complex shift = Complex.ofCartesian(-frame.centreRe(), -frame.centreIm());
    return degreeBound() == 0 ? domain : domain.affine(scale, shift.multiply(frame.scale()));
  }
}
