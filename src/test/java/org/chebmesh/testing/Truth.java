package org.chebmesh.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.chebmesh.internal.ball.Ball;
import org.chebmesh.internal.poly.Samples;
import org.chebmesh.mesh.Enclosure;

/** Assertions that a bound holds a value of 70 digits. They round nothing. */
public final class Truth {
  private Truth() {}

  public static Big centre(Ball ball) {
    return new Big(ball.re().bigDecimalValue(), ball.im().bigDecimalValue());
  }

  /** The modulus, to all digits. */
  public static Big modulus(Big z) {
    return z.times(z.conj()).sqrt();
  }

  public static void assertWithin(Big computed, double error, Big exact) {
    Big difference = computed.minus(exact);
    assertThat(difference.times(difference.conj()).re())
        .as("the squared error of %s", computed.toComplex())
        .isLessThanOrEqualTo(new BigDecimal(error).pow(2));
  }

  public static void assertHolds(Ball ball, Big exact) {
    assertWithin(centre(ball), ball.radius(), exact);
  }

  public static void assertHolds(Samples samples, int i, Big exact) {
    assertWithin(Big.of(samples.values[i]), samples.errors[i], exact);
  }

  public static void assertMeet(Enclosure a, Enclosure b) {
    assertThat(a.lower() <= b.upper() && b.lower() <= a.upper()).as("%s and %s", a, b).isTrue();
  }
}
