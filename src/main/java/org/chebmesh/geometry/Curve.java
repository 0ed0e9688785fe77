package org.chebmesh.geometry;

import static org.chebmesh.internal.Checks.finite;
import static org.chebmesh.internal.Checks.present;
import static org.chebmesh.internal.Checks.refusal;

import java.util.Arrays;
import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.core.DD;
import org.chebmesh.internal.Checks;
import org.chebmesh.internal.linalg.Vec;

/**
 * A curve z(t), a ≤ t ≤ b, where z is a complex algebraic or trigonometric polynomial. It is held
 * as its coefficients, so its degree is derived and never declared.
 */
public final class Curve {
  static final int MAX_DEGREE = 1000;

  private static final int MAX_CONTROL_POINTS = 101;

  private static final Complex[] NONE = {};

  private final Series series;
  private final boolean trigonometric;
  private final double a;
  private final double b;

  /** The sine and cosine of (b - a)/4, for the arcsine map. */
  private final double sine;

  private final double cosine;

  Curve(Series series, boolean trigonometric, double a, double b) {
    this.series = series;
    this.trigonometric = trigonometric;
    this.a = a;
    this.b = b;
    double quarter = trigonometric ? Math.min(b - a, 2 * Math.PI) / 4 : 0;
    sine = StrictMath.sin(quarter);
    cosine = StrictMath.cos(quarter);
  }

  /**
   * The curve given by a formula in t or θ, on [a, b]: {@code Curve.parse("(1 - cos t) e^(it)", 0,
   * 2 * Math.PI)}. The formula is multiplied out in 32 digits, and terms that cancel do not count
   * toward the degree. The spellings of papers, LaTeX, Matlab and Python are understood.
   *
   * @throws IllegalArgumentException with the position and the reason, if the formula is no
   *     algebraic or trigonometric polynomial, or can be read in two ways
   */
  public static Curve parse(String formula, double a, double b) {
    return Formula.curve(formula, a, b, false);
  }

  /** The curve r(t) exp(it) on [a, b], from a formula for a real trigonometric polynomial r. */
  public static Curve polar(String radius, double a, double b) {
    return Formula.curve(radius, a, b, true);
  }

  /** The curve Σ c_j t^j on [a, b], from the coefficients c_0, c_1, …. */
  public static Curve algebraic(double a, double b, Complex... coefficients) {
    Checks.interval(a, b, false);
    checkCoefficients(coefficients, MAX_DEGREE + 1);
    // Horner's rule on polynomials in v, where t = middle + half·v.
    DD middle = DD.ofSum(a, b).multiply(0.5);
    DD half = DD.ofDifference(b, a).multiply(0.5);
    Wide[] inV = new Wide[coefficients.length];
    Arrays.fill(inV, Wide.of(Complex.ZERO));
    for (int j = coefficients.length - 1; j >= 0; j--) {
      for (int k = coefficients.length - 1 - j; k > 0; k--) {
        inV[k] = inV[k].times(middle).plus(inV[k - 1].times(half));
      }
      inV[0] = inV[0].times(middle).plus(Wide.of(coefficients[j]));
    }
    return centred(inV, a, b);
  }

  /**
   * The curve Σ c_j exp(ijt) on [a, b], from the 2k + 1 coefficients c_-k, …, c_0, …, c_k. The
   * interval may be up to 2π long.
   */
  public static Curve trigonometric(double a, double b, Complex... coefficients) {
    Checks.interval(a, b, true);
    checkCoefficients(coefficients, 2 * MAX_DEGREE + 1);
    if (coefficients.length % 2 == 0) {
      throw refusal(
          "The coefficients run from c_-k to c_k, so their number must be odd, got %d.",
          coefficients.length);
    }
    int k = coefficients.length / 2;
    DD middle = DD.ofSum(a, b).multiply(0.5);
    Complex[] up = new Complex[k];
    Complex[] down = new Complex[k];
    for (int j = 1; j <= k; j++) {
      DD angle = middle.multiply(j);
      Complex rotation = cis(angle.hi()).multiply(cis(angle.lo()));
      up[j - 1] = coefficients[k + j].multiply(rotation);
      down[j - 1] = coefficients[k - j].multiply(rotation.conj());
    }
    return new Curve(new Series(Wide.of(coefficients[k]), up, down), true, a, b);
  }

  /** The straight segment between two distinct points, for 0 ≤ t ≤ 1. */
  public static Curve segment(Complex from, Complex to) {
    Wide start = Wide.of(finite(from, "The start").multiply(0.5));
    Wide end = Wide.of(finite(to, "The end").multiply(0.5));
    Complex[] half = {to.subtract(from).multiply(0.5)};
    return new Curve(new Series(start.plus(end), half, NONE), false, 0, 1);
  }

  /** The circular arc centre + radius·exp(it), for a ≤ t ≤ b. */
  public static Curve arc(Complex centre, double radius, double a, double b) {
    Complex r = Complex.ofCartesian(Checks.positive(radius, "The radius"), 0);
    return trigonometric(a, b, Complex.ZERO, finite(centre, "The centre"), r);
  }

  /** The circle centre + radius·exp(it), for 0 ≤ t ≤ 2π. */
  public static Curve circle(Complex centre, double radius) {
    return arc(centre, radius, 0, 2 * Math.PI);
  }

  /** The ellipse with the given semi-axes along the real and the imaginary axis. */
  public static Curve ellipse(Complex centre, double realSemiAxis, double imaginarySemiAxis) {
    Complex u = Complex.ofCartesian(Checks.positive(realSemiAxis, "A semi-axis"), 0);
    Complex v = Complex.ofCartesian(0, Checks.positive(imaginarySemiAxis, "A semi-axis"));
    return ellipticArc(centre, u, v, 0, 2 * Math.PI);
  }

  /** The arc centre + u·cos t + v·sin t, for a ≤ t ≤ b. u and v need not be perpendicular. */
  public static Curve ellipticArc(Complex centre, Complex u, Complex v, double a, double b) {
    Complex cosine = finite(u, "u").multiply(0.5);
    Complex sine = finite(v, "v").multiplyImaginary(0.5);
    return trigonometric(
        a, b, cosine.add(sine), finite(centre, "The centre"), cosine.subtract(sine));
  }

  /** The Bézier curve with 2 to 101 control points, for 0 ≤ t ≤ 1. */
  public static Curve bezier(Complex... controls) {
    int count = present(controls, "The control points").length;
    if (count < 2 || count > MAX_CONTROL_POINTS) {
      throw refusal(
          "A Bézier curve needs 2 to %d control points, got %d. Domain.spline takes any number.",
          MAX_CONTROL_POINTS, count);
    }
    // De Casteljau's algorithm on polynomials in v = 2t - 1: p, q ↦ (p + q)/2 + v (q - p)/2.
    Wide[][] rows = new Wide[count][count];
    for (int i = 0; i < count; i++) {
      Arrays.fill(rows[i], Wide.of(Complex.ZERO));
      rows[i][0] = Wide.of(finite(controls[i], "A control point"));
    }
    for (int degree = 1; degree < count; degree++) {
      for (int i = 0; i < count - degree; i++) {
        Wide[] p = rows[i];
        Wide[] q = rows[i + 1];
        for (int j = degree; j >= 0; j--) {
          Wide sum = p[j].plus(q[j]);
          p[j] = (j == 0 ? sum : sum.plus(q[j - 1].minus(p[j - 1]))).times(DD.of(0.5));
        }
      }
    }
    return centred(rows[0], 0, 1);
  }

  /** The degree k of Proposition 1. */
  public int degree() {
    return series.degree();
  }

  /** Whether z is a trigonometric polynomial, and not an algebraic one. */
  public boolean isTrigonometric() {
    return trigonometric;
  }

  /** The first parameter value. */
  public double a() {
    return a;
  }

  /** The last parameter value. */
  public double b() {
    return b;
  }

  /** The point z(t). The formula is evaluated outside [a, b] too. */
  public Complex at(double t) {
    return atOffsets(finite(t, "t") - (a + (b - a) / 2)).get(0);
  }

  /** At least two points, equispaced in t from a to b. Good for drawing, but no admissible mesh. */
  public Points sample(int count) {
    if (count < 2) {
      throw refusal("A sample has both ends, so count must be at least 2, got %d.", count);
    }
    Points.requireMemory(3.0 * count);
    double[] offsets = new double[count];
    Arrays.setAll(offsets, i -> (b - a) * ((double) i / (count - 1) - 0.5));
    return atOffsets(offsets);
  }

  /**
   * The points z(σ(-cos θ)), where σ is the map of Lemma 1 from [-1, 1] to [a, b]. As θ goes from 0
   * to π the curve is traced once, and equispaced angles give Chebyshev points.
   */
  public Points atAngles(double... angles) {
    Points.requireMemory(2.0 * present(angles, "The angles").length);
    Vec v = new Vec(angles.length);
    for (int i = 0; i < angles.length; i++) {
      double u = -StrictMath.cos(finite(angles[i], "An angle"));
      if (trigonometric) {
        // x + iy = exp(i(t - middle)/2). No arcsine, which loses digits near the ends.
        double y = sine * u;
        double lift = sine * StrictMath.sin(angles[i]);
        double xx = cosine * cosine + lift * lift;
        v.re[i] = xx - y * y;
        v.im[i] = 2 * Math.sqrt(xx) * y;
      } else {
        v.re[i] = u;
      }
    }
    return series.at(v);
  }

  /** The image under z ↦ scale·z + shift. */
  public Curve affine(Complex scale, Complex shift) {
    if (finite(scale, "The scale").abs() == 0) {
      throw refusal("The scale must not be 0: the image would be a single point.");
    }
    return new Curve(series.affine(scale, finite(shift, "The shift")), trigonometric, a, b);
  }

  @Override
  public String toString() {
    String kind = trigonometric ? "trigonometric" : "algebraic";
    return kind + " curve of degree " + degree() + " on [" + a + ", " + b + "]";
  }

  Series series() {
    return series;
  }

  /** exp(i·angle), with the same bits on every JDK. */
  static Complex cis(double angle) {
    return Complex.ofCartesian(StrictMath.cos(angle), StrictMath.sin(angle));
  }

  /** The points at the given distances in t from the middle of the interval. */
  private Points atOffsets(double... offsets) {
    Vec v = new Vec(offsets.length);
    for (int i = 0; i < offsets.length; i++) {
      v.re[i] = trigonometric ? StrictMath.cos(offsets[i]) : 2 * offsets[i] / (b - a);
      v.im[i] = trigonometric ? StrictMath.sin(offsets[i]) : 0;
    }
    return series.at(v);
  }

  private static Curve centred(Wide[] inV, double a, double b) {
    Complex[] up = Arrays.stream(inV).skip(1).map(Wide::rounded).toArray(Complex[]::new);
    return new Curve(new Series(inV[0], up, NONE), false, a, b);
  }

  private static void checkCoefficients(Complex[] coefficients, int most) {
    int count = present(coefficients, "The coefficients").length;
    if (count == 0 || count > most) {
      throw refusal(
          "A curve has degree 1 to %d, so from 2 to %d coefficients, got %d.",
          MAX_DEGREE, most, count);
    }
    for (Complex c : coefficients) {
      finite(c, "A coefficient");
    }
  }
}
