package org.chebmesh.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.chebmesh.io.ReleasedTables.texts;
import static org.chebmesh.io.TablesTest.assertSame;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.BooleanColumn;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.LongColumn;
import tech.tablesaw.api.Table;

/** Files that commit 9d8cd07 wrote read back as that commit read them. */
class ReleasedFilesTest {
  private static final Path FOLDER = Path.of("src/test/resources/released");

  @Test
  void pointsKeepEveryBit() {
    assertThat(Shapes.points(FOLDER.resolve("points.csv"))).isEqualTo(ReleasedTables.POINTS);
  }

  @Test
  void textAndNumbersComeBackUnchanged() {
    for (Table table : ReleasedTables.unchanged()) {
      assertSame(Tables.read(FOLDER.resolve(table.name())), table);
    }
  }

  @Test
  void everyColumnTypeComesBackAsOneOfFive() {
    assertSame(
        Tables.read(FOLDER.resolve("types.csv")),
        Table.create(
            IntColumn.create("short").append(-7).appendMissing(),
            IntColumn.create("int").append(Integer.MAX_VALUE).appendMissing(),
            LongColumn.create("long").append(Long.MAX_VALUE).appendMissing(),
            DoubleColumn.create("float").append((double) 0.1f).appendMissing(),
            DoubleColumn.create("double").append(0.1).appendMissing(),
            BooleanColumn.create("boolean").append(true).appendMissing(),
            texts("string", "a", ""),
            texts("date", "2024-02-29", ""),
            texts("time", "12:30:15", ""),
            texts("dateTime", "2024-02-29T12:30:15.000", ""),
            texts("instant", "1970-01-01T00:00:00.000Z", ""),
            texts("none", "", "")));
  }
}
