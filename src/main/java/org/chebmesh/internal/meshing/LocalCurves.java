package org.chebmesh.internal.meshing;

import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.chebmesh.geometry.Domain;
import org.chebmesh.internal.Internals;
import org.chebmesh.internal.curve.Series;
import org.chebmesh.internal.linalg.Vec;
import org.chebmesh.internal.poly.Frame;

/** The curves of a domain near the origin, scaled by a power of two to a size of about 1. */
final class LocalCurves {
  final List<Series> series;
  final double scale;

  /** The domain lies near the origin. Points are its traced ones times the scale. */
  LocalCurves(Domain domain) {
    series = Internals.of(domain).curves;
    double reach = series.stream().mapToDouble(s -> s.hull().bound()).max().orElseThrow();
    scale = Math.scalb(1.0, -Math.getExponent(reach));
  }

  Vec at(int curve, double... angles) {
    return new Frame(Complex.ZERO, scale).local(series.get(curve).trace(angles));
  }

  /** How far a stretch of so many radians can lie from its chord. */
  double sag(int curve, double angle) {
    return scale * series.get(curve).sag(angle);
  }
}
