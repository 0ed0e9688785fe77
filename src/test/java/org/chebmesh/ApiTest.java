package org.chebmesh;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import javax.tools.ToolProvider;
import org.chebmesh.testing.Signatures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The released API stays, and nothing joins it unnoticed. */
class ApiTest {
  private static final Path RELEASED = Path.of("src/test/resources/api/released.txt");
  private static final Path ADDED = Path.of("src/test/resources/api/added.txt");
  private static final Path FOUND = Path.of("target/api/added.txt");

  private static final String SAMPLE =
      """
      package org.chebmesh.sample;
      import java.util.*;
      public class Sample implements Cloneable, Comparable<Sample> {
        public enum Kind { A, B }
        public static final int LIMIT = 3;
        public int count;
        public Sample(double x) {}
        public int compareTo(Sample other) { return 0; }
        public static List<String> names(int... indices) { return null; }
        public <T extends Number> void take(T value) {}
        protected void hook() {}
      }
      """;

  @TempDir Path folder;

  @Test
  void nothingReleasedIsLostOrChanged() throws IOException {
    List<String> released = Files.readAllLines(RELEASED);
    assertThat(released).isNotEmpty();
    assertThat(without(released, Signatures.ofLibrary()))
        .as("released API that is gone or changed, and must be put back")
        .isEmpty();
  }

  @Test
  void everyAdditionIsListed() throws IOException {
    List<String> found = without(Signatures.ofLibrary(), Files.readAllLines(RELEASED));
    Files.createDirectories(FOUND.getParent());
    Files.write(FOUND, found);
    List<String> listed = Files.readAllLines(ADDED);
    String advice = "If that is meant, copy " + FOUND + " to " + ADDED;
    assertThat(without(found, listed)).as("newly public. " + advice).isEmpty();
    assertThat(without(listed, found)).as("no longer public. " + advice).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          public class Sample      | class Sample
          public class Sample      | public final class Sample
          public class Sample      | public abstract class Sample
          Cloneable,               | ''
          A, B                     | A
          A, B                     | B, A
          LIMIT = 3                | LIMIT = 4
          public int count         | public final int count = 0
          public Sample(double x)  | Sample(double x)
          Sample(double x)         | Sample(float x)
          static List<String>      | List<String>
          List<String>             | List<Object>
          names(                   | labels(
          int...                   | int[]
          extends Number           | extends Number & Runnable
          take(T value)            | take(T value) throws Exception
          protected void hook      | protected final void hook
          protected void hook      | void hook
          """)
  void theListingNoticesAChange(String before, String after) throws Exception {
    assertThat(without(listing(SAMPLE), listing(SAMPLE.replace(before, after)))).isNotEmpty();
  }

  @Test
  void theListingIgnoresWhatUsersCannotSee() throws Exception {
    String changed = SAMPLE.replace("void hook() {}", "synchronized void hook() {} int helper;");
    assertThat(listing(changed)).containsExactlyInAnyOrderElementsOf(listing(SAMPLE));
  }

  private List<String> listing(String source) throws Exception {
    Path build = Files.createTempDirectory(folder, "build");
    String file = Files.writeString(build.resolve("Sample.java"), source).toString();
    String[] options = {"-proc:none", "-cp", build.toString(), "-d", build.toString(), file};
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, options)).isZero();
    try (var loader = new URLClassLoader(new URL[] {build.toUri().toURL()})) {
      List<String> names = List.of("Sample", "Sample$Kind");
      List<String> lines = new ArrayList<>();
      for (String name : names) {
        lines.addAll(Signatures.of(loader.loadClass("org.chebmesh.sample." + name)));
      }
      return lines;
    }
  }

  private static List<String> without(Collection<String> lines, Collection<String> others) {
    return lines.stream().filter(line -> !others.contains(line)).toList();
  }
}
