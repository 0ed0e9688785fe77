package org.chebmesh.projection;

import static org.chebmesh.internal.Checks.present;

import org.chebmesh.geometry.Domain;
import org.chebmesh.geometry.Points;
import org.chebmesh.internal.Checks;
import org.chebmesh.internal.linalg.Samples;
import org.chebmesh.internal.poly.Coordinates;
import org.chebmesh.mesh.Enclosure;
import org.chebmesh.mesh.Mesh;
import org.chebmesh.mesh.Norms;

/**
 * The Lebesgue function λ = Σ |φ_j| of a projection, and its maximum on a domain. By Lemma 2 that
 * Lebesgue constant is the norm of the projection, if its points lie in the domain.
 *
 * <p>A value of λ costs O(n) for interpolation, and O(Mn) for least squares on M points.
 */
public final class Lebesgue {
  private Lebesgue() {}

  /** The values of λ at the given points. */
  public static double[] function(Projection projection, Points at) {
    LebesgueFunction lambda = of(projection);
    Samples samples = lambda.sample(lambda.frame().local(Coordinates.of(at)));
    for (int i = 0; i < at.size(); i++) {
      int index = i;
      samples.reliable(i, () -> Checks.text(at.get(index)));
    }
    return samples.values;
  }

  /**
   * Proposition 2: the maximum of λ on the mesh, and c_m times it. The mesh must have at least the
   * degree of the projection.
   */
  public static Enclosure onMesh(Projection projection, Mesh mesh) {
    return Norms.onMesh(of(projection), mesh);
  }

  /**
   * The Lebesgue constant, enclosed to the given relative width by branch and bound, with an
   * allowance for rounding. Where the tolerance is out of reach the enclosure is wider and says so.
   */
  public static Enclosure constant(Projection projection, Domain domain, double tolerance) {
    return Norms.sup(of(projection), domain, tolerance);
  }

  private static LebesgueFunction of(Projection projection) {
    return present(projection, "The projection").lebesgueFunction();
  }
}
