package org.chebmesh.internal.linalg;

/**
 * Local coordinates (z - centre) · scale, in which a point set has a size near 1 and lies near the
 * origin. The map is exact on that set: the scale is a power of two, and a coordinate is shifted
 * only where Sterbenz's lemma makes the subtraction exact.
 */
public record Frame(double centreRe, double centreIm, double scale) {
  public static Frame of(Vec z) {
    Range x = Range.of(z.re);
    Range y = Range.of(z.im);
    double size = Math.max(x.width(), y.width());
    int exponent = size == 0 ? 0 : Math.min(Math.getExponent(size), 1022);
    return new Frame(x.exactShift(), y.exactShift(), Math.scalb(1.0, -exponent));
  }

  /** The points in their own frame. */
  public static Vec normalised(Vec z) {
    return of(z).local(z);
  }

  public int exponent() {
    return Math.getExponent(scale);
  }

  public Vec local(Vec z) {
    Vec local = new Vec(z.size());
    for (int i = 0; i < z.size(); i++) {
      local.re[i] = (z.re[i] - centreRe) * scale;
      local.im[i] = (z.im[i] - centreIm) * scale;
    }
    return local;
  }

  /** Any points in the frame, with nothing rounded. */
  public WideVec exactly(Vec z) {
    Vec lo = new Vec(z.size());
    for (int i = 0; i < z.size(); i++) {
      lo.re[i] = WideLoops.sumError(z.re[i], -centreRe) * scale;
      lo.im[i] = WideLoops.sumError(z.im[i], -centreIm) * scale;
    }
    return new WideVec(local(z), lo);
  }

  /** The smallest and the largest of some numbers. */
  public record Range(double min, double max) {
    public static Range of(double[] values) {
      double min = Double.POSITIVE_INFINITY;
      double max = Double.NEGATIVE_INFINITY;
      for (double value : values) {
        if (value < min) {
          min = value;
        }
        if (value > max) {
          max = value;
        }
      }
      return new Range(min, max);
    }

    public double width() {
      return max - min;
    }

    double exactShift() {
      boolean withinFactorTwo = min > 0 ? max <= 2 * min : max < 0 && min >= 2 * max;
      return withinFactorTwo ? min + width() / 2 : 0;
    }
  }
}
