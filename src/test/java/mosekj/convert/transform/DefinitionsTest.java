package mosekj.convert.transform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import mosekj.convert.Converted;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Equalities that only define a variable. */
class DefinitionsTest {
  private static final String VARIABLES = "var x in -2 3; var v z in -inf inf; var s in 0 inf;";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0.6137056  | min z; row z == exp(x) - 2*x
          0.6137056  | min z; row 2*exp(x) - 4*x - 2*z == 0
          -0.6137056 | max z; row z + exp(x) - 2*x == 0
          0.6137056  | min z; row v == exp(x); linear -2 1 -1 == 0
          0.6137056  | min s - 2*x; row s == exp(x)
          -3.2188758 | min -2*x; row v == exp(x); row v <= 5
          1          | min z; row z == exp(v); row v == (x - 1)^2
          2          | max x; row x^2 + s == 4
          3          | max x; row v == sin(x)
          -2         | min x; row v == exp(x); row v <= 50
          2          | max x; range 0 x^2 4
          """)
  void staysConvexAndEndsOnTheEquality(double optimum, String model) {
    Converted converted = Converted.of(VARIABLES + model);
    assertThat(converted.isConvex()).isTrue();
    assertThat(converted.optimum()).isCloseTo(optimum, within(1e-5));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "max z; row z == exp(x) - 2*x", "min z; row z == x^2 + x; row z + x >= 1",
            "min s + 0.1*x; row s == x^2 - 1",
        "min (z - 2)^2; row z == exp(x) + x", "min z; row v == exp(x); linear 1 -1 -1 == 0",
            "min z; row z + exp(z) == x^2"
      })
  void aVariableThatIsPushedTheOtherWayKeepsItsEquality(String model) {
    Converted converted = Converted.of(VARIABLES + model);
    assertThat(
            converted.isConvex()
                && converted.task().constraints().lower()[0]
                    != converted.task().constraints().upper()[0])
        .isFalse();
  }
}
