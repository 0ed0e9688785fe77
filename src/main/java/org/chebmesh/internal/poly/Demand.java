package org.chebmesh.internal.poly;

/**
 * What a search for the maximum needs of a {@link Sampler}. A point matters if its value, times the
 * growth, may beat both the value already reached and the other points. It should then have the
 * relative accuracy. For any other point an upper bound will do.
 */
public record Demand(double reached, double growth, double accuracy) {
  /** Every point matters. */
  public static Demand everywhere(double accuracy) {
    return new Demand(0, Double.POSITIVE_INFINITY, accuracy);
  }

  /** Only the largest value matters. */
  public static Demand peak(double accuracy) {
    return new Demand(0, 1, accuracy);
  }

  public boolean matters(double upper) {
    return !(upper * growth < reached);
  }

  public Demand having(double value) {
    return value > reached ? new Demand(value, growth, accuracy) : this;
  }
}
