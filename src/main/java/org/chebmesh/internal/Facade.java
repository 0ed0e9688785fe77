package org.chebmesh.internal;

/**
 * An API type in front of its machinery. Other packages of the library reach that through {@link
 * Internals}, so the API type needs no public member for it.
 */
public abstract class Facade<T> {
  final T machinery;

  protected Facade(T machinery) {
    this.machinery = machinery;
  }
}
