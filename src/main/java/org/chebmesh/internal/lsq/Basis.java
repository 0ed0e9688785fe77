package org.chebmesh.internal.lsq;

import java.util.Arrays;
import org.chebmesh.internal.Heap;
import org.chebmesh.internal.Parallel;
import org.chebmesh.internal.linalg.Cholesky;
import org.chebmesh.internal.linalg.Loops;
import org.chebmesh.internal.linalg.Matrix;
import org.chebmesh.internal.linalg.PivotedQr;
import org.chebmesh.internal.linalg.Vec;
import org.chebmesh.internal.poly.Barycentric;
import org.chebmesh.internal.poly.Interpolant;
import org.chebmesh.internal.poly.Leja;

/**
 * The polynomials q_0..q_n that are orthonormal on weighted points, as q = T·N. Here N is the
 * Newton basis at the weighted Leja points, which is well conditioned because it is the L of a
 * pivoted LU factorisation, and T comes from Cholesky QR. O(Mn²) time and O(Mn) memory.
 */
public final class Basis {
  /** Below this amplification one pass leaves the rows orthonormal to about 1e-13. */
  private static final double ONE_PASS = 1000;

  public final Leja leja;

  /** The Leja points themselves. */
  public final Vec nodes;

  final Vec points;

  /** The square roots of the weights, by block. */
  final double[][] roots;

  /** Q_kj = √w_j · q_k(point j), in blocks of columns. Its rows are orthonormal. */
  final Matrix[] q;

  final Matrix transform;

  /** Σ_j w_j |N_k(point j)| for each k, which the rounding allowance needs. */
  final double[] newtonMasses;

  /** The points are in a local frame, and the weights are at most 1. */
  public Basis(Vec points, double[] weights, int degree) {
    int size = degree + 1;
    requireMemory(points.size(), degree);
    this.points = points;
    leja = new Leja(points, weights, size);
    nodes = points.select(leja.picks);
    roots = new double[points.blocks()][Vec.BLOCK];
    for (int j = 0; j < weights.length; j++) {
      roots[j / Vec.BLOCK][j % Vec.BLOCK] = Math.sqrt(weights[j]);
    }
    q = new Matrix[points.blocks()];
    Parallel.forEach(q.length, 40.0 * size * points.size(), b -> q[b] = weightedNewton(b));
    newtonMasses = new double[size];
    for (int b = 0; b < q.length; b++) {
      FitErrors.addMasses(q[b], roots[b], newtonMasses);
    }
    Cholesky first = orthonormalise();
    transform =
        first.amplification < ONE_PASS
            ? first.inverseFactor
            : orthonormalise().inverseFactor.triangularTimes(first.inverseFactor);
  }

  public Basis(Vec points, int degree) {
    this(points, Leja.ones(points.size()), degree);
  }

  public static void requireMemory(double points, int degree) {
    Heap.require(
        (17.0 * (degree + 1) + 64) * points + Cholesky.memory(degree + 1),
        "A basis of degree " + degree + " on " + (long) points + " points");
  }

  private Cholesky orthonormalise() {
    Cholesky pass = new Cholesky(q);
    Parallel.forEach(
        q.length,
        4.0 * size() * size() * points.size(),
        b -> q[b] = pass.inverseFactor.triangularTimes(q[b]));
    return pass;
  }

  public int size() {
    return nodes.size();
  }

  /** The indices of the approximate Fekete points. */
  public int[] fekete() {
    return PivotedQr.pivots(q);
  }

  /** The leading coefficient of q_k over that of q_(k+1). */
  public double leadingRatio(int k) {
    return transform.re[k][k] / (transform.re[k + 1][k + 1] * leja.scales[k + 1]);
  }

  /** The least-squares fit to values at the points. */
  public Interpolant fit(Vec values) {
    double[][] sizes = new double[q.length][Vec.BLOCK];
    for (int j = 0; j < values.size(); j++) {
      sizes[j / Vec.BLOCK][j % Vec.BLOCK] = roots[j / Vec.BLOCK][j % Vec.BLOCK] * values.abs(j);
    }
    return combination(coefficients(values), sizes);
  }

  /** q_k. Its errors are those of a fit to its own values. */
  public Interpolant polynomial(int k) {
    double[][] sizes = new double[q.length][Vec.BLOCK];
    for (int b = 0; b < q.length; b++) {
      Loops.addModuli(q[b].re[k], q[b].im[k], Leja.ones(Vec.BLOCK), q[b].columns, sizes[b]);
    }
    Vec unit = new Vec(k + 1);
    unit.re[k] = 1;
    return combination(unit, sizes);
  }

  private Interpolant combination(Vec coefficients, double[][] sizes) {
    Vec first = nodes.slice(0, coefficients.size());
    double[] errors = new FitErrors(this, sizes).at(newton(first));
    return new Interpolant(new Barycentric(first), valuesAtNodes(coefficients), errors);
  }

  private Vec coefficients(Vec values) {
    Vec coefficients = new Vec(size());
    Parallel.forEach(
        size(),
        8.0 * size() * points.size(),
        k -> {
          for (int b = 0; b < q.length; b++) {
            double sumRe = 0;
            double sumIm = 0;
            for (int i = 0; i < q[b].columns; i++) {
              double re = roots[b][i] * values.re[b * Vec.BLOCK + i];
              double im = roots[b][i] * values.im[b * Vec.BLOCK + i];
              sumRe += re * q[b].re[k][i] + im * q[b].im[k][i];
              sumIm += im * q[b].re[k][i] - re * q[b].im[k][i];
            }
            coefficients.re[k] += sumRe;
            coefficients.im[k] += sumIm;
          }
        });
    return coefficients;
  }

  /** The values of Σ c_k q_k at the first Leja points, one for each coefficient. */
  private Vec valuesAtNodes(Vec c) {
    Vec values = new Vec(c.size());
    for (int j = 0; j < c.size(); j++) {
      int b = leja.picks[j] / Vec.BLOCK;
      int i = leja.picks[j] % Vec.BLOCK;
      for (int k = 0; k < c.size(); k++) {
        values.re[j] += c.re[k] * q[b].re[k][i] - c.im[k] * q[b].im[k][i];
        values.im[j] += c.re[k] * q[b].im[k][i] + c.im[k] * q[b].re[k][i];
      }
      values.re[j] /= roots[b][i];
      values.im[j] /= roots[b][i];
    }
    return values;
  }

  /** q_0..q_n at one point. */
  public Vec at(double re, double im) {
    Matrix column =
        transform.triangularTimes(newton(new Vec(new double[] {re}, new double[] {im})));
    Vec values = new Vec(size());
    for (int k = 0; k < size(); k++) {
      values.re[k] = column.re[k][0];
      values.im[k] = column.im[k][0];
    }
    return values;
  }

  boolean isUnweightedOn(Vec z) {
    for (int j = 0; j < points.size(); j++) {
      if (roots[j / Vec.BLOCK][j % Vec.BLOCK] != 1) {
        return false;
      }
    }
    return Arrays.equals(z.re, points.re) && Arrays.equals(z.im, points.im);
  }

  /** The Newton polynomials, one a row, at a block of points. */
  Matrix newton(Vec z) {
    return newton(z, Leja.ones(z.size()));
  }

  /** The Newton polynomials at block b of the points, times the roots of the weights. */
  Matrix weightedNewton(int b) {
    return newton(points.block(b), roots[b]);
  }

  private Matrix newton(Vec z, double[] factors) {
    Matrix rows = new Matrix(size(), z.size());
    for (int i = 0; i < z.size(); i++) {
      rows.re[0][i] = factors[i] * leja.scales[0];
    }
    for (int k = 1; k < size(); k++) {
      nextNewton(z, nodes.re[k - 1], nodes.im[k - 1], leja.scales[k], rows, k);
    }
    return rows;
  }

  private static void nextNewton(Vec z, double x, double y, double scale, Matrix rows, int k) {
    double[] zRe = z.re;
    double[] zIm = z.im;
    double[] lastRe = rows.re[k - 1];
    double[] lastIm = rows.im[k - 1];
    double[] re = rows.re[k];
    double[] im = rows.im[k];
    for (int i = 0; i < zRe.length; i++) {
      re[i] = ((zRe[i] - x) * lastRe[i] - (zIm[i] - y) * lastIm[i]) * scale;
    }
    for (int i = 0; i < zRe.length; i++) {
      im[i] = ((zRe[i] - x) * lastIm[i] + (zIm[i] - y) * lastRe[i]) * scale;
    }
  }
}
