package org.chebmesh.internal.linalg;

import static org.chebmesh.internal.Checks.refusal;

import org.chebmesh.internal.Parallel;

/**
 * One pass of Cholesky QR. EJML's factorisation is not used because it cannot be interrupted, and
 * takes seconds at degree 1000.
 */
public final class Cholesky {
  /** The blocks are summed in groups that do not depend on the thread count. */
  private static final int GROUPS = 8;

  /** The lower triangular T such that T·A has orthonormal rows. */
  public final Matrix inverseFactor;

  /** The largest Σ |T_kl|² ‖A_l‖² over k: by about this factor, rounding spoils orthogonality. */
  public final double amplification;

  /** A comes in blocks of columns. */
  public Cholesky(Matrix[] a) {
    int size = a[0].rows();
    Matrix gram = gram(size, a);
    double[] squaredNorms = new double[size];
    for (int k = 0; k < size; k++) {
      squaredNorms[k] = gram.re[k][k];
    }
    inverseFactor = eliminate(gram);
    double largest = 0;
    for (int k = 0; k < size; k++) {
      double[] re = inverseFactor.re[k];
      double[] im = inverseFactor.im[k];
      double sum = 0;
      for (int l = 0; l <= k; l++) {
        sum += (re[l] * re[l] + im[l] * im[l]) * squaredNorms[l];
      }
      largest = Math.max(largest, sum);
    }
    amplification = largest;
    if (!(amplification < 1e12)) {
      throw refusal(
          "These points and weights do not determine a polynomial of degree %d in double"
              + " precision. Lower the degree, or spread them more evenly.",
          size - 1);
    }
  }

  /** The bytes of working memory. */
  public static double memory(double size) {
    return 16
        * size
        * (size * (GROUPS + 3 + Math.min(GROUPS, Parallel.THREADS))
            + 3 * Vec.BLOCK * Parallel.THREADS);
  }

  /** The lower triangle of A·Aᴴ. */
  private static Matrix gram(int size, Matrix[] a) {
    int blocks = a.length;
    Matrix[] sums = new Matrix[Math.min(GROUPS, (blocks + 3) / 4)];
    Parallel.forEach(
        sums.length,
        4.0 * size * size * blocks * Vec.BLOCK,
        group -> {
          sums[group] = new Matrix(size, size);
          Matrix adjoint = new Matrix(a[0].columns, size);
          // Each block is summed by itself, which keeps the chains of roundings short.
          Matrix part = new Matrix(size, size);
          for (int b = group; b < blocks; b += sums.length) {
            part.clear();
            addGram(a[b], adjoint, part);
            addTriangle(part, sums[group]);
          }
        });
    for (int group = 1; group < sums.length; group++) {
      addTriangle(sums[group], sums[0]);
    }
    return sums[0];
  }

  private static void addTriangle(Matrix x, Matrix sum) {
    for (int k = 0; k < x.rows(); k++) {
      addRow(1, 0, x, k, sum, k, k + 1);
    }
  }

  private static void addGram(Matrix a, Matrix adjoint, Matrix sum) {
    for (int i = 0; i < a.columns; i++) {
      adjoint.setRowToAdjoint(i, a, i);
    }
    int step = a.rows() > 128 ? 32 : 8;
    for (int from = 0; from < a.rows(); from += step) {
      Parallel.checkpoint();
      int to = Math.min(a.rows(), from + step);
      MatrixProduct.BEST.multiplyAdd(a.rows(from, to), adjoint, a.columns, to, sum.rows(from, to));
    }
  }

  /** Row by row: l = G_k·Tᴴ is row k of the Cholesky factor, and T_k is e_k - l·T, normalised. */
  private static Matrix eliminate(Matrix gram) {
    int size = gram.rows();
    Matrix t = new Matrix(size, size);
    Matrix adjoint = new Matrix(size, size);
    Matrix l = new Matrix(1, size);
    for (int k = 0; k < size; k++) {
      Parallel.checkpoint();
      l.clear();
      for (int j = 0; j < k; j++) {
        PlainProduct.addMultiple(
            gram.re[k][j], gram.im[k][j], adjoint.re[j], adjoint.im[j], l.re[0], l.im[0], j, k);
      }
      t.re[k][k] = 1;
      for (int j = 0; j < k; j++) {
        addRow(-l.re[0][j], -l.im[0][j], t, j, t, k, j + 1);
      }
      t.scaleRow(k, 1 / Math.sqrt(gram.re[k][k] - l.squaredNorm(0)));
      for (int j = 0; j <= k; j++) {
        adjoint.re[j][k] = t.re[k][j];
        adjoint.im[j][k] = -t.im[k][j];
      }
    }
    return t;
  }

  private static void addRow(
      double re, double im, Matrix x, int from, Matrix y, int to, int count) {
    PlainProduct.addMultiple(re, im, x.re[from], x.im[from], y.re[to], y.im[to], 0, count);
  }
}
