package org.chebmesh.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.chebmesh.testing.Examples.c;
import static org.chebmesh.testing.Examples.distance;

import java.util.function.UnaryOperator;
import org.apache.commons.numbers.complex.Complex;
import org.chebmesh.geometry.Curve;
import org.chebmesh.geometry.Domain;
import org.chebmesh.geometry.Gallery;
import org.chebmesh.geometry.Points;
import org.chebmesh.internal.search.Bounds;
import org.chebmesh.minimax.Chebyshev;
import org.chebmesh.projection.Polynomial;
import org.chebmesh.projection.Projection;
import org.chebmesh.testing.Examples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NormsTest {
  @Test
  void findsTheMaximumAndItsPlace() {
    Complex place = Complex.ofCis(1.234);
    Enclosure norm = Norms.sup(onDisk(7, z -> z.add(place).pow(7)), Gallery.disk(), 1e-10);
    assertThat(norm.contains(128)).isTrue();
    assertThat(norm.relativeError()).isLessThanOrEqualTo(1e-10);
    assertThat(distance(norm.location(), place)).isLessThan(1e-4);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-11, 1e-7, 1e-3, 0.2})
  void aNearlyFlatModulusIsEnclosed(double ripple) {
    Enclosure norm = Norms.sup(onDisk(50, z -> z.pow(50).add(c(0, ripple))), Gallery.disk(), 1e-10);
    assertThat(norm.contains(1 + ripple)).as("%s", norm).isTrue();
    assertThat(norm.toleranceMet()).as("%s", norm).isTrue();
  }

  /** Its modulus is flat to ten digits along a part of each side. */
  @Test
  void aChebyshevPolynomialGetsTenDigits() {
    Chebyshev t = Chebyshev.monic(Gallery.lune(), 30, 1e-10);
    Enclosure norm = Norms.sup(t.polynomial(), Gallery.lune(), 1e-11);
    assertThat(norm.toleranceMet()).as("%s", norm).isTrue();
    assertThat(norm.contains(t.polynomial().at(norm.location()).abs())).isTrue();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 1, 3.1})
  void aFlatModulusOnAnArcIsEnclosed(double half) {
    Polynomial p = onDisk(16, z -> z.pow(16)).multiply(c(1e-300, 0));
    Enclosure norm = Norms.sup(p, Domain.of(Curve.arc(Complex.ZERO, 1, -half, half)), 1e-11);
    assertThat(norm.contains(1e-300) && norm.toleranceMet()).as("%s", norm).isTrue();
  }

  @Test
  void zeroAndConstantsAreEnclosed() {
    Enclosure zero = Norms.sup(onDisk(5, z -> Complex.ZERO), Gallery.sun(), 1e-10);
    assertThat(zero.upper()).isZero();
    assertThat(zero.relativeError()).isZero();
    for (int n : new int[] {0, 20}) {
      Enclosure five = Norms.sup(onDisk(n, z -> c(3, 4)), Gallery.disk(), 1e-10);
      assertThat(five.contains(5) && five.toleranceMet()).isTrue();
    }
  }

  @Test
  void markovsInequalityIsAttained() {
    Polynomial chebyshev =
        Projection.interpolation(Examples.chebyshevExtrema(21))
            .apply(z -> z.acos().multiply(20).cos());
    assertThat(Norms.sup(chebyshev.derivative(), Gallery.interval(), 1e-10).upper())
        .isCloseTo(400, within(1e-7));
  }

  @Test
  void aPolynomialLostToRoundingGetsAWideEnclosureThatSaysSo() {
    Polynomial one = Projection.interpolation(Examples.equispaced(70)).apply(z -> Complex.ONE);
    Enclosure norm = Norms.sup(one, Gallery.interval(), 1e-6);
    assertThat(norm.contains(1)).isTrue();
    assertThat(norm.toleranceMet()).isFalse();
  }

  @Test
  void enclosuresPrintTheirDigitsRoundedOutwards() {
    assertThat(printed(3.141592653589, 3.141592653721)).isEqualTo("[3.14159265358, 3.14159265373]");
    assertThat(printed(4.1699, 4.5134)).isEqualTo("[4.16, 4.52]");
    assertThat(printed(0.999999999917, 1.000000000083)).isEqualTo("[0.99999999991, 1.00000000009]");
    assertThat(printed(1.234559e25, 1.234661e25)).isEqualTo("[1.23455e25, 1.23467e25]");
    assertThat(printed(1234.5, 1336.3)).isEqualTo("[1230, 1340]");
    assertThat(printed(0, 0)).isEqualTo("[0, 0]");
  }

  private static String printed(double lower, double upper) {
    return new Enclosure(new Bounds(lower, upper, Complex.ZERO, "")).toString();
  }

  private static Polynomial onDisk(int n, UnaryOperator<Complex> f) {
    return Projection.interpolation(Points.rootsOfUnity(n + 1)).apply(f);
  }
}
