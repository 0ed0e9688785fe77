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
    Vec z = new Vec(sites.size());
    for (int j = 0; j < sites.size(); j++) {
      z.re[j] = sites.get(j).z.getReal();
      z.im[j] = sites.get(j).z.getImaginary();
    }
    return z;
  }

  double squaredDistance(Site other) {
    double dx = z.getReal() - other.z.getReal();
    double dy = z.getImaginary() - other.z.getImaginary();
    return dx * dx + dy * dy;
  }

  /** The squared distance to the second nearest of the points, since the nearest may be this. */
  double squaredSpacing(Vec points) {
    double nearest = Double.POSITIVE_INFINITY;
    double second = nearest;
    for (int j = 0; j < points.size(); j++) {
      double dx = z.getReal() - points.re[j];
      double dy = z.getImaginary() - points.im[j];
      double square = dx * dx + dy * dy;
      second = Math.min(second, Math.max(nearest, square));
      nearest = Math.min(nearest, square);
    }
    return second;
  }
}
