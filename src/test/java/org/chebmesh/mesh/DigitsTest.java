package org.chebmesh.mesh;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.chebmesh.mesh.ChebyshevPoints.EXTREMA;
import static org.chebmesh.mesh.ChebyshevPoints.ZEROS;

import org.junit.jupiter.api.Test;

/** Where the plain formulas for c_m and for Chebyshev points would cancel. */
class DigitsTest {
  @Test
  void theConstantNearMEqualToOne() {
    for (double excess : new double[] {0x1p-52, 0x1p-47, 0x1p-40}) {
      assertThat(Mesh.constant(1 + excess)).isCloseTo(2 / (PI * excess), withinPercentage(1e-9));
    }
    assertThat(Mesh.constant(1.25)).isCloseTo(1 + Math.sqrt(5), withinPercentage(1e-13));
    assertThat(Mesh.constant(Double.MAX_VALUE)).isEqualTo(1);
  }

  @Test
  void thePointsBesideAnEndAtZero() {
    double angle = PI / 2 / 1e6;
    double first = angle * angle / 4;
    assertThat(ZEROS.algebraic(1000, 1000, 0, 1)[0]).isCloseTo(first, withinPercentage(1e-9));
    assertThat(ZEROS.algebraic(1000, 1000, -1, 0)[999_999])
        .isCloseTo(-first, withinPercentage(1e-9));
    // The slope of σ at the ends is 2 tan((b - a)/4), and -cos θ is 2 · first from its end.
    assertThat(ZEROS.trigonometric(500, 1000, 0, 1)[0])
        .isCloseTo(4 * Math.tan(0.25) * first, withinPercentage(1e-9));
  }

  @Test
  void theEndsAndTheMiddleAreExact() {
    assertThat(EXTREMA.algebraic(1, 2, -1e20, 1)).containsExactly(-1e20, -5e19, 1);
    assertThat(EXTREMA.algebraic(3, 2, 0.1, 0.7)).startsWith(0.1).endsWith(0.7);
    assertThat(EXTREMA.trigonometric(3, 2, -3, 1e-20)).startsWith(-3).endsWith(1e-20);
    assertThat(ZEROS.algebraic(1, 3, -1, 1)[1]).isZero();
    assertThat(EXTREMA.trigonometric(1, 2, -1, 1)[2]).isZero();
  }
}
