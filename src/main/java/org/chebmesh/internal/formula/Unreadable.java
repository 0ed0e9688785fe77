package org.chebmesh.internal.formula;

/** Why a formula is refused. {@link Source} shows the place before a user sees it. */
final class Unreadable extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The index in the formula. */
  final int index;

  /** For the formula as a whole, unless a step of a program is running and adds its place. */
  Unreadable(String reason) {
    this(0, reason);
  }

  Unreadable(int index, String reason) {
    super(reason, null, false, false);
    this.index = index;
  }

  static Unreadable noPolynomial(String reason) {
    return new Unreadable(
        reason
            + " Domain.trace(formula, a, b, 1e-12) follows any curve with polynomial pieces, and"
            + " takes a radius after \"r =\".");
  }
}
