package org.chebmesh.internal.minimax;

import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.complex.Complex;
import org.chebmesh.geometry.Points;
import org.chebmesh.internal.ball.Ball;
import org.chebmesh.projection.Polynomial;
import org.chebmesh.projection.Projection;

/**
 * A solved problem.
 *
 * @param lower a proved lower bound on the least error or norm
 * @param estimate the highest peak that the search found
 * @param rounding the absolute gap that rounding alone can explain
 */
public record Outcome(
    Polynomial polynomial, double lower, double estimate, Points extremalPoints, double rounding) {

  /** Why the gap up to this value is wider than the tolerance, or "" if it is not. */
  public String shortfall(double upper, double tolerance, String otherCause) {
    if (upper - lower <= tolerance * lower) {
      return "";
    }
    String cause =
        upper <= rounding
            ? "the error is at the level of rounding"
            : String.format(
                Locale.ROOT,
                "%s leaves a gap of %.1e times the upper value",
                upper - lower <= rounding ? "rounding" : otherCause,
                1 - lower / upper);
    return "tolerance " + tolerance + " not met: " + cause;
  }

  /** The polynomial p of degree n in local coordinates, times 2^exponent, as users hold it. */
  static Polynomial polynomial(
      Boundary boundary, Grid grid, int n, UnaryOperator<Ball> p, int exponent) {
    List<Complex> nodes = grid.spread.stream().limit(n + 1L).map(boundary::global).toList();
    return Projection.interpolation(Points.of(nodes))
        .apply(z -> p.apply(boundary.local(Ball.of(z))).scalb(exponent).rounded());
  }

  static Points points(Boundary boundary, List<Site> sites) {
    return Points.of(sites.stream().map(boundary::global).toList());
  }
}
