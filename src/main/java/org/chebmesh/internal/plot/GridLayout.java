package org.chebmesh.internal.plot;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Places panels, titles and the legend. Sizes are pixels, on a page of an assumed width. */
final class GridLayout {
  private static final int PAGE_WIDTH = 860;
  private static final int PHONE_WIDTH = 360;
  private static final int ONE_PRINTED_PANEL = 480;
  private static final int LEFT = 62;
  private static final int LINE = 19;
  private static final int TICKS_AND_LABEL = 48;
  private static final double LETTER = 7.2;

  /** What needs room besides the panels. */
  record Extras(String title, Set<String> legend, boolean slider) {}

  /** A panel, with the axes that suit its traces. */
  record Frame(Subplot panel, ObjectNode x, ObjectNode y, boolean colourBar, double aspect) {
    static Frame around(Subplot panel, List<ObjectNode> traces) {
      double width = panel.x().span(values(traces, "x"));
      double height = panel.y().span(values(traces, "y"));
      boolean colourBar = traces.stream().anyMatch(trace -> trace.has("colorbar"));
      Scale x = panel.x();
      Scale y = panel.y();
      if (panel.plane() && height == 0) {
        y = y.around(values(traces, "y").findFirst().orElseThrow(), width / 20);
      } else if (panel.plane() && width == 0) {
        x = x.around(values(traces, "x").findFirst().orElseThrow(), height / 20);
      }
      double aspect = panel.plane() ? height / width : Double.NaN;
      return new Frame(panel, x.json(width), y.json(height), colourBar, aspect);
    }

    private static DoubleStream values(List<ObjectNode> traces, String axis) {
      Stream<JsonNode> values = traces.stream().flatMap(trace -> trace.get(axis).valueStream());
      return values.mapToDouble(value -> value.isNull() ? Double.NaN : value.asDouble());
    }
  }

  private final List<Frame> frames;
  private final Extras extras;
  private final int columns;
  private final int pageWidth;
  private final boolean colourBars;
  private final int right;
  private final double columnGap;
  private final double panelWidth;
  private final int panelHeight;
  private final int titleHeight;

  private GridLayout(List<Frame> frames, int columns, int pageWidth, boolean snug, Extras extras) {
    this.frames = frames;
    this.extras = extras;
    this.columns = columns;
    this.pageWidth = pageWidth;
    colourBars = frames.stream().anyMatch(Frame::colourBar);
    right = colourBars ? 70 : 16;
    double innerWidth = pageWidth - LEFT - right;
    columnGap = Math.min(colourBars ? 115 : 62, 0.4 * innerWidth / columns);
    double available = (innerWidth - (columns - 1) * columnGap) / columns;
    // A chart's aspect is NaN, which fails every comparison.
    double aspect = frames.stream().mapToDouble(Frame::aspect).max().orElseThrow();
    if (snug && aspect >= 0) {
      double shape = Math.max(0.25, Math.min(2, aspect));
      panelWidth = Math.min(available, 400 / shape);
      panelHeight = (int) (panelWidth * shape);
    } else {
      // A contour map is square, and its colour bar should stand next to it.
      panelWidth = colourBars && frames.size() == 1 ? Math.min(available, 420) : available;
      boolean plane = frames.stream().anyMatch(frame -> frame.panel().plane());
      double usual =
          Math.max(220, plane ? Math.min(400, panelWidth) : Math.min(320, 0.8 * panelWidth));
      panelHeight = (int) (aspect < 0.3 ? Math.min(usual, 120 + aspect * panelWidth) : usual);
    }
    int titleLines =
        frames.stream().mapToInt(f -> titleLines(f.panel()).size()).max().orElseThrow();
    titleHeight = 8 + LINE * titleLines;
  }

  static GridLayout wide(List<Frame> frames, int columns, Extras extras) {
    return new GridLayout(frames, columns, PAGE_WIDTH, false, extras);
  }

  static GridLayout narrow(List<Frame> frames, Extras extras) {
    return new GridLayout(frames, 1, PHONE_WIDTH, false, extras);
  }

  /** On paper the width is known, so the frames can take the shape of what they hold. */
  static GridLayout printed(List<Frame> frames, int columns, Extras extras) {
    int width = columns == 1 ? ONE_PRINTED_PANEL : PAGE_WIDTH;
    return new GridLayout(frames, columns, width, true, extras);
  }

  int pageWidth() {
    return pageWidth;
  }

  /** Plotly numbers its axes x, x2, x3 and so on. */
  static String id(String prefix, int panel) {
    return panel == 0 ? prefix : prefix + (panel + 1);
  }

  ObjectNode json() {
    List<String> heading = wrap(extras.title(), (pageWidth - 20) / 1.1);
    int top = 22 + titleHeight + (LINE + 5) * heading.size();
    boolean labelled = frames.stream().anyMatch(frame -> !frame.panel().x().label().isEmpty());
    int bottom =
        TICKS_AND_LABEL
            - (labelled || extras.slider() ? 0 : LINE)
            + (extras.slider() ? 65 : 0)
            + legendHeight();
    ObjectNode layout = Json.object().put("height", top + innerHeight() + bottom);
    layout.putObject("margin").put("l", LEFT).put("r", right).put("t", top).put("b", bottom);
    layout.put("showlegend", !extras.legend().isEmpty());
    layout.set(
        "legend",
        Json.literal(
                "{orientation: 'h', x: 0.5, xanchor: 'center', yanchor: 'top', tracegroupgap: 0, traceorder: 'normal'}")
            .put("y", (legendHeight() - bottom) / (double) innerHeight()));
    ArrayNode titles = layout.putArray("annotations");
    if (!heading.isEmpty()) {
      titles.add(title(heading, 16, 0.5, 1).put("yshift", titleHeight + 2));
    }
    for (int i = 0; i < frames.size(); i++) {
      addAxes(layout, i);
      List<String> lines = titleLines(frames.get(i).panel());
      if (!lines.isEmpty()) {
        int size = frames.size() == 1 ? 15 : 13;
        titles.add(title(lines, size, left(i) + width() / 2, top(i)).put("yshift", 3));
      }
    }
    return layout;
  }

  /** Where the colour bar of each panel goes, under the name of its x axis. */
  ObjectNode colourBars() {
    ObjectNode bars = Json.object();
    for (int i = 0; i < frames.size(); i++) {
      ObjectNode bar = bars.putObject(id("x", i)).put("len", height());
      bar.put("x", left(i) + width()).put("y", top(i) - height() / 2);
    }
    return bars;
  }

  private void addAxes(ObjectNode layout, int i) {
    Subplot panel = frames.get(i).panel();
    ObjectNode x = frames.get(i).x().deepCopy().put("anchor", id("y", i));
    ObjectNode y = frames.get(i).y().deepCopy().put("anchor", id("x", i));
    y.put("automargin", i % columns == 0);
    x.set("domain", Json.numbers(left(i), Math.min(1, left(i) + width())));
    y.set("domain", Json.numbers(Math.max(0, top(i) - height()), top(i)));
    if (i % columns > 0 && panel.y().label().equals(frames.get(i - 1).panel().y().label())) {
      y.remove("title");
    }
    if (panel.plane()) {
      y.put("scaleanchor", id("x", i));
      // A contour map fills its box, so the frame shrinks to it. Elsewhere the ranges widen.
      if (colourBars) {
        x.put("constrain", "domain");
        y.put("constrain", "domain");
      }
    }
    layout.set(id("xaxis", i), x);
    layout.set(id("yaxis", i), y);
  }

  private static ObjectNode title(List<String> lines, int size, double x, double y) {
    ObjectNode title =
        Json.literal(
            "{xref: 'paper', yref: 'paper', xanchor: 'center', yanchor: 'bottom', showarrow: false}");
    title.put("text", lines.stream().map(Markup::escape).collect(Collectors.joining("<br>")));
    title.put("x", x).put("y", y).putObject("font").put("size", size);
    return title;
  }

  private List<String> titleLines(Subplot panel) {
    return wrap(panel.title(), panelWidth + 30);
  }

  /** Plotly never breaks a title, so a long one would run into its neighbour. */
  private static List<String> wrap(String text, double pixels) {
    List<String> lines = new ArrayList<>();
    for (String word : text.isBlank() ? new String[0] : text.strip().split("\\s+", -1)) {
      int last = lines.size() - 1;
      if (last >= 0 && (lines.get(last).length() + 1 + word.length()) * LETTER <= pixels) {
        lines.set(last, lines.get(last) + " " + word);
      } else {
        lines.add(word);
      }
    }
    return lines;
  }

  private int legendHeight() {
    double entries = extras.legend().stream().mapToDouble(n -> 50 + LETTER * n.length()).sum();
    return entries == 0 ? 0 : 14 + LINE * (int) Math.ceil(entries / innerWidth());
  }

  private double innerWidth() {
    return pageWidth - LEFT - right;
  }

  private int rowGap() {
    return TICKS_AND_LABEL + titleHeight;
  }

  private int innerHeight() {
    int rows = (frames.size() + columns - 1) / columns;
    return rows * panelHeight + (rows - 1) * rowGap();
  }

  // The rest are fractions of the plotting area.

  private double width() {
    return panelWidth / innerWidth();
  }

  private double height() {
    return panelHeight / (double) innerHeight();
  }

  private double left(int panel) {
    double spare = innerWidth() - columns * (panelWidth + columnGap) + columnGap;
    return Math.max(0, spare / 2 + (panel % columns) * (panelWidth + columnGap)) / innerWidth();
  }

  private double top(int panel) {
    int row = panel / columns;
    return 1 - row * (panelHeight + rowGap()) / (double) innerHeight();
  }
}
