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

  private final Sampler f;
  private final Domain domain;
  private final double tolerance;

  private double lower = 0;
  private Complex location;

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
    double closed = sides.upper;
    if (sides.left.isEmpty()) {
      return enclosure(Math.max(closed, lower), TOO_FLAT);
    }
    Budget budget = new Budget(LEVELS);
    Cells cells = firstCells(sides.left);
    while (true) {
      Level level = survey.of(cells, lower);
      raiseLowerBound(cells, level);
      BitSet open = new BitSet();
      double upper = Math.max(closed, lower);
      for (int i = 0; i < cells.size(); i++) {
        double bound = level.upper(i);
        upper = Math.max(upper, bound);
        if (isWithinTolerance(bound) || level.isAtRoundingLevel(i)) {
          closed = Math.max(closed, bound);
        } else {
          open.set(i);
        }
      }
      upper = Math.min(Checks.finite(upper, "The upper bound"), sides.ceiling);
      if (open.isEmpty() || isWithinTolerance(upper)) {
        return enclosure(upper, "rounding errors allow no better");
      }
      if (!budget.allows(2 * open.cardinality(), cells.size(), level.work())) {
        return enclosure(upper, TOO_FLAT);
      }
      cells = cells.halves(open);
    }
  }

  /** The mesh with m = 2, or with m = 4 for a polynomial, whose square has twice the degree. */
  private Cells firstCells(BitSet curves) {
    int m = f.isSinglePolynomial() ? 4 : 2;
    double[] frequencies =
        domain.curves().stream()
            .mapToDouble(c -> (c.isTrigonometric() ? 2.0 : 1.0) * f.degree() * c.degree())
            .toArray();
    ChebyshevPoints.requireRoom(Cells.count(curves, frequencies, m));
    return Cells.covering(curves, frequencies, m);
  }

  private void raiseLowerBound(Cells cells, Level level) {
    int best = 0;
    for (int i = 0; i < cells.size(); i++) {
      if (!Double.isFinite(level.lower(i))) {
        throw Samples.overflow(Checks.text(centre(cells, i)));
      }
      best = level.lower(i) > level.lower(best) ? i : best;
    }
    if (level.lower(best) > lower || location == null) {
      lower = Math.max(0, level.lower(best));
      location = centre(cells, best);
    }
  }

  private Complex centre(Cells cells, int i) {
    return domain.curves().get(cells.curve(i)).atAngles(cells.angle(i)).get(0);
  }

  private boolean isWithinTolerance(double upper) {
    return upper <= lower || (upper - lower) / lower <= tolerance;
  }

  private Enclosure enclosure(double upper, String cause) {
    String shortfall =
        isWithinTolerance(upper)
            ? ""
            : String.format(Locale.ROOT, "wider than the tolerance %.1e: %s", tolerance, cause);
    return new Enclosure(lower, upper, location, shortfall);
  }
}
