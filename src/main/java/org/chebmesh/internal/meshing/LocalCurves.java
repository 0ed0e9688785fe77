package org.chebmesh.internal.meshing;

import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.chebmesh.geometry.Domain;
import org.chebmesh.geometry.Points;
import org.chebmesh.internal.Internals;
import org.chebmesh.internal.curve.Series;
import org.chebmesh.internal.linalg.Frame;
import org.chebmesh.internal.linalg.Vec;
import org.chebmesh.internal.poly.Coordinates;

/** The curves of a domain near the origin, scaled by a power of two to a size of about 1. */
final class LocalCurves {
  final List<Series> series;
  final double scale;

  private final Complex offset;

  /**
   * The domain moved by minus the offset. With none, points are the traced ones times the scale.
   */
  LocalCurves(Domain domain, Complex offset) {
    this.offset = offset;
    Domain moved = offset.abs() == 0 ? domain : domain.affine(Complex.ONE, offset.negate());
    series = moved.curves().stream().map(Internals::of).toList();
    double reach = series.stream().mapToDouble(s -> s.hull().bound()).max().orElseThrow();
    scale = Math.scalb(1.0, -Math.getExponent(reach));
  }

  Vec at(int curve, double... angles) {
    Vec z = new Vec(angles.length);
    series.get(curve).trace(angles, z, 0);
    return new Frame(0, 0, scale).local(z);
  }

  /** How far a stretch of so many radians can lie from its chord. */
  double sag(int curve, double angle) {
    return scale * series.get(curve).sag(angle);
  }

  /** Other points in these coordinates. */
  Vec local(Points points) {
    return new Frame(offset.getReal(), offset.getImaginary(), scale).local(Coordinates.of(points));
  }
}
