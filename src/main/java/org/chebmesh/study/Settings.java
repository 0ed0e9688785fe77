package org.chebmesh.study;

import java.util.List;
import java.util.OptionalDouble;
import org.chebmesh.geometry.Domain;
import org.chebmesh.geometry.Points;
import org.chebmesh.internal.meshing.PseudoLeja;
import org.chebmesh.mesh.Enclosure;
import org.chebmesh.mesh.Mesh;
import org.chebmesh.nodes.Nodes;
import org.chebmesh.projection.Lebesgue;
import org.chebmesh.projection.Projection;

/** What a study computes on each domain at each degree. */
record Settings(List<Method> methods, double factor, boolean thinned, OptionalDouble tolerance) {
  Mesh mesh(Domain domain, int n) {
    return thinned ? Mesh.thinned(domain, n, factor) : Mesh.of(domain, n, factor);
  }

  Points pseudoLeja(Domain domain, int n) {
    return thinned
        ? PseudoLeja.onFewMeshes(n, degree -> mesh(domain, degree))
        : Nodes.pseudoLeja(domain, n, factor);
  }

  Enclosure enclose(Projection projection, Mesh mesh) {
    return tolerance.isPresent()
        ? Lebesgue.constant(projection, mesh.domain(), tolerance.getAsDouble())
        : Lebesgue.onMesh(projection, mesh);
  }
}
