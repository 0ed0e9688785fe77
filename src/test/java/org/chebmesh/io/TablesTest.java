package org.chebmesh.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.chebmesh.testing.Examples.c;
import static org.chebmesh.testing.Examples.points;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.chebmesh.geometry.Gallery;
import org.chebmesh.geometry.Points;
import org.chebmesh.geometry.Spline;
import org.chebmesh.internal.pointfile.PointFile;
import org.chebmesh.mesh.Mesh;
import org.chebmesh.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tech.tablesaw.api.BooleanColumn;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

class TablesTest {
  /** As release 0.1.0 writes it. Never change this text: stored files must keep opening. */
  private static final String STORED =
      """
      domain,degree,lower,toleranceMet
      '=cmd(),1,1.0E-5,true
      "a, ""b""\",,Inf,false
      '007,3,NaN,
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"en-US", "de-DE", "tr-TR", "ar-EG"})
  void pointsKeepEveryBitInEveryLocale(String language) throws IOException {
    Random random = new Random(58);
    Points points =
        Points.of(c(-0.0, Double.MIN_VALUE), c(Double.MAX_VALUE, 2e-3))
            .concat(
                points(
                    500,
                    k -> c(Math.scalb(random.nextGaussian(), 4 * k - 1050), random.nextDouble())));
    Path file = folder.resolve("points.csv");
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag(language));
      Tables.write(points, file);
      assertThat(Shapes.points(file)).isEqualTo(points);
      assertThat(Shapes.points(Tables.read(file))).isEqualTo(points);
      assertThat(PointFile.points("IM,RE\n1,2")).isEqualTo(Points.of(c(2, 1)));
    } finally {
      Locale.setDefault(before);
    }
    assertThat(Files.readString(file)).startsWith("re,im\n-0.0,4.9E-324\n");
  }

  @Test
  void meshesAndStudiesComeBack() {
    Path file = folder.resolve("out.csv");
    Mesh mesh = Mesh.of(Gallery.sun(), 3, 2);
    Tables.write(mesh, file);
    assertThat(Shapes.points(file)).isEqualTo(mesh.points());
    Table study = Study.of(Gallery.lune().named("-1")).degrees(1, 2).tolerance(1e-6).run();
    Tables.write(study, file);
    assertSame(Tables.read(file), study);
  }

  @Test
  void fileNamesMayBeStrings() {
    String file = folder.resolve("square.csv").toString();
    Points corners = Points.rootsOfUnity(4);
    Tables.write(corners, file);
    assertThat(Shapes.points(file)).isEqualTo(corners);
    assertThat(Shapes.read(file)).hasToString("square (4 curves)");
    assertThat(Shapes.read(file, Spline.NATURAL).curves()).hasSize(3);
    Mesh mesh = Mesh.of(Gallery.lune(), 2, 2);
    Tables.write(mesh, file);
    assertSame(Tables.read(file), Tables.of(mesh));
    Tables.write(Tables.of(corners), file);
    assertSame(Tables.read(file), Tables.of(corners));
    assertThatThrownBy(() -> Tables.read((String) null))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("The file");
  }

  @Test
  void theStoredFormStays() throws IOException {
    Table table =
        Table.create(
            StringColumn.create("domain", "=cmd()", "a, \"b\"", "007"),
            IntColumn.create("degree").append(1).appendMissing().append(3),
            DoubleColumn.create("lower", 1e-5, Double.POSITIVE_INFINITY, Double.NaN),
            BooleanColumn.create("toleranceMet").append(true).append(false).appendMissing());
    Path file = Files.writeString(folder.resolve("old.csv"), STORED);
    assertSame(Tables.read(file), table);
    Tables.write(table, file);
    assertThat(Files.readString(file)).isEqualTo(STORED);
  }

  @Test
  void anyTextComesBackUnchanged() {
    Path file = folder.resolve("text.csv");
    for (String text :
        List.of(
            "",
            " a ",
            "'",
            "'=1",
            " =1",
            "@a",
            "+",
            "1e5",
            "NaN",
            "TRUE",
            "a\nb",
            "a\r\nb",
            "\r",
            "#",
            "\"",
            "a;=b",
            "limaçon 𝑡",
            "N/A")) {
      Table table = Table.create(StringColumn.create("=a" + text + "b", text, text));
      Tables.write(table, file);
      assertSame(Tables.read(file), table);
    }
  }

  @Test
  void aFailedWriteLeavesTheOldFileWhole() throws IOException {
    Path file = Files.writeString(folder.resolve("kept.csv"), STORED);
    // Half a surrogate pair has no UTF-8 form, so the write fails after the first buffers.
    Table table = Table.create(StringColumn.create("name", "a".repeat(50_000), "\ud835a"));
    assertThatThrownBy(() -> Tables.write(table, file)).isInstanceOf(UncheckedIOException.class);
    assertThat(Files.readString(file)).isEqualTo(STORED);
    assertThat(folder.toFile().list()).containsExactly("kept.csv");
  }

  static void assertSame(Table actual, Table expected) {
    assertThat(actual.columnNames()).isEqualTo(expected.columnNames());
    assertThat(actual.types()).isEqualTo(expected.types());
    for (String name : expected.columnNames()) {
      assertThat(actual.column(name).asList()).isEqualTo(expected.column(name).asList());
    }
  }
}
