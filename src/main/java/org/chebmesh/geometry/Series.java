package org.chebmesh.geometry;

import static org.chebmesh.internal.Checks.refusal;
import static org.chebmesh.internal.linalg.Samples.UNIT_ROUNDOFF;

import java.util.Arrays;
import org.apache.commons.numbers.complex.Complex;
import org.chebmesh.internal.Checks;
import org.chebmesh.internal.Parallel;
import org.chebmesh.internal.linalg.Vec;

/**
 * The coefficients of a curve: constant + Σ up_j v^j + Σ down_j conj(v)^j, over j ≥ 1. An algebraic
 * curve has a real v in [-1, 1] and no down terms. A trigonometric one has v = exp(i(t - middle)).
 */
final class Series {
  /** Beyond these sizes, products and their rounding errors leave the double range. */
  private static final double LARGEST = 1e290;

  private static final double SMALLEST = 1e-290;

  final Wide constant;

  /** Entry j - 1 belongs to the power j. The last entries are not zero. */
  private final Complex[] up;

  private final Complex[] down;

  Series(Wide constant, Complex[] up, Complex[] down) {
    this.constant = constant;
    this.up = trimmed(up);
    this.down = trimmed(down);
    if (degree() == 0) {
      throw refusal(
          "The curve is the single point %s. A curve must have degree 1 or more.",
          Checks.text(constant.rounded()));
    }
    double extent = reach() + constant.rounded().abs();
    if (!(extent <= LARGEST && reach() >= SMALLEST)) {
      throw refusal(
          "A curve must be larger than %s and stay within %s of the origin, got size %s at"
              + " distance %s. Change the units.",
          SMALLEST, LARGEST, reach(), constant.rounded().abs());
    }
  }

  private static Complex[] trimmed(Complex[] terms) {
    int length = terms.length;
    while (length > 0 && terms[length - 1].abs() == 0) {
      length--;
    }
    return Arrays.copyOf(terms, length);
  }

  int degree() {
    return Math.max(up.length, down.length);
  }

  /** A bound on the distance of the curve from its constant term. */
  double reach() {
    return weightedSize(1, 0);
  }

  /** How far a computed point can lie from the exact one. See docs/methods.md. */
  double roundingError(boolean trigonometric) {
    return UNIT_ROUNDOFF * (2 * constant.rounded().abs() + weightedSize(2, trigonometric ? 8 : 3));
  }

  /** Σ (base + slope·j) |c_j| over all terms but the constant. */
  private double weightedSize(double base, double slope) {
    double sum = 0;
    for (Complex[] terms : new Complex[][] {up, down}) {
      for (int j = 1; j <= terms.length; j++) {
        sum += (base + slope * j) * terms[j - 1].abs();
      }
    }
    return sum;
  }

  Series affine(Complex scale, Complex shift) {
    return new Series(
        constant.times(scale).plus(Wide.of(shift)), scaled(up, scale), scaled(down, scale));
  }

  private static Complex[] scaled(Complex[] terms, Complex scale) {
    Complex[] scaled = new Complex[terms.length];
    Arrays.setAll(scaled, j -> terms[j].multiply(scale));
    return scaled;
  }

  Points at(Vec v) {
    Vec z = new Vec(v.size());
    addPowers(up, v, 1, z);
    addPowers(down, v, -1, z);
    for (int i = 0; i < v.size(); i++) {
      z.re[i] = z.re[i] + constant.re().lo() + constant.re().hi();
      z.im[i] = z.im[i] + constant.im().lo() + constant.im().hi();
    }
    return new Points(z.re, z.im);
  }

  /** Horner's rule, in v or in its conjugate. */
  private static void addPowers(Complex[] terms, Vec v, int sign, Vec z) {
    for (int i = 0; i < v.size(); i++) {
      if (i % 4096 == 0 && terms.length > 0) {
        Parallel.checkpoint();
      }
      double x = v.re[i];
      double y = sign * v.im[i];
      double re = 0;
      double im = 0;
      for (int j = terms.length - 1; j >= 0; j--) {
        double sumRe = re + terms[j].getReal();
        double sumIm = im + terms[j].getImaginary();
        re = sumRe * x - sumIm * y;
        im = sumRe * y + sumIm * x;
      }
      z.re[i] += re;
      z.im[i] += im;
    }
  }
}
