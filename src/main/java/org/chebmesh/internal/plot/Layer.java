package org.chebmesh.internal.plot;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.function.Consumer;
import org.chebmesh.internal.Checks;
import tech.tablesaw.plotly.traces.TraceBuilder;

/**
 * One trace of a plot. It is drawn late: its colour depends on what it is combined with, and its
 * detail on the ranges of its panel.
 *
 * @param name layers of the same name share a style and a legend entry
 * @param style null to take the next free one
 * @param listed whether it stands for its name in the legend
 */
public record Layer(String name, Style style, boolean listed, Painter painter) {
  /** Makes the trace, and lets the figure place it by giving it a name and axes. */
  public interface Painter {
    ObjectNode paint(Style style, Subplot panel, Consumer<TraceBuilder> place);
  }

  public Layer {
    if (name == null) {
      throw Checks.refusal("a series needs a name, got null. Use \"\" for none.");
    }
  }

  Layer styled(Style fixed) {
    return new Layer(name, fixed, listed, painter);
  }

  Layer unlisted() {
    return new Layer(name, style, false, painter);
  }

  Layer paintedBy(Painter other) {
    return new Layer(name, style, listed, other);
  }

  /** With fields for which jsplot has no builder. */
  Layer with(String literal) {
    return paintedBy(
        (given, panel, place) -> painter.paint(given, panel, place).setAll(Json.literal(literal)));
  }
}
