package org.chebmesh.notebook;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;

/** The look that all figures share. */
final class Theme {
  private Theme() {}

  /** Opaque white, so that a figure reads the same in a dark theme, in print and in a paper. */
  static ObjectNode layout() {
    return Json.literal(
        """
        {paper_bgcolor: 'white', plot_bgcolor: 'white', hovermode: 'closest',
         font: {family: 'Helvetica, Arial, sans-serif', size: 12, color: '#222'},
         hoverlabel: {namelength: -1},
         modebar: {bgcolor: 'white', color: '#999', activecolor: '#222'}}
        """);
  }

  static ObjectNode axis() {
    return Json.literal(
        """
        {showline: true, mirror: true, linecolor: '#999', gridcolor: '#ececec', zeroline: false,
         ticks: 'outside', ticklen: 3, tickcolor: '#999', tickfont: {size: 11},
         exponentformat: 'power'}
        """);
  }

  /** Not "responsive": in JupyterLab that collapses a plot whenever the window changes. */
  static ObjectNode figure(ArrayNode data, ObjectNode layout) {
    ObjectNode figure = Json.object();
    figure.set("data", data);
    figure.set("layout", layout);
    figure.set(
        "config",
        Json.literal(
            """
            {displaylogo: false, showSendToCloud: false, typesetMath: false,
             modeBarButtonsToRemove: ['select2d', 'lasso2d'],
             toImageButtonOptions: {format: 'svg', filename: 'plot'}}
            """));
    return figure;
  }
}
