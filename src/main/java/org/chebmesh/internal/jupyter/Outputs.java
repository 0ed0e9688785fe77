package org.chebmesh.internal.jupyter;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import org.chebmesh.internal.plot.Json;

/** What a cell displays, keyed by MIME type. */
public final class Outputs {
  private static final String PLOTLY = "application/vnd.plotly.v1+json";

  private Outputs() {}

  public static Map<String, Object> table(TableView view) {
    return Map.of("text/html", view.html(), "text/plain", view.text());
  }

  /**
   * The notice is plain text, the last choice of every viewer. As HTML it would displace the
   * picture that JupyterLab stores beside each plot that it has drawn.
   */
  public static Map<String, Object> figure(ObjectNode figure, String description) {
    String notice =
        description
            + "\nThis plot is not shown: it needs Plotly. To get a page with every plot, run"
            + "\n  python3 notebooks/run.py export NOTEBOOK.ipynb";
    return Map.of(PLOTLY, Json.plain(figure), "text/plain", notice);
  }
}
