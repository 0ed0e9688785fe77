package org.chebmesh.internal.poly;

import static org.chebmesh.internal.Checks.refusal;
import static org.chebmesh.internal.Rounding.U;
import static org.chebmesh.internal.Rounding.up;
import static org.chebmesh.internal.linalg.Loops.scale;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.chebmesh.geometry.Points;
import org.chebmesh.internal.Checks;
import org.chebmesh.internal.Parallel;
import org.chebmesh.internal.ball.Ball;
import org.chebmesh.internal.linalg.Frame;
import org.chebmesh.internal.linalg.Vec;
import org.chebmesh.internal.linalg.WideVec;

/**
 * A polynomial with all that is known of its errors.
 *
 * @param value encloses the exact polynomial of the data as they were given
 * @param doubt has balls about zero, as large as the change that an ulp in the data can make. No
 *     proof needs it. It widens enclosures, and refuses values, whose digits would mean nothing
 * @param dataExponent the binary exponent of the size of the data, in the units of the polynomial
 */
public record StoredPolynomial(
    Frame frame, Interpolant value, Interpolant doubt, int degree, int dataExponent)
    implements Sampler {
  public static final double FOUR_DIGITS = 1e-4;

  /** Doubles serve where they prove this relative accuracy. */
  private static final double ACCURATE = 1e-6;

  /** An error below this share of the data is accepted, so that a zero has a value too. */
  private static final double NEGLIGIBLE = 1e-15;

  private static final int AT_A_TIME = 64;

  public static StoredPolynomial ofRoundedData(Frame frame, Interpolant value, int dataExponent) {
    return of(frame, value, 2 * U, dataExponent);
  }

  public static StoredPolynomial ofExactData(Frame frame, Interpolant value, int dataExponent) {
    return of(frame, value, 0, dataExponent);
  }

  private static StoredPolynomial of(Frame frame, Interpolant p, double unit, int dataExponent) {
    IntFunction<Ball> doubt = j -> Ball.ZERO.widened(unit * p.values[j].abs());
    return new StoredPolynomial(
        frame, p, new Interpolant(p.lagrange, doubt, p.exponent), p.size() - 1, dataExponent);
  }

  @Override
  public boolean isSinglePolynomial() {
    return true;
  }

  @Override
  public Samples sample(WideVec z, Demand demand) {
    Samples samples = new Samples(z.size());
    double[] doubts = new double[z.size()];
    forEach(
        z.size(),
        i -> {
          Ball point = Coordinates.ball(z, i);
          doubts[i] = doubtAt(point);
          store(value.at(point, Double.POSITIVE_INFINITY).widened(doubts[i]), samples, i);
        });
    int[] rivals =
        Arrays.stream(samples.rivals(demand, demand.accuracy()))
            .filter(i -> samples.errors[i] > scale(1.25 * doubts[i], value.exponent))
            .toArray();
    forEach(
        rivals.length,
        k -> {
          int i = rivals[k];
          store(value.at(Coordinates.ball(z, i), 0).widened(doubts[i]), samples, i);
        });
    samples.work =
        value.size() * (Interpolant.PLAIN_COST * z.size() + Interpolant.SHARP_COST * rivals.length);
    return samples;
  }

  /** The values, or a refusal that names the first point without four digits. */
  public Points at(Points points) {
    WideVec z = frame.exactly(Coordinates.of(points));
    Vec result = new Vec(z.size());
    double[] lost = new double[z.size()];
    forEach(z.size(), i -> lost[i] = evaluate(Coordinates.ball(z, i), result, i));
    int[] refused = IntStream.range(0, lost.length).filter(i -> lost[i] != 0).toArray();
    if (refused.length == 0) {
      return Coordinates.points(result);
    }
    String point = Checks.text(points.get(refused[0]));
    String others =
        points.size() == 1
            ? ""
            : " Of the other "
                + (points.size() - 1)
                + " points, "
                + (refused.length - 1)
                + " cannot be given either.";
    if (Double.isNaN(lost[refused[0]])) {
      throw refusal("%s%s", Samples.overflow(point).getMessage(), others);
    }
    throw refusal(
        "At z = %s the points amplify rounding errors to %.1e, so the value is lost.%s Evaluate"
            + " nearer to the points, lower the degree, narrow the range of any weights, or use"
            + " Fekete points or a mesh.",
        point, lost[refused[0]], others);
  }

  /** Returns 0 if the value is good, NaN if it overflows, and else its error. */
  private double evaluate(Ball z, Vec result, int i) {
    Ball p = value.at(z, ACCURATE);
    result.re[i] = scale(p.re().hi(), value.exponent);
    result.im[i] = scale(p.im().hi(), value.exponent);
    if (!Double.isFinite(result.re[i]) || !Double.isFinite(result.im[i])) {
      return Double.NaN;
    }
    double doubted = doubtAt(z);
    boolean computed = p.radius() <= Math.max(FOUR_DIGITS * p.abs(), NEGLIGIBLE * dataSize());
    boolean meaningful = doubted <= FOUR_DIGITS * Math.max(p.abs(), size());
    return computed && meaningful
        ? 0
        : scale(p.radius() + doubted, value.exponent) + Double.MIN_VALUE;
  }

  /** In the units of the value, like the two sizes. */
  public double doubtAt(Ball z) {
    return scale(doubt.at(z, Double.POSITIVE_INFINITY).bound(), doubt.exponent - value.exponent);
  }

  /** The larger of the data and the values at the nodes. */
  public double size() {
    return Math.max(dataSize(), value.sureSize);
  }

  private double dataSize() {
    return scale(1, dataExponent - value.exponent);
  }

  public StoredPolynomial derivative() {
    if (degree == 0) {
      return times(Ball.ZERO, 0);
    }
    // In the frame the nodes span about 1, so the size of the data is a natural size for a slope.
    StoredPolynomial slope =
        new StoredPolynomial(
                frame, value.derivative(), doubt.derivative(), degree - 1, dataExponent)
            .times(Ball.ONE, frame.exponent());
    int shift = slope.doubt.exponent - slope.value.exponent;
    double error = slope.value.largestRadius + scale(slope.doubt.largestRadius, shift);
    if (!(error <= FOUR_DIGITS * slope.size())) {
      throw refusal(
          "Differentiating amplifies rounding errors to %.1e here, so the derivative is lost. Lower"
              + " the degree, take fewer derivatives, or use Fekete points or a mesh.",
          scale(error, slope.value.exponent));
    }
    return degree > 1
        ? slope
        : new StoredPolynomial(
            frame, slope.value.first(), slope.doubt.first(), 0, slope.dataExponent);
  }

  /** This times factor · 2^shift, for a factor of about 1. */
  public StoredPolynomial times(Ball factor, int shift) {
    return new StoredPolynomial(
        frame,
        value.times(factor, shift),
        doubt.times(factor, shift),
        degree,
        dataExponent + shift);
  }

  /** The sum, at the nodes of the term that has more. */
  public StoredPolynomial plus(StoredPolynomial q) {
    if (q.value.size() > value.size()) {
      return q.plus(this);
    }
    Ball offset = centre().minus(q.centre()).scalb(q.frame.exponent());
    Ball[] nodes = new Ball[value.size()];
    int shift = q.frame.exponent() - frame.exponent();
    Arrays.setAll(nodes, j -> value.lagrange.node(j).scalb(shift).plus(offset));
    return new StoredPolynomial(
        frame,
        value.plus(q.value, nodes),
        doubt.plus(q.doubt, nodes),
        Math.max(degree, q.degree),
        Math.max(dataExponent, q.dataExponent));
  }

  /** The origin of the frame. */
  public Ball centre() {
    return Ball.of(frame.centreRe(), frame.centreIm());
  }

  /** A point in the frame. */
  public Ball local(Ball z) {
    return z.minus(centre()).scalb(frame.exponent());
  }

  private void store(Ball p, Samples samples, int i) {
    samples.values[i] = scale(p.abs(), value.exponent);
    // The modulus is rounded, and in the subnormal range so is all that is made of it.
    double error = scale(up(p.radius() + 4 * U * p.abs()), value.exponent);
    samples.errors[i] = p.bound() == 0 ? 0 : error + 4 * Double.MIN_VALUE;
  }

  private void forEach(int count, IntConsumer task) {
    Parallel.forEach(
        (count + AT_A_TIME - 1) / AT_A_TIME,
        Interpolant.PLAIN_COST * value.size() * count,
        b -> IntStream.range(b * AT_A_TIME, Math.min(count, (b + 1) * AT_A_TIME)).forEach(task));
  }
}
