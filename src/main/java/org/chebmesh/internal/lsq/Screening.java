package org.chebmesh.internal.lsq;

import java.util.Arrays;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.chebmesh.internal.Parallel;
import org.chebmesh.internal.linalg.Matrix;
import org.chebmesh.internal.linalg.Vec;

/**
 * Finds where a seminorm λ can be largest over a list of vectors, without evaluating it on most of
 * them.
 *
 * <p>On a mesh a vector q is close to the span of two neighbours: q = α·left + β·right + r. Then
 * λ(q) ≤ |α| λ(left) + |β| λ(right) + λ(r), and λ(r) ≤ C‖r‖. A vector whose bound is below the best
 * value so far is skipped. The bound holds for any α and β, so the answer is that of a full search.
 */
final class Screening {
  /** Far above the rounding error of a bound, relative to the size of its terms. */
  private static final double MARGIN = 1e-10;

  private Screening() {}

  /**
   * The columns of the blocks at which λ can be largest, given C. The function stores upper bounds
   * on λ at the listed indices, and returns a lower bound on the largest of them.
   */
  static int[] rivals(
      Matrix[] blocks, double normBound, ToDoubleBiFunction<int[], double[]> enclose) {
    int count = (blocks.length - 1) * Vec.BLOCK + blocks[blocks.length - 1].columns;
    double[] upper = new double[count];
    double best = 0;
    // First the two ends of each block, then ever finer strides within it.
    for (int stride = Vec.BLOCK; stride >= 1; stride /= 2) {
      int[][] due = new int[blocks.length][];
      int step = stride;
      double toBeat = best;
      Parallel.forEach(
          blocks.length,
          100.0 * blocks[0].rows() * count / stride,
          b -> due[b] = screen(blocks[b], b * Vec.BLOCK, step, normBound, toBeat, upper));
      int[] indices = Arrays.stream(due).flatMapToInt(Arrays::stream).toArray();
      best = Math.max(best, enclose.applyAsDouble(indices, upper));
    }
    double reached = best;
    return IntStream.range(0, count).filter(i -> !(upper[i] < reached)).toArray();
  }

  /** Bounds the odd multiples of the stride, and returns those that could beat the best. */
  private static int[] screen(
      Matrix block, int offset, int stride, double normBound, double best, double[] upper) {
    int last = block.columns - 1;
    if (stride == Vec.BLOCK) {
      return last == 0 ? new int[] {offset} : new int[] {offset, offset + last};
    }
    int[] due = new int[Vec.BLOCK / stride];
    int count = 0;
    for (int i = stride; i < last; i += 2 * stride) {
      int left = i - stride;
      int right = Math.min(last, i + stride);
      upper[offset + i] =
          bound(block, i, left, right, upper[offset + left], upper[offset + right], normBound);
      if (!(upper[offset + i] < best)) {
        due[count++] = offset + i;
      }
    }
    return Arrays.copyOf(due, count);
  }

  private static double bound(
      Matrix block, int i, int left, int right, double atLeft, double atRight, double normBound) {
    // The inner products of q, l and r.
    double qq = 0;
    double ll = 0;
    double rr = 0;
    double lrRe = 0;
    double lrIm = 0;
    double lqRe = 0;
    double lqIm = 0;
    double rqRe = 0;
    double rqIm = 0;
    for (int k = 0; k < block.rows(); k++) {
      double[] re = block.re[k];
      double[] im = block.im[k];
      qq += re[i] * re[i] + im[i] * im[i];
      ll += re[left] * re[left] + im[left] * im[left];
      rr += re[right] * re[right] + im[right] * im[right];
      lrRe += re[left] * re[right] + im[left] * im[right];
      lrIm += re[left] * im[right] - im[left] * re[right];
      lqRe += re[left] * re[i] + im[left] * im[i];
      lqIm += re[left] * im[i] - im[left] * re[i];
      rqRe += re[right] * re[i] + im[right] * im[i];
      rqIm += re[right] * im[i] - im[right] * re[i];
    }
    // The best α and β, with a ridge for neighbours that are nearly parallel.
    double ridge = 1 + 1e-7;
    double determinant = ridge * ridge * ll * rr - lrRe * lrRe - lrIm * lrIm;
    double aRe = (ridge * rr * lqRe - lrRe * rqRe + lrIm * rqIm) / determinant;
    double aIm = (ridge * rr * lqIm - lrRe * rqIm - lrIm * rqRe) / determinant;
    double bRe = (ridge * ll * rqRe - lrRe * lqRe - lrIm * lqIm) / determinant;
    double bIm = (ridge * ll * rqIm - lrRe * lqIm + lrIm * lqRe) / determinant;
    double aa = aRe * aRe + aIm * aIm;
    double bb = bRe * bRe + bIm * bIm;
    double squares = qq + aa * ll + bb * rr;
    double cross = (aRe * bRe + aIm * bIm) * lrRe - (aRe * bIm - aIm * bRe) * lrIm;
    double residual = squares + 2 * (cross - aRe * lqRe - aIm * lqIm - bRe * rqRe - bIm * rqIm);
    return Math.sqrt(aa) * atLeft
        + Math.sqrt(bb) * atRight
        + normBound * Math.sqrt(residual + MARGIN * squares);
  }
}
