package org.chebmesh.internal;

/** The units of the worst-case error bounds, which docs/methods.md derives. */
public final class Rounding {
  /** The largest relative error of one operation on doubles. */
  public static final double U = 0x1p-53;

  private Rounding() {}

  /** The largest relative error of so many roundings in a row. */
  public static double gamma(double roundings) {
    return roundings * U / (1 - roundings * U);
  }

  /** The roundings that count against Σ |x_k y_k| in a complex dot product of this length. */
  public static double dot(double length) {
    return 3 * length + 2;
  }

  /** A bound that was itself computed, from positive terms with under 2³² roundings each. */
  public static double up(double bound) {
    return bound * (1 + 0x1p-20);
  }
}
