package org.chebmesh.mesh;

import static org.chebmesh.internal.linalg.Samples.UNIT_ROUNDOFF;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.commons.numbers.complex.Complex;
import org.chebmesh.geometry.Curve;
import org.chebmesh.geometry.Domain;
import org.chebmesh.internal.Checks;
import org.chebmesh.internal.linalg.Samples;
import org.chebmesh.internal.linalg.Vec;

/**
 * Lemma 1 made local. Write a curve as z(σ(-cos θ)), and let w be nk, or 2nk if it is
 * trigonometric. If the maximum F* is reached within h of an angle where the value is v, then F* ≤
 * v / cos(wh). So a cell whose bound is below a value already seen is dropped, and the others are
 * halved.
 */
final class BranchAndBound {
  /** Cells beyond the first mesh, at one level. This caps the memory and the time. */
  private static final int MAX_CELLS = 1 << 21;

  /** Covers the rounding of the cell centres over any number of halvings. */
  private static final double ANGLE_ERROR = 1e-13;

  private final Modulus f;
  private final Domain domain;
  private final double tolerance;

  private List<Cells> live = new ArrayList<>();
  private double lower = 0;

  /** The largest bound of a cell that is no longer halved. */
  private double closedUpper = 0;

  private int bestCurve = 0;
  private double bestAngle = 0;

  /** The cells of one curve, which all have the same width. */
  private static final class Cells {
    final int index;
    final Curve curve;
    final double frequency;

    /** How much the rounding of a point of the curve can change f, relative to its maximum. */
    final double displacement;

    double[] centres;
    double halfWidth;

    /** A lower bound on f over the curve. */
    double floor = 0;

    Cells(int index, Curve curve, double frequency, double order, double displacement) {
      this.displacement = displacement;
      this.index = index;
      this.curve = curve;
      this.frequency = frequency;
      centres = ChebyshevPoints.ZEROS.angles(order);
      halfWidth = Math.PI / (2 * order);
    }

    double phase() {
      return frequency * (halfWidth + ANGLE_ERROR);
    }
  }

  BranchAndBound(Modulus f, Domain domain, double tolerance) {
    this.f = f;
    this.domain = domain;
    this.tolerance = tolerance;
    int n = f.degreeBound();
    Domain local = f.inFrame(domain);
    double m = f.isSinglePolynomial() ? 4 : 2;
    ChebyshevPoints.requireRoom(local.curves().stream().mapToDouble(c -> order(c, m)).sum());
    for (Curve curve : local.curves()) {
      double frequency = n == 0 ? 0 : order(curve, 1);
      double displacement =
          Mesh.displacementEffect(local, live.size(), n, 0.01) + 8 * UNIT_ROUNDOFF;
      live.add(new Cells(live.size(), curve, frequency, order(curve, m), displacement));
    }
  }

  private double order(Curve curve, double m) {
    return ChebyshevPoints.order(f.degreeBound(), m, curve.degree(), curve.isTrigonometric());
  }

  Enclosure enclose() {
    long mostCells = (long) cellCount() + MAX_CELLS;
    for (boolean first = true; ; first = false) {
      Samples samples = sampleCentres();
      if (first && f.isSinglePolynomial()) {
        findFloors(samples);
      }
      double upper = Checks.finite(halveOpenCells(samples), "The upper bound");
      if (live.isEmpty()) {
        return enclosure(upper, "rounding errors allow no better");
      }
      if (cellCount() > mostCells || !ChebyshevPoints.hasRoom(cellCount())) {
        return enclosure(upper, "the function is too flat to narrow it further");
      }
    }
  }

  private int cellCount() {
    int count = 0;
    for (Cells cells : live) {
      count += cells.centres.length;
    }
    return count;
  }

  /** Evaluates f at the centres of all cells, and raises the lower bound. */
  private Samples sampleCentres() {
    Vec z = new Vec(cellCount());
    int start = 0;
    for (Cells cells : live) {
      Mesh.trace(cells.curve, cells.centres, z, start);
      start += cells.centres.length;
    }
    Samples samples = f.sample(z);
    int i = 0;
    for (Cells cells : live) {
      for (double angle : cells.centres) {
        if (!Double.isFinite(samples.values[i] + samples.errors[i])) {
          throw Samples.overflow(Checks.text(point(cells.index, angle)));
        }
        double sure = samples.values[i] - samples.errors[i++];
        if (sure > lower && sure / (1 + cells.displacement) > lower) {
          lower = sure / (1 + cells.displacement);
          bestCurve = cells.index;
          bestAngle = angle;
        }
      }
    }
    return samples;
  }

  /**
   * |p|² - c is a polynomial of twice the degree, so Lemma 1 bounds |p| from below as well. Without
   * that, a modulus as flat as |z^n| on the circle would need every cell halved to the end.
   */
  private void findFloors(Samples samples) {
    int start = 0;
    for (Cells cells : live) {
      double least = Double.POSITIVE_INFINITY;
      double most = 0;
      for (int i = start; i < start + cells.centres.length; i++) {
        least = Math.min(least, samples.values[i] - samples.errors[i]);
        most = Math.max(most, samples.values[i] + samples.errors[i]);
      }
      start += cells.centres.length;
      double slack = 2 * cells.displacement * Math.max(most, 2 * lower);
      double ratio = Math.max(0, least - slack) / (most + slack);
      double swing = (1 - ratio * ratio) / 2 / StrictMath.cos(2 * cells.phase());
      double square = (1 + ratio * ratio) / 2 - swing;
      cells.floor = square > 0 ? (most + slack) * Math.sqrt(square) * (1 - 8 * UNIT_ROUNDOFF) : 0;
    }
  }

  /** Closes the cells that need no more work, halves the others, and returns the upper bound. */
  private double halveOpenCells(Samples samples) {
    List<Cells> open = new ArrayList<>();
    double upper = 0;
    int i = 0;
    for (Cells cells : live) {
      double growth = 1 / (StrictMath.cos(cells.phase()) - cells.displacement);
      double[] halves = new double[2 * cells.centres.length];
      int count = 0;
      for (double centre : cells.centres) {
        double bound = bound(cells, samples.values[i] + samples.errors[i], growth);
        upper = Math.max(upper, bound);
        if (isFinal(cells, bound, samples.values[i], samples.errors[i])) {
          closedUpper = Math.max(closedUpper, bound);
        } else {
          halves[count++] = centre - cells.halfWidth / 2;
          halves[count++] = centre + cells.halfWidth / 2;
        }
        i++;
      }
      cells.halfWidth /= 2;
      cells.centres = Arrays.copyOf(halves, count);
      if (count > 0) {
        open.add(cells);
      }
    }
    live = open;
    return Math.max(upper, closedUpper);
  }

  /** How large the maximum can be, if it lies in a cell where f is at most this at the centre. */
  private double bound(Cells cells, double value, double growth) {
    double bound = value * growth;
    if (cells.floor == 0) {
      return bound;
    }
    // The same inequality, for |p|² - floor².
    double above = (value + cells.displacement * bound) / cells.floor;
    double excess = Math.max(0, above * above - 1) / StrictMath.cos(2 * cells.phase());
    return Math.min(bound, cells.floor * Math.sqrt(1 + excess) * (1 + 8 * UNIT_ROUNDOFF));
  }

  /** Whether the bound of a cell meets the tolerance, or is as good as rounding lets it get. */
  private boolean isFinal(Cells cells, double bound, double value, double error) {
    if (isWithinTolerance(bound)) {
      return true;
    }
    double allowance = 2 * (error + cells.displacement * value);
    double gain = bound - (value + error) / (1 - cells.displacement);
    return gain <= (allowance > tolerance * lower ? allowance / 8 : 0) + 4 * Math.ulp(bound);
  }

  private boolean isWithinTolerance(double upper) {
    return upper <= lower || (upper - lower) / lower <= tolerance;
  }

  private Complex point(int curve, double angle) {
    return domain.curves().get(curve).atAngles(angle).get(0);
  }

  private Enclosure enclosure(double upper, String cause) {
    String shortfall =
        isWithinTolerance(upper)
            ? ""
            : String.format(Locale.ROOT, "wider than the tolerance %.1e: %s", tolerance, cause);
    return new Enclosure(lower, upper, point(bestCurve, bestAngle), shortfall);
  }
}
