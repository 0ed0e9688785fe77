package org.chebmesh.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.chebmesh.testing.Examples.c;
import static org.chebmesh.testing.Examples.points;
import static org.chebmesh.testing.Truth.assertMeet;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.chebmesh.geometry.Curve;
import org.chebmesh.geometry.Domain;
import org.chebmesh.geometry.Gallery;
import org.chebmesh.geometry.Points;
import org.chebmesh.mesh.Enclosure;
import org.chebmesh.mesh.Mesh;
import org.chebmesh.mesh.Norms;
import org.chebmesh.nodes.Nodes;
import org.chebmesh.testing.Examples;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** One quantity by two routes, on ill-conditioned input: the enclosures must meet. */
class ContainmentTest {
  private static final Domain INTERVAL = Gallery.interval();

  @Property(tries = 150, seed = "21")
  void leastSquaresOfFullDegreeIsInterpolation(
      @ForAll @IntRange(min = 1, max = 40) int n, @ForAll long seed) {
    Random random = new Random(seed);
    double height = random.nextBoolean() ? 0 : Math.pow(10, -8 * random.nextDouble());
    Points nodes = points(n + 1, k -> c(2 * random.nextDouble() - 1, height * random.nextDouble()));
    double decades = random.nextBoolean() ? 0 : 20;
    double[] weights = random.doubles(n + 1).map(x -> Math.pow(10, decades * x)).toArray();
    Projection interpolation = Projection.interpolation(nodes);
    Projection fit = Projection.leastSquares(nodes, weights, n);
    Enclosure constant = Lebesgue.constant(fit, INTERVAL, 1e-10);
    assertMeet(constant, Lebesgue.constant(interpolation, INTERVAL, 1e-12));
    assertThat(constant.toleranceMet()).as("%s", constant).isTrue();
    int j = random.nextInt(n + 1);
    assertMeet(sup(fit.cardinal(j)), sup(interpolation.cardinal(j)));
    assertMeet(sup(fit.cardinal(j).derivative()), sup(interpolation.cardinal(j).derivative()));
  }

  /** The order of the points and a weight that is split in two change no projection. */
  @Property(tries = 60, seed = "22")
  void aRepeatedPointIsADoubledWeight(@ForAll @IntRange(max = 30) int n, @ForAll long seed) {
    Random random = new Random(seed);
    int size = n + 3 + random.nextInt(n + 1);
    Points sample = points(size, k -> c(2 * Math.pow(random.nextDouble(), 2) - 1, 0));
    double[] weights = new double[size];
    for (int j = 0; j < size; j++) {
      weights[j] = j < 2 ? 2 : 1;
    }
    Projection weighted = Projection.leastSquares(sample, weights, n);
    Projection repeated = Projection.leastSquares(sample.first(2).concat(sample), n);
    assertMeet(
        Lebesgue.constant(weighted, INTERVAL, 1e-12), Lebesgue.constant(repeated, INTERVAL, 1e-12));
    assertMeet(sup(weighted.cardinal(size - 1)), sup(repeated.cardinal(size + 1)));
  }

  /** With these dyadic numbers the map is exact, so the constant is the same. */
  @Property(tries = 30, seed = "23")
  void aFarCopyHasTheSameConstant(@ForAll @IntRange(min = 1, max = 20) int n, @ForAll long seed) {
    Random random = new Random(seed);
    Points sample = points(3 * n, k -> c(k / 64.0, random.nextInt(64) / 64.0));
    Domain arc = Domain.of(Curve.arc(c(0.5, 0.5), 0.75, 0.1, 6 * random.nextDouble() + 0.2));
    assertMeet(
        Lebesgue.constant(Projection.leastSquares(sample, n), arc, 1e-12),
        Lebesgue.constant(
            Projection.leastSquares(sample.map(z -> z.multiplyImaginary(0x1p-20).add(1e6)), n),
            arc.affine(c(0, 0x1p-20), c(1e6, 0)),
            1e-12));
  }

  @ParameterizedTest
  @CsvSource({"64, 64", "199, 124"})
  void aCardinalPolynomialOnTheIntegersHasNormOne(int last, int n) {
    Polynomial first = Projection.leastSquares(integers(last + 1), n).cardinal(0);
    Enclosure norm = Norms.sup(first, segment(last), 1e-10);
    assertThat(norm.contains(1) && norm.toleranceMet()).as("%s", norm).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"256, 0, 0.3", "130000, 0, 3.141592653589793", "1000000, 1, 9.81"})
  void aFitToManyCopiesOfAConstantIsThatConstant(int count, int n, double constant) {
    Polynomial fit = Projection.leastSquares(integers(count), n).apply(z -> c(constant, 0));
    Enclosure norm = Norms.sup(fit, segment(count - 1), 1e-10);
    assertThat(norm.contains(constant) && norm.toleranceMet()).as("%s", norm).isTrue();
  }

  @Test
  void aCircleThatDoublesCanHardlyTraceHasItsRadiusAsNorm() {
    Polynomial p = Projection.interpolation(Points.real(0, 1)).apply(z -> z.subtract(1));
    for (double tolerance : new double[] {1e-3, 1e-5, 1e-12}) {
      Enclosure norm = Norms.sup(p, Domain.of(Curve.circle(c(1, 0), 1e-9)), tolerance);
      assertThat(norm.contains(1e-9) && norm.toleranceMet()).as("%s", norm).isTrue();
    }
  }

  /** λ is a mean of Dirichlet kernels, and here is largest at the points themselves. */
  @Test
  void aFlatFunctionEndsWithAWiderEnclosureAndItsReason() {
    int count = 16384;
    Projection fit = Projection.leastSquares(Points.rootsOfUnity(count), 10);
    Enclosure constant = Lebesgue.constant(fit, Gallery.disk(), 1e-10);
    double largest = 11.0 / count;
    for (int j = 1; j < count; j++) {
      double half = Math.PI * j / count;
      largest += Math.abs(Math.sin(11 * half) / Math.sin(half)) / count;
    }
    assertThat(constant.contains(largest)).as("%s and %s", constant, largest).isTrue();
    assertThat(constant.relativeError()).isLessThan(1e-4);
    assertThat(constant.toString()).contains("too flat");
  }

  @Test
  void tenDigitsOnTheTorpedoAtDegree120() {
    checkTenDigits(Gallery.torpedo(), 120, 2);
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("org.chebmesh.geometry.Gallery#paper")
  void tenDigitsAtDegree200(Domain domain) {
    checkTenDigits(domain, 200, 2);
  }

  private static void checkTenDigits(Domain domain, int n, double m) {
    Mesh mesh = Mesh.of(domain, n, m);
    Projection fit = Projection.leastSquares(mesh.points(), n);
    Points noise = Points.of(Examples.gaussians(new Random(n), mesh.size()));
    for (Enclosure enclosure :
        new Enclosure[] {
          Lebesgue.constant(Projection.interpolation(Nodes.discreteLeja(mesh)), domain, 1e-10),
          Lebesgue.constant(fit, domain, 1e-10),
          Norms.sup(fit.apply(noise), domain, 1e-10)
        }) {
      assertThat(enclosure.relativeError()).as("%s", enclosure).isLessThanOrEqualTo(1e-10);
    }
  }

  private static Enclosure sup(Polynomial p) {
    return Norms.sup(p, INTERVAL, 1e-12);
  }

  private static Points integers(int count) {
    return points(count, k -> c(k, 0));
  }

  private static Domain segment(double length) {
    return Domain.of(Curve.segment(c(0, 0), c(length, 0)));
  }
}
