package org.chebmesh.mesh;

import org.chebmesh.internal.Facade;
import org.chebmesh.internal.poly.Sampler;

/**
 * What {@link Norms} can bound: the modulus of a polynomial, or a Lebesgue function, which is a
 * supremum of such moduli (Lemma 2). Only the library extends this class, and its protected members
 * are not part of the API.
 */
public abstract class Modulus extends Facade<Sampler> {
  /** For the library's own subclasses. */
  protected Modulus(Sampler sampler) {
    super(sampler);
  }
}
