package org.chebmesh.internal.minimax;

import java.util.Comparator;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.chebmesh.internal.linalg.Vec;

/** The point of a curve at an angle in [0, π], in local coordinates, and the value of f there. */
record Site(int curve, double angle, Complex z, Complex f) {
  static final Comparator<Site> ALONG =
      Comparator.comparingInt(Site::curve).thenComparingDouble(Site::angle);

  static Vec positions(List<Site> sites) {
    return Vec.of(sites.size(), j -> sites.get(j).z);
  }

  double squaredDistance(Site other) {
    return z.subtract(other.z).norm();
  }
}
