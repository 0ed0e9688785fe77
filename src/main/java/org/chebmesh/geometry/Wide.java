package org.chebmesh.geometry;

import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.core.DD;
import org.chebmesh.internal.ball.Ball;

/** A complex number with 32 digits, so that a curve far from the origin keeps its shape. */
record Wide(DD re, DD im) {
  static Wide of(Complex z) {
    return new Wide(DD.of(z.getReal()), DD.of(z.getImaginary()));
  }

  static Wide of(Ball z) {
    return new Wide(z.re(), z.im());
  }

  Wide plus(Wide other) {
    return new Wide(re.add(other.re), im.add(other.im));
  }

  Wide minus(Wide other) {
    return new Wide(re.subtract(other.re), im.subtract(other.im));
  }

  Wide times(DD x) {
    return new Wide(re.multiply(x), im.multiply(x));
  }

  Wide times(Complex z) {
    double x = z.getReal();
    double y = z.getImaginary();
    return new Wide(re.multiply(x).subtract(im.multiply(y)), re.multiply(y).add(im.multiply(x)));
  }

  Complex rounded() {
    return Complex.ofCartesian(re.doubleValue(), im.doubleValue());
  }
}
