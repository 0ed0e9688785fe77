package org.chebmesh.notebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.apache.commons.numbers.complex.Complex;
import org.chebmesh.geometry.Curve;
import org.chebmesh.geometry.Domain;
import org.chebmesh.geometry.Gallery;
import org.chebmesh.geometry.Points;
import org.chebmesh.mesh.Mesh;
import org.chebmesh.mesh.Norms;
import org.chebmesh.nodes.Nodes;
import org.chebmesh.nodes.Potential;
import org.chebmesh.projection.Lebesgue;
import org.chebmesh.projection.Polynomial;
import org.chebmesh.projection.Projection;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The kernel's interrupt only sets a flag, so a cell stops when the library looks at it. */
class InterruptTest {
  private final Domain k = Gallery.lune();

  @AfterEach
  void clearTheFlag() {
    Thread.interrupted();
  }

  @Test
  void aLoopOfShortCallsStopsAtTheNextOne() {
    Mesh mesh = Mesh.of(k, 2, 2);
    Points nodes = Nodes.discreteLeja(mesh);
    Projection l = Projection.interpolation(nodes);
    Polynomial p = l.apply(z -> z);
    Map<String, Runnable> calls = new TreeMap<>();
    calls.put("lune", Gallery::lune);
    calls.put("circle", () -> Curve.circle(Complex.ZERO, 1));
    calls.put("parse", () -> Curve.parse("t", 0, 1));
    calls.put("Curve.at", () -> k.curves().get(0).at(k.curves().get(0).a()));
    calls.put("sample", () -> k.curves().get(0).sample(3));
    calls.put("polygon", () -> Domain.polygon(nodes));
    calls.put("roots of unity", () -> Points.rootsOfUnity(3));
    calls.put("c_m", () -> Mesh.constant(2));
    calls.put("mesh", () -> Mesh.of(k, 2, 2));
    calls.put("Fekete", () -> Nodes.approximateFekete(mesh));
    calls.put("Leja", () -> Nodes.discreteLeja(mesh));
    calls.put("pseudo-Leja", () -> Nodes.pseudoLeja(k, 2, 2));
    calls.put("capacity", () -> Potential.estimateCapacity(k, 4));
    calls.put("interpolation", () -> Projection.interpolation(nodes));
    calls.put("least squares", () -> Projection.leastSquares(nodes, 1));
    calls.put("apply", () -> l.apply(nodes));
    calls.put("Polynomial.at", () -> p.at(Complex.ONE));
    calls.put("Lebesgue function", () -> Lebesgue.function(l, nodes));
    calls.put("Lebesgue constant", () -> Lebesgue.constant(l, k, 0.1));
    calls.put("norm", () -> Norms.onMesh(p, mesh));
    calls.put("plot", () -> Plots.points("", nodes));
    calls.values().forEach(Runnable::run);
    assertThat(calls.keySet().stream().filter(name -> !stops(calls.get(name)))).isEmpty();
  }

  @Test
  void aPlotAsksForNoValueAfterTheInterrupt() {
    List<Consumer<DoubleSupplier>> plots =
        List.of(
            f -> Plots.contours("", z -> f.getAsDouble(), k),
            f -> Plots.levelCurve("", z -> f.getAsDouble(), 0, k),
            f -> Plots.alongBoundary("", z -> f.getAsDouble(), k),
            f -> Plots.image("", z -> z.multiply(f.getAsDouble()), k),
            f -> Plots.graph("", x -> f.getAsDouble(), 0, 1),
            f -> Plots.markers("", x -> f.getAsDouble(), new double[9]),
            f -> Notebook.table(List.of(1, 2), n -> List.of(f.getAsDouble()), "f"));
    for (Consumer<DoubleSupplier> plot : plots) {
      AtomicInteger values = new AtomicInteger();
      DoubleSupplier interrupting =
          () -> {
            Thread.currentThread().interrupt();
            return values.incrementAndGet();
          };
      assertThatThrownBy(() -> plot.accept(interrupting)).isInstanceOf(CancellationException.class);
      assertThat(Thread.interrupted()).isTrue();
      assertThat(values).hasValue(1);
    }
  }

  private static boolean stops(Runnable call) {
    Thread.currentThread().interrupt();
    try {
      call.run();
      return false;
    } catch (CancellationException expected) {
      return true;
    }
  }
}
