package org.chebmesh.internal.linalg;

import java.util.Arrays;
import org.apache.commons.numbers.complex.Complex;

/** A complex vector, with the real and imaginary parts apart so that loops over it vectorise. */
public final class Vec {
  /** Points are taken this many at a time, to keep the work in the cache. */
  public static final int BLOCK = 256;

  public final double[] re;
  public final double[] im;

  public Vec(double[] re, double[] im) {
    this.re = re;
    this.im = im;
  }

  public Vec(int size) {
    this(new double[size], new double[size]);
  }

  public int size() {
    return re.length;
  }

  public Vec slice(int from, int to) {
    return new Vec(Arrays.copyOfRange(re, from, to), Arrays.copyOfRange(im, from, to));
  }

  public Vec select(int... indices) {
    Vec chosen = new Vec(indices.length);
    for (int i = 0; i < indices.length; i++) {
      chosen.set(i, this, indices[i]);
    }
    return chosen;
  }

  public void set(int i, Vec source, int j) {
    re[i] = source.re[j];
    im[i] = source.im[j];
  }

  /** The modulus of entry i. */
  public double abs(int i) {
    return Complex.ofCartesian(re[i], im[i]).abs();
  }

  /** The squared distance from entry i to entry j of another vector. */
  public double squaredDistance(int i, Vec other, int j) {
    double dx = re[i] - other.re[j];
    double dy = im[i] - other.im[j];
    return dx * dx + dy * dy;
  }

  /** Copies all of source to here, from the given index on. */
  public void paste(int from, Vec source) {
    System.arraycopy(source.re, 0, re, from, source.size());
    System.arraycopy(source.im, 0, im, from, source.size());
  }

  /** The binary exponent of the largest entry, or 0 if all vanish. */
  public int exponent() {
    double largest = 0;
    for (int i = 0; i < size(); i++) {
      largest = Math.max(largest, Math.max(Math.abs(re[i]), Math.abs(im[i])));
    }
    return largest == 0 ? 0 : Math.getExponent(largest);
  }

  /** This times 2^exponent. */
  public Vec scalb(int exponent) {
    Vec scaled = new Vec(size());
    for (int i = 0; i < size(); i++) {
      scaled.re[i] = Loops.scale(re[i], exponent);
      scaled.im[i] = Loops.scale(im[i], exponent);
    }
    return scaled;
  }

  public int blocks() {
    return (size() + BLOCK - 1) / BLOCK;
  }

  public Vec block(int b) {
    return slice(b * BLOCK, Math.min(size(), (b + 1) * BLOCK));
  }
}
