package org.chebmesh.internal.search;

import static org.chebmesh.internal.Rounding.U;

import java.util.stream.IntStream;

/**
 * |p|² - c is a polynomial of twice the degree, so Lemma 1 bounds |p| from below as well, and then
 * applies to |p|² minus that floor. Without this, a modulus as flat as |z^n| on the circle would
 * need every cell halved to the end.
 */
final class Floors {
  /** A modulus is flat on a curve if it stays above this share of its largest value. */
  private static final double FLAT = 0.9;

  /** Covers the roundings of either formula. */
  private static final double ROUNDING = 32 * U;

  private Floors() {}

  /** The level covers its curves. */
  static boolean isFlat(Level level) {
    double peak = level.samples.values[level.samples.peak()];
    int[] runs = level.cells.runs();
    return peak > 0x1p-900
        && IntStream.range(1, runs.length).anyMatch(r -> least(level, runs, r) > FLAT * peak);
  }

  /** Stores a lower bound on |p| for each curve of the level. */
  static void find(Level level, double[] floors) {
    double norm = IntStream.range(0, level.cells.size()).mapToDouble(level::upper).max().orElse(0);
    int[] runs = level.cells.runs();
    for (int r = 1; r < runs.length; r++) {
      int c = level.cells.curve(runs[r - 1]);
      double slack = level.displacements[c] * norm;
      double most =
          IntStream.range(runs[r - 1], runs[r]).mapToDouble(level.samples::upper).max().orElse(0);
      double ratio = (least(level, runs, r) - slack) / (most + slack);
      double swing = (1 - ratio * ratio) / 2 / StrictMath.cos(2 * level.cells.phase(c));
      double square = (1 + ratio * ratio) / 2 - swing;
      floors[c] = ratio > 0 && square > 0.5 ? (most + slack) * Math.sqrt(square - ROUNDING) : 0;
    }
  }

  /** The largest that a maximum in a cell can be, given the value at its centre and cos(wh). */
  static double bound(double atCentre, double floor, double cosine) {
    double above = atCentre / floor;
    double excess = Math.max(0, above * above - 1) / (2 * cosine * cosine - 1);
    return floor * Math.sqrt(1 + excess) * (1 + ROUNDING);
  }

  private static double least(Level level, int[] runs, int r) {
    return IntStream.range(runs[r - 1], runs[r]).mapToDouble(level.samples::lower).min().orElse(0);
  }
}
