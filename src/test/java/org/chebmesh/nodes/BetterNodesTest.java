package org.chebmesh.nodes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.chebmesh.testing.Examples.c;
import static org.chebmesh.testing.Examples.distance;

import java.util.Map;
import java.util.stream.LongStream;
import org.apache.commons.numbers.complex.Complex;
import org.chebmesh.geometry.Domain;
import org.chebmesh.geometry.Gallery;
import org.chebmesh.geometry.Points;
import org.chebmesh.mesh.Enclosure;
import org.chebmesh.mesh.Mesh;
import org.chebmesh.projection.Lebesgue;
import org.chebmesh.projection.Projection;
import org.chebmesh.study.Method;
import org.chebmesh.study.Study;
import org.chebmesh.testing.Coasts;
import org.chebmesh.testing.Examples;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

class BetterNodesTest {
  @ParameterizedTest
  @MethodSource("org.chebmesh.geometry.Gallery#paper")
  void exchangeLeavesNoLagrangePolynomialAboveOne(Domain domain) {
    Mesh mesh = Mesh.of(domain, 30, 4);
    Points nodes = Nodes.exchangedFekete(mesh);
    assertThat(nodes).hasSize(31).isSubsetOf(mesh.points());
    Projection interpolation = Projection.interpolation(nodes);
    for (int j = 0; j <= 30; j++) {
      assertThat(Examples.largestModulus(interpolation.cardinal(j).at(mesh.points())))
          .isCloseTo(1, within(1e-10));
    }
    assertThat(logDeterminant(nodes)).isGreaterThan(logDeterminant(Nodes.approximateFekete(mesh)));
    assertThat(constant(nodes, domain).upper()).isLessThanOrEqualTo(mesh.constant() * 31);
  }

  @ParameterizedTest
  @MethodSource("org.chebmesh.geometry.Gallery#paper")
  void optimisedNodesBeatTheirStartAndStayBelowFive(Domain domain) {
    for (int n : new int[] {0, 1, 14, 36}) {
      double optimised = constant(Nodes.optimized(domain, n), domain).upper();
      assertThat(optimised)
          .isLessThan(5)
          .isLessThanOrEqualTo(
              constant(Nodes.exchangedFekete(Mesh.of(domain, n, 4)), domain).upper());
    }
  }

  /** The two exceptions are the figures in docs/nodes.md. They are not known to be the least. */
  @Test
  @Tag("slow")
  void everyDegreeUpTo50IsBelowFiveButTwo() {
    Map<String, Double> exceptions = Map.of("sun 6", 6.33, "sun 38", 5.66);
    Table table = Study.of(Gallery.paper()).methods(Method.OPT).tolerance(1e-8).run();
    assertThat(table.rowCount()).isEqualTo(300);
    for (Row row : table) {
      String name = row.getString("domain") + " " + row.getInt("degree");
      assertThat(row.getDouble("upper")).as(name).isLessThan(exceptions.getOrDefault(name, 5.0));
    }
  }

  @Test
  @Tag("slow")
  void anIndependentSearchDoesNoBetterOnTheSunAtDegreeSix() {
    Domain sun = Gallery.sun();
    double annealed =
        LongStream.range(0, 12)
            .mapToDouble(seed -> constant(SunAnnealing.search(7, seed), sun).upper())
            .min()
            .orElseThrow();
    assertThat(annealed / constant(Nodes.optimized(sun, 6), sun).upper()).isBetween(0.999, 1.01);
  }

  @Test
  void nodesSlideFromSideToSide() {
    Domain polygon = Domain.polygon(Points.rootsOfUnity(1000));
    assertThat(constant(Nodes.optimized(polygon, 20), polygon).upper())
        .isCloseTo(Examples.cotangentSum(21), withinPercentage(0.1));
    Domain chain = Domain.polyline(Examples.equispaced(1001));
    assertThat(constant(Nodes.optimized(chain, 4), chain).upper())
        .isBetween(1.5594902, 1.001 * 1.55949021);
  }

  @Test
  void onManySidesTheNodesStayOnTheSidesAndBeatTheirStart() {
    Points near = Coasts.ragged(500, 3);
    Points far = near.map(z -> z.multiply(0.5).add(4));
    Domain islands = Domain.union(Domain.polygon(near), Domain.polyline(far));
    Points nodes = Nodes.optimized(islands, 12);
    assertThat(constant(nodes, islands).upper())
        .isLessThan(constant(Nodes.exchangedFekete(Mesh.thinned(islands, 12, 4)), islands).lower());
    for (Complex z : nodes) {
      assertThat(islands.curves()).anyMatch(side -> liesOn(z, side.at(0), side.at(1)));
    }
  }

  @Test
  void theBestConstantsOfTheIntervalAreReached() {
    Domain interval = Gallery.interval();
    assertThat(constant(Nodes.optimized(interval, 3), interval).upper())
        .isBetween(1.4229195731, 1.001 * 1.4229195732);
    assertThat(constant(Nodes.optimized(interval, 4), interval).upper())
        .isBetween(1.5594902, 1.001 * 1.55949021);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 10, 20, 32})
  void theDiskGetsTheConstantOfTheRootsOfUnity(int n) {
    assertThat(constant(Nodes.optimized(Gallery.disk(), n), Gallery.disk()).upper())
        .isCloseTo(Examples.cotangentSum(n + 1), withinPercentage(0.1));
  }

  @Test
  void optimisedNodesLieOnTheDomainAtAnyScale() {
    for (double scale : new double[] {1, 1e150, 1e-150}) {
      Points nodes = Nodes.optimized(Gallery.sun().affine(c(scale, 0), c(100 * scale, 0)), 14);
      for (Complex z : nodes.map(w -> w.divide(scale).subtract(100))) {
        Complex ray = Complex.ofCis(Math.rint(z.arg() * 4 / Math.PI) * Math.PI / 4);
        double offRay = distance(z, ray.multiply(Math.max(1, Math.min(1.5, z.abs()))));
        assertThat(Math.min(offRay, Math.abs(z.abs() - 1))).isLessThan(1e-13);
      }
    }
  }

  @Test
  void bothAreMethodsOfAStudy() {
    Domain lune = Gallery.lune();
    Table table = Study.of(lune).atDegrees(9).methods(Method.EFP, Method.OPT).tolerance(1e-8).run();
    assertThat(table.doubleColumn("upper").asList())
        .containsExactly(
            constant(Nodes.exchangedFekete(Mesh.of(lune, 9, 4)), lune).upper(),
            constant(Nodes.optimized(lune, 9), lune).upper());
  }

  private static boolean liesOn(Complex z, Complex from, Complex to) {
    Complex t = z.subtract(from).divide(to.subtract(from));
    return distance(t, c(Math.max(0, Math.min(1, t.real())), 0)) < 1e-11;
  }

  private static Enclosure constant(Points nodes, Domain domain) {
    return Lebesgue.constant(Projection.interpolation(nodes), domain, 1e-8);
  }

  private static double logDeterminant(Points nodes) {
    double sum = 0;
    for (int j = 0; j < nodes.size(); j++) {
      for (int k = 0; k < j; k++) {
        sum += Math.log(distance(nodes.get(j), nodes.get(k)));
      }
    }
    return sum;
  }
}
