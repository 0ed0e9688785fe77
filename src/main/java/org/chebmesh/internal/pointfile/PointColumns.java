package org.chebmesh.internal.pointfile;

import static org.chebmesh.internal.Checks.refusal;
import static org.chebmesh.internal.TextFile.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.chebmesh.geometry.Points;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** Picks the columns of a table that hold the points, by name or else by what is in them. */
public final class PointColumns {
  /** A number that reads just as well with its mark taken as a thousands separator. */
  private static final Pattern GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

  private final Table table;
  private final IntFunction<String> place;

  /** Semicolons between the columns are the sign of a locale with decimal commas. */
  private final boolean commaLocale;

  public PointColumns(Table table, IntFunction<String> place, boolean commaLocale) {
    this.table = table;
    this.place = place;
    this.commaLocale = commaLocale;
  }

  public Points points(boolean ofShape) {
    boolean named = named(Role.REAL).size() == 1 && named(Role.IMAGINARY).size() == 1;
    List<Column<?>> chosen = named ? byName() : byContent();
    if (ofShape && chosen.size() == 1 && all(chosen.get(0), Cells::isReal)) {
      throw refusal(
          "It has one column of real coordinates, and a shape needs two. Add a header that names x and y.");
    }
    checkDecimalMarks(chosen);
    double[] re = new double[table.rowCount()];
    double[] im = new double[re.length];
    for (int row = 0; row < re.length; row++) {
      Complex z = value(chosen.get(0), row, chosen.size() == 2);
      re[row] = z.getReal();
      im[row] = chosen.size() == 2 ? value(chosen.get(1), row, true).getReal() : z.getImaginary();
    }
    return Points.of(re, im);
  }

  private List<Column<?>> byName() {
    for (Column<?> z : named(Role.Z)) {
      if (all(z, Cells::isReal) && !isConstant(z)) {
        throw refusal(
            "The column %s varies, so these points are not in a plane. Remove it to project them.",
            quote(z.name()));
      }
    }
    return List.of(named(Role.REAL).get(0), named(Role.IMAGINARY).get(0));
  }

  private List<Column<?>> byContent() {
    List<Column<?>> left = new ArrayList<>(table.columns());
    left.removeIf(column -> !role(column).isCoordinate() && all(column, PointColumns::isLabel));
    if (left.size() > 1 && isIndex(left)) {
      left.remove(0);
    } else if (left.size() == 3
        && table.rowCount() > 2
        && isConstant(left.get(2))
        && !counts(left.get(0))) {
      left.remove(2);
    }
    if (left.isEmpty() || left.size() > 2) {
      throw refusal(
          "%s: %d columns hold numbers, and it is unclear which are the points. Add a header that"
              + " names x and y, with one point a line, and semicolons between decimal commas.",
          place.apply(0), left.size());
    }
    for (int j = 0; j < left.size(); j++) {
      Role role = role(left.get(j));
      if (role == Role.CURVILINEAR || role == (j == 0 ? Role.IMAGINARY : Role.REAL)) {
        throw refusal(
            "The column %s cannot be taken for the %s part. Give Cartesian coordinates, in columns"
                + " named x and y.",
            quote(left.get(j).name()), j == 0 ? "real" : "imaginary");
      }
    }
    return left;
  }

  /** Of two plain columns 0, 1, 2, … may be x. Of three it may be too, if the last is a height. */
  private boolean isIndex(List<Column<?>> columns) {
    Column<?> first = columns.get(0);
    if (role(first) == Role.INDEX || role(first).isCoordinate()) {
      return role(first) == Role.INDEX
          && (columns.size() > 2 || role(columns.get(1)) != Role.INDEX);
    }
    boolean oneColumnLeft = role(columns.get(1)) == Role.Z || !all(columns.get(1), Cells::isReal);
    return counts(first)
        && (columns.size() == 2
            ? oneColumnLeft && all(columns.get(1), Cells::isNumber)
            : table.rowCount() > 2 && !isConstant(columns.get(2)));
  }

  private boolean counts(Column<?> column) {
    if (table.isEmpty() || !all(column, Cells::isReal)) {
      return false;
    }
    double first = Cells.value(cell(column, 0)).getReal();
    return (first == 0 || first == 1)
        && rows().allMatch(row -> Cells.value(cell(column, row)).getReal() == first + row);
  }

  private boolean isConstant(Column<?> column) {
    return all(column, Cells::isReal)
        && rows()
                .mapToDouble(row -> Cells.value(cell(column, row)).getReal() + 0.0)
                .distinct()
                .count()
            <= 1;
  }

  private static boolean isLabel(String cell) {
    return cell.isEmpty()
        || (Character.isLetter(cell.charAt(0))
            && !Cells.isNumber(cell)
            && !cell.matches("(?i)nan?|inf.*"));
  }

  private void checkDecimalMarks(List<Column<?>> chosen) {
    List<Column<?>> texts = chosen.stream().filter(c -> !(c instanceof NumericColumn)).toList();
    String comma = firstWhere(texts, cell -> cell.contains(",") && Cells.isNumber(cell));
    String point = firstWhere(texts, cell -> cell.contains(".") && Cells.isNumber(cell));
    if (comma != null && point != null) {
      throw refusal(
          "%s has a comma, and %s a point. Use one decimal mark and no thousands separator.",
          comma, point);
    }
    Predicate<String> marked = cell -> cell.contains(",") || cell.contains(".");
    boolean allGrouped = firstWhere(texts, marked.and(GROUPED.asMatchPredicate().negate())) == null;
    // Whole numbers beside them are what a column with thousands separators looks like.
    boolean someWhole = firstWhere(texts, marked.negate().and(cell -> !cell.equals("0"))) != null;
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
  private String firstWhere(List<Column<?>> columns, Predicate<String> test) {
    for (int row = 0; row < table.rowCount(); row++) {
      for (Column<?> column : columns) {
        if (test.test(cell(column, row))) {
          return place.apply(row) + ": " + quote(cell(column, row));
        }
      }
    }
    return null;
  }

  private Complex value(Column<?> column, int row, boolean real) {
    String cell = cell(column, row);
    Complex z = real && !Cells.isReal(cell) ? null : Cells.value(cell);
    if (z == null || !z.isFinite()) {
      throw refusal(
          "%s: %s must be a finite %snumber, got %s. Write it without units or thousands"
              + " separators, or remove the row.",
          place.apply(row),
          column.name(),
          real ? "real " : "",
          cell.isEmpty() ? "nothing" : quote(cell));
    }
    return z;
  }

  private static String cell(Column<?> column, int row) {
    // getString would round.
    return column instanceof NumericColumn<?> numbers
        ? Double.toString(numbers.getDouble(row))
        : column.getString(row);
  }

  private boolean all(Column<?> column, Predicate<String> test) {
    return rows().allMatch(row -> test.test(cell(column, row)));
  }

  private IntStream rows() {
    return IntStream.range(0, table.rowCount());
  }

  private List<Column<?>> named(Role role) {
    return table.columns().stream().filter(column -> role(column) == role).toList();
  }

  private static Role role(Column<?> column) {
    return Role.of(column.name());
  }
}
