package org.chebmesh.geometry;

import static org.chebmesh.internal.Checks.present;
import static org.chebmesh.internal.Checks.refusal;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chebmesh.internal.Checks;

/** Turns the text of a formula into a curve, or into a refusal that points at the place. */
final class Formula {
  private static final int MAX_LENGTH = 10_000;
  private static final int SHOWN = 30;

  /** What comes before the formula proper: z =, r(θ) =, f = @(t), lambda t:. */
  private static final Pattern HEAD =
      Pattern.compile(
          "[\\s$]*+(?:\\\\?(\\p{L}++)\\d*+\\s*+(?:\\([\\\\\\p{L}\\s]++\\)\\s*+)?:?=)?"
              + "\\s*+(?:@\\(\\p{L}++\\)|lambda\\s++\\p{L}++\\s*+:)?");

  private static final Set<String> RADII = Set.of("r", "R", "ρ", "rho");
  private static final Set<String> COORDINATES = Set.of("x", "y", "X", "Y", "t", "θ", "theta");

  private Formula() {}

  static Curve curve(String formula, double a, double b, boolean polar) {
    if (present(formula, "The formula").length() > MAX_LENGTH) {
      throw refusal(
          "A formula may have at most %d characters, got %d. Give the coefficients to"
              + " Curve.algebraic or Curve.trigonometric.",
          MAX_LENGTH, formula.length());
    }
    Checks.interval(a, b, false);
    try {
      String text = Lexer.plain(formula);
      Functions functions = new Functions(a, b);
      Expansion z = Parser.expand(Lexer.tokens(text, afterHead(text, polar)), functions);
      if (polar) {
        if (z.isAlgebraic() || !z.isReal()) {
          throw new Unreadable(
              "the radius must be a real trigonometric polynomial, such as 1 + cos(3t)/2.");
        }
        z = z.times(functions.apply("cis", functions.variable()));
      }
      return new Curve(z.series(a, b));
    } catch (Unreadable e) {
      throw located(formula, Math.max(0, e.index), e.getMessage());
    }
  }

  private static int afterHead(String text, boolean polar) {
    Matcher head = HEAD.matcher(text);
    String name = head.lookingAt() && head.group(1) != null ? head.group(1) : "";
    if (COORDINATES.contains(name)) {
      throw new Unreadable(
          "this gives "
              + name
              + " alone. Write the point as x + i*y: the graph y = t^2 is t + i*t^2.");
    }
    if (!polar && RADII.contains(name)) {
      throw new Unreadable("this gives a radius. Use Curve.polar, or name the point z.");
    }
    if (polar && name.equals("z")) {
      throw new Unreadable("this gives a point, not a radius. Use Curve.parse.");
    }
    return head.end();
  }

  private static IllegalArgumentException located(String formula, int index, String reason) {
    int from = Math.max(0, index - SHOWN);
    int to = Math.min(formula.length(), index + SHOWN);
    String before = (from > 0 ? "…" : "") + formula.substring(from, index);
    String excerpt = before + formula.substring(index, to) + (to < formula.length() ? "…" : "");
    return refusal(
        "The formula cannot be read at position %d: %s\n  %s\n  %s^",
        formula.codePointCount(0, index) + 1,
        reason,
        excerpt.replaceAll("\\p{Cntrl}", " "),
        " ".repeat(before.codePointCount(0, before.length())));
  }
}
