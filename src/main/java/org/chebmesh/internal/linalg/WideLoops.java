package org.chebmesh.internal.linalg;

/**
 * Complex double-double arithmetic on blocks, in place. The class DD allocates a result for each
 * operation, which is several times slower in these loops. Barring underflow, a product is off by
 * at most 20u² of its modulus, and a sum by 3u² of the moduli of its terms.
 */
public final class WideLoops {
  /** Covers a product and a sum. */
  public static final double STEP_ERROR = 0x1p-101;

  private static final double SPLITTER = 0x1p27 + 1;

  private WideLoops() {}

  /** t_i *= scale·(z_i - (x + iy)), where the scale is a power of two. The difference is exact. */
  public static void multiplyByDifference(WideVec t, Vec z, double x, double y, double scale) {
    for (int i = 0; i < t.size(); i++) {
      double re = z.re[i];
      double im = z.im[i];
      multiply(
          t,
          i,
          (re - x) * scale,
          sumError(re, -x) * scale,
          (im - y) * scale,
          sumError(im, -y) * scale);
    }
  }

  /** t_i *= (c + cLo) + i (d + dLo). */
  public static void multiply(WideVec t, int i, double c, double cLo, double d, double dLo) {
    double a = t.hi().re[i];
    double b = t.hi().im[i];
    double aLo = t.lo().re[i];
    double bLo = t.lo().im[i];
    double reLo = lowPart(a, c, -b, d) + ((a * cLo + aLo * c) - (b * dLo + bLo * d));
    double imLo = lowPart(a, d, b, c) + ((a * dLo + aLo * d) + (b * cLo + bLo * c));
    store(t.hi().re, t.lo().re, i, a * c - b * d, reLo);
    store(t.hi().im, t.lo().im, i, a * d + b * c, imLo);
  }

  /** Entry i of the real vector hi + lo grows by x + xLo. */
  public static void add(double[] hi, double[] lo, int i, double x, double xLo) {
    store(hi, lo, i, hi[i] + x, sumError(hi[i], x) + (lo[i] + xLo));
  }

  /** Sums the real vector hi + lo by halves, into the first entry of the scratch arrays. */
  public static void sum(double[] hi, double[] lo, double[] sumHi, double[] sumLo) {
    System.arraycopy(hi, 0, sumHi, 0, hi.length);
    System.arraycopy(lo, 0, sumLo, 0, lo.length);
    for (int length = hi.length; length > 1; length = (length + 1) / 2) {
      int upperHalf = (length + 1) / 2;
      for (int i = 0; i < length / 2; i++) {
        add(sumHi, sumLo, i, sumHi[upperHalf + i], sumLo[upperHalf + i]);
      }
    }
  }

  /** Exactly what the rounded a + b leaves out (Knuth). */
  public static double sumError(double a, double b) {
    double sum = a + b;
    double part = sum - a;
    return (a - (sum - part)) + (b - part);
  }

  /** Exactly what the rounded a·b leaves out (Dekker). */
  static double splitProductError(double a, double b) {
    double aHi = SPLITTER * a - (SPLITTER * a - a);
    double bHi = SPLITTER * b - (SPLITTER * b - b);
    return aHi * bHi - a * b + aHi * (b - bHi) + (a - aHi) * bHi + (a - aHi) * (b - bHi);
  }

  private static double productError(double a, double b) {
    return MatrixProduct.FUSED ? Math.fma(a, b, -(a * b)) : splitProductError(a, b);
  }

  /** What the rounded a·b + c·d leaves out. */
  private static double lowPart(double a, double b, double c, double d) {
    return sumError(a * b, c * d) + (productError(a, b) + productError(c, d));
  }

  private static void store(double[] hi, double[] lo, int i, double large, double small) {
    hi[i] = large + small;
    lo[i] = sumError(large, small);
  }
}
