package org.chebmesh.internal.pointfile;

import static org.chebmesh.internal.Checks.refusal;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.regex.Pattern;
import tech.tablesaw.api.BooleanColumn;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.FloatColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.LongColumn;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/**
 * The stored form of a table. The spelling of a cell tells its type, so nothing is guessed on the
 * way back. Later releases must keep reading what this one writes.
 */
public final class StoredTable {
  private static final Pattern WHOLE = Pattern.compile("-?\\d{1,19}|");
  private static final Pattern DECIMAL =
      Pattern.compile("-?\\d++(\\.\\d++)?([eE][+-]?\\d++)?|NaN|-?Inf|");
  private static final Pattern TRUTH = Pattern.compile("(?i)true|false|");
  private static final Pattern NEEDS_APOSTROPHE =
      Pattern.compile(
          "(?is)\\s*+[-=+@'].*|[\t\r\n].*|[.(]?\\d[-+\\d.,:/%e) ]*+|true|false|nan|inf");
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[,;\"#\t\r\n]|^\\s|\\s$|^$");

  private StoredTable() {}

  public static void write(Table table, Writer out) throws IOException {
    for (int row = -1; row < table.rowCount(); row++) {
      StringJoiner line = new StringJoiner(",", "", "\n");
      for (Column<?> column : table.columns()) {
        line.add(row < 0 ? text(column.name()) : cell(column, row));
      }
      // A blank line would be no row at all.
      out.write(line.length() == 1 ? "\"\"\n" : line.toString());
    }
  }

  public static Table read(String text) {
    List<List<String>> rows = new ArrayList<>();
    for (Line line : Line.rows(text).stream().filter(row -> !row.text().isEmpty()).toList()) {
      List<String> cells = Splitter.COMMA.raw(line.text());
      if (!rows.isEmpty() && cells.size() != rows.get(0).size()) {
        throw line.fault(
            "it has %d cells and the header has %d.", cells.size(), rows.get(0).size());
      }
      rows.add(cells);
    }
    if (rows.isEmpty()
        || (rows.get(0).size() == 1 && rows.get(0).get(0).matches("[^\"]*[;\t].*"))) {
      throw refusal("It must start with a header, with commas between the columns.");
    }
    Table table = Table.create();
    for (String name : rows.get(0)) {
      int j = table.columnCount();
      List<String> cells = rows.stream().skip(1).map(row -> Splitter.unquoted(row.get(j))).toList();
      table.addColumns(column(unguarded(Splitter.unquoted(name)), cells));
    }
    return table;
  }

  private static String cell(Column<?> column, int row) {
    if (column instanceof DoubleColumn || column instanceof FloatColumn) {
      return Double.toString(((NumericColumn<?>) column).getDouble(row)).replace("Infinity", "Inf");
    }
    if (column instanceof NumericColumn || column instanceof BooleanColumn) {
      return column.isMissing(row) ? "" : String.valueOf(column.get(row));
    }
    return text(column.getString(row));
  }

  private static String text(String text) {
    String guarded = NEEDS_APOSTROPHE.matcher(text).matches() ? "'" + text : text;
    return NEEDS_QUOTES.matcher(guarded).find()
        ? '"' + guarded.replace("\"", "\"\"") + '"'
        : guarded;
  }

  private static String unguarded(String cell) {
    return cell.startsWith("'") ? cell.substring(1) : cell;
  }

  private static Column<?> column(String name, List<String> cells) {
    List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
    if (filled.isEmpty()) {
      return StringColumn.create(name, cells);
    }
    if (filled.stream().allMatch(WHOLE.asMatchPredicate())) {
      return filled.stream()
              .allMatch(cell -> Math.abs(Double.parseDouble(cell)) <= Integer.MAX_VALUE)
          ? fill(IntColumn.create(name), cells, Integer::valueOf)
          : fill(LongColumn.create(name), cells, Long::valueOf);
    }
    if (filled.stream().allMatch(DECIMAL.asMatchPredicate())) {
      return fill(
          DoubleColumn.create(name),
          cells,
          cell -> Double.valueOf(cell.replace("Inf", "Infinity")));
    }
    return filled.stream().allMatch(TRUTH.asMatchPredicate())
        ? fill(BooleanColumn.create(name), cells, Boolean::valueOf)
        : StringColumn.create(name, cells.stream().map(StoredTable::unguarded).toList());
  }

  private static <T> Column<T> fill(
      Column<T> column, List<String> cells, Function<String, T> value) {
    cells.forEach(cell -> column.append(cell.isEmpty() ? null : value.apply(cell)));
    return column;
  }
}
