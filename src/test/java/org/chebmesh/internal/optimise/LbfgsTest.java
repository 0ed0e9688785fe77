package org.chebmesh.internal.optimise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class LbfgsTest {
  /** Least at (1, 1), at the end of a curved valley. */
  private static double rosenbrock(double[] x, double wantedBelow, double[] gradient) {
    double valley = x[1] - x[0] * x[0];
    double value = 100 * valley * valley + (1 - x[0]) * (1 - x[0]);
    // A gradient that was not asked for must not be used.
    gradient[0] = value < wantedBelow ? -400 * valley * x[0] - 2 * (1 - x[0]) : Double.NaN;
    gradient[1] = 200 * valley;
    return value;
  }

  @Test
  void itFollowsRosenbrocksValley() {
    assertThat(Lbfgs.minimise(LbfgsTest::rosenbrock, 2, 50, 0))
        .containsExactly(new double[] {1, 1}, within(1e-8));
  }

  /** With a condition number of 1000, steepest descent would gain a factor of 2 in these steps. */
  @Test
  void itLearnsTheCurvatureOfMoreVariablesThanItRemembers() {
    Lbfgs.Objective bowl =
        (x, wantedBelow, gradient) -> {
          double value = 0;
          for (int k = 0; k < x.length; k++) {
            gradient[k] = Math.pow(1000, k / 49.0) * (x[k] - 1);
            value += gradient[k] * (x[k] - 1) / 2;
          }
          return value;
        };
    assertThat(Arrays.stream(Lbfgs.minimise(bowl, 50, 350, 0)).map(x -> Math.abs(x - 1)))
        .allMatch(error -> error < 1e-6);
  }

  @Test
  void noStepIsLongerThanAQuarterAndSmallGainsEndTheSearch() {
    Lbfgs.Objective slope =
        (x, wantedBelow, gradient) -> {
          gradient[0] = -8;
          return -8 * x[0];
        };
    assertThat(Lbfgs.minimise(slope, 1, 10, 0)).containsExactly(2.5);
    assertThat(Lbfgs.minimise(slope, 1, 10, 3)).containsExactly(0.75);
  }

  @Test
  void itBacksAwayFromWhereTheFunctionIsNotDefined() {
    for (double outside : new double[] {Double.POSITIVE_INFINITY, Double.NaN}) {
      Lbfgs.Objective barrier =
          (x, wantedBelow, gradient) -> {
            gradient[0] = -100 + 1 / (0.1 - x[0]);
            return x[0] < 0.1 ? -100 * x[0] - Math.log(0.1 - x[0]) : outside;
          };
      assertThat(Lbfgs.minimise(barrier, 1, 50, 0)[0]).isCloseTo(0.09, within(1e-8));
    }
  }

  @Test
  void itStaysAtAStationaryPoint() {
    assertThat(Lbfgs.minimise((x, wantedBelow, gradient) -> 1, 2, 50, 0)).containsExactly(0, 0);
  }

  @Test
  void itCanBeInterrupted() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> Lbfgs.minimise(LbfgsTest::rosenbrock, 2, 50, 0))
          .isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }
}
