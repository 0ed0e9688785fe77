package org.chebmesh.geometry;

import java.util.List;
import org.chebmesh.internal.ball.Ball;
import org.chebmesh.internal.curve.Series;
import org.chebmesh.internal.curve.Span;

/** The functions and powers of a formula on [a, b], wherever their result is a polynomial. */
final class Functions {
  static final List<String> NAMES =
      List.of(
          "sin", "cos", "tan", "exp", "cis", "sinh", "cosh", "sqrt", "log", "ln", "abs", "conj",
          "real", "imag", "asin", "acos", "atan", "arcsin", "arccos", "arctan");

  private static final Ball MINUS_I = Ball.I.negate();

  private final double a;
  private final double b;
  private final Ball middle;
  private final Ball half;

  Functions(double a, double b) {
    this.a = a;
    this.b = b;
    Span span = new Span(a, b, false);
    middle = span.middle();
    half = span.half();
  }

  Expansion variable() {
    return Expansion.line(middle, half);
  }

  Expansion apply(String name, Expansion x) {
    return switch (name) {
      case "exp" -> exp(x);
      case "cis" -> exp(x.times(Ball.I));
      case "cosh" -> exp(x).plus(exp(x.times(Ball.ONE.negate()))).times(Ball.HALF);
      case "sinh" -> exp(x).minus(exp(x.times(Ball.ONE.negate()))).times(Ball.HALF);
      case "cos" -> apply("cosh", x.times(Ball.I));
      case "sin" -> apply("sinh", x.times(Ball.I)).times(MINUS_I);
      case "conj" -> x.conj();
      case "real" -> x.plus(x.conj()).times(Ball.HALF);
      case "imag" -> apply("real", x.times(MINUS_I));
      default -> ofConstant(name, x);
    };
  }

  Expansion power(Expansion base, Expansion exponent) {
    double whole = exponent.isConstant() ? exponent.coefficient(0).whole() : Double.NaN;
    if (Math.abs(whole) <= Integer.MAX_VALUE) {
      return base.power((int) whole);
    }
    if (!base.isConstant()) {
      throw new Unreadable(
          "an expression in t can be raised only to a whole power, up to degree "
              + Series.MAX_DEGREE
              + (base.isAlgebraic() ? ". For t^(p/q), substitute t = s^q." : "."));
    }
    Ball value = base.coefficient(0);
    if (value.isReal()
        && value.re().hi() < 0
        && !exponent.minus(Expansion.constant(Ball.HALF)).coefficient(0).isZero()) {
      throw new Unreadable(
          "a fractional power of a negative number has several values. Write the one you mean"
              + " with exp.");
    }
    return exp(exponent.times(log(value)));
  }

  private Expansion exp(Expansion x) {
    if (x.isConstant()) {
      return Expansion.constant(x.coefficient(0).exp());
    }
    if (x.isTrigonometric() || x.degree() > 1) {
      throw new Unreadable(
          "sin, cos and exp(i·) give a trigonometric polynomial only of a whole multiple of t plus"
              + " a constant. If t occurs only through this argument, substitute s for it.");
    }
    Ball frequency = x.coefficient(1).scalb(1).times(half.reciprocal()).times(MINUS_I);
    if (!frequency.isReal()) {
      throw new Unreadable(
          "this grows or decays exponentially in t, so it is no trigonometric polynomial. Is an i"
              + " missing, as in exp(it)? For powers of exp(t) alone, substitute s = exp(t).");
    }
    double k = frequency.whole();
    if (Double.isNaN(k)) {
      double rate = frequency.abs();
      throw new Unreadable(
          "t must have a whole multiple here, got "
              + rate
              + ". Substitute s = "
              + rate
              + "·t, which runs over ["
              + rate * a
              + ", "
              + rate * b
              + "], or a fraction of that s which makes every multiple whole.");
    }
    return Expansion.wave(x.coefficient(0).exp(), k);
  }

  private Expansion ofConstant(String name, Expansion x) {
    if (!x.isConstant()) {
      String wayOut =
          switch (name) {
            case "sqrt" -> " For sqrt(t), substitute t = s^2.";
            case "abs" ->
                " Split the curve where the sign changes, and join the parts with Domain.of.";
            default -> " If t occurs only through it, substitute s for it.";
          };
      throw new Unreadable(name + " of an expression in t is no polynomial." + wayOut);
    }
    Ball z = x.coefficient(0);
    return switch (name) {
      case "tan" -> apply("sin", x).times(apply("cos", x).reciprocal());
      case "sqrt" -> Expansion.constant(z.sqrt());
      case "abs" -> Expansion.constant(z.times(z.conj()).sqrt());
      case "log", "ln" -> Expansion.constant(log(z));
      default -> Expansion.constant(inverseTrigonometric(name, z));
    };
  }

  private static Ball inverseTrigonometric(String name, Ball x) {
    boolean tangent = name.endsWith("tan");
    Ball other = tangent ? Ball.ONE : Ball.ONE.minus(x.times(x)).sqrt();
    if (!x.isReal() || !other.isReal()) {
      throw new Unreadable(name + " takes a real number" + (tangent ? "." : " from -1 to 1."));
    }
    Ball logarithm =
        log(name.endsWith("cos") ? x.plus(other.times(Ball.I)) : other.plus(x.times(Ball.I)));
    return Ball.of(logarithm.im()).widened(logarithm.radius());
  }

  private static Ball log(Ball z) {
    Ball clean = z.cleaned();
    if (clean.isZero()) {
      throw new Unreadable("zero has no logarithm and only whole powers.");
    }
    return clean.log();
  }
}
