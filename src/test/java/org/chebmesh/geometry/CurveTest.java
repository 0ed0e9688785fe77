package org.chebmesh.geometry;

import static java.lang.Math.PI;
import static org.apache.commons.numbers.complex.Complex.ONE;
import static org.apache.commons.numbers.complex.Complex.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.chebmesh.testing.Examples.c;
import static org.chebmesh.testing.Examples.distance;

import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;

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

  @Test
  void aMoveAwayAndBackLosesNothing() {
    Curve side = Curve.segment(c(0.1, 0.2), c(0.7, -0.3));
    Curve back = side.affine(ONE, c(1e12, 1e12)).affine(ONE, c(-1e12, -1e12));
    assertThat(distance(back.at(0.3), side.at(0.3))).isLessThan(1e-16);
  }
}
