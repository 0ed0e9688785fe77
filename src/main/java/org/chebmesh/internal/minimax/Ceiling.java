package org.chebmesh.internal.minimax;

import static org.chebmesh.internal.Rounding.U;
import static org.chebmesh.internal.Rounding.up;

import java.util.Arrays;
import java.util.List;
import org.chebmesh.internal.Parallel;
import org.chebmesh.internal.ball.Ball;
import org.chebmesh.internal.curve.Series;
import org.chebmesh.internal.curve.Span;
import org.chebmesh.internal.linalg.Greedy;
import org.chebmesh.internal.poly.Interpolant;

/**
 * A proved upper bound on the norm F of a polynomial, at a cost that does not depend on how flat
 * its modulus is. Each curve is cut into panels of the angle θ. On a panel, g = |p|² is its
 * Chebyshev interpolant but for a tiny share of F², as docs/minimax.md derives.
 */
final class Ceiling {
  /** The Bernstein ellipse of a panel reaches under RHO / 2 half-widths from the real axis. */
  private static final double RHO = 8;

  /** The half-width of a panel times the frequency of g. It leaves a remainder near 1e-16. */
  private static final double PHASE = 7.5;

  /** A node takes 29u on its way to an angle, and tracing moves it further. */
  private static final double ANGLE_ERROR = 29 * U + Series.ANGLE_ERROR;

  private Ceiling() {}

  /** How many values of a polynomial of degree n the bound takes. */
  static double cost(List<Series> curves, int n) {
    return curves.stream().mapToDouble(c -> panels(c, n) * (Panel.DEGREE + 1)).sum();
  }

  /**
   * In the units of p's balls. It exceeds the larger of the norm and the guess by about the
   * relative slack.
   */
  static double of(Interpolant p, List<Series> curves, double guess, double slack) {
    int n = p.size() - 1;
    double square = 0;
    for (Series curve : curves) {
      double[] tops = new double[(int) panels(curve, n)];
      Parallel.forEach(
          tops.length,
          100.0 * (n + 20) * Panel.DEGREE * tops.length,
          i -> tops[i] = panel(p, curve, i, tops.length, slack * guess).top(guess * guess, slack));
      double rest = 1 - share(curve, n, tops.length);
      if (!(rest > 0.5 && Arrays.stream(tops).allMatch(Double::isFinite))) {
        return Double.POSITIVE_INFINITY;
      }
      square = Math.max(square, Greedy.largest(tops) / rest);
    }
    return Math.sqrt(square) * (1 + 8 * U);
  }

  private static Panel panel(Interpolant p, Series curve, int index, int count, double accuracy) {
    double[] squares = new double[Panel.DEGREE + 1];
    double error = 0;
    for (int j = 0; j < squares.length; j++) {
      double angle = Math.PI * ((index + (1 + Panel.node(j)) / 2) / count);
      Ball z = Boundary.point(curve, angle);
      Ball value = p.at(z, Double.POSITIVE_INFINITY);
      value = value.radius() <= accuracy / 4 ? value : p.at(z);
      squares[j] = value.abs() * value.abs();
      error = Math.max(error, 2 * value.bound() * value.radius() + 10 * U * squares[j]);
    }
    return new Panel(squares, up(error) + Double.MIN_NORMAL);
  }

  /** What the remainder and the rounding of the angles can add, as a share of F². */
  private static double share(Series curve, int n, int panels) {
    double frequency = frequency(curve, n);
    double height = RHO / 2 * Math.PI / (2 * panels);
    double size = isArc(curve.span) ? 1 + 1 / StrictMath.cos(quarter(curve.span)) : 1;
    double growth = size * StrictMath.exp(frequency * height);
    double remainder = 4 * growth * StrictMath.pow(RHO, -Panel.DEGREE) / (RHO - 1);
    return up(remainder + Panel.LEBESGUE * frequency / 2 * ANGLE_ERROR);
  }

  /** On an arc, the ellipses must stay below the branch points of g at sin(quarter) cos θ = ±1. */
  private static double panels(Series curve, int n) {
    double halfWidth = PHASE / frequency(curve, n);
    if (isArc(curve.span)) {
      // The branch points have the height asinh(cot(quarter)), which is at least cos(quarter).
      halfWidth = Math.min(halfWidth, StrictMath.cos(quarter(curve.span)) / (RHO / 2));
    }
    return Math.max(1, Math.ceil(Math.PI / (2 * halfWidth)));
  }

  private static double frequency(Series curve, int n) {
    return 2.0 * n * Grid.frequency(curve);
  }

  private static boolean isArc(Span span) {
    return span.trigonometric && span.b - span.a < 2 * Math.PI;
  }

  private static double quarter(Span span) {
    return (span.b - span.a) / 4;
  }
}
