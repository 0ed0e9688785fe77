package org.chebmesh.internal.plot;

import static org.chebmesh.internal.Checks.refusal;

import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.chebmesh.geometry.Domain;
import org.chebmesh.geometry.Points;
import tech.tablesaw.plotly.components.Line;
import tech.tablesaw.plotly.components.Marker;
import tech.tablesaw.plotly.traces.ScatterTrace;
import tech.tablesaw.plotly.traces.ScatterTrace.Fill;
import tech.tablesaw.plotly.traces.ScatterTrace.Mode;
import tech.tablesaw.plotly.traces.ScatterTrace.ScatterBuilder;

/** Lines, markers and bands, as jsplot's scatter traces. */
public final class Layers {
  private static final String HOVER_XY =
      "{hovertemplate: 'index %{pointNumber}<br>x = %{x:.8~g}<br>y = %{y:.8~g}'}";
  private static final String HOVER_Z =
      "{hovertemplate: 'index %{pointNumber}<br>Re %{x:.8~g}<br>Im %{y:.8~g}'}";

  /** How a trace is drawn, once its style is known. */
  private interface Pen extends BiConsumer<ScatterBuilder, Style> {}

  private Layers() {}

  public static Layer line(String name, double[] x, double[] y) {
    return scatter(name, x, y, stroke(1.8)).with(HOVER_XY);
  }

  public static Layer markers(String name, double[] x, double[] y) {
    return scatter(name, x, y, marks(7)).with(HOVER_XY);
  }

  /** With a text for hovering over each point, if texts are given. */
  public static Layer markedLine(String name, double[] x, double[] y, String... texts) {
    var pen =
        stroke(1)
            .andThen(marks(x.length <= 30 ? 6 : 4))
            .andThen((trace, style) -> trace.mode(Mode.LINE_AND_MARKERS));
    return texts.length == 0
        ? scatter(name, x, y, pen).with(HOVER_XY)
        : scatter(name, x, y, pen.andThen((trace, style) -> trace.text(texts)))
            .with("{hovertemplate: '%{text}'}");
  }

  public static Layer path(String name, Points points) {
    return line(name, points.re(), points.im()).with(HOVER_Z);
  }

  public static Layer points(String name, Points points) {
    return dots(name, points, points.size() <= 100 ? 9 : 4);
  }

  public static Layer mesh(Points points) {
    return dots("mesh", points, points.size() <= 100 ? 6 : 3).styled(Style.MESH);
  }

  /** Points that the slider reveals in order, the newest drawn large. */
  public static Layer sequence(String name, Points points) {
    return points(name, points)
        .with("{selected: {marker: {size: 15}}, unselected: {marker: {opacity: 1}}}")
        .with("{selectedpoints: [" + (points.size() - 1) + "]}");
  }

  public static Layer boundary(Domain domain) {
    DoubleStream.Builder re = DoubleStream.builder();
    DoubleStream.Builder im = DoubleStream.builder();
    for (Points piece : Outline.of(domain)) {
      DoubleStream.of(piece.re()).forEach(re);
      DoubleStream.of(piece.im()).forEach(im);
      re.add(Double.NaN);
      im.add(Double.NaN);
    }
    // Plotly leaves no room beside a bare line, so the outline would touch the frame.
    var pen = stroke(1.2).andThen((trace, style) -> trace.mode(Mode.LINE_AND_TEXT));
    return scatter("", re.build().toArray(), im.build().toArray(), pen)
        .with("{hoverinfo: 'skip'}")
        .styled(Style.BOUNDARY);
  }

  public static Layer band(String name, double[] x, double[] lower, double[] upper) {
    requireSameLength(x, lower);
    requireSameLength(x, upper);
    for (int i = 0; i < x.length; i++) {
      if (!(lower[i] <= upper[i] && Double.isFinite(x[i] + lower[i] + upper[i]))) {
        throw refusal(
            "a band needs finite values with lower <= upper, got [%s, %s] at x = %s",
            lower[i], upper[i], x[i]);
      }
    }
    return scatter(name, outAndBack(x, x), outAndBack(lower, upper), stroke(0).andThen(fill(0.25)))
        .with("{hoveron: 'points', hovertemplate: 'x = %{x:.8~g}<br>y = %{y:.8~g}'}");
  }

  private static double[] outAndBack(double[] out, double[] back) {
    int count = 2 * out.length;
    return IntStream.range(0, count)
        .mapToDouble(i -> i < out.length ? out[i] : back[count - 1 - i])
        .toArray();
  }

  private static Layer dots(String name, Points points, int size) {
    return scatter(name, points.re(), points.im(), marks(size)).with(HOVER_Z);
  }

  private static Pen stroke(double width) {
    return (trace, style) ->
        trace.mode(Mode.LINE).line(Line.builder().color(style.colour()).width(width).build());
  }

  private static Pen fill(double opacity) {
    return (trace, style) -> trace.fill(Fill.TO_SELF).fillColor(style.translucent(opacity));
  }

  private static Pen marks(int size) {
    // A rim, so that a large marker stands out on a mesh or on contours.
    Line rim = Line.builder().color("white").width(size >= 7 ? 0.8 : 0).build();
    return (trace, style) -> {
      var marker = Marker.builder().size(size).color(style.colour()).symbol(style.symbol());
      trace.mode(Mode.MARKERS).marker(marker.line(rim).build());
    };
  }

  private static Layer scatter(
      String name, double[] x, double[] y, BiConsumer<ScatterBuilder, Style> pen) {
    requireSameLength(x, y);
    double[] xs = x.clone();
    double[] ys = y.clone();
    return new Layer(
        name,
        Style.ofMethod(name),
        true,
        (style, place) -> {
          ScatterBuilder trace = ScatterTrace.builder(xs, ys);
          pen.accept(trace, style);
          place.accept(trace);
          return trace.build();
        },
        Json.object());
  }

  private static void requireSameLength(double[] x, double[] y) {
    if (x.length != y.length || x.length == 0) {
      throw refusal(
          "a series needs as many y as x, and at least one, got %d x and %d y", x.length, y.length);
    }
  }
}
