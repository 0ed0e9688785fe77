package org.chebmesh.internal.linalg;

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
}
