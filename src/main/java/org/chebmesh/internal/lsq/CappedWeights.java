package org.chebmesh.internal.lsq;

import static org.chebmesh.internal.Rounding.up;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.chebmesh.internal.ball.Ball;
import org.chebmesh.internal.linalg.Frame;
import org.chebmesh.internal.linalg.Loops;
import org.chebmesh.internal.linalg.Vec;
import org.chebmesh.internal.linalg.WideVec;
import org.chebmesh.internal.poly.Barycentric;
import org.chebmesh.internal.poly.Demand;
import org.chebmesh.internal.poly.Interpolant;
import org.chebmesh.internal.poly.Projector;
import org.chebmesh.internal.poly.Sampler;
import org.chebmesh.internal.poly.Samples;
import org.chebmesh.internal.poly.StoredPolynomial;

/**
 * Least squares in which a few huge weights pin the fit. Their rounding errors would drown a bound
 * in the weighted norm, so they are capped, and the change is bounded as in docs/methods.md.
 */
public final class CappedWeights implements Projector {
  private static final double SLACK = 0x1p-70;

  private final Orthonormal capped;

  /** The weights and S, on one scale. */
  private final double[] weights;

  private final double reach;

  /** σ: the capped fit misses a pinned value by at most this share of the largest datum. */
  private final double slack;

  private CappedWeights(Orthonormal capped, double[] weights, double reach, double slack) {
    this.capped = capped;
    this.weights = weights;
    this.reach = reach;
    this.slack = slack;
  }

  /** The same projection, with its weights capped if any is that large. */
  public static Projector of(Orthonormal full) {
    return of(full, SLACK);
  }

  static Projector of(Orthonormal full, double slack) {
    Basis basis = full.basis;
    Frame.Range range = Frame.Range.of(basis.weights);
    if (range.max() * slack <= range.min()) {
      return full;
    }
    double reach = reach(basis);
    double cap = Math.max(up(reach * reach), range.min()) / slack;
    if (!(cap < range.max())) {
      return full;
    }
    double[] lighter = Arrays.stream(basis.weights).map(w -> Math.min(w, cap)).toArray();
    Orthonormal capped = new Orthonormal(full.frame, basis.points, lighter, basis.size() - 1);
    return new CappedWeights(capped, basis.weights, reach, slack);
  }

  /** S, for S² = Σ w_j (1 + λ(ξ_j))² off the Leja points, with their Lebesgue function λ. */
  private static double reach(Basis basis) {
    Samples lambda = new Barycentric(basis.newton.nodes()).lebesgue(basis.points);
    double[] squares = new double[basis.weights.length];
    Arrays.setAll(squares, j -> basis.weights[j] * Math.pow(1 + lambda.upper(j), 2));
    Arrays.stream(basis.newton.leja().picks).forEach(j -> squares[j] = 0);
    return up(Math.sqrt(Arrays.stream(squares).sum()));
  }

  @Override
  public StoredPolynomial project(Vec values, boolean exact) {
    StoredPolynomial fit = capped.project(values, exact);
    Interpolant p = fit.value();
    Vec f = values.scalb(-values.exponent());
    double largest =
        IntStream.range(0, f.size()).mapToDouble(j -> Math.hypot(f.re[j], f.im[j])).max().orElse(0);
    double miss = Loops.scale(slack * largest, values.exponent() - p.exponent);
    int[] picks = capped.basis.newton.leja().picks;
    Ball[] balls = new Ball[picks.length];
    Arrays.setAll(
        balls, j -> p.values[j].widened(up(miss * (1 + 2 * reach / Math.sqrt(weights[picks[j]])))));
    Interpolant widened = new Interpolant(p.lagrange, j -> balls[j], p.exponent);
    return new StoredPolynomial(fit.frame(), widened, fit.doubt(), fit.degree(), fit.sizes());
  }

  @Override
  public Sampler lebesgue() {
    return new FitLebesgue(capped.frame, capped.basis) {
      @Override
      public Samples sample(WideVec z, Demand demand) {
        Samples lambda = super.sample(z, demand);
        Arrays.setAll(
            lambda.errors, i -> Math.nextUp(lambda.errors[i] + 2 * slack * lambda.upper(i)));
        return lambda;
      }
    };
  }
}
