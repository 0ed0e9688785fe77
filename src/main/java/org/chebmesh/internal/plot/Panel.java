package org.chebmesh.internal.plot;

import java.util.List;
import java.util.stream.Stream;

/**
 * One pair of axes and what is drawn on them.
 *
 * @param plane whether it shows the complex plane, and so has equal aspect
 */
public record Panel(String title, Scale x, Scale y, boolean plane, List<Layer> layers) {
  public static Panel plane(String title, List<Layer> layers) {
    return new Panel(title, Scale.of(""), Scale.of(""), true, List.copyOf(layers));
  }

  public static Panel chart(String xLabel, String yLabel, List<Layer> layers) {
    return new Panel("", Scale.of(xLabel), Scale.of(yLabel), false, List.copyOf(layers));
  }

  public Panel titled(String text) {
    return new Panel(text, x, y, plane, layers);
  }

  public Panel withAxes(Scale horizontal, Scale vertical) {
    return new Panel(title, horizontal, vertical, plane, layers);
  }

  public Panel under(Panel top) {
    return new Panel(
        title.isEmpty() ? top.title : title,
        x.or(top.x),
        y.or(top.y),
        plane,
        Stream.concat(layers.stream(), top.layers.stream()).toList());
  }
}
