package org.chebmesh.internal.poly;

import static org.chebmesh.internal.Checks.refusal;
import static org.chebmesh.internal.linalg.Loops.scale;

import java.util.Arrays;
import org.chebmesh.internal.Parallel;
import org.chebmesh.internal.linalg.Vec;

/**
 * |ω(z)| = Π |z - ξ_j| at a block of points, as mantissa · 2^exponent so that it cannot overflow,
 * together with a sum or a maximum of the terms w_j / |z - ξ_j|. O(n) a point.
 */
public final class NodalProducts {
  /** What is gathered from the terms. */
  enum Gather {
    NOTHING,
    SUM,
    LARGEST
  }

  /** Mantissas are brought back to [1, 2) after this many factors. */
  private static final int RUN = 16;

  /** A point closer than this to a node, in a local frame, is that node. */
  static final double AT_NODE = 0x1p-450;

  /** The mantissa is 0 at a node. */
  final double[] mantissas;

  final int[] exponents;
  final double[] gathered;

  /** With NOTHING gathered, the product is of the squared distances, which spares the roots. */
  NodalProducts(Vec nodes, double[] weights, Gather gather, Vec z) {
    mantissas = Leja.ones(z.size());
    exponents = new int[z.size()];
    gathered = new double[z.size()];
    for (int from = 0; from < nodes.size(); from += RUN) {
      for (int j = from; j < Math.min(nodes.size(), from + RUN); j++) {
        switch (gather) {
          case NOTHING -> multiply(z.re, z.im, nodes.re[j], nodes.im[j], mantissas);
          case SUM -> sum(z.re, z.im, nodes.re[j], nodes.im[j], weights[j], mantissas, gathered);
          case LARGEST ->
              max(z.re, z.im, nodes.re[j], nodes.im[j], weights[j], mantissas, gathered);
        }
      }
      renormalise(mantissas, exponents);
    }
    for (int i = 0; i < z.size(); i++) {
      if (Double.isNaN(mantissas[i])) {
        redoWithCare(nodes, z, i, gather == Gather.NOTHING);
      }
    }
  }

  /** |ω|² at the points, times the power of two that brings the largest to [1, 2). */
  public static double[] relativeSquares(Vec nodes, Vec z) {
    NodalProducts[] blocks = new NodalProducts[z.blocks()];
    Parallel.forEach(
        blocks.length,
        8.0 * nodes.size() * z.size(),
        b -> blocks[b] = new NodalProducts(nodes, new double[0], Gather.NOTHING, z.block(b)));
    int top = Integer.MIN_VALUE;
    for (NodalProducts block : blocks) {
      for (int exponent : block.exponents) {
        top = Math.max(top, exponent);
      }
    }
    double[] squares = new double[z.size()];
    for (int i = 0; i < squares.length; i++) {
      NodalProducts block = blocks[i / Vec.BLOCK];
      squares[i] = scale(block.mantissas[i % Vec.BLOCK], block.exponents[i % Vec.BLOCK] - top);
      if (!Double.isFinite(squares[i])) {
        throw refusal("A node is more than 1e150 times the size of the domain away from it.");
      }
    }
    return squares;
  }

  private static void multiply(double[] re, double[] im, double x, double y, double[] product) {
    for (int i = 0; i < re.length; i++) {
      double dx = re[i] - x;
      double dy = im[i] - y;
      product[i] *= dx * dx + dy * dy;
    }
  }

  private static void sum(
      double[] re, double[] im, double x, double y, double weight, double[] product, double[] sum) {
    for (int i = 0; i < re.length; i++) {
      double dx = re[i] - x;
      double dy = im[i] - y;
      double distance = Math.sqrt(dx * dx + dy * dy);
      product[i] *= distance;
      sum[i] += weight / distance;
    }
  }

  private static void max(
      double[] re, double[] im, double x, double y, double weight, double[] product, double[] max) {
    for (int i = 0; i < re.length; i++) {
      double dx = re[i] - x;
      double dy = im[i] - y;
      double distance = Math.sqrt(dx * dx + dy * dy);
      product[i] *= distance;
      max[i] = Math.max(max[i], weight / distance);
    }
  }

  /** A run that came anywhere near the ends of the double range is marked with NaN. */
  private static void renormalise(double[] mantissas, int[] exponents) {
    for (int i = 0; i < mantissas.length; i++) {
      long bits = Double.doubleToRawLongBits(mantissas[i]);
      int exponent = (int) (bits >>> 52) - 1023;
      exponents[i] += exponent;
      mantissas[i] =
          Math.abs(exponent) < 380
              ? Double.longBitsToDouble(bits - ((long) exponent << 52))
              : Double.NaN;
    }
  }

  private void redoWithCare(Vec nodes, Vec z, int i, boolean squared) {
    double[] factors = new double[nodes.size()];
    for (int j = 0; j < factors.length; j++) {
      double dx = z.re[i] - nodes.re[j];
      double dy = z.im[i] - nodes.im[j];
      factors[j] = dx * dx + dy * dy;
      if (factors[j] < AT_NODE * AT_NODE) {
        mantissas[i] = 0;
        exponents[i] = Integer.MIN_VALUE / 2;
        return;
      }
    }
    if (!squared) {
      Arrays.setAll(factors, j -> Math.sqrt(factors[j]));
    }
    mantissas[i] = 1;
    exponents[i] = 0;
    for (double factor : factors) {
      mantissas[i] *= factor;
      int exponent = Math.getExponent(mantissas[i]);
      mantissas[i] = scale(mantissas[i], -exponent);
      exponents[i] += exponent;
    }
  }
}
