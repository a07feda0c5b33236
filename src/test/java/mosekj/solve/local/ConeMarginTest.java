package mosekj.solve.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import mosekj.task.ConeKind;
import mosekj.task.check.ConeViolation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ConeMarginTest {
  private static final double[] WEIGHTS = {0.4, 1.3};

  private static double margin(ConeKind kind, double[] v, double[] slopes) {
    return ConeMargin.of(kind, v, WEIGHTS, slopes);
  }

  @ParameterizedTest
  @EnumSource(ConeKind.class)
  void isPositiveJustInsideTheConeAndHasTheSlopesItReports(ConeKind kind) {
    Random random = new Random(3);
    for (int trial = 0; trial < 200; trial++) {
      double[] v = {
        0.1 + 2 * random.nextDouble(), 0.1 + random.nextDouble(), random.nextGaussian()
      };
      double[] slopes = new double[3];

      double margin = margin(kind, v, slopes);

      assertThat(margin >= 0).isEqualTo(ConeViolation.of(kind, v, WEIGHTS) <= 0);
      for (int k = 0; k < v.length; k++) {
        double[] near = v.clone();
        near[k] += 1e-8;
        double difference = (margin(kind, near, new double[3]) - margin) / 1e-8;
        assertThat(slopes[k]).isCloseTo(difference, within(1e-5));
      }
    }
  }

  @Test
  void keepsItsDigitsForALargeSquare() {
    double[] v = {1e14 * (1 + 1e-9), 0.5, 1e7};

    assertThat(margin(ConeKind.ROTATED, v, new double[3])).isCloseTo(1e-9, within(1e-14));
  }

  @ParameterizedTest
  @EnumSource(ConeKind.class)
  void isZeroWithFiniteSlopesAtTheApex(ConeKind kind) {
    double[] slopes = new double[3];

    assertThat(margin(kind, new double[3], slopes)).isCloseTo(0, within(0.0));
    assertThat(NewtonStep.norm(slopes)).isFinite();
  }
}
