package org.chebmesh.internal.lsq;

import java.util.Arrays;
import org.chebmesh.internal.Heap;
import org.chebmesh.internal.Parallel;
import org.chebmesh.internal.linalg.Loops;
import org.chebmesh.internal.linalg.Matrix;
import org.chebmesh.internal.linalg.Samples;
import org.chebmesh.internal.linalg.Vec;

/**
 * The Lebesgue function of least squares, λ(z) = Σ_j √w_j |q(z)ᴴ Q_j|, a tile at a time. O(Mn) a
 * point.
 */
public final class KernelSums {
  /** How many rows share one pass over the basis. */
  private static final int ROWS = Matrix.SCRATCH_ROWS / 2;

  /** The allowance is this many times the root-sum-square estimate of the rounding error. */
  private static final double SAFETY = 32;

  private final Basis basis;
  private final Compressed[] whole;
  private final double rootOfTotalWeight;
  private final FitErrors fitErrors;

  public KernelSums(Basis basis) {
    this.basis = basis;
    whole = Arrays.stream(basis.q).map(Compressed::whole).toArray(Compressed[]::new);
    double total = 0;
    for (double[] block : basis.roots) {
      for (double root : block) {
        total += root * root;
      }
    }
    rootOfTotalWeight = Math.sqrt(total);
    fitErrors = new FitErrors(basis);
  }

  /** λ at every point. */
  public Samples at(Vec z) {
    Samples samples = new Samples(z.size());
    Parallel.forEach(
        z.blocks(),
        z.blocks() < 4 * Parallel.THREADS ? 0 : cost(z.size()),
        b -> {
          Matrix newton = basis.newton(z.block(b));
          Matrix[] targets = {basis.transform.triangularTimes(newton)};
          int[] all = new int[newton.columns];
          Arrays.setAll(all, i -> i);
          double[] values = new double[all.length];
          evaluate(whole, targets, all, values);
          System.arraycopy(values, 0, samples.values, b * Vec.BLOCK, all.length);
          double[] errors = fitErrors.at(newton);
          for (int i = 0; i < all.length; i++) {
            samples.errors[b * Vec.BLOCK + i] = SAFETY * errors[i];
          }
        });
    return samples;
  }

  /** The first point where λ is largest. */
  public int peak(Vec z) {
    Matrix[] targets = basis.isUnweightedOn(z) ? basis.q : valuesAt(z);
    Compressed[] rough = isWorthCompressing(z) ? compress() : whole;
    int[] rivals =
        Screening.rivals(
            targets,
            rootOfTotalWeight,
            (indices, upper) -> enclose(rough, targets, indices, upper));
    if (rivals.length == 1) {
      return rivals[0];
    }
    Samples exact = new Samples(z.size());
    evaluate(whole, targets, rivals, exact.values);
    return exact.peak();
  }

  /** The factors take at most half the memory of the basis. */
  private boolean isWorthCompressing(Vec z) {
    return basis.size() > 64
        && z.size() > 1000
        && Heap.fits(9.0 * basis.size() * basis.points.size());
  }

  private Compressed[] compress() {
    Compressed[] blocks = new Compressed[basis.q.length];
    Parallel.forEach(
        blocks.length, cost(60), b -> blocks[b] = Compressed.of(basis.q[b], basis.roots[b]));
    return blocks;
  }

  /** Stores upper bounds on λ at the indices, and returns a lower bound on the largest. */
  private double enclose(Compressed[] blocks, Matrix[] targets, int[] indices, double[] upper) {
    evaluate(blocks, targets, indices, upper);
    double errorPerNorm = 0;
    for (Compressed block : blocks) {
      errorPerNorm += block.error;
    }
    Matrix row = new Matrix(1, basis.size());
    double lower = 0;
    for (int i : indices) {
      double error = 0;
      if (errorPerNorm != 0) {
        row.setRowToAdjoint(0, targets[i / Vec.BLOCK], i % Vec.BLOCK);
        error = errorPerNorm * Math.sqrt(row.squaredNorm(0));
      }
      lower = Math.max(lower, upper[i] - error);
      upper[i] += error;
    }
    return lower;
  }

  private Matrix[] valuesAt(Vec z) {
    Heap.require(
        17.0 * basis.size() * z.size(), "The Lebesgue function on " + z.size() + " points");
    Matrix[] targets = new Matrix[z.blocks()];
    Parallel.forEach(
        targets.length,
        4.0 * basis.size() * basis.size() * z.size(),
        b -> targets[b] = basis.transform.triangularTimes(basis.newton(z.block(b))));
    return targets;
  }

  private double cost(int points) {
    return 8.0 * points * basis.size() * basis.points.size();
  }

  /** Sets values[i], for the given indices i, to λ at the point whose q is column i of targets. */
  private void evaluate(Compressed[] blocks, Matrix[] targets, int[] indices, double[] values) {
    int share = (indices.length + Parallel.THREADS - 1) / Parallel.THREADS;
    int step = Math.max(4, Math.min(ROWS, (share + 3) / 4 * 4));
    Parallel.forEach(
        (indices.length + step - 1) / step,
        cost(indices.length),
        task -> {
          int from = task * step;
          int count = Math.min(step, indices.length - from);
          Matrix rows = new Matrix(count, basis.size());
          for (int r = 0; r < count; r++) {
            int i = indices[from + r];
            rows.setRowToAdjoint(r, targets[i / Vec.BLOCK], i % Vec.BLOCK);
          }
          double[] sums = rowSums(blocks, rows);
          for (int r = 0; r < count; r++) {
            values[indices[from + r]] = sums[r];
          }
        });
  }

  private double[] rowSums(Compressed[] blocks, Matrix rows) {
    double[][] partial = Matrix.scratch(ROWS, ROWS + rows.rows()).re;
    for (int b = 0; b < basis.q.length; b++) {
      Parallel.checkpoint();
      Matrix tile = Matrix.scratch(0, rows.rows());
      blocks[b].multiplyAdd(rows, tile);
      for (int r = 0; r < rows.rows(); r++) {
        Loops.addModuli(tile.re[r], tile.im[r], basis.roots[b], basis.q[b].columns, partial[r]);
      }
    }
    double[] sums = new double[rows.rows()];
    for (int r = 0; r < sums.length; r++) {
      sums[r] = Loops.sum(partial[r]);
    }
    return sums;
  }
}
