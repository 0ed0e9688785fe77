package org.chebmesh.mesh;

import java.util.Arrays;
import org.apache.commons.numbers.complex.Complex;
import org.chebmesh.geometry.Points;

/**
 * The polynomial that is largest at z for its maximum on a set, by Lawson's reweighted least
 * squares. It shares no code with the library.
 */
final class Lawson {
  private static final int ROUNDS = 300;

  private Lawson() {}

  /**
   * |p(z)| / max |p| on the set, for the best p of degree n that was found. The search gives up
   * once it has shown that no p reaches the ratio to beat.
   */
  static double ratio(Points set, Complex z, int n, double toBeat) {
    Points around = set.map(w -> w.subtract(z));
    double size = around.maxAbs();
    Points all = around.map(w -> w.divide(size)).concat(Points.of(Complex.ZERO));
    double[] x = all.re();
    double[] y = all.im();
    int last = set.size();
    double[] weights = new double[last + 1];
    Arrays.fill(weights, 0, last, 1.0 / last);
    double best = 0;
    for (int round = 0; round < ROUNDS; round++) {
      double[] p = kernelModuli(x, y, weights, n);
      best = Math.max(best, p[last] / Arrays.stream(p, 0, last).max().orElseThrow());
      if (Math.sqrt(p[last]) < toBeat) {
        break;
      }
      Arrays.setAll(weights, i -> i == last ? 0 : weights[i] * p[i] + 1e-14);
      double sum = Arrays.stream(weights).sum();
      Arrays.setAll(weights, i -> weights[i] / sum);
    }
    return best;
  }

  /** |Σ q_k(·) conj q_k(last point)|, with the orthonormal q_k from Arnoldi's method. */
  private static double[] kernelModuli(double[] x, double[] y, double[] weights, int n) {
    int size = x.length;
    double[][][] q = new double[n + 1][2][size];
    Arrays.fill(q[0][0], 1);
    double[][] kernel = new double[2][size];
    for (int k = 0; k <= n; k++) {
      for (int i = 0; k > 0 && i < size; i++) {
        q[k][0][i] = x[i] * q[k - 1][0][i] - y[i] * q[k - 1][1][i];
        q[k][1][i] = x[i] * q[k - 1][1][i] + y[i] * q[k - 1][0][i];
      }
      for (int j = 0; j < k; j++) {
        add(q[k], inner(q[k], q[j], weights).negate(), q[j]);
      }
      double norm = Math.sqrt(inner(q[k], q[k], weights).getReal());
      for (double[] part : q[k]) {
        Arrays.setAll(part, i -> part[i] / norm);
      }
      add(kernel, Complex.ofCartesian(q[k][0][size - 1], -q[k][1][size - 1]), q[k]);
    }
    double[] moduli = new double[size];
    Arrays.setAll(
        moduli, i -> Math.sqrt(kernel[0][i] * kernel[0][i] + kernel[1][i] * kernel[1][i]));
    return moduli;
  }

  private static Complex inner(double[][] f, double[][] g, double[] weights) {
    double re = 0;
    double im = 0;
    for (int i = 0; i < weights.length; i++) {
      re += weights[i] * (f[0][i] * g[0][i] + f[1][i] * g[1][i]);
      im += weights[i] * (f[1][i] * g[0][i] - f[0][i] * g[1][i]);
    }
    return Complex.ofCartesian(re, im);
  }

  private static void add(double[][] f, Complex c, double[][] g) {
    for (int i = 0; i < f[0].length; i++) {
      f[0][i] += c.getReal() * g[0][i] - c.getImaginary() * g[1][i];
      f[1][i] += c.getReal() * g[1][i] + c.getImaginary() * g[0][i];
    }
  }
}
