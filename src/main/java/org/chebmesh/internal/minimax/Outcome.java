package org.chebmesh.internal.minimax;

import java.util.Locale;
import org.apache.commons.numbers.complex.Complex;
import org.chebmesh.geometry.Points;
import org.chebmesh.projection.Polynomial;

/**
 * A solved problem.
 *
 * @param lower a proved lower bound on the least error or norm
 * @param upper the polynomial's error, estimated, or its norm, proved
 * @param peak where the search found that maximum
 * @param shortfall why the gap is wider than the tolerance, or "" if it is not
 */
public record Outcome(
    Polynomial polynomial,
    double lower,
    double upper,
    Complex peak,
    Points extremalPoints,
    String shortfall) {

  /** Rounding alone can explain a gap of the given size, and a wider one has the other cause. */
  static String shortfall(
      double lower, double upper, double tolerance, double rounding, String otherCause) {
    if (upper == lower || (upper - lower) / lower <= tolerance) {
      return "";
    }
    String cause =
        upper <= rounding
            ? "the error is at the level of rounding"
            : upper - lower <= rounding ? "rounding errors allow no better" : otherCause;
    return String.format(Locale.ROOT, "tolerance %.1e not met: %s", tolerance, cause);
  }
}
