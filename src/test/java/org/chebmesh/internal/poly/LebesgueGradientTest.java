package org.chebmesh.internal.poly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.chebmesh.internal.linalg.Vec;
import org.junit.jupiter.api.Test;

class LebesgueGradientTest {
  @Test
  void agreesWithDifferenceQuotients() {
    Random random = new Random(13);
    Vec nodes = new Vec(random.doubles(7).toArray(), random.doubles(7).toArray());
    Vec z = new Vec(random.doubles(20).toArray(), random.doubles(20).toArray());
    double[] a = random.doubles(20).toArray();
    Vec gradient = LebesgueGradient.of(new Barycentric(nodes), z, a);
    for (int k = 0; k < 7; k++) {
      assertThat(gradient.re[k]).isCloseTo(quotient(nodes, nodes.re, k, z, a), within(1e-5));
      assertThat(gradient.im[k]).isCloseTo(quotient(nodes, nodes.im, k, z, a), within(1e-5));
    }
  }

  private static double quotient(Vec nodes, double[] part, int k, Vec z, double[] a) {
    double saved = part[k];
    double sum = 0;
    for (int sign : new int[] {1, -1}) {
      part[k] = saved + sign * 1e-6;
      double[] lambda = new Barycentric(nodes).lebesgue(z).values;
      for (int i = 0; i < a.length; i++) {
        sum += sign * a[i] * Math.log(lambda[i]);
      }
    }
    part[k] = saved;
    return sum / 2e-6;
  }
}
