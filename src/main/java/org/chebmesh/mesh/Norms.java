package org.chebmesh.mesh;

import static org.chebmesh.internal.Checks.present;
import static org.chebmesh.internal.Checks.refusal;

import org.chebmesh.geometry.Domain;
import org.chebmesh.geometry.Points;
import org.chebmesh.internal.Checks;
import org.chebmesh.internal.Internals;
import org.chebmesh.internal.linalg.Samples;
import org.chebmesh.internal.linalg.Vec;

/** Enclosures of the largest modulus of a polynomial on a domain. */
public final class Norms {
  private Norms() {}

  /**
   * Proposition 1: the largest modulus on the mesh, and c_m times it. The mesh must have at least
   * the degree of the polynomial.
   */
  public static Enclosure onMesh(Modulus polynomial, Mesh mesh) {
    present(polynomial, "The polynomial");
    if (present(mesh, "The mesh").degree() < polynomial.degreeBound()) {
      throw refusal(
          "The mesh has degree %d, but the bound needs a mesh of degree %d or more.",
          mesh.degree(), polynomial.degreeBound());
    }
    Points points = mesh.points();
    Vec z = inFrame(polynomial, mesh);
    int peak = polynomial.peak(z);
    Samples there = polynomial.sample(z.select(peak));
    double lower = there.reliable(0, () -> Checks.text(points.get(peak)));
    double upper = Checks.finite(mesh.constant() * lower, "The upper bound");
    return new Enclosure(lower, upper, points.get(peak), "");
  }

  /**
   * The largest modulus on the domain, by branch and bound, to the given relative width. The bounds
   * include an allowance for rounding. If that makes the tolerance unreachable, the enclosure is
   * wider and {@link Enclosure#toleranceMet()} is false. Costs about as much as a few meshes.
   */
  public static Enclosure sup(Modulus polynomial, Domain domain, double tolerance) {
    return new BranchAndBound(
            present(polynomial, "The polynomial"),
            present(domain, "The domain"),
            Checks.positive(tolerance, "The tolerance"))
        .enclose();
  }

  /** The points of a far-away mesh have lost digits, so those are computed anew. */
  private static Vec inFrame(Modulus f, Mesh mesh) {
    if (mesh.domain().offset().abs() == 0) {
      return f.frame().local(new Vec(mesh.points().re(), mesh.points().im()));
    }
    return Internals.of(mesh).pointsOn(f.inFrame(mesh.domain()));
  }
}
