package org.chebmesh.nodes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.chebmesh.testing.Examples.c;

import java.util.List;
import org.chebmesh.geometry.Domain;
import org.chebmesh.geometry.Gallery;
import org.chebmesh.geometry.Points;
import org.chebmesh.internal.meshing.PseudoLeja;
import org.chebmesh.mesh.Mesh;
import org.chebmesh.mesh.Norms;
import org.chebmesh.projection.Lebesgue;
import org.chebmesh.projection.Polynomial;
import org.chebmesh.projection.Projection;
import org.chebmesh.testing.Coasts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class NodesTest {
  @ParameterizedTest
  @MethodSource("org.chebmesh.geometry.Gallery#paper")
  void theMonomialRouteAgreesAtLowDegree(Domain domain) {
    Mesh mesh = Mesh.of(domain, 10, 4);
    MonomialRoute route = MonomialRoute.on(mesh);
    Points fekete = Nodes.approximateFekete(mesh);
    assertThat(route.approximateFekete()).isEqualTo(fekete);
    assertThat(route.lebesgueOnMesh(fekete))
        .isCloseTo(
            Lebesgue.onMesh(Projection.interpolation(fekete), mesh).lower(),
            withinPercentage(1e-9));
    assertThat(route.lebesgueOnMesh(mesh.points()))
        .isCloseTo(
            Lebesgue.onMesh(Projection.leastSquares(mesh.points(), 10), mesh).lower(),
            withinPercentage(1e-9));
  }

  @Test
  void pivotedLuGivesTheDiscreteLejaPointsWhereNothingTies() {
    Mesh mesh = Mesh.of(Gallery.curvilinearPolygon(), 15, 4);
    assertThat(MonomialRoute.on(mesh).discreteLeja()).isEqualTo(Nodes.discreteLeja(mesh));
  }

  @Test
  void monomialsFailOnTheTorpedo() {
    assertThat(MonomialRoute.on(Mesh.of(Gallery.disk(), 8, 2)).conditionNumber())
        .isCloseTo(9, withinPercentage(1e-10));
    assertThat(MonomialRoute.on(Mesh.of(Gallery.torpedo(), 50, 2)).conditionNumber())
        .isGreaterThan(1e14);
  }

  @ParameterizedTest
  @MethodSource("org.chebmesh.geometry.Gallery#paper")
  void lejaSequencesExtend(Domain domain) {
    Points direct = Nodes.pseudoLeja(domain, 25, 2);
    assertThat(Nodes.extendPseudoLeja(Nodes.pseudoLeja(domain, 9, 2), domain, 25, 2))
        .isEqualTo(direct);
    Mesh mesh = Mesh.of(domain, 25, 2);
    Points leja = Nodes.discreteLeja(mesh);
    for (int kept : new int[] {1, 10, 26}) {
      assertThat(Nodes.extendDiscreteLeja(leja.first(kept), mesh)).isEqualTo(leja);
    }
  }

  /** The values are (tr G · tr G⁻¹)^½ for the Gram matrix G, from mpmath at 120 digits. */
  @Test
  void theConditionNumberIsRightBeyondTheReachOfDoubles() {
    assertThat(MonomialRoute.on(Mesh.of(Gallery.interval(), 30, 2)).conditionNumber())
        .isCloseTo(244697298890.023, withinPercentage(1e-9));
    assertThat(MonomialRoute.on(Mesh.of(Gallery.interval(), 80, 2)).conditionNumber())
        .isCloseTo(3.36751303556253e30, withinPercentage(1e-9));
  }

  @Test
  void pseudoLejaPointsOnThinnedMeshesAreNestedAndNearlyMaximise() {
    Domain coast = Domain.polygon(Coasts.ragged(300, 1));
    Points nodes = PseudoLeja.onFewMeshes(20, degree -> Mesh.thinned(coast, degree, 4));
    assertThat(PseudoLeja.onFewMeshes(11, degree -> Mesh.thinned(coast, degree, 4)))
        .isEqualTo(nodes.first(12));
    for (int j = 1; j <= 20; j++) {
      // The last Lagrange polynomial is ω(z) / ω(ξ_j).
      Polynomial last = Projection.interpolation(nodes.first(j + 1)).cardinal(j);
      assertThat(Norms.sup(last, coast, 1e-4).upper()).isLessThan(Mesh.constant(4));
    }
  }

  @Test
  void pointsTracedTwiceAreNeverPickedTwice() {
    Mesh mesh =
        Mesh.of(
            Domain.of(Gallery.interval().curves().get(0), Gallery.interval().curves().get(0)),
            30,
            1.01);
    assertThat(Nodes.approximateFekete(mesh)).hasSize(31).doesNotHaveDuplicates();
    assertThat(Nodes.discreteLeja(mesh)).hasSize(31).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @MethodSource("org.chebmesh.geometry.Gallery#paper")
  void constantsIgnoreUnitsAndPosition(Domain domain) {
    double[] original = constants(domain);
    assertSame(original, domain.affine(c(1e150, 0), c(0, 0)), 1e-12);
    assertSame(original, domain.affine(c(1e-150, 0), c(3e-150, -1e-150)), 1e-12);
    // Here the nodes themselves are rounded, at 1e-10.
    assertSame(original, domain.affine(c(1, 0), c(1e6, -7e5)), 1e-7);
  }

  private static void assertSame(double[] expected, Domain image, double tolerance) {
    double[] actual = constants(image);
    for (int i = 0; i < expected.length; i++) {
      assertThat(actual[i]).isCloseTo(expected[i], withinPercentage(100 * tolerance));
    }
  }

  private static double[] constants(Domain domain) {
    Mesh mesh = Mesh.of(domain, 20, 4);
    Projection fekete = Projection.interpolation(Nodes.approximateFekete(mesh));
    assertThat(Lebesgue.constant(fekete, domain, 1e-10).toleranceMet()).isTrue();
    return List.of(
            fekete,
            Projection.interpolation(Nodes.discreteLeja(mesh)),
            Projection.interpolation(Nodes.pseudoLeja(domain, 20, 4)),
            Projection.leastSquares(mesh.points(), 20))
        .stream()
        .mapToDouble(projection -> Lebesgue.onMesh(projection, mesh).lower())
        .toArray();
  }
}
