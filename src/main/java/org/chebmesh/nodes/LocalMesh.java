package org.chebmesh.nodes;

import static org.chebmesh.internal.Checks.present;

import org.apache.commons.numbers.complex.Complex;
import org.chebmesh.geometry.Domain;
import org.chebmesh.geometry.Points;
import org.chebmesh.internal.linalg.Frame;
import org.chebmesh.internal.linalg.Vec;
import org.chebmesh.mesh.Mesh;

/**
 * A mesh, centred and scaled. The mesh of a far-away domain is built anew at the origin, so that
 * rounding breaks no ties and the same points are picked wherever the domain lies.
 */
final class LocalMesh {
  final Vec z;

  private final Points original;
  private final Complex offset;
  private final Frame frame;

  LocalMesh(Mesh mesh) {
    original = present(mesh, "The mesh").points();
    offset = mesh.domain().offset();
    Points centred = original;
    if (offset.abs() > 0) {
      Domain moved = mesh.domain().affine(Complex.ONE, offset.negate());
      centred = Mesh.of(moved, mesh.degree(), mesh.factor(), mesh.kind()).points();
    }
    Vec unscaled = new Vec(centred.re(), centred.im());
    frame = Frame.of(unscaled);
    z = frame.local(unscaled);
  }

  /** The points of the original mesh with these indices. */
  Points pick(int... indices) {
    Complex[] points = new Complex[indices.length];
    for (int i = 0; i < indices.length; i++) {
      points[i] = original.get(indices[i]);
    }
    return Points.of(points);
  }

  /** The factor by which lengths are larger in z than in the original. */
  double scale() {
    return frame.scale();
  }

  /** A domain at the origin, with the scale of z. */
  Domain normalise(Domain domain) {
    return domain.affine(Complex.ofCartesian(scale(), 0), offset.multiply(-scale()));
  }

  /** Other points in the coordinates of z. */
  Vec local(Points points) {
    Vec moved =
        new Frame(offset.getReal(), offset.getImaginary(), 1)
            .local(new Vec(points.re(), points.im()));
    return frame.local(moved);
  }
}
