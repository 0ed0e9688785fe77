package org.chebmesh.internal.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

public class MatrixProductTest {
  @Test
  void theTestsRunOnTheVectorPath() {
    assumeTrue(MatrixProduct.FUSED, "without fused multiply-add the plain loops are used");
    assertThat(MatrixProduct.BEST.getClass().getSimpleName()).isEqualTo("VectorProduct");
  }

  @Property(tries = 100, seed = "1")
  void bothKernelsGiveTheProductWithTheSameBits(
      @ForAll @IntRange(min = 1, max = 13) int rows,
      @ForAll @IntRange(max = 20) int depth,
      @ForAll @IntRange(min = 1, max = 40) int columns) {
    Matrix a = random(rows, depth, 1);
    Matrix b = random(depth, columns, 2);
    Matrix start = random(rows, columns, 3);
    Matrix plain = random(rows, columns, 3);
    Matrix best = random(rows, columns, 3);
    new PlainProduct().multiplyAdd(a, b, depth, columns, plain);
    MatrixProduct.BEST.multiplyAdd(a, b, depth, columns, best);
    for (int r = 0; r < rows; r++) {
      for (int i = 0; i < columns; i++) {
        double re = start.re[r][i];
        double im = start.im[r][i];
        for (int k = 0; k < depth; k++) {
          re += a.re[r][k] * b.re[k][i] - a.im[r][k] * b.im[k][i];
          im += a.re[r][k] * b.im[k][i] + a.im[r][k] * b.re[k][i];
        }
        assertThat(plain.re[r][i]).isCloseTo(re, within(1e-13)).isEqualTo(best.re[r][i]);
        assertThat(plain.im[r][i]).isCloseTo(im, within(1e-13)).isEqualTo(best.im[r][i]);
      }
    }
  }

  public static Matrix random(int rows, int columns, long seed) {
    Random random = new Random(seed);
    Matrix matrix = new Matrix(rows, columns);
    for (int r = 0; r < rows; r++) {
      for (int i = 0; i < columns; i++) {
        matrix.re[r][i] = random.nextGaussian();
        matrix.im[r][i] = random.nextGaussian();
      }
    }
    return matrix;
  }
}
