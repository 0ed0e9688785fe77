package org.chebmesh.internal.curve;

import static java.lang.StrictMath.atan2;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.hypot;
import static java.lang.StrictMath.sin;

import org.apache.commons.numbers.core.DD;
import org.chebmesh.internal.Checks;
import org.chebmesh.internal.ball.Ball;
import org.chebmesh.internal.linalg.Vec;

/**
 * The parameter interval [a, b] of a curve, and the variable v that its series is written in: (t -
 * middle)/half for an algebraic curve, and exp(i(t - middle)) for a trigonometric one.
 *
 * <p>If b - a, in doubles, is 2 * Math.PI or more, a trigonometric curve is exactly one period
 * about the middle. So a circle is closed, and no point is covered twice.
 */
public final class Span {
  public static final Span UNIT = new Span(0, 1, false);

  public final double a;
  public final double b;
  public final boolean trigonometric;

  /** Of a quarter of the length. They give the map σ of Lemma 1, from [-1, 1] to [a, b]. */
  final double sine;

  private final double cosine;

  /** Found when first needed. Threads that race find the same immutable value. */
  private Ball quarter;

  public Span(double a, double b, boolean trigonometric) {
    Checks.interval(a, b, trigonometric);
    this.a = a;
    this.b = b;
    this.trigonometric = trigonometric;
    double angle = trigonometric ? Math.min(b - a, 2 * Math.PI) / 4 : 0;
    sine = sin(angle);
    cosine = cos(angle);
  }

  public Ball middle() {
    return Ball.of(a).scalb(-1).plus(Ball.of(b).scalb(-1));
  }

  public Ball half() {
    return Ball.of(DD.ofDifference(b, a)).scalb(-1);
  }

  boolean isPeriod() {
    return trigonometric && b - a >= 2 * Math.PI;
  }

  /** cosine + i·sine in double-double. */
  Ball quarter() {
    Ball known = quarter;
    if (known == null) {
      known = isPeriod() ? Ball.I : half().scalb(-1).cis();
      quarter = known;
    }
    return known;
  }

  /** σ(-cos θ) - a. Arctangents of positive terms, since the arcsine loses digits near the ends. */
  public double fromEnd(double angle) {
    if (!trigonometric) {
      return (b - a) * sin(angle / 2) * sin(angle / 2);
    }
    double r = hypot(cosine, sine * sin(angle));
    double rise = sine * sin(angle) * sin(angle) / (r + cosine * cos(angle));
    return 2 * atan2(rise, cosine * r + sine * sine * cos(angle));
  }

  /** σ(sin φ), less the middle. */
  public double fromMiddle(double angle) {
    return trigonometric
        ? 2 * atan2(sine * sin(angle), hypot(cosine, sine * cos(angle)))
        : (b - a) / 2 * sin(angle);
  }

  /** Stores v at t = σ(-cos θ) as entry i, in doubles. */
  void storeVariable(double angle, Vec v, int i) {
    if (!trigonometric) {
      v.re[i] = -cos(angle);
      return;
    }
    // x + iy = exp(i(t - middle)/2). No arcsine, which loses digits near the ends.
    double y = sine * -cos(angle);
    double lift = sine * sin(angle);
    double xx = cosine * cosine + lift * lift;
    v.re[i] = xx - y * y;
    v.im[i] = 2 * Math.sqrt(xx) * y;
  }

  /** v at t = σ(-cos θ'), where tan(θ'/2) is exactly the double tan(θ/2). Its radius is not set. */
  Ball variableAtAngle(double angle) {
    double slope = StrictMath.tan(angle / 2);
    DD square = DD.ofSquare(slope);
    DD norm = square.add(1.0);
    DD minusCosine = square.subtract(1.0).divide(norm);
    if (!trigonometric) {
      return Ball.of(minusCosine);
    }
    Ball turn = quarter();
    DD y = turn.im().multiply(minusCosine);
    DD lift = turn.im().multiply(2 * slope).divide(norm);
    DD xx = turn.re().square().add(lift.square());
    return new Ball(xx.subtract(y.square()), xx.sqrt().multiply(y).multiply(2.0), 0);
  }

  /** v at t = middle + offset. */
  Ball variableAt(Ball offset) {
    int scale = -Math.getExponent(b - a);
    return trigonometric ? offset.cis() : offset.scalb(scale).over(half().scalb(scale));
  }
}
