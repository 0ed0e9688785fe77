package org.chebmesh.internal.poly;

import org.chebmesh.internal.linalg.Loops;

/** A running complex product (re + i·im) · 2^exponent, which neither overflows nor underflows. */
final class ScaledProduct {
  double re = 1;
  double im = 0;
  int exponent = 0;

  /** The modulus of the factor must lie between 2^-500 and 2^500. */
  void multiply(double x, double y) {
    double product = re * x - im * y;
    im = re * y + im * x;
    re = product;
    double size = Math.abs(re) + Math.abs(im);
    if (size < 0x1p-200 || size > 0x1p200) {
      normalise();
    }
  }

  /** Brings the modulus near 1. */
  void normalise() {
    int shift = Math.getExponent(Math.abs(re) + Math.abs(im));
    re = Loops.scale(re, -shift);
    im = Loops.scale(im, -shift);
    exponent += shift;
  }
}
