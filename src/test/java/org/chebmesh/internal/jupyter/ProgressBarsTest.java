package org.chebmesh.internal.jupyter;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.chebmesh.internal.Progress;
import org.junit.jupiter.api.Test;

class ProgressBarsTest {
  private final List<String> screen = new ArrayList<>();
  private long millis;
  private final ProgressBars bars =
      new ProgressBars(
          (id, replace, data) ->
              screen.add((replace ? "replace " : "add ") + data.get("text/plain")),
          () -> millis * 1_000_000);

  @Test
  void shortWorkShowsNothing() {
    try (Progress.Bar bar = bars.get()) {
      millis = 299;
      bar.update(0.9);
    }
    assertThat(screen).isEmpty();
  }

  @Test
  void longWorkShowsOneBarAndClearsIt() {
    try (Progress.Bar bar = bars.get()) {
      for (millis = 0; millis < 500; millis += 50) {
        bar.update(millis / 1000.0);
      }
    }
    assertThat(screen).containsExactly("add 30%", "replace 40%", "replace ");
  }

  @Test
  void workInsideOtherWorkHasNoBarOfItsOwn() {
    try (Progress.Bar outer = bars.get();
        Progress.Bar inner = bars.get()) {
      millis = 400;
      inner.update(0.9);
      outer.update(0.1);
    }
    assertThat(screen).containsExactly("add 10%", "replace ");
  }
}
