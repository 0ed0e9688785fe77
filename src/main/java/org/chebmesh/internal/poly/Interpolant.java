package org.chebmesh.internal.poly;

import static org.chebmesh.internal.linalg.Loops.scale;
import static org.chebmesh.internal.linalg.Samples.UNIT_ROUNDOFF;

import org.chebmesh.internal.Parallel;
import org.chebmesh.internal.linalg.Vec;

/**
 * A polynomial by its values at nodes, each with the error that it already carries. The values
 * should be at most about 1 in modulus.
 */
public final class Interpolant {
  public final Barycentric lagrange;
  public final Vec values;
  public final double[] errors;

  /** w_j f_j. */
  private final Vec terms;

  public Interpolant(Barycentric lagrange, Vec values, double[] errors) {
    this.lagrange = lagrange;
    this.values = values;
    this.errors = errors;
    Vec w = lagrange.weights;
    terms = new Vec(values.size());
    for (int j = 0; j < values.size(); j++) {
      terms.re[j] = w.re[j] * values.re[j] - w.im[j] * values.im[j];
      terms.im[j] = w.re[j] * values.im[j] + w.im[j] * values.re[j];
    }
  }

  /** The relative error that a term is likely to get: roundings add up like a random walk. */
  public double likelyError() {
    return Math.sqrt(values.size()) * UNIT_ROUNDOFF;
  }

  /** The values at the points. Stores Σ |ℓ_j(z)| (errors[j] + termError·|f_j|) in bounds. */
  public Vec at(Vec z, double termError, double[] bounds) {
    double[] slack = slack(termError);
    Vec result = new Vec(z.size());
    Parallel.forEach(
        z.blocks(),
        60.0 * values.size() * z.size(),
        b -> {
          for (int i = b * Vec.BLOCK; i < Math.min(z.size(), (b + 1) * Vec.BLOCK); i++) {
            bounds[i] = evaluate(z, i, slack, result);
          }
        });
    return result;
  }

  private double[] slack(double termError) {
    double[] slack = new double[values.size()];
    for (int j = 0; j < slack.length; j++) {
      slack[j] = errors[j] + termError * values.abs(j);
    }
    return slack;
  }

  private double evaluate(Vec z, int i, double[] slack, Vec result) {
    Vec nodes = lagrange.nodes;
    // Far away the differences are scaled down, and a node very near is left out, so that no
    // square leaves the double range.
    int far = Math.max(0, Math.getExponent(Math.abs(z.re[i]) + Math.abs(z.im[i])) - 100);
    double shrink = scale(1, -far);
    int near = -1;
    ScaledProduct omega = new ScaledProduct();
    double sumRe = 0;
    double sumIm = 0;
    double bound = 0;
    for (int j = 0; j < slack.length; j++) {
      double dx = (z.re[i] - nodes.re[j]) * shrink;
      double dy = (z.im[i] - nodes.im[j]) * shrink;
      double square = dx * dx + dy * dy;
      if ((dx == 0 && dy == 0) || slack.length == 1) {
        result.set(i, values, j);
        return errors[j];
      }
      if (square < NodalProducts.AT_NODE * NodalProducts.AT_NODE) {
        near = j;
        continue;
      }
      double inverse = 1 / square;
      sumRe += terms.re[j] * (dx * inverse) + terms.im[j] * (dy * inverse);
      sumIm += terms.im[j] * (dx * inverse) - terms.re[j] * (dy * inverse);
      bound += lagrange.moduli[j] * slack[j] * Math.sqrt(inverse);
      omega.multiply(dx, dy);
    }
    if (near >= 0) {
      double dx = z.re[i] - nodes.re[near];
      double dy = z.im[i] - nodes.im[near];
      double re = terms.re[near] + dx * sumRe - dy * sumIm;
      sumIm = terms.im[near] + dx * sumIm + dy * sumRe;
      sumRe = re;
      double underflow = bound > 0 ? 4 * Double.MIN_VALUE : 0;
      bound =
          lagrange.moduli[near] * slack[near] + (Math.abs(dx) + Math.abs(dy)) * bound + underflow;
    }
    omega.normalise();
    int shift = omega.exponent + lagrange.exponent + far * (slack.length - 1);
    result.re[i] = scale(omega.re * sumRe - omega.im * sumIm, shift);
    result.im[i] = scale(omega.re * sumIm + omega.im * sumRe, shift);
    return scale(Math.sqrt(omega.re * omega.re + omega.im * omega.im) * bound, shift);
  }

  /** The derivative, from Σ_k (w_k / w_j) (f_k - f_j) / (ξ_j - ξ_k) at node j. O(n²). */
  public Interpolant derivative() {
    int size = values.size();
    double[] slack = slack(likelyError());
    Vec slopes = new Vec(size);
    double[] slopeErrors = new double[size];
    Parallel.forEach(
        size, 60.0 * size * size, j -> slopeErrors[j] = differentiate(j, slack, slopes));
    return new Interpolant(lagrange, slopes, slopeErrors);
  }

  private double differentiate(int j, double[] slack, Vec slopes) {
    Vec nodes = lagrange.nodes;
    Vec w = lagrange.weights;
    double sumRe = 0;
    double sumIm = 0;
    double bound = 0;
    for (int k = 0; k < slack.length; k++) {
      if (k != j) {
        double dx = nodes.re[j] - nodes.re[k];
        double dy = nodes.im[j] - nodes.im[k];
        double inverse = 1 / (dx * dx + dy * dy);
        double riseRe = values.re[k] - values.re[j];
        double riseIm = values.im[k] - values.im[j];
        double re = (riseRe * dx + riseIm * dy) * inverse;
        double im = (riseIm * dx - riseRe * dy) * inverse;
        sumRe += w.re[k] * re - w.im[k] * im;
        sumIm += w.re[k] * im + w.im[k] * re;
        bound += lagrange.moduli[k] * (slack[k] + slack[j]) * Math.sqrt(inverse);
      }
    }
    double modulus = lagrange.moduli[j];
    double phaseRe = w.re[j] / modulus;
    double phaseIm = w.im[j] / modulus;
    slopes.re[j] = (sumRe * phaseRe + sumIm * phaseIm) / modulus;
    slopes.im[j] = (sumIm * phaseRe - sumRe * phaseIm) / modulus;
    return bound / modulus;
  }

  /** This times a positive number. */
  public Interpolant times(double factor) {
    Vec scaled = new Vec(values.size());
    double[] scaledErrors = new double[errors.length];
    for (int j = 0; j < errors.length; j++) {
      scaled.re[j] = factor * values.re[j];
      scaled.im[j] = factor * values.im[j];
      scaledErrors[j] = factor * errors[j];
    }
    return new Interpolant(lagrange, scaled, scaledErrors);
  }
}
