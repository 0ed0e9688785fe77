package org.chebmesh.internal;

import static org.chebmesh.internal.Checks.refusal;

/** Refuses work that would not fit in the heap, before anything is allocated. */
public final class Heap {
  private static final double MEGABYTE = 1 << 20;

  /** A collector needs some room of its own. */
  private static final double USABLE = 0.8;

  private Heap() {}

  /** The size is a double so that no product of sizes overflows on the way here. */
  public static void require(double bytes, String work) {
    if (fits(bytes)) {
      return;
    }
    long limit = Runtime.getRuntime().maxMemory();
    double gigabytes = Math.ceil((limit + (bytes - free()) / USABLE) / (1024 * MEGABYTE));
    throw refusal(
        "%s needs %.0f MB of memory, and the heap has %.0f MB to spare. Lower the degree or the"
            + " number of points (on a shape with many sides, Mesh.thinned and Study.thinned need far"
            + " fewer), or raise the heap with -Xmx%.0fg (for a notebook, put that in the"
            + " environment variable JDK_JAVA_OPTIONS before starting Jupyter).",
        work, bytes / MEGABYTE, Math.max(0, free()) / MEGABYTE, gigabytes);
  }

  public static boolean fits(double bytes) {
    if (bytes < MEGABYTE || bytes <= free()) {
      return true;
    }
    if (bytes <= USABLE * Runtime.getRuntime().maxMemory()) {
      System.gc();
    }
    return bytes <= free();
  }

  private static double free() {
    Runtime runtime = Runtime.getRuntime();
    return USABLE * runtime.maxMemory() - (runtime.totalMemory() - runtime.freeMemory());
  }
}
