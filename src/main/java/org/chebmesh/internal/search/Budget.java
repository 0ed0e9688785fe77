package org.chebmesh.internal.search;

import org.chebmesh.internal.Heap;

/**
 * Ends a search that closes too few cells, as on a flat function. It counts operations and not
 * seconds, so the result is the same on every machine with enough memory.
 */
public final class Budget {
  /** A second or two on two cores. */
  private static final double LEAST_WORK = 3e10;

  /** A large problem may take this many times the work of its first level. */
  private static final double LEVELS = 40;

  private static final int EXTRA_CELLS = 1 << 21;
  private static final double BYTES_A_CELL = 100;

  private double workLeft;
  private double mostCells;

  /** Counts the work of a level, and says whether so many cells may follow. */
  public boolean allows(int cells, Level done) {
    int size = done.cells.size();
    if (mostCells == 0) {
      workLeft = Math.max(LEAST_WORK, LEVELS * done.work());
      mostCells = 4.0 * size + EXTRA_CELLS;
    }
    workLeft -= done.work();
    return done.work() * cells / size <= workLeft
        && cells <= mostCells
        && Heap.fits(BYTES_A_CELL * cells);
  }
}
