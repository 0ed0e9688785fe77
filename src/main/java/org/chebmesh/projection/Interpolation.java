package org.chebmesh.projection;

import static org.chebmesh.internal.Checks.refusal;

import org.chebmesh.geometry.Points;
import org.chebmesh.internal.Checks;
import org.chebmesh.internal.linalg.Frame;
import org.chebmesh.internal.linalg.Vec;
import org.chebmesh.internal.poly.Barycentric;
import org.chebmesh.internal.poly.Coordinates;
import org.chebmesh.internal.poly.Interpolant;

/** Remark 3, first case: the φ_j are the Lagrange polynomials. */
final class Interpolation extends Projection {
  private final Frame frame;
  private final Barycentric lagrange;

  Interpolation(Points nodes) {
    super(nodes, degreeOf(nodes));
    Vec z = Coordinates.of(nodes);
    frame = Frame.of(z);
    lagrange = new Barycentric(frame.local(z));
  }

  private static int degreeOf(Points nodes) {
    if (nodes.size() == 0) {
      throw refusal("Interpolation needs at least one node, got none.");
    }
    int degree = Checks.degree(nodes.size() - 1);
    Checks.distinctNodes(nodes);
    return degree;
  }

  @Override
  Polynomial project(Vec values) {
    int exponent = values.exponent();
    Interpolant p = new Interpolant(lagrange, values.scalb(-exponent), new double[values.size()]);
    return new Polynomial(frame, p, degree(), exponent, 1);
  }

  @Override
  LebesgueFunction lebesgueFunction() {
    return new LebesgueFunction(
        degree(), frame, lagrange::lebesgue, z -> lagrange.lebesgue(z).peak());
  }

  @Override
  public String toString() {
    return "interpolation of degree " + degree();
  }
}
