package org.chebmesh.projection;

import org.chebmesh.geometry.Points;
import org.chebmesh.internal.linalg.Vec;
import org.chebmesh.internal.lsq.KernelSums;
import org.chebmesh.internal.poly.Interpolant;

/** Remark 3, second case: φ_j(z) = w_j K_n(z, ξ_j). */
final class LeastSquares extends Projection {
  private final OrthonormalBasis orthonormal;
  private final KernelSums sums;

  LeastSquares(Points sample, OrthonormalBasis orthonormal) {
    super(sample, orthonormal.degree());
    this.orthonormal = orthonormal;
    sums = new KernelSums(orthonormal.basis());
  }

  @Override
  Polynomial project(Vec values) {
    int exponent = values.exponent();
    Interpolant fit = orthonormal.basis().fit(values.scalb(-exponent));
    return new Polynomial(orthonormal.frame(), fit, degree(), exponent, 1);
  }

  @Override
  LebesgueFunction lebesgueFunction() {
    return new LebesgueFunction(degree(), orthonormal.frame(), sums::at, sums::peak);
  }

  @Override
  public String toString() {
    return "least squares of degree " + degree() + " on " + points().size() + " points";
  }
}
