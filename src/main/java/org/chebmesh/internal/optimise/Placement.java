package org.chebmesh.internal.optimise;

import java.util.Arrays;
import java.util.List;
import org.chebmesh.geometry.Curve;
import org.chebmesh.internal.Internals;
import org.chebmesh.internal.linalg.Vec;
import org.chebmesh.internal.meshing.MeshPoints;
import org.chebmesh.mesh.Mesh;

/** Points held as a curve and an angle each, so that they stay on the domain however they move. */
final class Placement {
  private final List<Curve> curves;
  private final int[] onCurve;
  private final double[] angles;

  private Placement(List<Curve> curves, int[] onCurve, double[] angles) {
    this.curves = curves;
    this.onCurve = onCurve;
    this.angles = angles;
  }

  /** The points of a mesh, in its order. */
  static Placement of(Mesh mesh) {
    MeshPoints points = Internals.of(mesh);
    return new Placement(mesh.domain().curves(), points.curves(), points.angles());
  }

  int size() {
    return angles.length;
  }

  int curve(int j) {
    return onCurve[j];
  }

  Placement select(int... indices) {
    return new Placement(
        curves,
        Arrays.stream(indices).map(i -> onCurve[i]).toArray(),
        Arrays.stream(indices).mapToDouble(i -> angles[i]).toArray());
  }

  /** The same angles on an affine image of the curves. */
  Placement on(List<Curve> images) {
    return new Placement(images, onCurve, angles);
  }

  /**
   * Point j moved to point i of another placement, but not onto an end, where it could not slide.
   */
  Placement hop(int j, Placement targets, int i) {
    Placement moved = new Placement(curves, onCurve.clone(), angles.clone());
    double margin = 0.1 / size();
    moved.onCurve[j] = targets.onCurve[i];
    moved.angles[j] = Math.max(margin, Math.min(Math.PI - margin, targets.angles[i]));
    return moved;
  }

  /** Each angle changed by step times its scale. */
  Placement slide(double[] steps, double[] scales) {
    double[] moved = new double[size()];
    Arrays.setAll(moved, j -> angles[j] + steps[j] * scales[j]);
    return new Placement(curves, onCurve, moved);
  }

  Vec points() {
    return points(0);
  }

  /**
   * The points at the angles plus a shift. Past its end an arc turns back, and a full period goes
   * on.
   */
  Vec points(double shift) {
    Vec z = new Vec(size());
    for (int from = 0, to = 0; from < size(); from = to) {
      while (to < size() && onCurve[to] == onCurve[from]) {
        to++;
      }
      Curve curve = curves.get(onCurve[from]);
      boolean periodic = curve.isTrigonometric() && curve.b() - curve.a() > 2 * Math.PI - 1e-14;
      double[] run = Arrays.copyOfRange(angles, from, to);
      for (int i = 0; i < run.length; i++) {
        run[i] += shift;
        run[i] -= periodic ? Math.PI * Math.floor(run[i] / Math.PI) : 0;
      }
      MeshPoints.trace(curve, run, z, from);
    }
    return z;
  }
}
