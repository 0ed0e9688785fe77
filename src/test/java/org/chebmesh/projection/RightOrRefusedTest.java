package org.chebmesh.projection;

import static org.apache.commons.numbers.complex.Complex.ONE;
import static org.apache.commons.numbers.complex.Complex.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.chebmesh.testing.Examples.c;
import static org.chebmesh.testing.Examples.chebyshevExtrema;
import static org.chebmesh.testing.Examples.distance;
import static org.chebmesh.testing.Examples.equispaced;

import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.chebmesh.geometry.Domain;
import org.chebmesh.geometry.Gallery;
import org.chebmesh.geometry.Points;
import org.chebmesh.mesh.Enclosure;
import org.chebmesh.mesh.Mesh;
import org.chebmesh.mesh.Norms;
import org.chebmesh.nodes.Nodes;
import org.chebmesh.testing.Examples;
import org.chebmesh.testing.Jvm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where rounding or the double range gets in the way, no wrong number comes back. */
class RightOrRefusedTest {
  private static final Domain INTERVAL = Gallery.interval();

  @Test
  void illConditionedFits() {
    assertRightOrRefused(
        Projection.leastSquares(equispaced(200), 150), z -> c(Math.pow(z.getReal(), 60), 0));
    assertRightOrRefused(Projection.leastSquares(equispaced(81), 80), z -> ONE);
    double[] gaussian =
        equispaced(401).stream().mapToDouble(z -> Math.exp(-100 * z.norm())).toArray();
    assertRightOrRefused(Projection.leastSquares(equispaced(401), gaussian, 60), z -> ONE);
    Points cluster = equispaced(20).map(z -> z.multiply(1e-3)).concat(Points.real(-1, 1));
    assertRightOrRefused(Projection.leastSquares(cluster, 8), z -> z.pow(8));
  }

  @Test
  void aFitPinnedByHugeWeightsIsRight() {
    Points pinned = chebyshevExtrema(50).concat(Points.real(0.3, 0.3 + 1e-14, 0.3 + 2e-14));
    double[] heavy = IntStream.range(0, 53).mapToDouble(j -> j < 50 ? 1 : 1e60).toArray();
    Polynomial p = Projection.leastSquares(pinned, heavy, 5).apply(z -> ONE);
    for (Complex value : p.at(Examples.chebyshevZeros(300))) {
      assertThat(distance(value, ONE)).isLessThan(1e-4);
    }
    assertThat(Norms.sup(p, INTERVAL, 1e-3).contains(1)).isTrue();
  }

  @ParameterizedTest
  @MethodSource("org.chebmesh.geometry.Gallery#paper")
  void goodFitsStillGetTenDigits(Domain domain) {
    Mesh mesh = Mesh.of(domain, 50, 4);
    Projection fit = Projection.leastSquares(mesh.points(), 50);
    Points noise = Points.of(Examples.gaussians(new Random(3), mesh.size()));
    Polynomial interpolant =
        Projection.interpolation(Nodes.approximateFekete(mesh)).apply(Complex::exp);
    for (Polynomial p :
        List.of(
            fit.apply(Complex::exp),
            fit.apply(noise),
            fit.cardinal(7),
            interpolant.derivative(),
            OrthonormalBasis.of(mesh.points(), 50).get(50))) {
      assertThat(Norms.sup(p, domain, 1e-10).relativeError()).isLessThanOrEqualTo(1e-10);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-280, 1e-150, 1e-140, 1e155, 1e280})
  void theIdentityIsRightVeryNearANodeAndVeryFar(double size) {
    Polynomial identity = Projection.interpolation(Points.real(0, 1)).apply(z -> z);
    assertThat(identity.at(c(size, 0)).getReal()).isCloseTo(size, withinPercentage(1e-12));
    Enclosure norm = Norms.sup(identity, Gallery.disk().affine(c(size, 0), ZERO), 1e-10);
    assertThat(norm.contains(size) && norm.toleranceMet()).as("%s", norm).isTrue();
  }

  @Test
  void derivativesAreRightUntilTheyAreRefused() {
    Polynomial p = Projection.interpolation(chebyshevExtrema(101)).apply(Complex::exp);
    Polynomial second = p.derivative().derivative();
    assertThat(distance(second.at(ONE), c(Math.E, 0))).isLessThan(1e-6);
    assertThat(Norms.sup(second, INTERVAL, 1e-10).contains(Math.E)).isTrue();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> second.derivative().derivative())
        .withMessageContaining("derivative is lost");
  }

  @Test
  void aFineMeshFarAwayStillEnclosesTheConstant() {
    Domain far = INTERVAL.affine(c(0.3, 0), c(1e9, 0));
    Projection l =
        Projection.interpolation(Examples.chebyshevZeros(6).map(z -> z.multiply(0.3).add(1e9)));
    assertThat(
            Lebesgue.onMesh(l, Mesh.of(far, 5, 2000))
                .contains(Lebesgue.constant(l, far, 1e-10).lower()))
        .isTrue();
  }

  @Test
  void aSpeckWidensOnlyItsOwnCells() {
    Domain speckled = Domain.union(Gallery.disk(), Gallery.disk().affine(c(1e-8, 0), c(0.5, 0)));
    Enclosure constant =
        Lebesgue.constant(Projection.interpolation(Points.rootsOfUnity(31)), speckled, 1e-10);
    assertThat(constant.contains(Examples.cotangentSum(31)) && constant.toleranceMet()).isTrue();
  }

  @Test
  void aSearchThatOutgrowsTheHeapReturnsWhatItHas() throws Exception {
    assertThat(Jvm.output(FlatFunction.class, "-Xmx32m")).contains("too flat");
  }

  static final class FlatFunction {
    public static void main(String[] args) {
      Projection l = Projection.interpolation(Points.rootsOfUnity(31));
      System.out.println(Lebesgue.constant(l, Gallery.disk().affine(c(0.1, 0), ZERO), 1e-10));
    }
  }

  /** The function is a polynomial that the projection reproduces, with norm 1 on [-1, 1]. */
  private static void assertRightOrRefused(Projection projection, UnaryOperator<Complex> f) {
    Polynomial p = projection.apply(f);
    int refused = 0;
    for (Complex z : Examples.chebyshevZeros(300)) {
      try {
        assertThat(distance(p.at(z), f.apply(z))).as("at %s", z).isLessThan(1e-4);
      } catch (IllegalArgumentException e) {
        assertThat(e).hasMessageContaining("the value is lost");
        refused++;
      }
    }
    assertThat(refused).isPositive();
    Enclosure norm = Norms.sup(p, INTERVAL, 1e-3);
    assertThat(norm.contains(1) && !norm.toleranceMet()).as("%s", norm).isTrue();
  }
}
