package org.chebmesh.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.chebmesh.testing.Examples.distance;

import java.nio.file.Path;
import java.util.List;
import org.chebmesh.geometry.Curve;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Each file stands for a habit of the programs and collections that shapes come from. */
class SampleFilesTest {
  @ParameterizedTest
  @CsvFileSource(resources = "/cases/expected.csv", numLinesToSkip = 1)
  void isReadOrRefusedByName(String name, Integer count, Double chords, String cause) {
    Path file = Path.of("src/test/resources/cases", name);
    if (cause != null) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Shapes.read(file))
          .extracting(e -> e.getMessage().replace(name, ""))
          .asString()
          .contains(cause);
      return;
    }
    List<Curve> curves = Shapes.read(file).curves();
    assertThat(curves).hasSize(count);
    assertThat(curves.stream().mapToDouble(k -> distance(k.at(k.a()), k.at(k.b()))).sum())
        .isCloseTo(chords, within(5e-8));
  }
}
