package org.chebmesh.internal.pointfile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.chebmesh.geometry.Points;

/**
 * Lednicer's layout of an airfoil file: the numbers of points on the two surfaces, then each
 * surface from the leading edge. Read as it stands, the two counts would be a vertex.
 */
final class Airfoil {
  private Airfoil() {}

  /**
   * The outline from the trailing edge round, or the rows unchanged if they have another layout.
   */
  static Points outline(Points rows) {
    int upper = (int) rows.get(0).getReal();
    int lower = (int) rows.get(0).getImaginary();
    if (Math.min(upper, lower) < 3
        || 1L + upper + lower != rows.size()
        || !rows.get(0).equals(Complex.ofCartesian(upper, lower))) {
      return rows;
    }
    List<Complex> all = rows.stream().skip(1).toList();
    boolean sharedEdge = all.get(0).subtract(all.get(upper)).abs() == 0;
    if (!sharedEdge && all.stream().anyMatch(z -> z.abs() > 1.1)) {
      return rows;
    }
    List<Complex> outline = new ArrayList<>(all.subList(0, upper));
    Collections.reverse(outline);
    outline.addAll(all.subList(sharedEdge ? upper + 1 : upper, all.size()));
    return Points.of(outline);
  }
}
