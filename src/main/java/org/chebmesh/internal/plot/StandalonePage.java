package org.chebmesh.internal.plot;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** One figure as an HTML page that holds all it needs. */
public final class StandalonePage {
  static final String PLOTLY_PROPERTY = "chebmesh.plotlyjs";

  // Python drops the current folder from its path first, so that no plotly.py there is run.
  private static final String PRINT_PLOTLY =
      "import sys; sys.path = [p for p in sys.path if p]; import pkgutil;"
          + " sys.stdout.buffer.write(pkgutil.get_data('plotly', 'package_data/plotly.min.js'))";

  private static final String PAGE =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>%s</title>
      </head>
      <body style="max-width: 900px; margin: 1em auto">
      <div class="plot"><script type="application/json">%s</script></div>
      <script>%s</script>
      <script>%s</script>
      </body>
      </html>
      """;

  private StandalonePage() {}

  public static String html(String title, ObjectNode figure) {
    try (InputStream draw = StandalonePage.class.getResourceAsStream("plot.js")) {
      return PAGE.formatted(
          Markup.escape(title.isEmpty() ? "Plot" : title),
          figure.toString().replace("<", "\\u003c"),
          plotly().replace("</script", "<\\/script"),
          new String(draw.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read the scripts of the page: " + e, e);
    }
  }

  private static String plotly() throws IOException {
    String configured = System.getProperty(PLOTLY_PROPERTY);
    if (configured != null) {
      return Files.readString(Path.of(configured));
    }
    for (String python : List.of("python3", "python")) {
      String script = output(python, "-c", PRINT_PLOTLY);
      if (!script.isEmpty()) {
        return script;
      }
    }
    throw new IllegalStateException(
        "saving a plot needs plotly.js. Run 'pip install plotly', or set the system property "
            + PLOTLY_PROPERTY
            + " to a copy of plotly.min.js.");
  }

  /** What a command prints, or nothing if it is not installed. */
  private static String output(String... command) {
    ProcessBuilder builder = new ProcessBuilder(command);
    try (InputStream out =
        builder.redirectError(ProcessBuilder.Redirect.DISCARD).start().getInputStream()) {
      return new String(out.readAllBytes(), UTF_8);
    } catch (IOException notInstalled) {
      return "";
    }
  }
}
