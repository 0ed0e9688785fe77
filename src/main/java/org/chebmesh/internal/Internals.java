package org.chebmesh.internal;

/** Opens a {@link Facade}. A static method there would be inherited, and so become API. */
public final class Internals {
  private Internals() {}

  public static <T> T of(Facade<T> facade) {
    return facade.machinery;
  }
}
