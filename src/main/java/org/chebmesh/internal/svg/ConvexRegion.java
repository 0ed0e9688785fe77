package org.chebmesh.internal.svg;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.chebmesh.geometry.Curve;
import org.chebmesh.internal.Parallel;

/**
 * A convex polygon, to tell whether a clip cuts anything. It lies on the left of each side.
 *
 * @param size the length of its boundary over 4, which tolerances are relative to
 */
record ConvexRegion(List<Complex> corners, double size) {
  /** Editors round coordinates, so a shape that touches its clip may cross it by this much. */
  private static final double ROUNDING = 1e-6;

  private static final int CHORDS_OF_A_CURVE = 64;
  private static final int MAX_CURVES = 16;

  /** The polygon inscribed in the curves, if they form one convex loop. */
  static Optional<ConvexRegion> inside(List<Curve> loop) {
    List<Complex> corners = new ArrayList<>();
    for (Curve curve : loop.size() > MAX_CURVES ? List.<Curve>of() : loop) {
      int chords = isSegment(curve) ? 1 : CHORDS_OF_A_CURVE;
      curve.sample(chords + 1).stream().limit(chords).forEach(corners::add);
    }
    return of(corners).filter(region -> region.isBoundedBy(loop));
  }

  static Optional<ConvexRegion> of(List<Complex> corners) {
    double area = 0;
    double length = 0;
    for (int i = 0; i < corners.size(); i++) {
      Complex side = corners.get((i + 1) % corners.size()).subtract(corners.get(i));
      area += corners.get(i).subtract(corners.get(0)).conj().multiply(side).imag();
      length += side.abs();
    }
    int last = corners.size() - 1;
    List<Complex> anticlockwise =
        area > 0
            ? corners
            : IntStream.rangeClosed(0, last).mapToObj(i -> corners.get(last - i)).toList();
    return Math.abs(area) > 0
        ? Optional.of(new ConvexRegion(anticlockwise, length / 4))
        : Optional.empty();
  }

  boolean holds(List<Curve> curves) {
    for (int i = 0; i < corners.size(); i++) {
      Parallel.checkpoint();
      Complex from = corners.get(i);
      Complex outward = outward(i);
      if (curves.stream().anyMatch(curve -> reach(curve, from, outward) > ROUNDING * size)) {
        return false;
      }
    }
    return true;
  }

  /** Whether the point is inside, or outside by at most this share of the size. */
  boolean holds(Complex z, double tolerance) {
    return IntStream.range(0, corners.size())
        .noneMatch(i -> dot(z.subtract(corners.get(i)), outward(i)) > tolerance * size);
  }

  /** The largest component of z − origin along the direction, over a curve of degree 3 at most. */
  static double reach(Curve curve, Complex origin, Complex direction) {
    double half = (curve.b() - curve.a()) / 2;
    double middle = curve.a() + half;
    DoubleUnaryOperator f =
        s ->
            dot(
                curve
                    .at(Math.max(curve.a(), Math.min(curve.b(), middle + s * half)))
                    .subtract(origin),
                direction);
    DoubleStream ends = DoubleStream.of(-1, 1);
    return (isSegment(curve)
            ? ends
            : DoubleStream.concat(ends, peaks(f, curve.isTrigonometric(), half)))
        .filter(s -> Math.abs(s) <= 1)
        .map(f)
        .max()
        .orElseThrow();
  }

  /** Where f may peak, if it is a cubic in s, or else a sinusoid in half·s. */
  private static DoubleStream peaks(DoubleUnaryOperator f, boolean sinusoid, double half) {
    double odd = (f.applyAsDouble(0.5) - f.applyAsDouble(-0.5)) / 2;
    double even = (f.applyAsDouble(0.5) + f.applyAsDouble(-0.5)) / 2 - f.applyAsDouble(0);
    if (sinusoid) {
      return DoubleStream.of(Math.atan2(odd * Math.tan(half / 4), -even) / half);
    }
    double c3 = ((f.applyAsDouble(1) - f.applyAsDouble(-1)) / 2 - 2 * odd) / 0.75;
    double c2 = 4 * even;
    double c1 = 2 * odd - c3 / 4;
    double q = -(c2 + Math.copySign(Math.sqrt(c2 * c2 - 3 * c3 * c1), c2));
    return DoubleStream.of(q / (3 * c3), c1 / q);
  }

  /** Not so if it is concave, has several parts, or is traced twice. */
  private boolean isBoundedBy(List<Curve> loop) {
    for (int i = 0; i < loop.size(); i++) {
      Curve next = loop.get((i + 1) % loop.size());
      if (loop.get(i).at(loop.get(i).b()).subtract(next.at(next.a())).abs() > ROUNDING * size) {
        return false;
      }
    }
    double turn = 0;
    for (int i = 0; i < corners.size(); i++) {
      turn += Math.abs(outward((i + 1) % corners.size()).divide(outward(i)).arg());
    }
    return turn < 3 * Math.PI && corners.stream().allMatch(z -> holds(z, ROUNDING));
  }

  private Complex outward(int i) {
    Complex side = corners.get((i + 1) % corners.size()).subtract(corners.get(i));
    return side.multiplyImaginary(-1 / side.abs());
  }

  static boolean isSegment(Curve curve) {
    return curve.degree() == 1 && !curve.isTrigonometric();
  }

  private static double dot(Complex u, Complex v) {
    return u.real() * v.real() + u.imag() * v.imag();
  }
}
