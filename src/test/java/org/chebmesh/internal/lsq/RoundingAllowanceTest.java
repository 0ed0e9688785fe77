package org.chebmesh.internal.lsq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.chebmesh.testing.Examples.c;
import static org.chebmesh.testing.Examples.points;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.chebmesh.geometry.Domain;
import org.chebmesh.geometry.Gallery;
import org.chebmesh.geometry.Points;
import org.chebmesh.internal.linalg.Samples;
import org.chebmesh.internal.linalg.Vec;
import org.chebmesh.internal.poly.Barycentric;
import org.chebmesh.internal.poly.Interpolant;
import org.chebmesh.internal.poly.Leja;
import org.chebmesh.mesh.Mesh;
import org.chebmesh.nodes.Nodes;
import org.chebmesh.testing.Big;
import org.chebmesh.testing.Exact;
import org.chebmesh.testing.Examples;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each allowance against the true error, found with 70 digits. */
class RoundingAllowanceTest {
  private final Random random = new Random(7);

  static Stream<Domain> domains() {
    return Stream.concat(Gallery.paper().stream(), Stream.of(Gallery.interval(), Gallery.disk()));
  }

  @ParameterizedTest
  @MethodSource("domains")
  void interpolation(Domain domain) {
    checkInterpolation(Nodes.discreteLeja(Mesh.of(domain, 50, 2)), probes(domain));
  }

  @Test
  void interpolationOnBadNodes() {
    checkInterpolation(Examples.equispaced(100), probes(Gallery.interval()));
    checkInterpolation(
        points(25, k -> c(Math.pow(0.3, k), 0)), points(9, k -> c(Math.pow(0.01, k), 1e-19)));
  }

  @ParameterizedTest
  @MethodSource("domains")
  void leastSquares(Domain domain) {
    Points sample = Mesh.of(domain, 16, 1.5).points();
    checkLeastSquares(sample, Leja.ones(sample.size()), 16, probes(domain));
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("domains")
  void leastSquaresAtDegree50(Domain domain) {
    Points sample = Mesh.of(domain, 50, 1.2).points();
    checkLeastSquares(sample, Leja.ones(sample.size()), 50, probes(domain));
  }

  @ParameterizedTest
  @ValueSource(doubles = {4, 16, 40})
  void leastSquaresWithWildWeights(double decades) {
    Points sample = Mesh.of(Gallery.lune(), 12, 2).points();
    double[] scattered =
        random.doubles(sample.size()).map(x -> Math.pow(10, -decades * x)).toArray();
    checkLeastSquares(sample, scattered, 12, probes(Gallery.lune()));
    double[] sloping =
        sample.stream()
            .mapToDouble(z -> Math.pow(10, -decades * (z.getImaginary() + 1.5) / 3))
            .toArray();
    checkLeastSquares(sample, sloping, 12, probes(Gallery.lune()));
    double[] pinned =
        random.doubles(sample.size()).map(x -> x < 0.05 ? 1 : Math.pow(10, -decades)).toArray();
    checkLeastSquares(sample, pinned, 12, probes(Gallery.lune()));
  }

  @Test
  void leastSquaresOnBadSamples() {
    checkLeastSquares(Examples.equispaced(60), Leja.ones(60), 50, probes(Gallery.interval()));
    Points clusters =
        points(60, k -> c(k % 3 + 1e-9 * random.nextDouble(), 1e-9 * random.nextDouble()));
    checkLeastSquares(clusters, Leja.ones(60), 7, clusters.first(3).concat(probes(Gallery.disk())));
  }

  /** The ends of the first curve, where errors are largest, and random points. */
  private Points probes(Domain domain) {
    Points fine = Mesh.of(domain, 30, 3.7).points();
    return domain
        .curves()
        .get(0)
        .sample(2)
        .concat(points(6, k -> fine.get(random.nextInt(fine.size()))));
  }

  private void checkInterpolation(Points nodes, Points at) {
    Function<Complex, Big[]> exact = Exact.lagrange(nodes);
    Barycentric lagrange = new Barycentric(vec(nodes));
    Samples lambda = lagrange.lebesgue(vec(at));
    Points f = Points.of(Examples.gaussians(random, nodes.size()));
    double[] bounds = new double[at.size()];
    Vec p =
        new Interpolant(lagrange, vec(f), new double[f.size()])
            .at(vec(at), lagrange.termError(), bounds);
    for (int i = 0; i < at.size(); i++) {
      Big[] cardinals = exact.apply(at.get(i));
      assertCovered(
          "lambda", Exact.lebesgue(cardinals).distanceTo(lambda.values[i]), lambda.errors[i]);
      double error = Exact.combination(cardinals, f).distanceTo(c(p.re[i], p.im[i]));
      assertCovered("p", error, bounds[i] + 1e-60);
    }
  }

  private void checkLeastSquares(Points sample, double[] weights, int n, Points at) {
    Function<Complex, Big[]> exact = Exact.leastSquares(sample, weights, n);
    Basis basis = new Basis(vec(sample), weights, n);
    Samples lambda = new KernelSums(basis).at(vec(at));
    for (int i = 0; i < at.size(); i++) {
      Big[] cardinals = exact.apply(at.get(i));
      assertCovered(
          "lambda", Exact.lebesgue(cardinals).distanceTo(lambda.values[i]), lambda.errors[i]);
      for (Points f :
          List.of(sample.map(Complex::exp), Points.of(Examples.gaussians(random, sample.size())))) {
        Interpolant fit = basis.fit(vec(f));
        double[] bound = new double[1];
        Vec p = fit.at(vec(at).select(i), fit.lagrange.termError(), bound);
        assertThat(Exact.combination(cardinals, f).distanceTo(c(p.re[0], p.im[0])))
            .isLessThan(bound[0]);
      }
    }
  }

  /** A quarter, so that an allowance which only just holds is noticed. */
  private static void assertCovered(String what, double error, double allowance) {
    assertThat(error).as(what).isLessThanOrEqualTo(allowance / 4);
  }

  private static Vec vec(Points points) {
    return new Vec(points.re(), points.im());
  }
}
