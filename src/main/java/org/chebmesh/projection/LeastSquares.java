package org.chebmesh.projection;

import org.chebmesh.geometry.Points;
import org.chebmesh.internal.lsq.CappedWeights;

/** Remark 3, second case: φ_j(z) = w_j K_n(z, ξ_j). */
final class LeastSquares extends Projection {
  LeastSquares(Points sample, OrthonormalBasis basis) {
    super(sample, basis.degree(), CappedWeights.of(basis.orthonormal()));
  }

  @Override
  public String toString() {
    return "least squares of degree " + degree() + " on " + points().size() + " points";
  }
}
