package org.chebmesh.notebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.numbers.complex.Complex;
import org.chebmesh.geometry.Domain;
import org.chebmesh.geometry.Points;
import org.chebmesh.mesh.Mesh;
import org.chebmesh.nodes.Nodes;
import org.chebmesh.projection.Lebesgue;
import org.chebmesh.projection.Projection;
import org.chebmesh.testing.Coasts;
import org.junit.jupiter.api.Test;

/** Plots of many points are small, and lose nothing that would show. */
class LargePlotsTest {
  private static final Domain COAST = Domain.polygon(Coasts.ragged(10_000, 1));

  private static double[] numbers(JsonNode array) {
    return array.valueStream().filter(JsonNode::isNumber).mapToDouble(JsonNode::asDouble).toArray();
  }

  @Test
  void aMillionMarkersAreDrawnByAFewThatKeepTheirIndices() {
    Mesh mesh = Mesh.of(COAST, 50, 2);
    JsonNode figure = Plots.mesh(mesh).json();
    assertThat(figure.toString().length()).isLessThan(700_000);
    Points drawn = Points.of(numbers(figure.at("/data/1/x")), numbers(figure.at("/data/1/y")));
    double[] indices = numbers(figure.at("/data/1/customdata"));
    int last = drawn.size() - 1;
    assertThat(drawn.get(last).subtract(mesh.points().get((int) indices[last])).abs())
        .isLessThan(1e-5);
    double pixel = drawn.maxAbs() / 170;
    for (int i = 0; i < mesh.size(); i += 5003) {
      Complex z = mesh.points().get(i);
      assertThat(drawn.stream().anyMatch(w -> w.subtract(z).abs() < pixel)).isTrue();
    }
  }

  @Test
  void aCloseUpHasEveryPointThatItCanResolve() {
    Points line = Points.real(Notebook.linspace(0, 1, 100_001));
    JsonNode trace = Plots.points("", line).xRange(0.5, 0.501).json().at("/data/0");
    Set<Double> indices = new HashSet<>();
    Arrays.stream(numbers(trace.get("customdata"))).forEach(indices::add);
    assertThat(indices).hasSizeLessThan(1000);
    assertThat(Notebook.steps(50_000, 50_100, 1)).allMatch(i -> indices.contains((double) i));
  }

  @Test
  void aThinnedMeshIsDrawnWhole() {
    Mesh mesh = Mesh.thinned(COAST, 20, 4);
    assertThat(numbers(Plots.mesh(mesh).json().at("/data/1/x")))
        .containsExactly(mesh.points().re());
  }

  @Test
  void aLongLineKeepsItsSpikesAndGaps() {
    double[] y = new double[500_000];
    y[123_457] = 7;
    y[123_459] = -3;
    y[300_001] = Double.NaN;
    JsonNode drawn = Plots.line("", Notebook.linspace(0, 1, y.length), y).json().at("/data/0/y");
    assertThat(drawn.size()).isLessThan(5000);
    assertThat(numbers(drawn)).contains(7, -3);
    assertThat(drawn.valueStream().filter(JsonNode::isNull)).hasSize(1);
  }

  @Test
  void aFunctionAlongManySidesTakesAFewValuesOnEach() {
    AtomicInteger values = new AtomicInteger();
    Plots.alongBoundary("", z -> values.incrementAndGet(), COAST);
    assertThat(values.get()).isBetween(10_000, 30_000);
  }

  @Test
  void theGraphOfALebesgueFunctionOnACoastReachesItsConstant() {
    Projection l = Projection.interpolation(Nodes.discreteLeja(Mesh.thinned(COAST, 20, 4)));
    double[] drawn = numbers(Plots.lebesgue("", l, COAST).json().at("/data/0/y"));
    assertThat(Arrays.stream(drawn).max().orElseThrow() / Lebesgue.constant(l, COAST, 1e-4).upper())
        .isCloseTo(1, within(0.01));
  }
}
