package org.chebmesh.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.chebmesh.testing.Examples.c;
import static org.chebmesh.testing.Examples.distance;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.complex.Complex;
import org.chebmesh.geometry.Curve;
import org.chebmesh.geometry.Domain;
import org.chebmesh.internal.svg.SvgDrawing;
import org.chebmesh.mesh.Mesh;
import org.chebmesh.nodes.Nodes;
import org.chebmesh.projection.Lebesgue;
import org.chebmesh.projection.Projection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SvgTest {
  @TempDir Path folder;

  @Test
  void yIsFlippedAndEveryDigitKept() {
    List<Curve> curves = read("<path d='M0 0L0.1234567890123456 2Q1 4 3 2C4 2 4 0 3 0'/>");
    assertThat(curves.get(0).at(1)).isEqualTo(c(0.1234567890123456, -2));
    assertThat(curves.stream().map(Curve::degree)).containsExactly(1, 2, 3);
    assertThat(curves.get(2).at(0.5)).isEqualTo(c(3.75, -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          <path d='m1 1 2 0v2h-2zl-1-1'/>                 | M1 1L3 1L3 3L1 3L1 1L0 0
          <path d='M.5.5-1e0-.5H2V1E1'/>                  | M0.5 0.5L-1 -0.5L2 -0.5L2 10
          <path d='m1 0c0 1 1 2 2 2s2 1 2 2'/>            | M1 0C1 1 2 2 3 2C4 2 5 3 5 4
          <path d='M0 0q1 1 2 0t2 0T6 0S7 1 8 0'/>        | M0 0Q1 1 2 0Q3 -1 4 0Q5 1 6 0C6 0 7 1 8 0
          <path d='M0 0a1 1 0 012 0a0 1 0 001 1'/>        | M0 0A1 1 0 0 1 2 0L3 1
          <path d='M0 0A.1 .1 0 0 1 2 0'/>                | M0 0A1 1 0 0 1 2 0
          <path d='M0 0l.1 0 .2 1-.3-1zM5 5zh0'/>         | M0 0L.1 0L.3 1L0 0
          <path d='M0 0H1V1' fill='red'/>                 | M0 0H1V1L0 0
          <polygon points='0,0 1,0 1,1'/>                 | M0 0H1V1L0 0
          <polyline points='0,0 1,0 1,1'/>                | M0 0H1V1
          <line x1='3pt' x2='0.0625in' y2='1px'/>         | M4 0L6 1
          <rect x='1' width='2' height='1'/>              | M1 0H3V1H1V0
          <rect width='4' height='2' ry='1'/>             | M1 0H3A1 1 0 0 1 4 1A1 1 0 0 1 3 2H1A1 1 0 0 1 0 1A1 1 0 0 1 1 0
          <g transform='translate(1) scale(2,3)'><line x2='1' transform='rotate(90)'/></g> | M1 0L1 3
          <line x2='1' transform='rotate(-90 1 1)'/>      | M0 2L0 1
          <line y2='1' transform='skewY(45),skewX(45)'/>  | M0 0L1 2
          <line x2='1' y2='1' transform='matrix(1 2 3 4 5 6)'/> | M5 6L9 12
          <defs><line id='a' x2='1'/></defs><use xlink:href='#a' y='2' transform='scale(2)'/> | M0 4H2
          <symbol id='a' viewBox='0 0 1 1'><line x2='1'/></symbol><use href='#a' width='4' height='2'/> | M1 0H3
          <g visibility='hidden'><circle r='1'/><line x2='1' visibility='visible'/></g> | M0 0H1
          <g style='display: none'><text>a</text></g><circle r='1' opacity='0'/><line x2='1'/> | M0 0H1
          <style>.a,#b{display:none} line.a{display:inline}</style><circle id='b' r='1'/><line class='c a' x2='1'/> | M0 0H1
          <path d='M0 0h24v24H0z' stroke='none'/><title>a</title><ed:grid/><line x2='1'/> | M0 0H1
          <switch><foreignObject requiredExtensions='a'/><line x2='1'/><line x2='2'/></switch> | M0 0H1
          """)
  void eachFormGivesTheCurvesOfItsPlainPath(String body, String path) {
    List<Curve> curves = read(body);
    List<Curve> expected = read("<path d='" + path + "'/>");
    assertThat(curves).hasSameSizeAs(expected);
    for (int j = 0; j < curves.size(); j++) {
      for (int i = 0; i < 5; i++) {
        assertThat(distance(curves.get(j).sample(5).get(i), expected.get(j).sample(5).get(i)))
            .isLessThan(4e-15);
      }
    }
  }

  /** An arc is chosen by its centre and angles, and must come back from its ends and flags. */
  @Property(tries = 200, seed = "56")
  void arcsAreRecoveredFromTheirEnds(@ForAll long seed) {
    Random random = new Random(seed);
    double rx = 1 + random.nextDouble();
    double ry = 0.5 + random.nextDouble();
    int degrees = random.nextInt(720) - 360;
    double from = 6 * random.nextDouble();
    double turn =
        (random.nextBoolean() ? 1 : -1)
            * (0.1 + 2.9 * random.nextDouble() + 3.2 * random.nextInt(2));
    Complex[] z = new Complex[4];
    for (int i = 0; i < 4; i++) {
      double t = from + turn * i / 3;
      z[i] =
          c(rx * Math.cos(t), ry * Math.sin(t))
              .multiply(Complex.ofCis(Math.toRadians(degrees)))
              .add(3);
    }
    String path =
        "M%s %sA%s %s %s %s %s %s %s"
            .formatted(
                z[0].real(),
                z[0].imag(),
                rx,
                ry,
                degrees,
                Math.abs(turn) > Math.PI ? 1 : 0,
                turn > 0 ? 1 : 0,
                z[3].real(),
                z[3].imag());
    Curve arc = read("<path transform='matrix(1 0 1 -1 0 0)' d='" + path + "'/>").get(0);
    for (int i = 0; i < 4; i++) {
      assertThat(distance(arc.sample(4).get(i), z[i].add(z[i].imag()))).isLessThan(1e-12);
    }
  }

  @Test
  void roundShapesAreExact() {
    Curve ellipse = read("<ellipse cx='1' cy='2' rx='3' ry='1' transform='scale(1 2)'/>").get(0);
    assertThat(distance(ellipse.at(1), c(1 + 3 * Math.cos(1), -4 + 2 * Math.sin(1))))
        .isLessThan(2e-15);
    for (int k = 1; k < 100; k++) {
      Curve half =
          read("<path d='M100.1 0a" + k + "e-2 " + k + "e-2 0 0 1 " + 2 * k + "e-2 0'/>").get(0);
      assertThat(distance(half.at(0), c(100.1 + k / 100.0, k / 100.0))).isLessThan(1e-13);
    }
  }

  @Test
  void aDistantPathOfSmallArcsGivesTenDigits() {
    String scallops = "a.007 .006 20 0 1 .01 .001".repeat(300);
    Domain domain =
        Domain.of(read("<path transform='rotate(10)' d='M900 700" + scallops + "v2h-3z'/>"));
    Projection nodes = Projection.interpolation(Nodes.discreteLeja(Mesh.of(domain, 15, 2)));
    assertThat(Lebesgue.constant(nodes, domain, 1e-10).toleranceMet()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          <circle r='1'/><text>a</text><image href='a.png'/> | <text> on line 2, <image> on line 2
          <circle r='1' clip-path='url(#a)'/>                | clip-path
          <circle r='1' style='transform: scale(2)'/>        | transform style
          <circle r='1'><animate/></circle>                  | <animate>
          <line x2='1' marker-end='url(#a)'/>                | marker-end
          <style>g > circle{display:none}</style>            | g > circle
          <style>@media print{a{fill:red} b{x:1}}</style>    | cannot be applied
          <use href='other.svg#a'/>                          | not in the file
          <g id='a'><use href='#a'/></g>                     | refers to itself
          <path d='M0 0L1'/>                                 | <path> on line 2: d must have a number at character 7
          <path d='L1 1'/>                                   | M or m
          <path d='M0 0L1 1Z 2 2'/>                          | path command
          <rect width='100%' height='1'/>                    | page that has no size
          <rect width='1em' height='1'/>                     | width must have
          <circle r='-1'/>                                   | negative
          <line x2='1' transform='turn(3)'/>                 | transform must have
          <defs><circle r='1'/></defs>                       | Nothing is drawn
          <g>                                                | Line 2
          """)
  void whatCannotBeReadIsNamed(String body, String cause) {
    assertThatIllegalArgumentException().isThrownBy(() -> read(body)).withMessageContaining(cause);
  }

  @Test
  void aDoctypeIsFineAndNothingExternalIsLoaded() throws IOException {
    Path dtd =
        Files.writeString(folder.resolve("a.dtd"), "<!ATTLIST circle transform CDATA 'scale(5)'>");
    Path part = Files.writeString(folder.resolve("part.xml"), "<circle r='1'/>");
    String head =
        "\n<?xml version='1.0'?><!DOCTYPE svg SYSTEM '%s' [<!ENTITY r '2'><!ENTITY part SYSTEM '%s'><!ENTITY %% p SYSTEM '%1$s'>%%p;]>"
            .formatted(dtd.toUri(), part.toUri());
    Path file =
        Files.writeString(folder.resolve("coin.svg"), head + "<svg><circle r='&r;'/></svg>");
    assertThat(Shapes.read(file).name()).isEqualTo("coin");
    assertThat(distance(Shapes.read(file).curves().get(0).at(0), c(2, 0))).isLessThan(1e-15);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SvgDrawing.curves(head + "<svg><circle r='1'/>&part;</svg>"))
        .withMessageContaining("nothing external");
  }

  /** Illustrator can write each style as an entity. The JDKs allow 2,500 or 64,000 by default. */
  @Test
  void anEntityCanBeUsedByEveryElement() {
    String head = "<!DOCTYPE svg [<!ENTITY st0 'stroke:red'>]>";
    String lines = "<line x2='1' style='&st0;'/>".repeat(65_000);
    assertThat(SvgDrawing.curves(head + "<svg>" + lines + "</svg>")).hasSize(65_000);
  }

  @Test
  void repetitionAndNestingAreLimited() {
    StringBuilder uses = new StringBuilder("<g id='a0'/>");
    StringBuilder entities = new StringBuilder("<!DOCTYPE svg [<!ENTITY a0 'a'>");
    for (int k = 1; k < 30; k++) {
      uses.append("<g id='a" + k + "'>" + ("<use href='#a" + (k - 1) + "'/>").repeat(2) + "</g>");
      entities.append("<!ENTITY a" + k + " '" + ("&a" + (k - 1) + ";").repeat(2) + "'>");
    }
    for (String body :
        List.of(
            uses.toString(), "<g>".repeat(5000), "<path d='M0 0" + "h1".repeat(100_001) + "'/>")) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> read(body))
          .withMessageContaining("00000 ");
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SvgDrawing.curves(entities + "]><svg>&a29;</svg>"))
        .withMessageContaining("too large");
  }

  @Test
  void noiseGivesCurvesOrARefusal() {
    String[] words = {
      "1 ",
      "0 ",
      "-2",
      ".5",
      "1 1 ",
      "1e300 ",
      "1e-300 ",
      "z",
      "a1 1 0 0 1",
      "A",
      "c",
      "S",
      "t",
      "h",
      "l",
      "m"
    };
    Random random = new Random(57);
    int curves = 0;
    for (int trial = 0; trial < 1000; trial++) {
      StringBuilder path = new StringBuilder("M0 0 ");
      random.ints(random.nextInt(6), 0, words.length).forEach(k -> path.append(words[k]));
      try {
        curves += read("<path d='" + path + "'/>").size();
      } catch (IllegalArgumentException e) {
        assertThat(e).as(path.toString()).hasMessageMatching("In the <path>.*|Nothing is drawn.*");
      }
    }
    assertThat(curves).isPositive();
  }

  private static List<Curve> read(String body) {
    return SvgDrawing.curves(
        "<svg xmlns='http://www.w3.org/2000/svg' fill='none' stroke='red'>\n" + body + "</svg>");
  }
}
