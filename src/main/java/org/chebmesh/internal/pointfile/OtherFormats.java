package org.chebmesh.internal.pointfile;

import static org.chebmesh.internal.Checks.refusal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Names the formats that hold outlines but are no tables. Some of their lines pass for rows. */
final class OtherFormats {
  private static final int HEAD = 1 << 16;
  private static final Pattern JSON = Pattern.compile("\\A[\\s\u001e\\[]*+\\{\\s*+[\"']");
  private static final Pattern WKT =
      Pattern.compile(
          "(?i)(?:polygon|string|linearring|point|triangle) *+(?:z?m?)\\s*+\\([\\s(]*+[-+.\\de]++"
              + " ++[-+.\\de]++[ ,)\r\n]");

  /** A table may have a column of WKT beside its coordinates. */
  private static final Pattern NAMES_X = Pattern.compile("(?i)\\A(.*[,;\t])?\"?x\"?[,;\t]");

  private OtherFormats() {}

  static void refuse(String text) {
    String head = text.substring(0, Math.min(text.length(), HEAD));
    if (head.stripLeading().startsWith("<")) {
      throw refusal("This is a drawing, not a table of points. Use Shapes.read(file).");
    }
    if (JSON.matcher(head).lookingAt()) {
      throw unsupported(1, "GeoJSON or other JSON", "from_geojson");
    }
    Matcher wkt = WKT.matcher(head);
    if (wkt.find() && !NAMES_X.matcher(head).lookingAt()) {
      throw unsupported(head.substring(0, wkt.start() + 1).lines().count(), "WKT", "from_wkt");
    }
  }

  private static IllegalArgumentException unsupported(long line, String format, String parser) {
    return refusal(
        "Line %d: this is %s, which is not read. Save the vertices as CSV with the columns x, y and"
            + " ring. With Python's shapely they are get_coordinates(get_rings(get_parts(%s(text))),"
            + " return_index=True).",
        line, format, parser);
  }
}
