package org.chebmesh.internal.plot;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.chebmesh.geometry.Curve;
import org.chebmesh.geometry.Domain;
import org.chebmesh.geometry.Points;

/** A domain's curves as polylines, fine enough to look smooth. */
public final class Outline {
  private static final int POINT_BUDGET = 20_000;
  private static final double MARGIN = 0.15;

  public record Box(Complex lowerLeft, Complex upperRight) {}

  private Outline() {}

  static List<Points> of(Domain domain) {
    return domain.curves().stream().map(curve -> of(curve, domain)).toList();
  }

  private static Points of(Curve curve, Domain domain) {
    if (!curve.isTrigonometric() && curve.degree() <= 1) {
      return curve.sample(2);
    }
    int smooth = curve.isTrigonometric() ? 200 * curve.degree() : 20 * curve.degree();
    int affordable = POINT_BUDGET / domain.curves().size();
    return curve.sample(Math.max(8 * curve.degree() + 2, Math.min(smooth, affordable)));
  }

  /** A square around the domain, with a margin. */
  public static Box box(Domain domain) {
    DoubleSummaryStatistics re = new DoubleSummaryStatistics();
    DoubleSummaryStatistics im = new DoubleSummaryStatistics();
    for (Points points : of(domain)) {
      Arrays.stream(points.re()).forEach(re);
      Arrays.stream(points.im()).forEach(im);
    }
    double reach = (0.5 + MARGIN) * Math.max(re.getMax() - re.getMin(), im.getMax() - im.getMin());
    Complex corner = Complex.ofCartesian(reach, reach);
    Complex centre =
        Complex.ofCartesian((re.getMin() + re.getMax()) / 2, (im.getMin() + im.getMax()) / 2);
    return new Box(centre.subtract(corner), centre.add(corner));
  }
}
