package org.chebmesh.internal.pointfile;

import java.util.List;
import org.apache.commons.numbers.complex.Complex;

/**
 * A line split into cells. A row that only separates two rings has no cells.
 *
 * @param afterGap whether a blank row or a comment stands above it
 */
record Row(Line line, List<String> cells, boolean afterGap) {
  /** One of the lines, from which the blank ones have been removed. */
  static Row of(List<Line> lines, int index, Splitter splitter) {
    Line line = lines.get(index);
    Line above = lines.get(Math.max(0, index - 1));
    boolean afterGap = above.comment() || line.number() > above.number() + 1;
    return new Row(line, List.copyOf(splitter.split(line.text())), afterGap);
  }

  static Row separator(Line line) {
    return new Row(line, List.of(), false);
  }

  boolean separates() {
    return cells.isEmpty();
  }

  /** The cell, or "" beyond the last. */
  String cell(int j) {
    return j < cells.size() ? cells.get(j) : "";
  }

  /** The real number in the cell, or NaN. */
  double real(int j) {
    return Cells.isReal(cell(j)) ? Cells.real(cell(j)) : Double.NaN;
  }

  /** The first two cells as x and y. */
  Complex pair() {
    return Complex.ofCartesian(real(0), real(1));
  }
}
