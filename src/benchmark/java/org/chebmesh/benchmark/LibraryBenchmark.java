package org.chebmesh.benchmark;

import java.util.Arrays;
import java.util.Random;
import org.apache.commons.numbers.core.DD;
import org.chebmesh.internal.linalg.Matrix;
import org.chebmesh.internal.linalg.MatrixProduct;
import org.chebmesh.internal.linalg.Vec;
import org.chebmesh.internal.linalg.WideLoops;
import org.chebmesh.internal.linalg.WideVec;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Two loops of ours beside the library calls that would replace them, on one thread. */
@State(Scope.Benchmark)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class LibraryBenchmark {
  private static final int ROWS = 48;
  private static final int DEPTH = 51;

  private final Matrix a = new Matrix(ROWS, DEPTH);
  private final Matrix b = new Matrix(DEPTH, Vec.BLOCK);
  private final Matrix c = new Matrix(ROWS, Vec.BLOCK);
  private final ZMatrixRMaj ejmlA = new ZMatrixRMaj(ROWS, DEPTH);
  private final ZMatrixRMaj ejmlB = new ZMatrixRMaj(DEPTH, Vec.BLOCK);
  private final ZMatrixRMaj ejmlC = new ZMatrixRMaj(ROWS, Vec.BLOCK);

  /** On the unit circle, so that products with them stay in range. */
  private final Vec z = new Vec(Vec.BLOCK);

  private final WideVec wide = new WideVec(Vec.BLOCK);
  private final DD[] re = new DD[Vec.BLOCK];
  private final DD[] im = new DD[Vec.BLOCK];

  public LibraryBenchmark() {
    double[] angles = new Random(1).doubles(Vec.BLOCK).toArray();
    Arrays.setAll(z.re, i -> Math.cos(angles[i]));
    Arrays.setAll(z.im, i -> Math.sin(angles[i]));
    Arrays.fill(wide.hi().re, 1);
    Arrays.fill(re, DD.ONE);
    Arrays.fill(im, DD.ZERO);
  }

  @Benchmark
  public Matrix productOurs() {
    MatrixProduct.BEST.multiplyAdd(a, b, DEPTH, Vec.BLOCK, c);
    return c;
  }

  @Benchmark
  public ZMatrixRMaj productLibrary() {
    CommonOps_ZDRM.multAdd(ejmlA, ejmlB, ejmlC);
    return ejmlC;
  }

  @Benchmark
  public WideVec wideOurs() {
    WideLoops.multiplyByDifference(wide, z, 1e-20, 1e-20, 1);
    return wide;
  }

  @Benchmark
  public DD[] wideLibrary() {
    for (int i = 0; i < Vec.BLOCK; i++) {
      DD x = DD.ofDifference(z.re[i], 1e-20);
      DD y = DD.ofDifference(z.im[i], 1e-20);
      DD real = re[i].multiply(x).subtract(im[i].multiply(y));
      im[i] = re[i].multiply(y).add(im[i].multiply(x));
      re[i] = real;
    }
    return re;
  }
}
