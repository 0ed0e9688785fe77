package org.chebmesh.internal;

import java.lang.invoke.MethodHandles;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Opens and makes a {@link Facade}. A static method there would be inherited, and so be API. */
public final class Internals {
  private static final Map<Class<?>, Function<Object, ?>> MAKERS = new ConcurrentHashMap<>();

  private Internals() {}

  public static <T> T of(Facade<T> facade) {
    return facade.machinery;
  }

  /** An API type calls this as it is initialised, to lend its constructor to {@link #wrap}. */
  public static <F> void lend(Class<F> type, Function<Object, F> constructor) {
    MAKERS.put(type, constructor);
  }

  public static <T, F extends Facade<T>> F wrap(Class<F> type, T machinery) {
    try {
      MethodHandles.lookup().ensureInitialized(type);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(type + " is no API type.", e);
    }
    return type.cast(MAKERS.get(type).apply(machinery));
  }
}
