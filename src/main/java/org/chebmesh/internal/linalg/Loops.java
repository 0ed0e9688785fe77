package org.chebmesh.internal.linalg;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Small loops over real arrays that several algorithms share. */
public final class Loops {
  private Loops() {}

  public static double[] tabulate(int size, IntToDoubleFunction entry) {
    double[] values = new double[size];
    Arrays.setAll(values, entry);
    return values;
  }

  public static double[] ones(int size) {
    double[] ones = new double[size];
    Arrays.fill(ones, 1);
    return ones;
  }

  /** sums[i] += factor·x[i]. */
  public static void add(double factor, double[] x, double[] sums) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += factor * x[i];
    }
  }

  /** sums[i] += factor·|z_i|². */
  public static void addSquares(double[] re, double[] im, double factor, double[] sums) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += factor * (re[i] * re[i] + im[i] * im[i]);
    }
  }

  /** sums[i] += weights[i]·|z_i|. */
  public static void addModuli(
      double[] re, double[] im, double[] weights, int count, double[] sums) {
    for (int i = 0; i < count; i++) {
      sums[i] += weights[i] * Math.sqrt(re[i] * re[i] + im[i] * im[i]);
    }
  }

  /** In four chains, which the processor adds side by side. The length is a multiple of four. */
  public static double sum(double[] terms) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    for (int i = 0; i < terms.length; i += 4) {
      a += terms[i];
      b += terms[i + 1];
      c += terms[i + 2];
      d += terms[i + 3];
    }
    return (a + b) + (c + d);
  }

  /** Math.scalb, quicker where the power of two is itself a double. */
  public static double scale(double x, int exponent) {
    return Math.abs(exponent) < 1023
        ? x * Double.longBitsToDouble((1023L + exponent) << 52)
        : Math.scalb(x, exponent);
  }

  public static double dot(double[] x, double[] y) {
    double sum = 0;
    for (int k = 0; k < x.length; k++) {
      sum += x[k] * y[k];
    }
    return sum;
  }
}
