package org.chebmesh.internal.lsq;

import org.chebmesh.internal.linalg.Loops;
import org.chebmesh.internal.linalg.Matrix;
import org.chebmesh.internal.linalg.MatrixProduct;
import org.chebmesh.internal.linalg.PivotedQr;
import org.chebmesh.internal.linalg.PlainProduct;

/**
 * A block of the basis as a product U·V of low rank, where that is cheaper to multiply by.
 * Neighbouring mesh points have nearly dependent columns, so the rank stays low at any degree.
 */
final class Compressed {
  /** Columns are kept to this share of the largest squared norm. It only affects the speed. */
  private static final double TOLERANCE = 1e-12;

  /** Far above the rounding error of a product, relative to the norms of its factors. */
  private static final double MARGIN = 1e-10;

  /** Orthonormal columns, or null if V is the block itself. */
  private final Matrix u;

  private final Matrix v;

  /** Σ_j weights[j] |a·column j| is off by at most this times the norm of the row a. */
  final double error;

  private Compressed(Matrix u, Matrix v, double error) {
    this.u = u;
    this.v = v;
    this.error = error;
  }

  static Compressed whole(Matrix block) {
    return new Compressed(null, block, 0);
  }

  static Compressed of(Matrix block, double[] weights) {
    int size = block.rows();
    int breakEven = size * block.columns / (size + block.columns);
    Matrix directions = PivotedQr.span(block, Math.min(64, breakEven / 2), TOLERANCE);
    if (directions == null) {
      return whole(block);
    }
    int rank = directions.rows();
    Matrix v = new Matrix(rank, block.columns);
    MatrixProduct.BEST.multiplyAdd(directions, block, size, block.columns, v);
    Matrix u = new Matrix(size, rank);
    for (int k = 0; k < size; k++) {
      u.setRowToAdjoint(k, directions, k);
    }
    return new Compressed(u, v, error(block, u, v, weights));
  }

  /** From the residual itself, so that it holds however well U and V were chosen. */
  private static double error(Matrix block, Matrix u, Matrix v, double[] weights) {
    double[] norms = new double[block.columns];
    double[] residuals = new double[block.columns];
    for (int from = 0; from < block.rows(); from += Matrix.SCRATCH_ROWS) {
      int to = Math.min(block.rows(), from + Matrix.SCRATCH_ROWS);
      Matrix r = Matrix.scratch(0, to - from);
      MatrixProduct.BEST.multiplyAdd(u.rows(from, to), v, v.rows(), block.columns, r);
      for (int k = 0; k < r.rows(); k++) {
        double[] re = block.re[from + k];
        double[] im = block.im[from + k];
        PlainProduct.addMultiple(-1, 0, re, im, r.re[k], r.im[k], 0, block.columns);
        Loops.addSquares(r.re[k], r.im[k], 1, residuals);
        Loops.addSquares(re, im, 1, norms);
      }
    }
    double error = 0;
    for (int j = 0; j < block.columns; j++) {
      error += weights[j] * (Math.sqrt(residuals[j]) + MARGIN * Math.sqrt(norms[j]));
    }
    return error;
  }

  /** Adds the product of the rows and this block to the tile. */
  void multiplyAdd(Matrix rows, Matrix tile) {
    Matrix left = rows;
    if (u != null) {
      left = new Matrix(rows.rows(), v.rows());
      MatrixProduct.BEST.multiplyAdd(rows, u, u.rows(), v.rows(), left);
    }
    MatrixProduct.BEST.multiplyAdd(left, v, v.rows(), v.columns, tile);
  }
}
