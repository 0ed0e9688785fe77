package org.chebmesh.internal.pointfile;

import static org.chebmesh.internal.Checks.refusal;
import static org.chebmesh.internal.TextFile.quote;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.chebmesh.geometry.Points;
import org.chebmesh.internal.Parallel;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** Finds the title, the header and the rows in a text, and makes a table of them. */
public final class Sheet {
  private static final int HEADER_LINES = 5;
  private static final Pattern UNIT_OR_QUOTE = Pattern.compile(" [(\\[][^)\\]]{0,30}[)\\]]|\"");
  private static final Pattern BLANK = Pattern.compile("[\\s,;|\"]*+|```\\w*+");
  private static final Pattern SUMMARY = Pattern.compile("(?i)(grand )?totals?|sum|mean|average");
  private static final Pattern MEANT_AS_NUMBER =
      Pattern.compile("(?i)[-+(]*+([.,]?\\d[-+\\d.,eij() ]*+|nan|inf(inity)?|#?n/?a|#.+!)");

  private final List<Line> lines;
  private final Splitter splitter;

  /** The cells of a typical row. */
  private final List<String> model;

  private Sheet(List<Line> lines) {
    this.lines = lines;
    List<String> texts = lines.stream().filter(line -> !line.comment()).map(Line::text).toList();
    splitter = Splitter.detect(texts);
    List<List<String>> candidates =
        texts.stream()
            .skip(Math.max(0, texts.size() - 9))
            .map(splitter::split)
            .filter(Splitter::holdPoint)
            .sorted(Comparator.comparing(List::size))
            .toList();
    if (candidates.isEmpty()) {
      throw refusal(
          "No points were found%s. Each line must hold x and y, or one complex number.",
          texts.isEmpty() ? "" : " in lines such as " + quote(texts.get(texts.size() - 1)));
    }
    model = candidates.get(candidates.size() / 2);
  }

  public static Sheet of(String text) {
    List<Line> lines = Line.all(text.replace('−', '-').replaceAll("\\p{Zs}", " "));
    lines.removeIf(line -> BLANK.matcher(line.text()).matches());
    return new Sheet(lines);
  }

  /** The points. Those of a shape must come with both coordinates. */
  public Points points(boolean ofShape) {
    int start = 0;
    while (lines.get(start).comment() || !fitsModel(splitter.split(lines.get(start).text()))) {
      start++;
    }
    // A faulty first row must be reported as one, and not pass for a title.
    for (int i = start - 1; i >= 0 && (lines.get(i).comment() || !isHeading(i)); i--) {
      start = lines.get(i).comment() ? start : i;
    }
    List<Line> rows = rowsFrom(start);
    if (start == 0 && mayStartWithPandasHeader(rows)) {
      throw rows.get(0)
          .fault(
              "\"0,1\" may be a point or the header that pandas writes. Put x,y above it or in its place.");
    }
    Table table = table(header(start), rows);
    Points points =
        new PointColumns(table, row -> "Line " + rows.get(row).number(), splitter.separator == ';')
            .points(ofShape);
    return start > 0 ? Airfoil.outline(points) : points;
  }

  /** Below its header, pandas gives every number a decimal point or an exponent. */
  private boolean mayStartWithPandasHeader(List<Line> rows) {
    return rows.size() > 3
        && rows.get(0).text().equals("0,1")
        && rows.stream()
            .skip(1)
            .flatMap(row -> splitter.split(row.text()).stream())
            .allMatch(cell -> cell.contains(".") || cell.contains("e"));
  }

  private boolean fitsModel(List<String> cells) {
    // The names i and j are numbers too.
    if (cells.size() > 1 && cells.stream().allMatch(cell -> Role.of(cell) == Role.INDEX)) {
      return false;
    }
    for (int j = 0; j < model.size(); j++) {
      if (Cells.isNumber(model.get(j)) && (j >= cells.size() || !Cells.isNumber(cells.get(j)))) {
        return false;
      }
    }
    boolean title =
        splitter.separator == ' '
            && cells.size() != model.size()
            && !cells.stream().allMatch(Cells::isNumber);
    return !title && !(cells.get(0).isEmpty() && !model.get(0).isEmpty());
  }

  private boolean isHeading(int index) {
    String text = lines.get(index).text().strip();
    List<String> cells = splitter.split(lines.get(index).text());
    if (text.matches("[\\d.]+e[+-]\\d+ *\\*")) {
      throw lines
          .get(index)
          .fault(
              "%s scales a Matlab display, which also drops digits. Save with writematrix.",
              quote(text));
    }
    boolean countOfPoints =
        model.size() > 1 && text.equals(Integer.toString(lines.size() - index - 1));
    // What pandas writes above columns that have no names.
    List<String> unnamed =
        model.stream().allMatch(Cells::isReal) ? List.of("", "0", "1") : List.of("", "0");
    if (countOfPoints
        || (cells.equals(unnamed)
            && model.size() == unnamed.size()
            && Cells.isReal(model.get(0)))) {
      return true;
    }
    if (cells.size() != model.size()) {
      boolean prose = splitter.separator == ' ' && Cells.isNumber(model.get(0));
      return prose ? !Cells.isReal(cells.get(0)) : cells.stream().noneMatch(Cells::isReal);
    }
    boolean airfoilName =
        splitter.separator == ' '
            && Cells.isNumber(model.get(0))
            && cells.get(0).matches("\\p{L}[^.,]*")
            && !MEANT_AS_NUMBER.matcher(cells.get(0)).matches();
    return airfoilName || cells.stream().noneMatch(cell -> MEANT_AS_NUMBER.matcher(cell).matches());
  }

  /** The names of the columns, from the nearest line above the rows that names a coordinate. */
  private List<String> header(int start) {
    for (int i = start - 1; i >= Math.max(0, start - HEADER_LINES); i--) {
      Line line = lines.get(i);
      String text = line.comment() ? line.text().replaceFirst("^\\s*[#%/]+ *", "") : line.text();
      List<String> cells = splitter.split(text);
      // A header that was typed by hand need not use the separator of the rows.
      List<String> words =
          List.of(UNIT_OR_QUOTE.matcher(text).replaceAll("").strip().split("[,;\\s]+", -1));
      if (words.size() == model.size() && coordinates(words) > coordinates(cells)) {
        return words;
      }
      // Rows may leave a last column of remarks empty.
      boolean spare = cells.size() > model.size() && splitter.separator != ' ' && !line.comment();
      if (coordinates(cells) > 0 && (cells.size() == model.size() || spare)) {
        return cells;
      }
      if (words.size() == model.size() && coordinates(words) > 0) {
        return words;
      }
      if (coordinates(words) == words.size()) {
        return withRowNumbers(words, line, start);
      }
    }
    boolean named = start > 0 && !lines.get(start - 1).comment() && splitter.separator != ' ';
    List<String> above = named ? splitter.split(lines.get(start - 1).text()) : List.of();
    return above.size() == model.size() ? above : Collections.nCopies(model.size(), "");
  }

  private static long coordinates(List<String> names) {
    return names.stream().filter(name -> Role.of(name).isCoordinate()).count();
  }

  /** R leaves out the name of the column that numbers the rows. Any other mismatch is a fault. */
  private List<String> withRowNumbers(List<String> names, Line header, int start) {
    List<Line> rows = rowsFrom(start);
    for (int row = 0; row < rows.size(); row++) {
      if (names.size() + 1 != model.size()
          || splitter.split(rows.get(row).text()).indexOf(Integer.toString(row + 1)) != 0) {
        throw header.fault(
            "the header %s does not fit rows of %d cells. With decimal commas, separate the"
                + " columns by semicolons.",
            quote(header.text()), model.size());
      }
    }
    return Stream.concat(Stream.of("index"), names.stream()).toList();
  }

  private List<Line> rowsFrom(int start) {
    return lines.stream().skip(start).filter(line -> !line.comment()).toList();
  }

  private Table table(List<String> names, List<Line> rows) {
    Table table = Table.create();
    for (String name : names) {
      boolean repeated = table.containsColumn(name);
      if (repeated && Role.of(name).isCoordinate()) {
        throw refusal(
            "The header names two columns %s. Keep one pair of coordinates.", quote(name));
      }
      table.addColumns(
          StringColumn.create(
              name.isEmpty() || repeated ? "column " + (table.columnCount() + 1) : name));
    }
    for (Line row : rows) {
      Parallel.checkpoint();
      List<String> cells = splitter.split(row.text());
      // Between spaces a missing cell leaves no trace of where it was.
      if (cells.size() > names.size()
          || (cells.size() < names.size() && splitter.separator == ' ')) {
        throw row.fault(
            "%s has %d cells where the table has %d columns. Correct it, or put # before"
                + " it if it is no point.",
            quote(row.text()), cells.size(), names.size());
      }
      if (cells.stream().anyMatch(SUMMARY.asMatchPredicate())) {
        throw row.fault("%s looks like a summary, not a point. Remove it.", quote(row.text()));
      }
      for (int j = 0; j < names.size(); j++) {
        table.stringColumn(j).append(j < cells.size() ? cells.get(j) : "");
      }
    }
    return table;
  }
}
