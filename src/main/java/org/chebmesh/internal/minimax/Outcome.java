package org.chebmesh.internal.minimax;

import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.chebmesh.geometry.Points;
import org.chebmesh.internal.ball.Ball;
import org.chebmesh.internal.poly.Barycentric;
import org.chebmesh.internal.poly.Interpolant;
import org.chebmesh.projection.Polynomial;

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

  /** The polynomial p of degree n in local coordinates, times 2^exponent, at Leja points. */
  static Interpolant interpolant(Grid grid, int n, UnaryOperator<Ball> p, int exponent) {
    Barycentric lagrange = new Barycentric(Site.positions(grid.spread.subList(0, n + 1)));
    return new Interpolant(lagrange, j -> p.apply(lagrange.node(j)), exponent);
  }

  static Points points(Boundary boundary, List<Site> sites) {
    return Points.of(sites.stream().map(boundary::global).toList());
  }
}
