package org.chebmesh.internal.algebra;

import java.util.Arrays;
import org.chebmesh.internal.Parallel;
import org.chebmesh.internal.ball.Ball;
import org.chebmesh.internal.poly.Interpolant;

/** Fejér's first rule in balls. With K points it is exact below degree K. */
final class Quadrature {
  /** On [0, 1]. */
  private final Ball[] points;

  private final Ball[] weights;

  Quadrature(int count) {
    Ball[] unity = rootsOfUnity(4 * count);
    Ball[] shares = new Ball[count / 2 + 1];
    Arrays.setAll(
        shares, j -> Ball.of(j == 0 ? 1 : -2).over(Ball.of(j == 0 ? 1 : 4.0 * j * j - 1)));
    points = new Ball[count];
    weights = new Ball[count];
    for (int i = 0; i < count; i++) {
      Parallel.checkpoint();
      points[i] = Ball.ONE.plus(realPart(unity[2 * i + 1])).scalb(-1);
      Ball sum = Ball.ZERO;
      for (int j = 0; j < shares.length; j++) {
        sum =
            sum.plus(shares[j].times(realPart(unity[(int) (2L * j * (2 * i + 1) % unity.length)])));
      }
      weights[i] = sum.over(Ball.of(count));
    }
  }

  static Ball[] rootsOfUnity(int count) {
    Ball[] roots = new Ball[count];
    Ball step = Ball.PI.scalb(1).over(Ball.of(count));
    Arrays.setAll(roots, j -> step.times(Ball.of(j)).cis());
    return roots;
  }

  /** The integral of p from a to b. */
  Ball of(Interpolant p, Ball a, Ball b) {
    Ball length = b.minus(a);
    Ball sum = Ball.ZERO;
    for (int i = 0; i < points.length; i++) {
      Ball value = p.at(a.plus(length.times(points[i])), 0);
      sum = sum.plus(weights[i].times(value));
    }
    return sum.times(length);
  }

  private static Ball realPart(Ball z) {
    return Ball.of(z.re()).widened(z.radius());
  }
}
