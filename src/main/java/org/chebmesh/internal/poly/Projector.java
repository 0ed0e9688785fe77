package org.chebmesh.internal.poly;

import org.chebmesh.internal.linalg.Frame;
import org.chebmesh.internal.linalg.Vec;

/** What a projection computes. */
public interface Projector {
  /** The coordinates of its polynomials. */
  Frame frame();

  /** Encloses the exact projection of these values at the points. */
  Interpolant project(Vec values);

  /** The Lebesgue function, for one search. */
  Sampler lebesgue();
}
