package org.chebmesh.io;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.stream.IntStream;
import org.chebmesh.geometry.Points;
import tech.tablesaw.api.BooleanColumn;
import tech.tablesaw.api.DateColumn;
import tech.tablesaw.api.DateTimeColumn;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.FloatColumn;
import tech.tablesaw.api.InstantColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.LongColumn;
import tech.tablesaw.api.ShortColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.api.TimeColumn;

/**
 * What the files in src/test/resources/released hold. The jar of commit 9d8cd07 wrote them by
 * running this class. Never write them again with a later one.
 */
final class ReleasedTables {
  // JDKs print 2e23 in different ways, which is why it is here.
  @SuppressWarnings("FloatingPointLiteralPrecision")
  static final Points POINTS =
      Points.of(
          new double[] {-0.0, Double.MAX_VALUE, Math.PI, 999, 0.1 + 0.2, -0.0, 2e23},
          new double[] {Double.MIN_VALUE, -Double.MIN_NORMAL, 1e-5, 999, 1.25, 0, -1e7});

  private static final List<String> AWKWARD =
      List.of(
          "=1+1",
          "+a",
          "-",
          "@a",
          " =a",
          "'",
          "''a",
          "\"",
          "a \"b\", c",
          "a;b",
          "a\tb",
          "\ta",
          " a",
          "a ",
          " ",
          "",
          "inf",
          "Inf",
          "-Inf",
          "Infinity",
          "NaN",
          "NA",
          "null",
          "TRUE",
          "007",
          "1,5",
          "1.5",
          "1D3",
          "−1",
          "1 2",
          "a|b",
          "# a",
          "% a",
          "// a",
          "> a",
          "a\nb",
          "a\r\nb",
          "a\n\n",
          "limaçon 𝑡",
          "\u00a0a\u00a0",
          "sep=;");

  private ReleasedTables() {}

  public static void main(String[] folder) {
    Tables.write(POINTS, Path.of(folder[0], "points.csv"));
    Tables.write(everyType(), Path.of(folder[0], "types.csv"));
    unchanged().forEach(table -> Tables.write(table, Path.of(folder[0], table.name())));
  }

  /** Tables that come back with the types they had. */
  static List<Table> unchanged() {
    Table wide = Table.create("text-across.csv");
    IntStream.range(0, AWKWARD.size())
        .forEach(j -> wide.addColumns(texts("c" + j, AWKWARD.get(j), AWKWARD.get(j))));
    return List.of(
        wide,
        Table.create("text-down.csv", StringColumn.create("=a; \"b\"", AWKWARD)),
        Table.create("words.csv", texts("my title", "x y", "a 1", "b 2")),
        Table.create("bars.csv", texts("x|y", "1|2", "3|4")),
        Table.create("remarks.csv", texts("% a", "// b", "c"), texts("1", "", "d")),
        Table.create("no-rows.csv", texts("a"), texts("b")),
        Table.create("one-count.csv", IntColumn.create("n").appendMissing().append(1)),
        Table.create(
            "empty-row.csv",
            IntColumn.create("0").append(1).appendMissing().append(3),
            BooleanColumn.create("1").append(true).appendMissing().append(false)),
        Table.create(
            "doubles.csv",
            DoubleColumn.create("re", POINTS.re()),
            DoubleColumn.create("im", POINTS.im()),
            DoubleColumn.create("odd", 1 / 0.0, -1 / 0.0, Double.NaN, 1.234, 500, 0, 1e-300)));
  }

  static Table everyType() {
    LocalDateTime noon = LocalDateTime.of(2024, 2, 29, 12, 30, 15);
    return Table.create(
        ShortColumn.create("short").append((short) -7).appendMissing(),
        IntColumn.create("int").append(Integer.MAX_VALUE).appendMissing(),
        LongColumn.create("long").append(Long.MAX_VALUE).appendMissing(),
        FloatColumn.create("float").append(0.1f).appendMissing(),
        DoubleColumn.create("double").append(0.1).appendMissing(),
        BooleanColumn.create("boolean").append(true).appendMissing(),
        texts("string", "a", ""),
        DateColumn.create("date").append(LocalDate.from(noon)).appendMissing(),
        TimeColumn.create("time").append(LocalTime.from(noon)).appendMissing(),
        DateTimeColumn.create("dateTime").append(noon).appendMissing(),
        InstantColumn.create("instant").append(Instant.EPOCH).appendMissing(),
        IntColumn.create("none").appendMissing().appendMissing());
  }

  static StringColumn texts(String name, String... cells) {
    return StringColumn.create(name, cells);
  }
}
