package org.chebmesh.nodes;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.chebmesh.testing.Examples.c;

import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.numbers.complex.Complex;
import org.chebmesh.geometry.Curve;
import org.chebmesh.geometry.Domain;
import org.chebmesh.geometry.Gallery;
import org.chebmesh.geometry.Points;
import org.chebmesh.mesh.Mesh;
import org.chebmesh.testing.Examples;
import org.junit.jupiter.api.Test;

class PotentialTest {
  @Test
  void knownCapacitiesAreMetAtDegree200() {
    assertCapacity(Domain.of(Curve.segment(c(1e5, 1), c(1e5 + 3, 5))), 5.0 / 4);
    assertCapacity(Domain.of(Curve.trigonometric(0, 2 * PI, c(0.5, 0), c(0, 0), c(1.5, 0))), 1.5);
    assertCapacity(Domain.polygon(Points.of(c(0, 0), c(1, 0), c(1, 1), c(0, 1))), 0.5901702995);
    assertCapacity(
        Domain.polygon(Points.of(c(0, 0), c(1, 0), c(0.5, Math.sqrt(0.75)))), 0.4217539346);
    assertCapacity(
        Domain.of(Curve.arc(c(0, 0), 1, 0, PI), Curve.segment(c(-1, 0), c(1, 0))),
        4 / Math.pow(3, 1.5));
    assertCapacity(
        Domain.of(Curve.segment(c(-2, 0), c(-0.7, 0)), Curve.segment(c(0.7, 0), c(2, 0))),
        Math.sqrt(4 - 0.49) / 2);
    assertCapacity(Gallery.disk().affine(c(1e-150, 0), c(0, 0)), 1e-150);
  }

  @Test
  void theGreensFunctionOfTheIntervalIsApproached() {
    ToDoubleFunction<Complex> green =
        Potential.estimateGreen(Examples.chebyshevZeros(100), Gallery.interval());
    for (Complex z : Points.of(c(2, 0), c(0, 0.5), c(1e8, 1e8))) {
      // |T_N| is half of exp(N·g) away from the interval.
      assertThat(green.applyAsDouble(z))
          .isCloseTo(z.acosh().getReal() - Math.log(2) / 100, within(1e-10));
    }
    assertThat(green.applyAsDouble(c(0.3, 0))).isZero();
    assertThat(green.applyAsDouble(Examples.chebyshevZeros(100).get(3))).isZero();
  }

  @Test
  void feketePointsOfTheIntervalFollowTheArcsineLaw() {
    Points nodes = Nodes.approximateFekete(Mesh.of(Gallery.interval(), 200, 4));
    DoubleUnaryOperator share = Potential.estimateEquilibrium(nodes, Gallery.interval());
    for (double s = 0; s <= 1; s += 0.0625) {
      assertThat(share.applyAsDouble(s))
          .isCloseTo(2 / PI * Math.asin(Math.sqrt(s)), within(2.0 / 200));
    }
  }

  @Test
  void aCurveTracedTwiceCountsItsNodesOnTheFirstPass() {
    Points nodes = Nodes.approximateFekete(Mesh.of(Gallery.torpedo(), 40, 4));
    assertThat(Potential.estimateEquilibrium(nodes, Gallery.torpedo()).applyAsDouble(0.501))
        .isEqualTo(1);
  }

  @Test
  void manySidesCostLittleAccuracy() {
    Domain interval = Domain.polyline(Examples.equispaced(10_001));
    assertThat(Potential.estimateCapacity(interval, 200)).isCloseTo(0.5, within(0.5 * 2e-5));
    // A regular polygon of N sides has the capacity 1 - π²/3N² of its circle, to order 1/N³.
    assertCapacity(Domain.polygon(Points.rootsOfUnity(10_000)), 1 - PI * PI / 3e8);
    assertThat(
            Potential.estimateGreen(Examples.chebyshevZeros(100), interval).applyAsDouble(c(2, 0)))
        .isCloseTo(
            c(2, 0).acosh().real() - Math.log(2) / 100, within(Math.log(Mesh.constant(16)) / 100));
    DoubleUnaryOperator share = Potential.estimateEquilibrium(Points.real(-0.5, 0.50001), interval);
    assertThat(DoubleStream.of(0.249999, 0.25, 0.750004, 0.750006).map(share))
        .containsExactly(0.0, 0.5, 0.5, 1.0);
  }

  @Test
  void aNodeCountsFromItsOwnPlaceOnACurve() {
    for (double scale : new double[] {1, 1e-200, 1e200}) {
      Complex centre = c(1e6 * scale, 0);
      Domain circle = Domain.of(Curve.circle(centre, scale));
      Points nodes = Points.rootsOfUnity(7).map(z -> z.multiply(scale).add(centre));
      DoubleUnaryOperator share = Potential.estimateEquilibrium(nodes, circle);
      for (int j = 0; j < 7; j++) {
        assertThat(share.applyAsDouble(j / 7.0 - 1e-6)).isEqualTo(j / 7.0);
        assertThat(share.applyAsDouble(j / 7.0 + 1e-6)).isEqualTo((j + 1) / 7.0);
      }
    }
  }

  @Test
  void theGreensFunctionDoesNotOverflow() {
    ToDoubleFunction<Complex> green = Potential.estimateGreen(Points.real(0), Gallery.disk());
    assertThat(green.applyAsDouble(c(1.5e308, 1.5e308)))
        .isCloseTo(Math.log(1.5e308) + Math.log(2) / 2, within(1e-12));
  }

  /** The figure of docs/nodes.md, which the triangle attains. */
  private static void assertCapacity(Domain domain, double capacity) {
    assertThat(Potential.estimateCapacity(domain, 200))
        .isCloseTo(capacity, within(1.51e-5 * capacity));
  }
}
