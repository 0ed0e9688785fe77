package org.chebmesh.geometry;

import static java.lang.Math.PI;
import static org.apache.commons.numbers.complex.Complex.ONE;
import static org.apache.commons.numbers.complex.Complex.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;
import static org.chebmesh.testing.Examples.c;
import static org.chebmesh.testing.Examples.distance;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.chebmesh.testing.Examples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TraceTest {
  record Shape(String name, DoubleFunction<Complex> z, double a, double b, int mostPieces) {
    Shape(String name, DoubleFunction<Complex> z, int mostPieces) {
      this(name, z, 0, 2 * PI, mostPieces);
    }

    @Override
    public String toString() {
      return name;
    }
  }

  static Stream<Shape> shapes() {
    return Stream.of(
        new Shape("Joukowski", t -> circle(t).add(ONE.divide(circle(t))), 1),
        new Shape("Kármán–Trefftz", TraceTest::karmanTrefftz, 12),
        new Shape("lemniscate", t -> c(Math.cos(t), 0).divide(c(1, -Math.sin(t))), 2),
        new Shape("lobe", t -> polar(Math.sqrt(Math.cos(2 * t)), t), -PI / 4, PI / 4, 4),
        new Shape("both lobes", t -> polar(Math.sqrt(Math.max(0, Math.cos(2 * t))), t), 12),
        new Shape("superellipse 100", t -> superellipse(100, t), 16),
        new Shape("Cassini", t -> polar(0.95, t).add(1).sqrt(), 4),
        new Shape("superellipse 2.5", t -> superellipse(2.5, t), 24),
        new Shape("superellipse 4", t -> superellipse(4, t), 8),
        new Shape("superellipse 10", t -> superellipse(10, t), 8),
        new Shape("superellipse 0.8", t -> superellipse(0.8, t), 20),
        new Shape("spiral", t -> polar(Math.exp(t / 5), t), -40, 20, 1),
        new Shape("spiral to its pole", t -> t == 0 ? ZERO : polar(t, 3 * Math.log(t)), 0, 1, 12),
        new Shape("cycloid", t -> c(t - Math.sin(t), 1 - Math.cos(t)), 0, 20, 1),
        new Shape("half circle", t -> c(t, Math.sqrt(1 - t * t)), -1, 1, 2),
        new Shape("stadium", t -> c(Math.min(t, 1), 0).add(polar(1, Math.max(t, 1) - 2.6)), 2),
        new Shape("bump", t -> c(t, Math.exp(-1e6 * (t - 2) * (t - 2))), 5),
        new Shape("pause", t -> polar(1, Math.min(t, 1) + Math.max(t, 3)), 4),
        new Shape("late", t -> polar(1, t), 1e7, 1e7 + 6, 4),
        new Shape("tiny", t -> polar(1e-200 * (2 + Math.abs(Math.sin(t))), t), 2));
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void fewPiecesStayWithinTheTolerance(Shape shape) {
    Random random = new Random(71);
    for (double tolerance : new double[] {1e-12, 1e-7, 1e-3}) {
      List<Curve> pieces = Domain.trace(shape.z, shape.a, shape.b, tolerance).curves();
      assertThat(pieces.size()).isLessThanOrEqualTo(shape.mostPieces);
      Points all = Examples.points(1001, i -> shape.z.apply(between(shape.a, shape.b, i / 1000.0)));
      double size = all.map(z -> z.subtract(all.get(0))).maxAbs() * 2;
      for (Curve piece : pieces) {
        for (int k = 0; k < 24; k++) {
          // Half of them crowd to an end, where a singularity would be.
          double fraction = k < 12 ? random.nextDouble() : Math.pow(random.nextDouble(), 12);
          double t = between(piece.a(), piece.b(), k % 2 == 0 ? fraction : 1 - fraction);
          assertThat(distanceTo(piece, shape.z.apply(t), t))
              .as("at %s, tolerance %s", t, tolerance)
              .isLessThan(tolerance * size);
        }
      }
    }
  }

  /** The other direction: every point of the pieces is near the curve. */
  @ParameterizedTest
  @ValueSource(doubles = {2.5, 3, 4, 20})
  void aSuperellipseMeetsItsEquation(double p) {
    String formula = "sign(cos t) |cos t|^(2/P) + i sign(sin t) |sin t|^(2/P)";
    Domain traced = Domain.trace(formula.replace("P", "" + p), 0, 2 * PI, 1e-12);
    assertThat(traced.toString()).contains("2.0e-12");
    for (Curve piece : traced.curves()) {
      for (Complex z : piece.sample(200)) {
        double sum = Math.pow(Math.abs(z.getReal()), p) + Math.pow(Math.abs(z.getImaginary()), p);
        assertThat(Math.pow(sum, 1 / p)).isCloseTo(1, within(2e-12));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-12, 1e-6, 1e-2})
  void aPolygonComesBackAsItsSides(double tolerance) {
    for (int sides : new int[] {3, 4, 7}) {
      double turn = 2 * PI / sides;
      DoubleFunction<Complex> z = t -> polar(1 / Math.cos(t % turn - turn / 2), t);
      List<Curve> pieces = Domain.trace(z, 0, 2 * PI, tolerance).curves();
      assertThat(pieces).hasSize(sides).allMatch(piece -> piece.degree() == 1);
      for (int j = 0; j < sides; j++) {
        assertThat(pieces.get(j).a()).isCloseTo(j * turn, within(1e-13));
      }
    }
  }

  @Test
  void aFaintCornerIsFoundToo() {
    List<Curve> pieces = Domain.trace("t + 1e-6i |t - 0.3|", 0, 1, 1e-12).curves();
    assertThat(pieces).hasSize(2);
    assertThat(pieces.get(0).b()).isCloseTo(0.3, within(1e-8));
  }

  @Test
  void noiseBelowTheToleranceIsPassedOver() {
    DoubleFunction<Complex> z = t -> c((float) Math.cos(t), (float) Math.sin(t));
    assertThat(Domain.trace(z, 0, 6, 1e-6).curves()).hasSize(1);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Domain.trace(z, 0, 6, 1e-10))
        .withMessageContaining("raise the tolerance");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          1/(t - 0.3)                ; 0  ; 1 ; 0.3 ; pole
          t + i/(t - 0.3)^2          ; 0  ; 1 ; 0.3 ; pole
          t + i log|t - 0.3|         ; 0  ; 1 ; 0.3 ; pole
          tan t                      ; 0  ; 1.5707963267948966 ; 1.5707963267948966 ; pole
          t + i/t                    ; -1 ; 2 ; 0   ; divides by zero
          t + sign(t - 0.3)          ; 0  ; 1 ; 0.3 ; jumps
          t + i sign(t)              ; -1 ; 2 ; 0   ; jumps
          sqrt(1 + 2e^(it))          ; 0  ; 6 ; 3.141592653589793 ; jumps
          """)
  void aPoleOrAJumpIsNamedByItsParameter(
      String formula, double a, double b, double t, String cause) {
    for (double tolerance : new double[] {1e-12, 1e-2}) {
      Throwable refusal = catchThrowable(() -> Domain.trace(formula, a, b, tolerance));
      assertThat(refusal).isInstanceOf(IllegalArgumentException.class).hasMessageContaining(cause);
      Matcher named = Pattern.compile("t = (-?\\d\\.\\d+(E-?\\d+)?)").matcher(refusal.getMessage());
      assertThat(named.find()).isTrue();
      assertThat(Double.parseDouble(named.group(1))).isCloseTo(t, within(1e-15));
    }
  }

  @Test
  void whatCannotBeTracedIsRefused() {
    refuses(t -> c(t, Math.sqrt(-t)), 1e-9, "NaNi at t = ");
    refuses(t -> null, 1e-9, "null at t = 0.0");
    refuses(t -> ONE, 1e-9, "single point");
    refuses(t -> c(t, t < 0.5 ? 0 : 1e-9), 1e-12, "jumps by 1.0e-09 at t = 0.5.");
    refuses(t -> c(1e9 + t, t * t), 1e-12, "affine");
    refuses(t -> c(t, Math.sin(1e7 * t)), 1e-3, "more than 2000 pieces");
    refuses(t -> c(t, 0), 1e-13, "from 1e-12");
    refuses(t -> c(t, 0), Double.NaN, "got NaN");
  }

  @Test
  void aTracedDomainSaysSoWhereverItGoes() {
    Domain spiral = Domain.trace("r = exp(t/5)", 0, 2 * PI, 1e-10);
    assertThat(distance(spiral.curves().get(0).at(2), polar(Math.exp(0.4), 2))).isLessThan(1e-9);
    assertThat(spiral.toString()).contains("traced to an estimated distance of 5.4e-10");
    assertThat(Domain.union(Gallery.disk(), spiral.affine(c(0, 10), ONE)).named("k").toString())
        .contains("k (2 curves, traced to an estimated distance of 5.4e-09");
    assertThat(Gallery.disk()).hasToString("disk (1 curve)");
  }

  /** At the doubles next to π/4, r is 7.8e-9 and 1.3e-8, and the corner at 0 lies between them. */
  @Test
  void aCornerThatNoParameterReachesWidensTheEstimate() {
    assertThat(Domain.trace("r = sqrt|cos 2t|", 0, 1.5, 1e-12).toString())
        .containsPattern("e-0[89]");
  }

  private static void refuses(DoubleFunction<Complex> z, double tolerance, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Domain.trace(z, 0, 1, tolerance))
        .withMessageContaining(cause);
  }

  /** The point at t, or else the nearest one by ternary search about the nearest sample. */
  private static double distanceTo(Curve piece, Complex z, double t) {
    // On [-1, 1] the search is not held up by the rounding of t.
    DoubleFunction<Double> gap = x -> distance(piece.atAngles(Math.acos(x)).get(0), z);
    int nearest =
        IntStream.rangeClosed(-50, 50)
            .boxed()
            .min(Comparator.comparing(i -> gap.apply(i / 50.0)))
            .orElseThrow();
    double low = Math.max(-1, (nearest - 1) / 50.0);
    double high = Math.min(1, (nearest + 1) / 50.0);
    while (high - low > 1e-15) {
      double third = (high - low) / 3;
      if (gap.apply(low + third) < gap.apply(high - third)) {
        high -= third;
      } else {
        low += third;
      }
    }
    return Math.min(gap.apply(low), distance(piece.at(t), z));
  }

  private static double between(double a, double b, double fraction) {
    return Math.min(b, a + (b - a) * fraction);
  }

  private static Complex polar(double r, double t) {
    return Complex.ofCis(t).multiply(r);
  }

  /** About -0.1 + 0.1i, from 1. */
  private static Complex circle(double t) {
    return c(1.1, -0.1).multiply(Complex.ofCis(t)).add(c(-0.1, 0.1));
  }

  private static Complex karmanTrefftz(double t) {
    Complex w = circle(t).subtract(1).divide(circle(t).add(1)).pow(1.9);
    return w.add(1).divide(ONE.subtract(w)).multiply(1.9);
  }

  private static Complex superellipse(double p, double t) {
    return c(
        Math.copySign(Math.pow(Math.abs(Math.cos(t)), 2 / p), Math.cos(t)),
        Math.copySign(Math.pow(Math.abs(Math.sin(t)), 2 / p), Math.sin(t)));
  }
}
