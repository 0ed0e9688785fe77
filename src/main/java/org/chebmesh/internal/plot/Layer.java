package org.chebmesh.internal.plot;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.chebmesh.internal.Checks;
import tech.tablesaw.plotly.traces.Trace;
import tech.tablesaw.plotly.traces.TraceBuilder;

/**
 * One trace of a plot. It is drawn late, because its colour depends on what it is combined with.
 *
 * @param name layers of the same name share a style and a legend entry
 * @param style null to take the next free one
 * @param listed whether it stands for its name in the legend
 * @param draw makes the trace in a style, and lets the figure give it a name and axes
 * @param extras the fields for which jsplot has no builder
 */
public record Layer(
    String name,
    Style style,
    boolean listed,
    BiFunction<Style, Consumer<TraceBuilder>, Trace> draw,
    ObjectNode extras) {
  public Layer {
    if (name == null) {
      throw Checks.refusal("a series needs a name, got null");
    }
  }

  Layer styled(Style fixed) {
    return new Layer(name, fixed, listed, draw, extras);
  }

  Layer unlisted() {
    return new Layer(name, style, false, draw, extras);
  }

  Layer with(String literal) {
    return new Layer(name, style, listed, draw, extras.deepCopy().setAll(Json.literal(literal)));
  }
}
