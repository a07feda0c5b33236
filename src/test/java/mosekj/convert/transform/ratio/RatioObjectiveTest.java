package mosekj.convert.transform.ratio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.EnumSet;
import java.util.Optional;
import mosekj.convert.TextModel;
import mosekj.convert.transform.Problem;
import mosekj.convert.transform.Stage;
import mosekj.option.Options;
import mosekj.task.Feature;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways in which a ratio, or the worst of several, is typed. */
class RatioObjectiveTest {
  private static Optional<RatioObjective> of(String rest) {
    String text = "var x y in 0.5 9; var z in -50 50; " + rest;
    Problem problem = new Problem(TextModel.parse(text), 0, Options.DEFAULTS);
    return RatioObjective.of(new Stage(problem, EnumSet.allOf(Feature.class)));
  }

  /** The value is the objective's at x = 2 and y = 4, with the best z. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          max 7 + 3*x/(y + 1)                                    | 1 | 8.2
          min x/(y + 1) - 5/(y + 1)                              | 1 | -0.6
          max x/(0 - y - 1)                                      | 1 | -0.4
          max sqrt(y)*(x + 3)^(-1)                               | 1 | 0.4
          max sqrt(y)/exp(x - 2)                                 | 1 | 2
          max 1 + 2*min(x/y, 0.1 + y/(x + 14), x)                | 3 | 1.7
          min max(x/y, y/(x + 3))                                | 2 | 0.8
          max 2*z + 1; row z <= x/y; row y/(x + 14) >= 0.5*z     | 2 | 2
          min z; row z*y >= x; row y <= 2*z*x + 4*z              | 2 | 0.5
          max 0 - 3*z; row z >= max(x/y, y/(x + 3))              | 2 | -2.4
          max z; row z*(y + 1) == x                              | 1 | 0.4
          max z; row x/(y + 1) == 2*z                            | 1 | 0.2
          max z; row z <= x/y; linear -0.1 0 1 <= 0              | 2 | 0.2
          max z; row z <= 500*x/y                                | 1 | 50
          """)
  void readsEachSpelling(String text, int ratios, double value) {
    RatioObjective objective = of(text).orElseThrow();

    assertThat(objective.count()).isEqualTo(ratios);
    assertThat(objective.valueOf(objective.gainAt(new double[] {2, 4, -7})))
        .isCloseTo(value, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "max x*y",
        "max x/y + y/x",
        "max x + x/y",
        "max max(x/y, y/x)",
        "min min(x/y, y/x)",
        "max z + x; row z <= x/y",
        "max z; row z >= x/y",
        "max z; row z <= x/y; row z >= x",
        "max z; row z <= x/y; row z == y/x",
        "max z; row z <= x/y; row z^2 <= y",
        "max z; row z <= x/(y + z)",
        "max z; range 0 x/y - z 1",
        "max z; row z <= x/y; logic or(z <= 1, x >= 2)",
        "int k in 0 9; max k; row k <= x/y"
      })
  void leavesNearMissesAlone(String text) {
    assertThat(of(text)).isEmpty();
  }
}
