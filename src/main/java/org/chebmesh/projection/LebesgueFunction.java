package org.chebmesh.projection;

import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.chebmesh.internal.linalg.Frame;
import org.chebmesh.internal.linalg.Samples;
import org.chebmesh.internal.linalg.Vec;
import org.chebmesh.mesh.Modulus;

/** λ = Σ |φ_j|, in the form that the enclosures take. */
final class LebesgueFunction extends Modulus {
  private final int degree;
  private final Frame frame;
  private final Function<Vec, Samples> values;
  private final ToIntFunction<Vec> peak;

  LebesgueFunction(
      int degree, Frame frame, Function<Vec, Samples> values, ToIntFunction<Vec> peak) {
    this.degree = degree;
    this.frame = frame;
    this.values = values;
    this.peak = peak;
  }

  @Override
  protected int degreeBound() {
    return degree;
  }

  @Override
  protected boolean isSinglePolynomial() {
    return false;
  }

  @Override
  protected Frame frame() {
    return frame;
  }

  @Override
  protected Samples sample(Vec z) {
    return values.apply(z);
  }

  @Override
  protected int peak(Vec z) {
    return peak.applyAsInt(z);
  }
}
