package org.chebmesh.geometry;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.chebmesh.testing.Examples.c;
import static org.chebmesh.testing.Examples.distance;

import java.util.Random;
import java.util.function.DoubleFunction;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CurveParseTest {
  /** A formula beside its value, computed without multiplying anything out. */
  private record Tree(String text, DoubleFunction<Complex> value) {}

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cos t sin t                             | cos(t)*sin(t)              | 2
          cos 2t + isin3t                         | cos(2*t)+i*sin(3*t)        | 3
          sin^2 t + i cos²t                       | sin(t)^2+i*cos(t)^2        | 2
          cos t (1 + sin t)                       | cos(t)*(1+sin(t))          | 2
          cos 2(t + 1)                            | cos(2*t+2)                 | 2
          cos t * sin t + 1                       | 1+cos(t)*sin(t)            | 2
          2e-3t                                   | t/500                      | 1
          2e^(it)                                 | 2*exp(i*t)                 | 1
          -t^2                                    | 0-t*t                      | 2
          t^3/3 + 2^-1 t                          | t*t*t/3+t/2                | 3
          e^it + e^-2it cos t                     | exp(i*t)+exp(-2*i*t)*cos(t)| 3
          z = np.cos(t)**2 + 2j*np.sin(np.pi - t) | cos(t)^2+2*i*sin(t)        | 2
          f = @(t) 2.*cos(t).^2.*exp(1i*t)./4;    | cos(t)^2*exp(i*t)/2        | 3
          lambda t: cmath.exp(1j*t)               | exp(i*t)                   | 1
          exp(it) + 1/exp(it)                     | 2*cos(t)                   | 1
          (e^(it) - e^(-it))/2i                   | sin(t)                     | 1
          z(θ) = (1 − cos θ)·e^(iθ + iπ)          | (cos(t)-1)*exp(i*t)        | 2
          $\\frac{1}{2}\\left(\\cos^{2}\\theta\\right)\\,\\mathrm{e}^{i\\theta}$ | cos(t)^2*exp(i*t)/2 | 3
          Cos[2 t] + I Sin[Pi/6] E^(I t)          | cos(2*t)+i*exp(i*t)/2      | 2
          𝑡² + 𝑖𝑡                                 | t*t+i*t                    | 2
          √3/2 * t + sqrt(-4)                     | cos(pi/6)*t+2*i            | 1
          conj(e^(2it)) + imag(cis(t))            | exp(-2*i*t)+sin(t)         | 2
          sin(t)^2 + cos(t)^2 + exp(it)           | 1+exp(i*t)                 | 1
          (sin(t)^2 + cos(t)^2) t                 | t                          | 1
          (0.1 + 0.2)t^3 - 0.3t^3 + t             | t                          | 1
          cos(5t + pi) + cos(5t) + sin t          | sin(t)                     | 1
          (sqrt(2)t)^2 - 2t^2 + t                 | t                          | 1
          (acos(-1) - 4atan(1))t^2 + ln(e^2)t     | 2*t                        | 1
          (8^(1/3) - abs(2i)) t^2 + tan(pi/4) t   | t                          | 1
          cos((0.1 + 0.2)*10t)                    | cos(3*t)                   | 3
          t + 1e-20t^5                            | t                          | 5
          t + (1 + 1e-20)t^5 - t^5                | t                          | 5
          """)
  void readsWhatPeoplePaste(String pasted, String plain, int degree) {
    Curve curve = Curve.parse(pasted, -0.7, 1.9);
    Curve expected = Curve.parse(plain, -0.7, 1.9);
    assertThat(curve.degree()).isEqualTo(degree);
    for (double t = -0.7; t < 1.9; t += 0.3) {
      assertThat(distance(curve.at(t), expected.at(t))).isLessThan(2e-15);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          t*cos(t)                 | 2  | mixed
          1 + sqrt(t)              | 5  | t = s^2
          cos(t/2)                 | 1  | s = 0.5·t, which runs over [0.0, 0.5]
          cos(2*pi*t)              | 1  | whole multiple
          cos(1.0000000000000001t) | 1  | whole multiple
          exp(t)                   | 1  | i missing
          cos(t^2)                 | 1  | substitute
          t^0.5                    | 2  | t = s^q
          1/t                      | 2  | dividing
          1/cos(t)                 | 2  | dividing
          t/(0.3 - 0.1 - 0.2)      | 2  | zero
          1/2t                     | 4  | (a/b)c
          t + 1/2i                 | 9  | (a/b)c
          cos t/2                  | 6  | brackets
          cos 2*t                  | 6  | brackets
          e^it/2                   | 5  | brackets
          e^i*t                    | 4  | brackets
          sin3 t                   | 4  | power or a multiple
          sin^-1 t                 | 5  | asin
          t^2^3                    | 4  | Matlab
          2j**2*t                  | 3  | (2i)^n
          (t + 1)2                 | 8  | operator is missing
          2eit                     | 3  | missing after e
          e−it                     | 2  | missing after e
          t2                       | 2  | operator is missing
          2\\frac{1}{2}t           | 2  | mixed number
          \\sqrt[3]{2}t            | 6  | n-th root
          (-8)^(1/3)t              | 5  | several values
          eⁱᵗ                      | 1  | unknown
          a*cos(t)                 | 1  | name a
          cos(t + φ)               | 9  | one variable
          1,5t                     | 2  | comma
          (t + 1                   | 1  | not closed
          t + 1)                   | 6  | closes nothing
          t +                      | 4  | must come here
          y = t^2                  | 1  | x + i*y
          r = 1 + cos t            | 1  | Curve.polar
          sin(t)^2 + cos(t)^2      | 1  | single point
          t^1001                   | 2  | at most 1000
          1e999999999999t          | 1  | 1e290
          1e-200*t*1e-200*1e200*1e200 + t^2 | 1 | underflow
          9^999*t                  | 2  | too large
          (1e40 + pi)t^2 - 1e40t^2 + 1e12t | 1 | digits
          """)
  void refusesWithThePlaceAndTheReason(String formula, int position, String reason) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Curve.parse(formula, 0, 1))
        .withMessageContaining("position " + position + ":")
        .withMessageContaining(reason);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1/(2 + e^(it))", "sqrt(t)", "|t|", "e^((1+i)t)", "t cos t", "t^1.5"})
  void whatIsNoPolynomialIsSentToTrace(String formula) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Curve.parse(formula, 0, 1))
        .withMessageContaining("Domain.trace");
    assertThat(Domain.trace(formula, 0, 1, 1e-9).curves()).isNotEmpty();
  }

  @Test
  void aDistantIntervalCostsNoDigits() {
    Curve power = Curve.parse("(t-1000)^5", 999, 1001);
    assertThat(power.at(1000.5).getReal()).isEqualTo(1.0 / 32);
    Curve wave = Curve.parse("exp(7it)", 1e6, 1e6 + 2);
    assertThat(distance(wave.at(1e6 + 0.5), Complex.ofCis(7e6 + 3.5))).isLessThan(2e-15);
  }

  @Test
  void lengthNestingAndPeriodAreLimited() {
    assertThat(Curve.parse("cos(t)^1000", 0, 1).degree()).isEqualTo(1000);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Curve.parse("t+".repeat(5000) + "t", 0, 1))
        .withMessageContaining("10000 characters");
    for (String opening : new String[] {"(", "cos(", "e^", "2^(", "\\frac{", "sin^(", "√("}) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Curve.parse(opening.repeat(1500) + "t", 0, 1))
          .withMessageContaining("nested");
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Curve.parse("cos t", 0, 360))
        .withMessageContaining("radians");
  }

  @Test
  void aPolarRadiusIsRealAndTrigonometric() {
    Curve curve = Curve.polar("r(θ) = 2 + cos 3θ", 0, 2 * PI);
    assertThat(curve.degree()).isEqualTo(4);
    assertThat(distance(curve.at(1), Complex.ofCis(1).multiply(2 + Math.cos(3)))).isLessThan(2e-15);
    for (String radius : new String[] {"t", "exp(it)"}) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Curve.polar(radius, 0, 1))
          .withMessageContaining("real trigonometric");
    }
  }

  @Test
  void randomFormulasHaveTheValuesOfTheirTrees() {
    Random random = new Random(41);
    for (int trial = 0; trial < 400; trial++) {
      boolean trigonometric = random.nextBoolean();
      Tree tree = tree(random, 3, trigonometric);
      Curve curve = Curve.parse(tree.text + (trigonometric ? "+cos(99t)" : "+t^99"), -1, 0.5);
      double t = -random.nextDouble();
      Complex expected =
          tree.value.apply(t).add(trigonometric ? Math.cos(99 * t) : Math.pow(t, 99));
      assertThat(distance(curve.at(t), expected))
          .as(tree.text)
          .isLessThan(1e-13 * curve.series().hull().radius() + 1e-14 * expected.abs());
    }
  }

  @Test
  void noiseGivesACurveOrARefusal() {
    String[] words =
        ("t t t θ i e pi 2 3 0 .5 1i 2j 1e200 1e-200 + + - * / ^ ** ( ( ) ) { } [ ] cos sin exp sqrt"
                + " log tan acos abs conj \\frac \\ ² ⁻ = , . 𝑡 \ud835 z np. $ ;")
            .split(" ", -1);
    Random random = new Random(42);
    int curves = 0;
    for (int trial = 0; trial < 30_000; trial++) {
      StringBuilder formula = new StringBuilder();
      for (int k = random.nextInt(9); k > 0; k--) {
        formula.append(words[random.nextInt(words.length)]).append(" ".repeat(random.nextInt(2)));
      }
      try {
        assertThat(Curve.parse(formula.toString(), 0, 2).at(1).isFinite()).isTrue();
        curves++;
      } catch (IllegalArgumentException e) {
        assertThat(e)
            .as(formula.toString())
            .isExactlyInstanceOf(IllegalArgumentException.class)
            .hasMessageMatching(
                "(?s)The formula cannot be read at position \\d+: .*|.*Change the units\\.");
      }
    }
    assertThat(curves).isGreaterThan(300);
  }

  private static Tree tree(Random random, int depth, boolean trigonometric) {
    if (depth == 0) {
      int k = random.nextInt(7) - 3;
      double x = random.nextInt(200) / 100.0;
      String angle = k + "t+" + x;
      return switch (random.nextInt(trigonometric ? 4 : 2) + (trigonometric ? 1 : 0)) {
        case 0 -> new Tree("(" + angle + ")", t -> c(k * t + x, 0));
        case 1 -> new Tree("(" + k + "+" + x + "i)", t -> c(k, x));
        case 2 -> new Tree("sin(" + angle + ")", t -> c(Math.sin(k * t + x), 0));
        case 3 -> new Tree("cos(" + angle + ")", t -> c(Math.cos(k * t + x), 0));
        default -> new Tree("(e^(i(" + angle + ")))", t -> Complex.ofCis(k * t + x));
      };
    }
    Tree p = tree(random, depth - 1, trigonometric);
    Tree q = tree(random, depth - 1, trigonometric);
    return switch (random.nextInt(3)) {
      case 0 ->
          new Tree(
              "(" + p.text + "-" + q.text + "/4)",
              t -> p.value.apply(t).subtract(q.value.apply(t).divide(4)));
      case 1 ->
          new Tree("(" + p.text + q.text + ")", t -> p.value.apply(t).multiply(q.value.apply(t)));
      default ->
          new Tree(
              "(-" + p.text + "^2)", t -> p.value.apply(t).multiply(p.value.apply(t)).negate());
    };
  }
}
