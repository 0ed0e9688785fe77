package org.chebmesh.geometry;

import static org.chebmesh.internal.Checks.present;
import static org.chebmesh.internal.Checks.refusal;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.chebmesh.internal.Checks;
import org.chebmesh.internal.Heap;
import org.chebmesh.internal.Parallel;

/** An immutable list of finite complex numbers: nodes, a mesh, or the values of a function. */
public final class Points implements Iterable<Complex> {
  private static final int SHOWN = 6;

  private final double[] re;
  private final double[] im;

  /** Keeps the arrays. */
  Points(double[] re, double[] im) {
    Parallel.checkpoint();
    for (int i = 0; i < re.length; i++) {
      if (!Double.isFinite(re[i]) || !Double.isFinite(im[i])) {
        throw refusal(
            "Point %d must be finite, got %s.", i, Checks.text(Complex.ofCartesian(re[i], im[i])));
      }
    }
    this.re = re;
    this.im = im;
  }

  /** The points re[k] + i·im[k]. The arrays are copied. */
  public static Points of(double[] re, double[] im) {
    if (present(re, "re").length != present(im, "im").length) {
      throw refusal("re and im must have the same length, got %d and %d.", re.length, im.length);
    }
    requireMemory(re.length);
    return new Points(re.clone(), im.clone());
  }

  /** The given points, in order. */
  public static Points of(Complex... points) {
    return of(Arrays.asList(present(points, "The points")));
  }

  /** The given points, in order. */
  public static Points of(List<Complex> points) {
    requireMemory(present(points, "The points").size());
    double[] re = new double[points.size()];
    double[] im = new double[points.size()];
    int i = 0;
    for (Complex z : points) {
      re[i] = present(z, "A point").getReal();
      im[i++] = z.getImaginary();
    }
    return new Points(re, im);
  }

  /** Points on the real axis. */
  public static Points real(double... x) {
    return of(x, new double[present(x, "x").length]);
  }

  /** The points exp(2πik/count), for k = 0 to count - 1. */
  public static Points rootsOfUnity(int count) {
    if (count < 1) {
      throw refusal("The count must be at least 1, got %d.", count);
    }
    requireMemory(3.0 * count);
    return of(IntStream.range(0, count).mapToObj(k -> Curve.cis(2 * Math.PI * k / count)).toList());
  }

  /** The number of points. */
  public int size() {
    return re.length;
  }

  /** Point i, counted from 0. */
  public Complex get(int i) {
    if (i < 0 || i >= size()) {
      throw refusal("The index must be from 0 to %d, got %d.", size() - 1, i);
    }
    return Complex.ofCartesian(re[i], im[i]);
  }

  /** A copy of the real parts. */
  public double[] re() {
    return re.clone();
  }

  /** A copy of the imaginary parts. */
  public double[] im() {
    return im.clone();
  }

  /** The largest modulus among the points, or 0 if there are none. */
  public double maxAbs() {
    return Checks.finite(stream().mapToDouble(Complex::abs).max().orElse(0), "The largest modulus");
  }

  /** The first count points. */
  public Points first(int count) {
    if (count < 0 || count > size()) {
      throw refusal("The count must be from 0 to %d, got %d.", size(), count);
    }
    return new Points(Arrays.copyOf(re, count), Arrays.copyOf(im, count));
  }

  /** These points, then the others. */
  public Points concat(Points others) {
    requireMemory((double) size() + present(others, "The points").size());
    double[] allRe = Arrays.copyOf(re, size() + others.size());
    double[] allIm = Arrays.copyOf(im, allRe.length);
    System.arraycopy(others.re, 0, allRe, size(), others.size());
    System.arraycopy(others.im, 0, allIm, size(), others.size());
    return new Points(allRe, allIm);
  }

  /** The values of f, which is called in order on the calling thread and must stay finite. */
  public Points map(UnaryOperator<Complex> f) {
    present(f, "The function");
    requireMemory(size());
    double[] valuesRe = new double[size()];
    double[] valuesIm = new double[size()];
    for (int i = 0; i < size(); i++) {
      Parallel.checkpoint();
      Complex value = f.apply(get(i));
      if (value == null || !value.isFinite()) {
        throw refusal(
            "The function must be finite, but is %s at point %d, z = %s.",
            value == null ? null : Checks.text(value), i, Checks.text(get(i)));
      }
      valuesRe[i] = value.getReal();
      valuesIm[i] = value.getImaginary();
    }
    return new Points(valuesRe, valuesIm);
  }

  /** The points in order. */
  public Stream<Complex> stream() {
    return IntStream.range(0, size()).mapToObj(this::get);
  }

  @Override
  public Iterator<Complex> iterator() {
    return stream().iterator();
  }

  /** Whether the other list has the same points in the same order, bit for bit. */
  @Override
  public boolean equals(Object other) {
    return other instanceof Points p && Arrays.equals(re, p.re) && Arrays.equals(im, p.im);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(re) + Arrays.hashCode(im);
  }

  @Override
  public String toString() {
    String head = stream().limit(SHOWN).map(Checks::text).collect(Collectors.joining(", "));
    return size()
        + (size() == 1 ? " point [" : " points [")
        + head
        + (size() > SHOWN ? ", …]" : "]");
  }

  static void requireMemory(double count) {
    Heap.require(16 * count, "A list of points");
  }
}
