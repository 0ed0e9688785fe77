package org.chebmesh.internal.linalg;

/**
 * A complex vector in double-double: entry i is hi[i] + lo[i], and each part of hi is its rounding.
 */
public record WideVec(Vec hi, Vec lo) {
  public WideVec(int size) {
    this(new Vec(size), new Vec(size));
  }

  public static WideVec of(Vec z) {
    return new WideVec(z, new Vec(z.size()));
  }

  public int size() {
    return hi.size();
  }

  public WideVec slice(int from, int to) {
    return new WideVec(hi.slice(from, to), lo.slice(from, to));
  }

  public WideVec block(int b) {
    return new WideVec(hi.block(b), lo.block(b));
  }
}
