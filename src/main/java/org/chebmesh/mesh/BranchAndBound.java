package org.chebmesh.mesh;

import java.util.BitSet;
import java.util.Locale;
import org.apache.commons.numbers.complex.Complex;
import org.chebmesh.geometry.Domain;
import org.chebmesh.internal.Checks;
import org.chebmesh.internal.poly.Sampler;
import org.chebmesh.internal.poly.Samples;
import org.chebmesh.internal.search.Budget;
import org.chebmesh.internal.search.Cells;
import org.chebmesh.internal.search.Level;
import org.chebmesh.internal.search.Panels;
import org.chebmesh.internal.search.Sides;
import org.chebmesh.internal.search.Survey;

/**
 * Lemma 1 made local. Write a curve as z(σ(-cos θ)), and let w be nk, or 2nk if it is
 * trigonometric. If the maximum F* is reached within h of an angle where the value is v, then F* ≤
 * v / cos(wh). So a cell whose bound is below a value already seen is closed, and the others are
 * halved.
 */
final class BranchAndBound {
  /** A large search may take this many times the work of its first level. */
  private static final double LEVELS = 40;

  private static final String TOO_FLAT = "the function is too flat to narrow it further";

  private static final String ROUNDING = "rounding errors allow no better";

  /** The search starts from the mesh with this factor m. */
  private static final int FIRST_FACTOR = 2;

  private final Sampler f;
  private final Domain domain;
  private final double tolerance;

  private double lower = 0;
  private Complex location;

  /** The largest bound of a cell that is no longer halved. */
  private double closed;

  BranchAndBound(Sampler f, Domain domain, double tolerance) {
    this.f = f;
    this.domain = domain;
    this.tolerance = tolerance;
  }

  Enclosure enclose() {
    Survey survey = new Survey(f, domain, tolerance);
    Sides sides = survey.sides(domain);
    lower = sides.lower;
    location = sides.location;
    closed = sides.upper;
    if (sides.left.isEmpty()) {
      return enclosure(closed, TOO_FLAT);
    }
    ChebyshevPoints.requireRoom(Cells.count(sides.left, survey.frequencies, FIRST_FACTOR));
    Cells cells = Cells.covering(sides.left, survey.frequencies, FIRST_FACTOR);
    Budget budget = new Budget(LEVELS);
    Panels panels = null;
    double upper = sides.ceiling;
    while (true) {
      Level level = survey.of(cells, lower);
      raiseLowerBound(cells, level);
      BitSet open = new BitSet();
      upper = Math.min(upper, close(cells, level, open));
      if (open.isEmpty() || isWithinTolerance(upper)) {
        return enclosure(upper, ROUNDING);
      }
      if (!budget.allows(2 * open.cardinality(), cells.size(), level.work())) {
        return enclosure(upper, TOO_FLAT);
      }
      cells = cells.halves(open);
      // A flat modulus, as of z^n on the circle, closes no cell. Interpolation bounds it at once.
      if (panels == null && (panels = survey.panelsInsteadOf(cells, lower)) != null) {
        raiseLowerBound(panels.lower, panels.curve, panels.angle);
        upper = Math.min(upper, Math.max(closed, panels.upper));
        if (isWithinTolerance(upper) || panels.noise > tolerance * lower) {
          return enclosure(upper, ROUNDING);
        }
      }
    }
  }

  /** Marks the cells that stay open, and returns the upper bound. */
  private double close(Cells cells, Level level, BitSet open) {
    double upper = closed;
    for (int i = 0; i < cells.size(); i++) {
      double bound = level.upper(i);
      upper = Math.max(upper, bound);
      if (isWithinTolerance(bound) || level.isAtRoundingLevel(i)) {
        closed = Math.max(closed, bound);
      } else {
        open.set(i);
      }
    }
    return Checks.finite(upper, "The upper bound");
  }

  private void raiseLowerBound(Cells cells, Level level) {
    int best = 0;
    for (int i = 0; i < cells.size(); i++) {
      if (!Double.isFinite(level.lower(i))) {
        throw Samples.overflow(Checks.text(point(cells.curve(i), cells.angle(i))));
      }
      best = level.lower(i) > level.lower(best) ? i : best;
    }
    raiseLowerBound(level.lower(best), cells.curve(best), cells.angle(best));
  }

  private void raiseLowerBound(double value, int curve, double angle) {
    if (value > lower || location == null) {
      lower = Math.max(0, value);
      location = point(curve, angle);
    }
  }

  private Complex point(int curve, double angle) {
    return domain.curves().get(curve).atAngles(angle).get(0);
  }

  private boolean isWithinTolerance(double upper) {
    return upper <= lower || (upper - lower) / lower <= tolerance;
  }

  private Enclosure enclosure(double upper, String cause) {
    String shortfall =
        isWithinTolerance(upper)
            ? ""
            : String.format(Locale.ROOT, "wider than the tolerance %.1e: %s", tolerance, cause);
    return new Enclosure(lower, Math.max(lower, upper), location, shortfall);
  }
}
