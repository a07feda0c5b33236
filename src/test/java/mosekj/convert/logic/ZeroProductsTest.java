package mosekj.convert.logic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import mosekj.convert.Converted;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ZeroProductsTest {
  /** The optimum is the squared distance from (0.7, 1.3, 0.4, 0.5) to the set. */
  private static final String NEAREST =
      "min (x - 0.7)^2 + (y - 1.3)^2 + (p - 0.4)^2 + (q - 0.5)^2;";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "row x*y == 0 | 0.49",
        "row -2.5*(x - 1)*(y + x - 1) == 0 | 0.09",
        "row x*y*(p - 0.6) == 0 | 0.04",
        "row x^2*abs(y - 1) == 0 | 0.09",
        "row x*y/(p + 1) == 0 | 0.49",
        "row x*y == x | 0.09",
        "row x*y + x*p - 1.5*x == 0 | 0.02",
        "row p*q <= 0 | 0.16",
        "row -3*p*q >= 0 | 0.16",
        "row p*q + x^2*y^2 == 0 | 0.65",
        "row p*q + (x - 1)^2 <= 0 | 0.25",
        "logic x*y == 0 | 0.49",
        "logic or(x*y == 0, p >= 1) | 0.36"
      })
  void aFactorIsZero(String constraint, double optimum) {
    Converted converted =
        Converted.of("var x y in -inf inf; var p q in 0 inf;" + NEAREST + constraint);
    assertThat(converted.isExact()).isTrue();
    assertThat(converted.optimum()).isCloseTo(optimum, within(1e-4));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x*y == 0.001",
        "p*q <= 0.001",
        "x*y + p*q == 0",
        "x*y == p",
        "x*y + p*q <= 0",
        "p*q - x^2*y^2 == 0"
      })
  void nearMissesGetNoCases(String row) {
    Converted converted = Converted.of("var x y in -2 2; var p q in 0 2;" + NEAREST + "row " + row);
    assertThat(converted.conversion().report()).noneMatch(line -> line.contains("zero product"));
    assertThat(converted.isExact()).isFalse();
  }
}
