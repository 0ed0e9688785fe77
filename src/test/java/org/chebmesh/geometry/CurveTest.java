package org.chebmesh.geometry;

import static java.lang.Math.PI;
import static org.apache.commons.numbers.complex.Complex.ONE;
import static org.apache.commons.numbers.complex.Complex.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.chebmesh.testing.Examples.c;
import static org.chebmesh.testing.Examples.distance;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CurveTest {
  @Test
  void theDegreeIsReadOffTheCoefficients() {
    assertThat(Curve.algebraic(0, 1, ONE, ONE, ZERO, ZERO).degree()).isEqualTo(1);
    assertThat(Curve.algebraic(0, 1, ONE, ONE, c(0, 1e-200)).degree()).isEqualTo(2);
    assertThat(Curve.trigonometric(0, 1, ZERO, ONE, ZERO, ZERO, ZERO).degree()).isEqualTo(1);
    assertThat(Curve.trigonometric(0, 1, ONE, ZERO, ZERO, ONE, ZERO).degree()).isEqualTo(2);
  }

  @Test
  void thePapersCurvesFollowTheirFormulas() {
    for (double t = 0; t < 2 * PI; t += 0.37) {
      Complex turn = Complex.ofCis(t);
      assertThat(
              distance(
                  Gallery.torpedo().curves().get(0).at(t),
                  turn.multiply(Math.cos(t) * Math.cos(2 * t))))
          .isLessThan(2e-15);
      assertThat(distance(Gallery.cardioid().curves().get(0).at(t), turn.multiply(1 - Math.cos(t))))
          .isLessThan(2e-15);
    }
  }

  @ParameterizedTest
  @CsvSource({"1023, 1025", "1024, 1025", "0, 2048", "0, 1"})
  void powersThatCancelKeepTheirDigitsOnAnyInterval(double a, double b) {
    Complex[] coefficients = new Complex[13];
    coefficients[12] = ONE;
    for (int j = 12; j > 0; j--) {
      coefficients[j - 1] = coefficients[j].multiply(-1024.0 * j).divide(13 - j);
    }
    for (Curve curve :
        List.of(Curve.algebraic(a, b, coefficients), Curve.parse("(t-1024)^12", a, b))) {
      assertThat(curve.at(1024.9).getReal()).isCloseTo(0.2824295364813, within(1e-12));
      assertThat(curve.at(1024 + 0x1p-20)).isEqualTo(c(0x1p-240, 0));
      assertThat(curve.at(1024)).isEqualTo(ZERO);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {30, 61, 62, 63, 64, 65, 100})
  void aZigzagOfControlsIsAPowerOfOneMinusTwoT(int k) {
    Complex[] controls = new Complex[k + 1];
    Arrays.setAll(controls, j -> c(0, j % 2 == 0 ? 0.1 : -0.1));
    Curve flat = Curve.bezier(controls);
    Arrays.setAll(controls, j -> controls[j].add(j));
    Curve wide = Curve.bezier(controls);
    assertThat(wide.degree()).isEqualTo(k);
    for (double t : new double[] {0, 1 / 64.0, 0.375, 0.5, 1}) {
      double y = 0.1 * Math.pow(1 - 2 * t, k);
      assertThat(distance(flat.at(t), c(0, y))).isLessThanOrEqualTo(1e-10 * Math.abs(y));
      assertThat(distance(wide.at(t), c(k * t, y))).isLessThan(1e-15 * k);
    }
  }

  @Test
  void aShortArcWhoseTermsCancelKeepsItsShapeOrIsRefused() {
    // (exp(it) - 1)^4 = 16 sin^4(t/2) exp(2it).
    Complex[] c = {ZERO, ZERO, ZERO, ZERO, ONE, c(-4, 0), c(6, 0), c(-4, 0), ONE};
    Complex end = Complex.ofCis(2e-4).multiply(16 * Math.pow(Math.sin(0.5e-4), 4));
    Curve arc = Curve.trigonometric(0, 1e-4, c);
    for (Complex z : List.of(arc.at(1e-4), arc.atAngles(PI).get(0), arc.sample(3).get(2))) {
      assertThat(distance(z, end)).isLessThan(1e-12 * end.abs());
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Curve.trigonometric(0, 1e-8, c))
        .withMessageContaining("cancel");
  }

  @Test
  void farOutsideItsIntervalAPointIsRightOrRefused() {
    Curve circle = Curve.circle(ZERO, 1);
    assertThat(distance(circle.at(1e22), Complex.ofCis(1e22))).isLessThan(1e-9);
    Curve power = Curve.parse("t^40", 1, 2);
    assertThat(power.at(0.125)).isEqualTo(c(0x1p-120, 0));
    for (ThrowingCallable call :
        List.<ThrowingCallable>of(
            () -> circle.at(1e60),
            () -> Curve.algebraic(0, 1, ZERO, ZERO, ONE).at(1e200),
            () -> power.affine(ONE, ZERO).at(-1.3e-3))) {
      assertThatIllegalArgumentException()
          .isThrownBy(call)
          .withMessageContaining("too far outside");
    }
  }

  @Test
  void extremeScalesAreRightOrRefusedForTheirSize() {
    assertThat(Curve.algebraic(0, 0x1p-1040, ZERO, c(0x1p900, 0)).at(0x1p-1041))
        .isEqualTo(c(0x1p-141, 0));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Curve.circle(ZERO, 1e-280).affine(c(1e305, 0), ZERO))
        .withMessageContaining("two steps");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Points.of(c(1.5e308, 1.5e308)).maxAbs())
        .withMessageContaining("largest modulus");
  }

  @Test
  void aMoveAwayAndBackLosesNothing() {
    Curve side = Curve.segment(c(0.1, 0.2), c(0.7, -0.3));
    Curve back = side.affine(ONE, c(1e12, 1e12)).affine(ONE, c(-1e12, -1e12));
    assertThat(distance(back.at(0.3), side.at(0.3))).isLessThan(1e-16);
  }
}
