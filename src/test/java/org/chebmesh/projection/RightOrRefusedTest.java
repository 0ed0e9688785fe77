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
import org.junit.jupiter.params.provider.CsvSource;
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
    Points pinned = chebyshevExtrema(50).concat(Points.real(0.3, 0.3 + 1e-14, 0.3 + 2e-14));
    double[] heavy = IntStream.range(0, 53).mapToDouble(j -> j < 50 ? 1 : 1e60).toArray();
    assertRightOrRefused(Projection.leastSquares(pinned, heavy, 5), z -> ONE);
  }

  @Test
  void aFitToAClusterIsRight() {
    Points cluster = equispaced(20).map(z -> z.multiply(1e-3)).concat(Points.real(-1, 1));
    Polynomial p = Projection.leastSquares(cluster, 8).apply(z -> z.pow(8));
    for (Complex z : Examples.chebyshevZeros(300)) {
      assertThat(distance(p.at(z), z.pow(8))).isLessThan(1e-4);
    }
    assertThat(Norms.sup(p, INTERVAL, 1e-10).contains(1)).isTrue();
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

  @ParameterizedTest
  @CsvSource({"59, 59, 0.0732957770522", "999, 300, 0.05975137028"})
  void aKernelWhoseTermsCancelIsRight(int last, int n, double exact) {
    Points integers = Examples.points(last + 1, k -> c(k, 0));
    assertThat(distance(OrthonormalBasis.of(integers, n).kernel(ZERO, c(0.5, 0)), c(exact, 0)))
        .isLessThan(1e-11);
  }

  @Test
  void aKernelWhoseTermsCancelToNothingIsRefused() {
    OrthonormalBasis basis = OrthonormalBasis.of(Examples.points(100, k -> c(k, 0)), 99);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> basis.kernel(ZERO, c(0.5, 0)))
        .withMessageContaining("terms of the kernel cancel");
  }

  @Test
  void derivativesOnGradedAndOnTinyNodeSetsAreRight() {
    Projection graded = Projection.interpolation(Examples.points(16, j -> c(Math.pow(2, -j), 0)));
    assertThat(distance(graded.cardinal(3).derivative().at(c(0.2, 0)), c(5555.98035437356, 0)))
        .isLessThan(1e-8);
    Polynomial p =
        Projection.leastSquares(Examples.points(9, k -> c((k - 4) / 4096.0, 0)), 6)
            .apply(z -> z.multiply(z).add(1));
    assertThat(p.derivative().derivative().derivative().derivative().at(ZERO).abs())
        .isLessThan(1e-15);
  }

  @Test
  void aRefusalNamesThePointAndCountsTheOthers() {
    Polynomial p = Projection.interpolation(equispaced(80)).apply(Complex::exp);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> p.at(Points.real(0, 0.99, 0.1, -0.99, 1e100)))
        .withMessageContaining("z = 0.99 + 0.0i")
        .withMessageContaining("Of the other 4 points, 2 cannot be given");
  }

  /** The computed values are all 1, but away from the middle an ulp in the data outweighs them. */
  @Test
  void theMeshMaximumHoldsOverTheWholeMeshOrIsRefused() {
    Polynomial p = Projection.interpolation(equispaced(60)).apply(z -> ONE);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Norms.onMesh(p, Mesh.of(INTERVAL, 59, 2)))
        .withMessageContaining("rounding errors could reach");
    Points integers = Examples.points(65, k -> c(k - 32, 0));
    Mesh mesh = Mesh.of(INTERVAL.affine(c(32, 0), ZERO), 64, 4);
    assertThat(Norms.onMesh(Projection.leastSquares(integers, 64).cardinal(0), mesh).lower())
        .isCloseTo(
            Norms.onMesh(Projection.interpolation(integers).cardinal(0), mesh).lower(),
            withinPercentage(1e-3));
  }

  @Test
  void aTinyMeshKeepsItsDigitsWhenTheNodesAreFarAway() {
    Polynomial identity =
        Projection.interpolation(Points.real(1024, 1025))
            .cardinal(0)
            .multiply(c(-1, 0))
            .add(Projection.interpolation(Points.real(0)).cardinal(0).multiply(c(1025, 0)));
    Mesh mesh = Mesh.of(Gallery.disk().affine(c(1e-14, 0), c(1e-13, 0)), 1, 64);
    assertThat(Norms.onMesh(identity, mesh).contains(1.1e-13)).isTrue();
  }

  @Test
  void valuesNearTheEndOfTheRangeAreRight() {
    Polynomial identity = Projection.interpolation(Points.real(-1, 1)).apply(z -> z);
    assertThat(identity.at(c(1e305, 0)).getReal()).isCloseTo(1e305, withinPercentage(1e-12));
    Complex kernel = OrthonormalBasis.of(Points.rootsOfUnity(32), 20).kernel(c(1e8, 0), c(0.5, 0));
    assertThat(kernel.getReal()).isCloseTo(Math.pow(5e7, 20) / 32, withinPercentage(1e-4));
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
