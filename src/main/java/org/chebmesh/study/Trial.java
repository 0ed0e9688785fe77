package org.chebmesh.study;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.chebmesh.geometry.Points;
import org.chebmesh.internal.linalg.Frame;
import org.chebmesh.internal.linalg.Vec;
import org.chebmesh.internal.lsq.Basis;
import org.chebmesh.internal.lsq.KernelSums;
import org.chebmesh.mesh.Enclosure;
import org.chebmesh.mesh.Mesh;
import org.chebmesh.nodes.Nodes;
import org.chebmesh.projection.Lebesgue;
import org.chebmesh.projection.Projection;

/** The methods on one mesh. Those that need the orthonormal basis share it. */
final class Trial {
  record Bounds(double lower, double upper, boolean toleranceMet) {}

  private final Mesh mesh;
  private final Points pseudoLeja;
  private final OptionalDouble tolerance;
  private final Vec z;
  private Basis basis;

  Trial(Mesh mesh, Points pseudoLeja, OptionalDouble tolerance) {
    this.mesh = mesh;
    this.pseudoLeja = pseudoLeja;
    this.tolerance = tolerance;
    z = Frame.normalised(new Vec(mesh.points().re(), mesh.points().im()));
  }

  Bounds enclose(Method method) {
    return switch (method) {
      case AFP -> interpolation(pick(basis().fekete()));
      case DLP -> interpolation(basis == null ? Nodes.discreteLeja(mesh) : pick(basis.leja.picks));
      case PLP -> interpolation(pseudoLeja.first(mesh.degree() + 1));
      case LS -> leastSquares();
      case EFP -> interpolation(Nodes.exchangedFekete(mesh));
      case OPT -> interpolation(Nodes.optimized(mesh.domain(), mesh.degree()));
    };
  }

  private Basis basis() {
    if (basis == null) {
      basis = new Basis(z, mesh.degree());
    }
    return basis;
  }

  private Points pick(int[] indices) {
    return Points.of(Arrays.stream(indices).mapToObj(mesh.points()::get).toList());
  }

  private Bounds interpolation(Points nodes) {
    return bounds(Projection.interpolation(nodes));
  }

  private Bounds leastSquares() {
    if (tolerance.isPresent()) {
      basis = null; // The projection builds its own, and two may not fit.
      return bounds(Projection.leastSquares(mesh.points(), mesh.degree()));
    }
    KernelSums sums = new KernelSums(basis());
    double lower = sums.at(z.select(sums.peak(z))).reliable(0, mesh::toString);
    return new Bounds(lower, mesh.constant() * lower, true);
  }

  private Bounds bounds(Projection projection) {
    Enclosure enclosure =
        tolerance.isPresent()
            ? Lebesgue.constant(projection, mesh.domain(), tolerance.getAsDouble())
            : Lebesgue.onMesh(projection, mesh);
    return new Bounds(enclosure.lower(), enclosure.upper(), enclosure.toleranceMet());
  }
}
