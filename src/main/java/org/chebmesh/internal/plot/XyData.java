package org.chebmesh.internal.plot;

import static org.chebmesh.internal.Checks.present;
import static org.chebmesh.internal.Checks.refusal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.chebmesh.geometry.Points;

/** The points of one trace. One that is not finite is a gap. */
public final class XyData {
  /** A longer series is drawn without the points that would not show. */
  private static final int LONG = 10_000;

  private static final int MARKER_CELLS = 500;
  private static final int LINE_COLUMNS = 2000;

  private record Cell(boolean fine, int column, int row) {
    static final Cell GAP = new Cell(false, -1, -1);
  }

  final double[] x;
  final double[] y;

  private XyData(double[] x, double[] y) {
    if (x.length != y.length || x.length == 0) {
      throw refusal(
          "a series needs as many y as x, and at least one, got %d x and %d y", x.length, y.length);
    }
    this.x = x;
    this.y = y;
  }

  public static XyData of(double[] x, double[] y) {
    return new XyData(present(x, "x").clone(), present(y, "y").clone());
  }

  public static XyData of(Points points) {
    return new XyData(present(points, "The points").re(), points.im());
  }

  /** Polylines with a gap after each. */
  public static XyData apart(List<? extends Iterable<Complex>> lines) {
    List<Complex> all = new ArrayList<>();
    for (Iterable<Complex> line : lines) {
      line.forEach(all::add);
      all.add(Complex.ofCartesian(Double.NaN, Double.NaN));
    }
    return new XyData(
        all.stream().mapToDouble(Complex::real).toArray(),
        all.stream().mapToDouble(Complex::imag).toArray());
  }

  XyData rounded() {
    return new XyData(Digits.forDrawing(x), Digits.forDrawing(y));
  }

  XyData select(int[] indices) {
    return new XyData(
        IntStream.of(indices).mapToDouble(i -> x[i]).toArray(),
        IntStream.of(indices).mapToDouble(i -> y[i]).toArray());
  }

  int[] all(Subplot unused) {
    return IntStream.range(0, x.length).toArray();
  }

  long countInView(Subplot panel) {
    return IntStream.range(0, x.length)
        .filter(i -> panel.x().shows(x[i]) && panel.y().shows(y[i]))
        .count();
  }

  /** The indices of the markers to draw: of a long series, the first in each pixel. */
  int[] visibleMarkers(Subplot panel) {
    IntFunction<Cell> cell = cells(panel, MARKER_CELLS, MARKER_CELLS);
    Set<Cell> taken = new HashSet<>();
    return IntStream.range(0, x.length)
        .filter(i -> x.length <= LONG || taken.add(cell.apply(i)))
        .toArray();
  }

  /**
   * The indices of a line's points to draw. Of a long line's run within one column of pixels, they
   * are the first, last, lowest and highest, so that no peak is lost.
   */
  int[] visibleCorners(Subplot panel) {
    IntFunction<Cell> cell = cells(panel, LINE_COLUMNS, 0);
    BitSet kept = new BitSet();
    for (int first = 0, last; first < x.length; first = last + 1) {
      int lowest = first;
      int highest = first;
      Cell column = cell.apply(first);
      last = first;
      while (x.length > LONG && last + 1 < x.length && cell.apply(last + 1).equals(column)) {
        last++;
        lowest = y[last] < y[lowest] ? last : lowest;
        highest = y[last] > y[highest] ? last : highest;
      }
      IntStream.of(first, lowest, highest, last).forEach(kept::set);
    }
    return kept.stream().toArray();
  }

  /**
   * A fine grid on and beside the panel's ranges, which equal aspect widens, and a coarse one
   * beyond.
   */
  private IntFunction<Cell> cells(Subplot panel, int columns, int rows) {
    DoubleUnaryOperator viewX = panel.x().inView(x);
    DoubleUnaryOperator viewY = panel.y().inView(y);
    DoubleUnaryOperator allX = panel.x().across(x);
    DoubleUnaryOperator allY = panel.y().across(y);
    return i -> {
      double u = viewX.applyAsDouble(x[i]);
      double v = viewY.applyAsDouble(y[i]);
      if (!Double.isFinite(u + v)) {
        return Cell.GAP;
      }
      return Math.abs(u - 0.5) < 1.2 && Math.abs(v - 0.5) < 1.2
          ? new Cell(true, (int) (columns * (u + 1)), (int) (rows * (v + 1)))
          : new Cell(
              false,
              (int) (columns * allX.applyAsDouble(x[i]) / 4),
              (int) (rows * allY.applyAsDouble(y[i]) / 4));
    };
  }
}
