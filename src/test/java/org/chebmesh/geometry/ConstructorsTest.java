package org.chebmesh.geometry;

import static java.lang.Math.PI;
import static org.apache.commons.numbers.complex.Complex.ONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.chebmesh.geometry.Points.rootsOfUnity;
import static org.chebmesh.testing.Examples.c;
import static org.chebmesh.testing.Examples.distance;
import static org.chebmesh.testing.Examples.gaussians;
import static org.chebmesh.testing.Examples.horner;
import static org.chebmesh.testing.Examples.points;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.numbers.complex.Complex;
import org.chebmesh.mesh.Enclosure;
import org.chebmesh.projection.Lebesgue;
import org.chebmesh.projection.Projection;
import org.chebmesh.testing.Examples;
import org.junit.jupiter.api.Test;

class ConstructorsTest {
  @Property(tries = 50, seed = "51")
  void aBezierCurveIsItsBernsteinSum(
      @ForAll @IntRange(min = 1, max = 12) int k, @ForAll long seed) {
    Random random = new Random(seed);
    Complex[] controls = gaussians(random, k + 1);
    double t = random.nextDouble();
    Complex sum = Complex.ZERO;
    double binomial = 1;
    for (int j = 0; j <= k; j++) {
      sum = sum.add(controls[j].multiply(binomial * Math.pow(t, j) * Math.pow(1 - t, k - j)));
      binomial = binomial * (k - j) / (j + 1);
    }
    assertThat(Curve.bezier(controls).degree()).isEqualTo(k);
    assertThat(distance(Curve.bezier(controls).at(t), sum)).isLessThan(1e-14);
  }

  @Test
  void ellipsesFollowTheirFormula() {
    Curve arc = Curve.ellipticArc(c(1, 2), c(3, 1), c(-1, 2), 0.5, 2);
    Complex expected = c(1 + 3 * Math.cos(1) - Math.sin(1), 2 + Math.cos(1) + 2 * Math.sin(1));
    assertThat(distance(arc.at(1), expected)).isLessThan(3e-15);
    assertThat(distance(Curve.ellipse(ONE, 2, 3).at(PI / 2), c(1, 3))).isLessThan(2e-15);
  }

  /** These conditions determine the spline. */
  @Property(tries = 150, seed = "52")
  void aSplineInterpolatesSmoothlyAndMeetsItsEndConditions(
      @ForAll @IntRange(min = 2, max = 12) int count, @ForAll Spline ends, @ForAll long seed) {
    Complex[] knots = gaussians(new Random(seed), count);
    List<Curve> pieces = Domain.spline(Points.of(knots), ends).curves();
    int n = pieces.size();
    assertThat(n).isEqualTo(ends == Spline.PERIODIC ? count : count - 1);
    for (int j = 0; j < n; j++) {
      assertThat(distance(pieces.get(j).at(0), knots[j])).isLessThan(1e-14);
      assertThat(distance(pieces.get(j).at(1), knots[(j + 1) % count])).isLessThan(1e-14);
      for (int order = 1; order <= 3 && (j + 1 < n || ends == Spline.PERIODIC); order++) {
        if (order < 3 || (ends == Spline.NOT_A_KNOT && (j == 0 || j == n - 2))) {
          Complex left = derivative(pieces.get(j), 1, order);
          assertThat(distance(left, derivative(pieces.get((j + 1) % n), 0, order)))
              .isLessThan(1e-12);
        }
      }
    }
    if (ends == Spline.NATURAL) {
      assertThat(derivative(pieces.get(0), 0, 2).abs()).isLessThan(1e-12);
      assertThat(derivative(pieces.get(n - 1), 1, 2).abs()).isLessThan(1e-12);
    }
  }

  @Test
  void aNotAKnotSplineReproducesACubic() {
    Complex[] cubic = {c(1, 0), c(0, 2), c(-1, 0.5), c(0.25, 0.125)};
    Domain spline = Domain.spline(points(7, j -> horner(cubic, c(j, 0))), Spline.NOT_A_KNOT);
    assertThat(distance(spline.curves().get(5).at(0.3), horner(cubic, c(5.3, 0))))
        .isLessThan(1e-13);
  }

  @Test
  void aKinkFadesAlongASplineWithoutUpsettingIt() {
    Points knots = points(2000, j -> c(j, j == 3 ? 1 : 0));
    for (Spline ends : Spline.values()) {
      assertThat(distance(Domain.spline(knots, ends).curves().get(1000).at(0.5), c(1000.5, 0)))
          .isLessThan(1e-13);
    }
  }

  @Test
  void aClosingVertexIsOneWithTheFirstEvenIfRounded() {
    Points closed = rootsOfUnity(8).concat(Points.of(Complex.ofCis(2 * PI)));
    assertThat(Domain.spline(closed, Spline.PERIODIC).curves()).hasSize(8);
    assertThat(Domain.polygon(closed).curves()).hasSize(8);
    assertThat(Domain.polyline(rootsOfUnity(8)).curves()).hasSize(7);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Domain.spline(Points.of(ONE, ONE, ONE), Spline.PERIODIC))
        .withMessageContaining("two distinct");
  }

  @Test
  void tenThousandPiecesInAnyOrderStillGiveTenDigits() {
    Points knots = rootsOfUnity(10_000);
    List<Curve> shuffled = new ArrayList<>(Domain.polygon(knots).curves());
    Collections.shuffle(shuffled, new Random(53));
    Projection nodes = Projection.interpolation(rootsOfUnity(5));
    for (Domain domain : List.of(Domain.of(shuffled), Domain.spline(knots, Spline.PERIODIC))) {
      assertThat(
              IntStream.range(0, domain.curves().size())
                  .mapToDouble(domain::resolution)
                  .max()
                  .orElseThrow())
          .isLessThan(1e-15);
      Enclosure constant = Lebesgue.constant(nodes, domain, 1e-10);
      assertThat(constant.toleranceMet()).isTrue();
      // The maximum on the circle is at a knot.
      assertThat(constant.contains(Examples.cotangentSum(5))).isTrue();
    }
  }

  @Test
  void aTinyPieceApartKeepsItsOwnResolution() {
    Domain speck = Domain.of(Curve.segment(c(1 + 1e-12, 0), c(1 + 1e-6, 0)));
    assertThat(Domain.union(Gallery.interval(), speck).resolution(1))
        .isEqualTo(speck.resolution(0));
  }

  /** Central differences that are exact for a cubic. */
  private static Complex derivative(Curve piece, double t, int order) {
    Complex near = piece.at(t + 1).subtract(piece.at(t - 1));
    Complex third = piece.at(t + 2).subtract(piece.at(t - 2)).divide(2).subtract(near);
    return switch (order) {
      case 1 -> near.divide(2).subtract(third.divide(6));
      case 2 -> piece.at(t + 1).add(piece.at(t - 1)).subtract(piece.at(t).multiply(2));
      default -> third;
    };
  }
}
