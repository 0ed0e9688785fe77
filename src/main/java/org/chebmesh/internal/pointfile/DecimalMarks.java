package org.chebmesh.internal.pointfile;

import static org.chebmesh.internal.Checks.refusal;
import static org.chebmesh.internal.TextFile.quote;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Refuses numbers whose comma or point may be a thousands separator.
 *
 * @param place names a row in a message
 * @param commaLocale whether semicolons separate the columns, a sign of decimal commas
 */
record DecimalMarks(IntFunction<String> place, boolean commaLocale) {
  private static final Pattern GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

  private static boolean isMarked(String cell) {
    return cell.contains(",") || cell.contains(".");
  }

  void check(List<Field> fields) {
    String comma = firstWhere(fields, cell -> cell.contains(",") && Numerals.isNumber(cell));
    String point = firstWhere(fields, cell -> cell.contains(".") && Numerals.isNumber(cell));
    if (comma != null && point != null) {
      throw refusal(
          "%s has a comma, and %s a point. Use one decimal mark and no thousands separator.",
          comma, point);
    }
    boolean allGrouped =
        firstWhere(fields, cell -> isMarked(cell) && !GROUPED.matcher(cell).matches()) == null;
    // Whole numbers beside them are what a column with thousands separators looks like.
    boolean someWhole =
        firstWhere(fields, cell -> !isMarked(cell) && !cell.equals("0") && Numerals.isNumber(cell))
            != null;
    boolean doubt =
        comma != null ? someWhole || !commaLocale : point != null && someWhole && commaLocale;
    if (allGrouped && doubt) {
      throw refusal(
          "%s may have a decimal mark or a thousands separator. Remove the separators, or write"
              + " one number with a fourth decimal.",
          comma != null ? comma : point);
    }
  }

  /** The place and the text of a cell that passes the test, or null. */
  private String firstWhere(List<Field> fields, Predicate<String> test) {
    for (int row = 0; !fields.isEmpty() && row < fields.get(0).cells().size(); row++) {
      for (Field field : fields) {
        if (test.test(field.cells().get(row))) {
          return place.apply(row) + ": " + quote(field.cells().get(row));
        }
      }
    }
    return null;
  }
}
