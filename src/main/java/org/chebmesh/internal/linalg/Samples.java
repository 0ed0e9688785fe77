package org.chebmesh.internal.linalg;

import static org.chebmesh.internal.Checks.refusal;

import java.util.function.Supplier;

/** Computed values of a non-negative function, each with an allowance for its rounding error. */
public final class Samples {
  public static final double UNIT_ROUNDOFF = 0x1p-53;

  public final double[] values;
  public final double[] errors;

  public Samples(int size) {
    values = new double[size];
    errors = new double[size];
  }

  /** Value i, or a refusal that names the point if it overflowed or has under five sure digits. */
  public double reliable(int i, Supplier<String> point) {
    if (!Double.isFinite(values[i] + errors[i])) {
      throw overflow(point.get());
    }
    if (errors[i] > 1e-5 * values[i]) {
      throw refusal(
          "At z = %s rounding errors could reach %.1e, against a value of %.1e: the points or"
              + " weights are spread too unevenly for this degree. Lower it, or use a mesh.",
          point.get(), errors[i], values[i]);
    }
    return values[i];
  }

  public static IllegalArgumentException overflow(String point) {
    return refusal(
        "The value at z = %s is too large for double precision: the point is too far from the"
            + " nodes for this degree.",
        point);
  }

  /** The first index of the largest value, or of one that is NaN. */
  public int peak() {
    int peak = 0;
    for (int i = 0; i < values.length; i++) {
      if (Double.isNaN(values[i])) {
        return i;
      }
      if (values[i] > values[peak]) {
        peak = i;
      }
    }
    return peak;
  }
}
