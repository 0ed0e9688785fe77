package org.chebmesh.internal.jupyter;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.chebmesh.notebook.Notebook;
import org.junit.jupiter.api.Test;

class OutputsTest {
  @Test
  void arraysShowWhatTheyHold() {
    assertThat(Outputs.text(new double[] {0.1, Double.NaN})).isEqualTo("[0.1, NaN]");
    assertThat(Outputs.text(new int[][] {{1, 2}, {}, null})).isEqualTo("[[1, 2], [], null]");
    assertThat(Outputs.text(Map.of("a", List.<Object>of(new String[] {"b"}, 1))))
        .isEqualTo("{a=[[b], 1]}");
    assertThat(Notebook.table(List.of(List.of(new long[] {5})), "c").getString(0, 0))
        .isEqualTo("[5]");
  }

  @Test
  void aLongOrEndlessArrayIsCutShort() {
    assertThat(Outputs.text(new byte[5000])).endsWith("0, … 5000 in all]").hasSizeLessThan(3100);
    Object[] itself = new Object[1];
    itself[0] = itself;
    assertThat(Outputs.text(itself)).matches("\\[+…]+");
  }
}
