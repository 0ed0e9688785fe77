package org.chebmesh.notebook;

import static org.chebmesh.internal.Checks.present;
import static org.chebmesh.internal.Checks.refusal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.chebmesh.internal.plot.Picture;
import org.chebmesh.internal.plot.PlotFile;
import org.chebmesh.internal.plot.Scale;
import org.chebmesh.internal.plot.Subplot;

/**
 * An immutable picture of one panel or a grid of them, made by {@link Plots}. It displays as a
 * cell's last expression. On a grid, the methods that change an axis change it in every panel.
 * Titles and labels are plain text.
 */
public final class Plot {
  private final String gridTitle;
  private final List<Subplot> panels;
  private final int columns;

  Plot(Subplot panel) {
    this("", List.of(panel), 1);
  }

  Plot(String gridTitle, List<Subplot> panels, int columns) {
    this.gridTitle = gridTitle;
    this.panels = List.copyOf(panels);
    this.columns = Math.min(columns, panels.size());
  }

  /** This plot under a new title. The panels of a grid keep their own. */
  public Plot title(String text) {
    requireText(text);
    return panels.size() == 1 ? map(panel -> panel.titled(text)) : new Plot(text, panels, columns);
  }

  /** This plot with a label on the horizontal axis. */
  public Plot xLabel(String text) {
    requireText(text);
    return mapX(axis -> axis.labelled(text));
  }

  /** This plot with a label on the vertical axis. */
  public Plot yLabel(String text) {
    requireText(text);
    return mapY(axis -> axis.labelled(text));
  }

  /** This plot with a logarithmic horizontal axis. Values that are not positive are left out. */
  public Plot logX() {
    return mapX(Scale::logarithmic);
  }

  /** This plot with a logarithmic vertical axis. Values that are not positive are left out. */
  public Plot logY() {
    return mapY(Scale::logarithmic);
  }

  /** This plot with a fixed horizontal range, in the units of the data. */
  public Plot xRange(double from, double to) {
    return mapX(axis -> axis.between(from, to));
  }

  /** This plot with a fixed vertical range, in the units of the data. */
  public Plot yRange(double from, double to) {
    return mapY(axis -> axis.between(from, to));
  }

  /**
   * This plot with another drawn on top. A single panel goes on every panel of a grid; two grids of
   * the same size are matched panel by panel. Where both have a title, a label or a range, this
   * plot's is kept.
   */
  public Plot overlay(Plot top) {
    int size = present(top, "The plot on top").panels.size();
    if (size != 1 && size != panels.size()) {
      throw refusal(
          "cannot lay %d panels over %d: give one panel, or as many as are underneath",
          size, panels.size());
    }
    List<Subplot> merged =
        IntStream.range(0, panels.size())
            .mapToObj(i -> panels.get(i).under(top.panels.get(i % size)))
            .toList();
    return new Plot(gridTitle, merged, columns);
  }

  /**
   * Writes a file in the format of its ending. A .pdf or .svg is a vector image and a .png has 384
   * dots to the inch; all three are cropped, and drawn offline by an installed Chrome, Chromium or
   * Edge. An .html page is interactive and needs no network. A failed save leaves an existing file
   * as it was.
   *
   * <p>The system property {@code chebmesh.browser} names the browser, if it is not in a usual
   * place. {@code chebmesh.plotlyjs} names plotly.js, which otherwise comes from Python's plotly.
   *
   * @throws IllegalStateException if the browser or plotly.js is not found
   * @throws java.io.UncheckedIOException if the file cannot be drawn or written
   */
  public void save(Path file) {
    PlotFile.save(picture(), heading(), present(file, "The file"));
  }

  /** As {@link #save(Path)}, with a name such as "lune.pdf". */
  public void save(String file) {
    save(Path.of(present(file, "The file")));
  }

  @Override
  public String toString() {
    return heading().isEmpty() ? "Plot" : "Plot: " + heading();
  }

  List<Subplot> panels() {
    return panels;
  }

  ObjectNode json() {
    return picture().onScreen();
  }

  private Picture picture() {
    return new Picture(gridTitle, panels, columns);
  }

  private String heading() {
    return panels.size() == 1 ? panels.get(0).title() : gridTitle;
  }

  private Plot map(UnaryOperator<Subplot> change) {
    return new Plot(gridTitle, panels.stream().map(change).toList(), columns);
  }

  private Plot mapX(UnaryOperator<Scale> change) {
    return map(panel -> panel.withAxes(change.apply(panel.x()), panel.y()));
  }

  private Plot mapY(UnaryOperator<Scale> change) {
    return map(panel -> panel.withAxes(panel.x(), change.apply(panel.y())));
  }

  private static void requireText(String text) {
    if (text == null) {
      throw new IllegalArgumentException("a title or label must not be null. Use \"\" for none.");
    }
  }
}
