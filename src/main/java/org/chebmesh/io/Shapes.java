package org.chebmesh.io;

import static org.chebmesh.internal.Checks.present;

import java.nio.file.Path;
import java.util.function.Function;
import org.chebmesh.geometry.Domain;
import org.chebmesh.geometry.Points;
import org.chebmesh.geometry.Spline;
import org.chebmesh.internal.TextFile;
import org.chebmesh.internal.pointfile.PointColumns;
import org.chebmesh.internal.pointfile.PointFile;
import org.chebmesh.internal.svg.SvgDrawing;
import tech.tablesaw.api.Table;

/**
 * Reads domains and points from the files that people have. A file that can be read in two ways is
 * refused with the line and the cause. Time and memory are linear in the size of the file.
 */
public final class Shapes {
  private Shapes() {}

  /**
   * The curves of an SVG drawing, with y flipped so that it looks as drawn, or a closed polygon
   * through each ring of points in a table. The domain is named after the file.
   */
  public static Domain read(Path csvOrSvg) {
    return domain(
        csvOrSvg,
        text ->
            text.stripLeading().startsWith("<")
                ? Domain.of(SvgDrawing.curves(text))
                : union(text, Domain::polygon));
  }

  /** {@link #read(Path)} for the file of this name. */
  public static Domain read(String csvOrSvg) {
    return read(TextFile.path(csvOrSvg));
  }

  /** A cubic spline through each ring of points in a table. The domain is named after the file. */
  public static Domain read(Path csv, Spline ends) {
    present(ends, "The end condition");
    return domain(csv, text -> union(text, ring -> Domain.spline(ring, ends)));
  }

  /** {@link #read(Path, Spline)} for the file of this name. */
  public static Domain read(String csv, Spline ends) {
    return read(TextFile.path(csv), ends);
  }

  /** The points of a table, in order and with any repeats. */
  public static Points points(Path csv) {
    return TextFile.read(csv, PointFile::points);
  }

  /** {@link #points(Path)} for the file of this name. */
  public static Points points(String csv) {
    return points(TextFile.path(csv));
  }

  /** The points in the columns x and y, or re and im, by the same rules as for a file. */
  public static Points points(Table table) {
    return PointColumns.of(present(table, "The table"));
  }

  private static Domain domain(Path file, Function<String, Domain> reader) {
    Domain domain = TextFile.read(file, reader);
    return domain.named(file.getFileName().toString().replaceFirst("(?<=.)\\.[^.]*$", ""));
  }

  private static Domain union(String text, Function<Points, Domain> through) {
    return Domain.union(PointFile.rings(text).stream().map(through).toArray(Domain[]::new));
  }
}
