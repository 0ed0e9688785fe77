package org.chebmesh.io;

import static org.chebmesh.internal.Checks.present;
import static org.chebmesh.internal.Checks.refusal;
import static org.chebmesh.internal.TextFile.MAX_CURVES;

import java.nio.file.Path;
import java.util.function.Function;
import org.chebmesh.geometry.Domain;
import org.chebmesh.geometry.Points;
import org.chebmesh.geometry.Spline;
import org.chebmesh.internal.TextFile;
import org.chebmesh.internal.pointfile.PointColumns;
import org.chebmesh.internal.pointfile.Sheet;
import org.chebmesh.internal.svg.SvgDrawing;
import tech.tablesaw.api.Table;

/**
 * Reads domains and points from the files that people have. A file that can be read in two ways is
 * refused with the line and the cause. Time and memory are linear in the size of the file.
 */
public final class Shapes {
  private Shapes() {}

  /**
   * The curves of an SVG drawing, with y flipped so that it looks as drawn, or the closed polygon
   * through the points of a table. The domain is named after the file.
   */
  public static Domain read(Path csvOrSvg) {
    return domain(
        csvOrSvg,
        text ->
            isMarkup(text) ? Domain.of(SvgDrawing.curves(text)) : Domain.polygon(vertices(text)));
  }

  /** {@link #read(Path)} for the file of this name. */
  public static Domain read(String csvOrSvg) {
    return read(TextFile.path(csvOrSvg));
  }

  /** The cubic spline through the points of a table. The domain is named after the file. */
  public static Domain read(Path csv, Spline ends) {
    present(ends, "The end condition");
    return domain(csv, text -> Domain.spline(vertices(text), ends));
  }

  /** {@link #read(Path, Spline)} for the file of this name. */
  public static Domain read(String csv, Spline ends) {
    return read(TextFile.path(csv), ends);
  }

  /** The points of a table, in order and with any repeats. */
  public static Points points(Path csv) {
    return TextFile.read(csv, text -> sheet(text).points(false));
  }

  /** {@link #points(Path)} for the file of this name. */
  public static Points points(String csv) {
    return points(TextFile.path(csv));
  }

  /** The points in the columns x and y, or re and im, by the same rules as for a file. */
  public static Points points(Table table) {
    return new PointColumns(present(table, "The table"), row -> "Row " + row, false).points(false);
  }

  private static Domain domain(Path file, Function<String, Domain> reader) {
    Domain domain = TextFile.read(file, reader);
    return domain.named(file.getFileName().toString().replaceFirst("(?<=.)\\.[^.]*$", ""));
  }

  private static Points vertices(String text) {
    Points points = sheet(text).points(true);
    if (points.size() > MAX_CURVES) {
      throw refusal(
          "A shape may have at most %d vertices, got %d. Thin them out.",
          MAX_CURVES, points.size());
    }
    return points;
  }

  private static Sheet sheet(String text) {
    if (isMarkup(text)) {
      throw refusal("This is a drawing, not a table of points. Use Shapes.read(file).");
    }
    return Sheet.of(text);
  }

  private static boolean isMarkup(String text) {
    return text.stripLeading().startsWith("<");
  }
}
