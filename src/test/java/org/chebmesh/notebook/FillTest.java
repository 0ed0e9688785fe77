package org.chebmesh.notebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.chebmesh.notebook.Notebook.complex;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import org.apache.commons.numbers.complex.Complex;
import org.chebmesh.geometry.Curve;
import org.chebmesh.geometry.Domain;
import org.chebmesh.geometry.Gallery;
import org.chebmesh.geometry.Points;
import org.junit.jupiter.api.Test;

/** What is filled, by the rule that a browser uses, against the inequalities of each set. */
class FillTest {
  private static Path2D filled(Plot plot) {
    Path2D path = new Path2D.Double(Path2D.WIND_NON_ZERO);
    for (JsonNode trace : plot.json().get("data")) {
      boolean drawing = false;
      for (int i = 0;
          trace.path("fill").asText().equals("toself") && i < trace.get("x").size();
          i++) {
        JsonNode x = trace.get("x").get(i);
        if (!x.isNull() && drawing) {
          path.lineTo(x.asDouble(), trace.get("y").get(i).asDouble());
        } else if (!x.isNull()) {
          path.moveTo(x.asDouble(), trace.get("y").get(i).asDouble());
        }
        drawing = !x.isNull();
      }
    }
    return path;
  }

  private static void assertFills(Domain domain, BiPredicate<Double, Double> set) {
    Path2D path = filled(Plots.domain(domain));
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      double x = random.nextDouble(-3, 3);
      double y = random.nextDouble(-3, 3);
      boolean inside = set.test(x, y);
      boolean clear =
          Points.rootsOfUnity(8).stream()
              .allMatch(d -> set.test(x + d.real() / 100, y + d.imag() / 100) == inside);
      if (clear) {
        assertThat(path.contains(x, y)).as("%s at (%s, %s)", domain, x, y).isEqualTo(inside);
      }
    }
  }

  private static Curve circle(double centre, double radius) {
    return Curve.circle(complex(centre, 0), radius);
  }

  private static Curve clockwise(double centre, double radius) {
    return Curve.parse(centre + " + " + radius + " e^(-it)", 0, 2 * Math.PI);
  }

  private static boolean inDisk(double x, double y, double centre, double radius) {
    return Math.hypot(x - centre, y) < radius;
  }

  private static Curve segment(double x0, double y0, double x1, double y1) {
    return Curve.segment(complex(x0, y0), complex(x1, y1));
  }

  @Test
  void closedShapesAreFilledAndTheirSpikesAreNot() {
    assertFills(Gallery.lune(), (x, y) -> inDisk(x, y, -1, 1.5) && !inDisk(x, y, 1, 1.5));
    assertFills(Gallery.sun(), (x, y) -> inDisk(x, y, 0, 1));
  }

  @Test
  void arcsAndIntervalsStayLines() {
    Domain almostClosed = Domain.of(Curve.arc(Complex.ZERO, 2, 0, 6.28));
    Domain zigzag = Domain.polyline(Points.rootsOfUnity(5));
    for (Domain open : List.of(almostClosed, zigzag, Gallery.twoIntervals(), Gallery.cross())) {
      assertThat(Plots.domain(open).json().findValuesAsText("fill")).doesNotContain("toself");
    }
  }

  @Test
  void overlappingDisksAreFilledWhicheverWayTheyRun() {
    assertFills(
        Domain.of(circle(-1, 1.5), clockwise(1, 1.5), circle(2, 0.7), circle(2, 0.7)),
        (x, y) -> inDisk(x, y, -1, 1.5) || inDisk(x, y, 1, 1.5) || inDisk(x, y, 2, 0.7));
  }

  @Test
  void aHoleIsEmptyAndAnIslandInItIsFilled() {
    assertFills(
        Domain.of(clockwise(0, 0.5), clockwise(0, 2.5), circle(0, 1.5)),
        (x, y) -> inDisk(x, y, 0, 0.5) || (inDisk(x, y, 0, 2.5) && !inDisk(x, y, 0, 1.5)));
    assertFills(
        Domain.of(circle(0, 2), circle(1, 1)), (x, y) -> inDisk(x, y, 0, 2) && !inDisk(x, y, 1, 1));
  }

  @Test
  void bothLobesOfAnEightCanHaveHoles() {
    Curve eight = Curve.parse("2 cos t + i sin 2t", 0, 2 * Math.PI);
    assertFills(
        Domain.of(eight, circle(1.3, 0.4), circle(-1.3, 0.4)),
        (x, y) -> y * y < x * x * (1 - x * x / 4) && !inDisk(Math.abs(x), y, 1.3, 0.4));
  }

  @Test
  void sidesMayComeInAnyOrderAndDirectionAndBeShared() {
    double[][] sides = {
      {-2, 0, 0, 0}, {0, 0, 2, 0}, {2, 0, 2, 1}, {2, 1, 0, 1},
      {0, 1, -2, 1}, {-2, 1, -2, 0}, {0, 0, 0, 1}, {2, 1, 1, 2}
    };
    Random random = new Random(2);
    for (int trial = 0; trial < 20; trial++) {
      List<Curve> curves = new ArrayList<>();
      for (double[] s : sides) {
        curves.add(
            random.nextBoolean()
                ? segment(s[0], s[1], s[2], s[3])
                : segment(s[2], s[3], s[0], s[1]));
      }
      Collections.shuffle(curves, random);
      assertFills(Domain.of(curves), (x, y) -> Math.abs(x) < 2 && y > 0 && y < 1);
    }
  }

  @Test
  void sidesAboutAsShortAsTheGapDoNotBreakARing() {
    Random random = new Random(3);
    for (int trial = 0; trial < 200; trial++) {
      List<Complex> vertices = new ArrayList<>(List.of(Complex.ONE, Complex.I));
      for (int i = 0; i < 6; i++) {
        vertices.add(complex(random.nextDouble(5e-7), random.nextDouble(5e-7)));
      }
      Collections.rotate(vertices, trial);
      assertThat(filled(Plots.domain(Domain.polygon(Points.of(vertices)))).contains(0.3, 0.3))
          .isTrue();
    }
  }

  @Test
  void aShapeClosesAtAnyScaleAndPlace() {
    for (double[] move : new double[][] {{1e-30, 0}, {1e30, 0}, {1, 1e9}}) {
      Domain lune = Gallery.lune().affine(complex(move[0], 0), complex(move[1], 0));
      Path2D path = filled(Plots.domain(lune));
      assertThat(path.contains(move[1] - move[0], 0)).isTrue();
      assertThat(path.contains(move[1] - 0.4 * move[0], 0)).isFalse();
    }
  }

  @Test
  void contoursKeepTheirColours() {
    assertThat(filled(Plots.contours("", Complex::abs, Gallery.disk())).contains(0, 0)).isFalse();
  }
}
