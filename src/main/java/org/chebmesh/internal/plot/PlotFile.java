package org.chebmesh.internal.plot;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.chebmesh.internal.AtomicFile;
import org.chebmesh.internal.Checks;

/** Saves a picture in the format that the file's name asks for. A browser draws the still ones. */
public final class PlotFile {
  /** What still.js leaves in the page. */
  private static final Pattern OUTCOME = Pattern.compile("data-(done|failed)=\"([^\"]*)\"");

  private PlotFile() {}

  public static void save(Picture picture, String title, Path file) {
    String name = String.valueOf(file.getFileName());
    String format = name.replaceFirst("(?s).*\\.|.*", "").toLowerCase(Locale.ROOT);
    try {
      switch (format) {
        case "html", "htm" -> AtomicFile.write(file, Pages.interactive(title, picture.onScreen()));
        case "pdf", "svg", "png" ->
            AtomicFile.write(file, still(Pages.still(title, picture.onPaper(), format), format));
        default ->
            throw Checks.refusal(
                "a plot's file must end in .pdf, .svg, .png or .html, got %s", name);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot save " + file + ": " + e.getMessage(), e);
    }
  }

  private static byte[] still(String html, String format) throws IOException {
    Path folder = Files.createTempDirectory("chebmesh");
    try {
      Path page = Files.write(folder.resolve("plot.html"), html.getBytes(UTF_8));
      Path pdf = folder.resolve("plot.pdf");
      boolean printed = format.equals("pdf");
      String dom = Browser.visit(page, printed ? List.of("--print-to-pdf=" + pdf) : List.of());
      Matcher outcome = OUTCOME.matcher(dom);
      boolean ended = outcome.find();
      if (!ended || outcome.group(1).equals("failed")) {
        throw new IOException("the browser drew no plot. " + (ended ? outcome.group(2) : ""));
      }
      return printed ? Files.readAllBytes(pdf) : Base64.getDecoder().decode(outcome.group(2));
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
      } catch (UncheckedIOException stillClosing) {
        // A leftover in the temporary folder is no reason to lose the picture.
      }
    }
  }
}
