package org.chebmesh.internal.plot;

import static org.chebmesh.internal.plot.GridLayout.id;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import tech.tablesaw.plotly.traces.TraceBuilder;

/** Panels assembled into one Plotly figure, with one legend and one slider. */
public final class Picture {
  private static final int MAX_SLIDER_STEPS = 128;

  private final String title;
  private final int columns;
  private final ArrayNode data = Json.array();
  private final Set<String> legend = new HashSet<>();
  private final List<GridLayout.Frame> frames = new ArrayList<>();

  public Picture(String title, List<Subplot> panels, int columns) {
    this.title = title;
    this.columns = columns;
    Map<String, Style> styles =
        freeStyles(panels.stream().flatMap(panel -> panel.layers().stream()).toList());
    for (Subplot panel : panels) {
      List<ObjectNode> traces =
          panel.layers().stream().map(layer -> trace(layer, panel, styles)).toList();
      GridLayout.Frame frame = GridLayout.Frame.around(panel, traces);
      if (frame.colourBar()) {
        // A filled domain would tint the colours that the bar explains.
        traces.stream().filter(trace -> trace.has("hoverinfo")).forEach(t -> t.remove("fill"));
      }
      data.addAll(traces);
      frames.add(frame);
    }
  }

  /** The figure for a screen. Under "narrow" it holds what plot.js switches to on a phone. */
  public ObjectNode onScreen() {
    ArrayNode sliders = sliders();
    var extras = new GridLayout.Extras(title, legend, !sliders.isEmpty());
    GridLayout narrow = GridLayout.narrow(frames, extras);
    ObjectNode figure = figure(GridLayout.wide(frames, columns, extras));
    figure.withObjectProperty("layout").set("sliders", sliders);
    ObjectNode onPhone = figure.putObject("narrow").set("layout", narrow.json());
    onPhone.set("colorbars", narrow.colourBars());
    return figure;
  }

  /** The figure for print: of a fixed width, and with no slider. */
  public ObjectNode onPaper() {
    data.forEach(trace -> ((ObjectNode) trace).remove("selectedpoints"));
    GridLayout layout =
        GridLayout.printed(frames, columns, new GridLayout.Extras(title, legend, false));
    ObjectNode figure = figure(layout);
    figure.withObjectProperty("layout").put("width", layout.pageWidth());
    return figure;
  }

  private ObjectNode figure(GridLayout layout) {
    ObjectNode bars = layout.colourBars();
    for (JsonNode trace : data) {
      if (trace.get("colorbar") instanceof ObjectNode bar) {
        bar.setAll(bars.withObjectProperty(trace.get("xaxis").asText()));
      }
    }
    return Jsplot.figure(data, layout.json());
  }

  private ObjectNode trace(Layer layer, Subplot panel, Map<String, Style> styles) {
    String name = layer.name();
    boolean listed = layer.listed() && !name.isEmpty() && legend.add(name);
    Consumer<TraceBuilder> place =
        builder -> builder.name(name).xAxis(id("x", frames.size())).yAxis(id("y", frames.size()));
    Style style = layer.style() != null ? layer.style() : styles.get(name);
    ObjectNode trace = layer.painter().paint(style, panel, place);
    return trace.put("showlegend", listed).put("legendgroup", Markup.escape(name));
  }

  /** Gives each name without a style of its own a colour that the figure does not use yet. */
  private static Map<String, Style> freeStyles(List<Layer> layers) {
    List<Style> free = new ArrayList<>(Style.CYCLE);
    for (Layer layer : layers) {
      if (layer.style() != null) {
        free.removeIf(style -> style.colour().equals(layer.style().colour()));
      }
    }
    List<Style> cycle = free.isEmpty() ? Style.CYCLE : free;
    Map<String, Style> styles = new HashMap<>();
    for (Layer layer : layers) {
      if (layer.style() == null) {
        styles.putIfAbsent(layer.name(), cycle.get(styles.size() % cycle.size()));
      }
    }
    return styles;
  }

  /** One slider for all the traces that mark their newest point, or none. */
  private ArrayNode sliders() {
    int[] sequences =
        IntStream.range(0, data.size()).filter(i -> data.get(i).has("selectedpoints")).toArray();
    if (sequences.length == 0) {
      return Json.array();
    }
    int most = IntStream.of(sequences).map(i -> data.get(i).get("x").size()).max().orElseThrow();
    int stepCount = Math.min(most, MAX_SLIDER_STEPS);
    ObjectNode slider =
        Json.literal("{currentvalue: {prefix: 'points: '}, pad: {t: 30}, minorticklen: 0}");
    ArrayNode steps = slider.put("active", stepCount - 1).putArray("steps");
    for (int step = 1; step <= stepCount; step++) {
      int count = (int) ((long) most * step / stepCount);
      ObjectNode json = steps.addObject().put("label", String.valueOf(count));
      ArrayNode arguments = json.put("method", "restyle").putArray("args");
      ObjectNode update = arguments.addObject();
      ArrayNode traces = arguments.addArray();
      for (int i : sequences) {
        int shown = Math.min(count, data.get(i).get("x").size());
        for (String axis : List.of("x", "y")) {
          List<JsonNode> first = data.get(i).get(axis).valueStream().limit(shown).toList();
          update.withArrayProperty(axis).addArray().addAll(first);
        }
        update.withArrayProperty("selectedpoints").addArray().add(shown - 1);
        traces.add(i);
      }
    }
    return Json.array().add(slider);
  }
}
