package mosekj.convert.conic;

import static mosekj.convert.TaskText.assertTask;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import mosekj.convert.Converted;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A divisor or factor that the user wrote inside a function is inside its cone. */
class ConeBalanceShapeTest {
  private static final String BOUNDS = "var x y in 0 inf; ";

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          min (x/2000)^5                     | min t1 | POWER[1, 4](t1, 1, 0.0005*x)
          min (2000*x)^5                     | min t1 | POWER[1, 4](t1, 1, 2000*x)
          min 1/(0.001*x)                    | min t1 | ROTATED(t1, 0.0005*x, 1)
          max sqrt(x/4000)                   | max t1 | ROTATED(0.00025*x, 0.5, t1)
          max (x/2000)^0.2*(500*y)^0.7       | max t1 | POWER[0.2, 0.7, 0.1](0.0005*x, 500*y, 1, t1)
          max sqrt((x/2000)*(y/500))         | max t1 | ROTATED(0.0005*x, 0.001*y, t1)
          min (x/2000)^2/(y/500)             | min t1 | ROTATED(t1, 0.001*y, 0.0005*x)
          min sqrt((x/2000)^2 + (500*y)^2)   | min t1 | QUADRATIC(t1, 0.0005*x, 500*y)
          min 0.0005*x*log(0.0005*x)         | min t1 | EXPONENTIAL(1, 0.0005*x, -t1)
          min (y/500)*exp((x/2000)/(y/500))  | min t1 | EXPONENTIAL(t1, 0.002*y, 0.0005*x)
          max log(x/2000) | max t1 - 7.6009 | EXPONENTIAL(0.0005*x, 1, t1 - 7.6009)
          """)
  void theConeIsOverWhatTheUserWrote(String objective, String goal, String cone) {
    assertTask(BOUNDS + objective, goal + "\n" + cone + "\n");
  }

  @Test
  void aPlainPowerDoesNotBorrowTheDivisorOfAnother() {
    assertTask(
        BOUNDS + "min x^3 + (x/2000)^5",
        """
        min t1 + t2
        POWER[1, 4](t2, 1, 0.0005*x)
        POWER[1, 2](t1, 1, x)
        """);
  }

  @Test
  void equalPowersStillShareOneCone() {
    assertTask(
        BOUNDS + "min (x/2000)^3 + (x/1000)^3",
        """
        min 9*t1
        POWER[1, 2](t1, 1, 0.0005*x)
        """);
  }

  @ParameterizedTest
  @CsvSource({"(x/2000)^5", "x*(1 + 0.15*(x/2000)^4)", "(x/2000)*log(x/y)", "(exp(x/100)/1e9)^2"})
  void aStartIsCompletedInTheUnitsOfTheTask(String term) {
    Converted.of(BOUNDS + "min " + term).assertStartIsComplete(new double[] {2100, 1900});
  }

  @Test
  void aTabulatedPowerKeepsItsDivisor() {
    Converted.of("int k in 1990 2060; max (k/2000)^5 - k/380").assertMatchesEnumeration();
    Converted.of("int k in 1900 2100; min (k/2000)^5 - k/400", "tech:engine=highs")
        .assertMatchesEnumeration();
  }

  @Test
  void anApproximatedPowerKeepsItsDivisorToo() {
    Converted converted =
        Converted.of("var x in 0 8000; min (x/2000)^5 - x/400", "tech:engine=highs");
    double[] point = converted.conversion().primal(converted.solve());
    assertThat(converted.objectiveAt(point)).isCloseTo(-4, within(0.02));
  }
}
