package org.chebmesh.projection;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.chebmesh.testing.Examples.c;
import static org.chebmesh.testing.Examples.chebyshevExtrema;
import static org.chebmesh.testing.Examples.chebyshevZeros;
import static org.chebmesh.testing.Examples.cotangentSum;
import static org.chebmesh.testing.Examples.equispaced;
import static org.chebmesh.testing.Examples.points;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.numbers.complex.Complex;
import org.chebmesh.geometry.Domain;
import org.chebmesh.geometry.Gallery;
import org.chebmesh.geometry.Points;
import org.chebmesh.mesh.Enclosure;
import org.chebmesh.mesh.Mesh;
import org.chebmesh.nodes.Nodes;
import org.chebmesh.testing.Exact;
import org.chebmesh.testing.Examples;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LebesgueTest {
  private static final Domain INTERVAL = Gallery.interval();

  @ParameterizedTest
  @ValueSource(ints = {2, 4, 11, 51})
  void chebyshevZerosAndRootsOfUnityHaveTheCotangentSum(int count) {
    assertThat(sharp(chebyshevZeros(count), INTERVAL).contains(cotangentSum(count))).isTrue();
    assertThat(sharp(Points.rootsOfUnity(count), Gallery.disk()).contains(cotangentSum(count)))
        .isTrue();
  }

  @Test
  void publishedConstantsAreEnclosed() {
    assertThat(sharp(chebyshevExtrema(4), INTERVAL).contains(5.0 / 3)).isTrue();
    assertMeets(sharp(chebyshevExtrema(5), INTERVAL), 1.7987618033, 5e-11);
    assertMeets(sharp(equispaced(11), INTERVAL), 29.8999554833, 5e-11);
    assertMeets(sharp(equispaced(21), INTERVAL), 10986.70589, 5e-6);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 7, 15, 31})
  void theLejaSequenceOfTheDiskHasConstantN(int count) {
    Points leja = points(count, k -> Complex.ofCis(2 * PI * (Integer.reverse(k) >>> 1) / 0x1p31));
    assertThat(sharp(leja, Gallery.disk()).contains(count)).isTrue();
  }

  @ParameterizedTest
  @MethodSource("org.chebmesh.geometry.Gallery#paper")
  void tenDigitsAtDegree50(Domain domain) {
    checkSharp(domain, 50, 1e-10);
  }

  @Test
  void eightDigitsAtDegree300() {
    checkSharp(Gallery.lune(), 300, 1e-8);
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("org.chebmesh.geometry.Gallery#paper")
  void eightDigitsAtDegree300OnEveryDomain(Domain domain) {
    checkSharp(domain, 300, 1e-8);
  }

  @Test
  void theFlatFunctionOfLeastSquaresOnTheDiskIsEnclosed() {
    checkLeastSquaresOnTheDisk(50);
  }

  @Test
  @Tag("slow")
  void eightHundredEqualPeaksAreEnclosed() {
    checkLeastSquaresOnTheDisk(100);
  }

  /** On M equispaced points λ is a mean of Dirichlet kernels, and has period 2π/M. */
  private static void checkLeastSquaresOnTheDisk(int n) {
    Points sample = Mesh.of(Gallery.disk(), n, 4).points();
    Enclosure constant =
        Lebesgue.constant(Projection.leastSquares(sample, n), Gallery.disk(), 1e-10);
    double largest = 0;
    for (int step = 0; step < 2000; step++) {
      double sum = 0;
      for (int j = 0; j < 8 * n; j++) {
        double half = PI * (j + step / 2000.0) / (8 * n);
        sum += half == 0 ? n + 1 : Math.abs(Math.sin((n + 1) * half) / Math.sin(half));
      }
      largest = Math.max(largest, sum / (8 * n));
    }
    assertThat(constant.toleranceMet()).isTrue();
    assertThat(constant.contains(largest)).as("%s and %s", constant, largest).isTrue();
  }

  @Property(tries = 40, seed = "8")
  void screeningFindsTheMaximumOfAFullSearch(
      @ForAll @IntRange(max = 5) int which,
      @ForAll @IntRange(max = 24) int n,
      @ForAll boolean weighted,
      @ForAll long seed) {
    Domain domain = Gallery.paper().get(which);
    Random random = new Random(seed);
    Points sample = Mesh.of(domain, n, 2).points();
    double[] weights =
        random.doubles(sample.size()).map(x -> weighted ? Math.pow(1000, x) : 1).toArray();
    Projection fit = Projection.leastSquares(sample, weights, n);
    Mesh mesh = Mesh.of(domain, n, random.nextBoolean() ? 2 : 7.3);
    Enclosure enclosure = Lebesgue.onMesh(fit, mesh);
    double full = Arrays.stream(Lebesgue.function(fit, mesh.points())).max().orElseThrow();
    assertThat(enclosure.lower()).isCloseTo(full, withinPercentage(1e-11));
    assertThat(enclosure.upper()).isEqualTo(mesh.constant() * enclosure.lower());
    assertThat(enclosure.relativeError()).isCloseTo(mesh.constant() - 1, within(1e-15));
  }

  /** On the disk and the cardioid, many values are closer to the peak than compression can tell. */
  @Test
  void screeningWithCompressedBlocksFindsTheMaximumOfAFullSearch() {
    Random random = new Random(9);
    for (Domain domain : List.of(Gallery.disk(), Gallery.cardioid(), Gallery.sun())) {
      for (double spread : new double[] {1, 1 + 1e-7, 1e12}) {
        Mesh mesh = Mesh.of(domain, 70, domain.curves().size() > 1 ? 3 : 12);
        double[] weights = random.doubles(mesh.size()).map(x -> Math.pow(spread, x)).toArray();
        Projection fit = Projection.leastSquares(mesh.points(), weights, 70);
        double full = Arrays.stream(Lebesgue.function(fit, mesh.points())).max().orElseThrow();
        assertThat(Lebesgue.onMesh(fit, mesh).lower()).isCloseTo(full, withinPercentage(1e-11));
      }
    }
  }

  @Test
  void theWorstFunctionOfLemma2AttainsTheConstant() {
    Projection fit = Projection.leastSquares(Mesh.of(Gallery.lune(), 8, 2).points(), 8);
    Enclosure constant = Lebesgue.constant(fit, Gallery.lune(), 1e-10);
    Points worst =
        points(
            fit.points().size(),
            j -> Complex.ofCis(-fit.cardinal(j).at(constant.location()).arg()));
    assertThat(constant.contains(fit.apply(worst).at(constant.location()).abs())).isTrue();
  }

  @Test
  void twoThousandChebyshevPointsInAnyOrder() {
    List<Complex> nodes = new ArrayList<>(chebyshevZeros(2000).stream().toList());
    for (int pass = 0; pass < 2; pass++) {
      Projection interpolation = Projection.interpolation(Points.of(nodes));
      assertThat(Lebesgue.constant(interpolation, INTERVAL, 1e-7).contains(cotangentSum(2000)))
          .isTrue();
      assertThat(
              Examples.distance(
                  interpolation.apply(Complex::exp).at(c(0.3, 0)), c(Math.exp(0.3), 0)))
          .isLessThan(1e-13);
      Collections.shuffle(nodes, new Random(9));
    }
  }

  @Test
  void aHugeConstantKeepsItsDigits() {
    Enclosure constant =
        Lebesgue.constant(Projection.interpolation(equispaced(94)), INTERVAL, 1e-10);
    double exact =
        Exact.lebesgue(Exact.lagrange(equispaced(94)).apply(constant.location()))
            .toComplex()
            .getReal();
    assertThat(exact).isGreaterThan(1e25);
    assertThat(constant.contains(exact) && constant.toleranceMet()).isTrue();
  }

  @Test
  void theFunctionIsOneAtNodesAndAtDegreeZero() {
    assertThat(Lebesgue.function(Projection.interpolation(equispaced(90)), equispaced(90)))
        .containsOnly(1);
    Points one = Points.of(c(5, 5));
    for (Projection constant :
        List.of(Projection.interpolation(one), Projection.leastSquares(one.concat(one), 0))) {
      assertThat(Lebesgue.constant(constant, Gallery.sun(), 1e-10).contains(1)).isTrue();
      assertThat(Lebesgue.function(constant, Points.real(1e200))[0]).isCloseTo(1, within(1e-15));
    }
  }

  @Test
  void anUnreachableToleranceGivesAWiderEnclosureThatSaysSo() {
    Enclosure constant =
        Lebesgue.constant(Projection.interpolation(chebyshevZeros(11)), INTERVAL, 1e-300);
    assertThat(constant.toleranceMet()).isFalse();
    assertThat(constant.contains(cotangentSum(11))).isTrue();
    assertThat(constant.relativeError()).isLessThan(1e-12);
    assertThat(constant.toString()).contains("wider than the tolerance 1.0e-300");
  }

  private static void checkSharp(Domain domain, int n, double tolerance) {
    Mesh mesh = Mesh.of(domain, n, 4);
    for (Projection projection :
        List.of(
            Projection.interpolation(Nodes.approximateFekete(mesh)),
            Projection.leastSquares(mesh.points(), n))) {
      Enclosure sharp = Lebesgue.constant(projection, domain, tolerance);
      Enclosure coarse = Lebesgue.onMesh(projection, mesh);
      assertThat(sharp.relativeError())
          .as("%s: %s", projection, sharp)
          .isLessThanOrEqualTo(tolerance);
      assertThat(sharp.upper()).isBetween(coarse.lower(), coarse.upper());
      assertThat(sharp.contains(Lebesgue.function(projection, Points.of(sharp.location()))[0]))
          .isTrue();
    }
  }

  private static Enclosure sharp(Points nodes, Domain domain) {
    Enclosure constant = Lebesgue.constant(Projection.interpolation(nodes), domain, 1e-10);
    assertThat(constant.relativeError()).isLessThanOrEqualTo(1e-10);
    return constant;
  }

  /** The published value is rounded, to within the given amount. */
  private static void assertMeets(Enclosure constant, double published, double rounding) {
    assertThat(published).isBetween(constant.lower() - rounding, constant.upper() + rounding);
  }
}
