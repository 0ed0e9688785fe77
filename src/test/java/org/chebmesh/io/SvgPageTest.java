package org.chebmesh.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.chebmesh.testing.Examples.c;
import static org.chebmesh.testing.Examples.distance;

import java.util.List;
import java.util.Random;
import org.chebmesh.geometry.Curve;
import org.chebmesh.internal.svg.SvgDrawing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Backgrounds, clips, frames and fills on a page of 200 by 100. In the texts ▲ is a triangle. */
class SvgPageTest {
  private static final String TRIANGLE = "<path d='M10 10H70L10 90Z'/>";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<rect width='100%' height='100%' fill='White' stroke='#fff'/>▲",
        "<rect x='-20' y='-10' width='240' height='120' fill='rgb(100%, 100%, 100%)'/>▲",
        "<path d='M0 100H200V0H0z' style='fill: #FFF'/><rect width='200' height='100' fill='#fff'/>▲",
        "<polygon transform='scale(2)' points='0,0 0,50 99.8,50 99.8,0 0,0' fill='white' stroke='transparent'/>▲",
        "<rect width='200' height='100' fill='rgba(0, 0, 0, 0)'/>▲",
        "<g clip-path='url(#Ab)'><rect width='200' height='100' fill='#fff'/>▲</g><clipPath id='Ab'><rect width='200' height='100' fill='#fff'/></clipPath>",
        "<clipPath id='A'><path d='M10 10V90H70V10' fill='none'/></clipPath><g style='clip-path: url(\"#A\")'>▲</g>",
        "<defs><rect id='r' width='1' height='1'/></defs><clipPath id='a' transform='scale(95)'><use href='#r'/></clipPath><g clip-path='url(#a)'>▲</g>",
        "<clipPath id='a'><circle r='1'/><circle cx='40' cy='50' r='51'/></clipPath><g clip-path='url(#a)'>▲</g>",
        "<clipPath id='a'><rect width='100%' height='100%' rx='9'/></clipPath><g clip-path='url(#a)'>▲</g>",
        "<clipPath id='a' clipPathUnits='objectBoundingBox'><path d='M0 0H1L0 1'/></clipPath><g clip-path='url(#a)'>▲</g>",
        "<clipPath id='a'><rect width='6' height='8'/></clipPath><path transform='matrix(10 0 0 10 10 10)' clip-path='url(#a)' d='M0 0H6L0 8z'/>",
        "<defs><g id='a'>▲</g></defs><use href='#a' x='0' y='0' width='100%' height='1em'/>",
        "<symbol id='a' viewBox='0 0 200 100'>▲</symbol><use href='#a' width='100%'/>",
        "<symbol id='a' viewBox='0 0 1 1'><path d='M-.4 .1H.2L-.4 .9z'/></symbol><use href='#a'/>",
        "<svg width='35%' height='90'>▲</svg>",
        "<svg width='40' height='40' overflow='visible'>▲</svg><svg width='0'><circle r='1'/></svg>",
        "<svg x='10' y='10' width='60' height='80' viewBox='0 0 6 8'><polygon points='0 0 6 0 0 8'/></svg>",
        "<polyline points='10 10 70 10 10 90'/>",
        "<path d='M10 10H70L10 90' stroke='red'/>",
        "<g fill='none' stroke='red'><path d='M10 10H70L10 90'/><line x1='5%' y1='90%' x2='10' y2='10'/></g>",
        "<g xmlns='urn:editor'><rect width='5' height='5'/><style>path{display:none}</style></g>▲",
        "<g xmlns:s='http://www.w3.org/2000/svg'><s:g>▲</s:g></g><s:circle xmlns:s='urn:editor' r='1'/>",
        "<style>svg{width:100%} path{height:1px} body > div{width:5em}</style>▲"
      })
  void onlyTheTriangleIsDrawn(String body) {
    List<Curve> curves = read(body);
    assertThat(curves).hasSize(3);
    assertThat(distance(curves.get(0).at(0), c(10, -10))).isLessThan(1e-13);
    assertThat(distance(curves.get(1).at(0), c(70, -10))).isLessThan(1e-13);
    assertThat(distance(curves.get(2).at(0), c(10, -90))).isLessThan(1e-13);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          <rect width='200' height='100' fill='white'/>                 | 4
          <rect width='200' height='100' fill='white' stroke='red'/>▲   | 7
          <rect width='200' height='100' fill='blue'/>▲                 | 7
          <rect width='100' height='100' fill='white'/>▲                | 7
          ▲<rect width='200' height='100' fill='white'/>                | 7
          <path d='M0 0L.1 .3L.2 .6M5 5H9'/>                            | 3
          <path d='M0 0Q1 1 2 0M5 5a1 1 0 0 0 2 0'/>                    | 4
          """)
  void whatIsNotPaperCountsAndWhatHasAnInsideIsClosed(String body, int count) {
    assertThat(read(body)).hasSize(count);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          <clipPath id='a'><rect width='69.9' height='99'/></clipPath><g clip-path='url(#a)'>▲</g> | clip-path of <g>
          <clipPath id='a'><circle cx='40' cy='50' r='49.9'/></clipPath><g clip-path='url(#a)'>▲</g> | clip-path of <g>
          <clipPath id='a'><path d='M0 0H99V99H0zM20 20v5h5z'/></clipPath><g clip-path='url(#a)'>▲</g> | clip-path of <g>
          <clipPath id='a'><path d='M0 0H99V99H0V30L30 25L0 20z'/></clipPath><g clip-path='url(#a)'>▲</g> | clip-path of <g>
          <clipPath id='a'><circle r='9'/></clipPath><rect width='200' height='100' fill='#fff' clip-path='url(#a)'/> | clip-path of <rect>
          <clipPath id='a'/><g clip-path='url(#a)'>▲</g>                | clip-path of <g>
          <clipPath id='a'><rect width='99' height='99' clip-path='url(#a)'/></clipPath><g clip-path='url(#a)'>▲</g> | refers to itself
          <g style='clip-path: circle(10%)'>▲</g>                       | clip-path of <g>
          <symbol id='a'>▲</symbol><use href='#a' width='40'/>          | <symbol> on line 1, which its width and height clip
          <svg viewBox='20 0 200 100'>▲</svg>                           | clip
          <style>.b{width:5px}</style><rect class='b' height='5'/>▲     | width style (CSS) of <rect>
          <style>g > *{width:5px;height:5px}</style><g><rect/></g>▲     | CSS
          <circle style='r:5px'/>▲                                      | r style (CSS)
          """)
  void whatMayChangeTheShapeIsNamed(String body, String cause) {
    assertThatIllegalArgumentException().isThrownBy(() -> read(body)).withMessageContaining(cause);
  }

  /**
   * The edge of the frame is put just beyond the farthest of many samples, then just short of it.
   */
  @Test
  void aBulgeAcrossTheEdgeIsSeen() {
    Random random = new Random(61);
    for (int trial = 0; trial < 90; trial++) {
      String step =
          List.of("C%d %d %d %d %d %d", "Q%d %d %d %d", "A%d %d %d 1 0 %d %d")
              .get(trial % 3)
              .formatted(random.ints(6, 1, 50).boxed().toArray());
      String path =
          "<path fill='none' stroke='red' transform='translate(4000 4000)' d='M0 0" + step + "'/>";
      double right =
          read(path).get(0).sample(4000).stream().mapToDouble(z -> z.real()).max().orElseThrow();
      String framed = "<svg height='8000' width='%s'>" + path + "</svg>";
      assertThat(read(framed.formatted(right + 0.01))).hasSize(1);
      assertThatIllegalArgumentException().isThrownBy(() -> read(framed.formatted(right - 0.01)));
    }
  }

  private static List<Curve> read(String body) {
    return SvgDrawing.curves(
        "<svg xmlns='http://www.w3.org/2000/svg' width='1em' viewBox='0 0 200 100'>"
            + body.replace("▲", TRIANGLE)
            + "</svg>");
  }
}
