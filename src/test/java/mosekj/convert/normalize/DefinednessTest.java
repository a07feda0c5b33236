package mosekj.convert.normalize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import mosekj.convert.Converted;
import mosekj.convert.TextModel;
import mosekj.model.Solution;
import mosekj.solve.SolverRig;
import mosekj.task.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A point at which the model has no value is no solution, but a cone's limit is one. */
class DefinednessTest {
  @ParameterizedTest(name = "{1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          11  | int k in 0 5; min (10*k + k^2)/k
          11  | int k in 0 5; min (10*k + k^2)*k^-1
          9   | int k in -5 0; max (10*k + k^2)/k
          2   | int k in -3 3; min k^2 + k/k
          3   | int k in 1 5; min (k^2 - 1)/(k - 1)
          1   | int k in 0 5; var x in 0 9; min k; row x/k <= 3
          1   | int k in 0 5; var x in 0 9; min k; row x/(0.5*k) == 3
          1   | int j k in 0 5; var x in 0 9; min j + k; row x/(j + k) <= 3
          2   | int j k in 0 5; min j + k; row j*k/(j*k) <= 3
          1   | int k in 0 5; var x in 0 9; min k; logic x/k <= 3
          1   | int b in 0 1; int k in 0 5; var x in 0 9; min k + 2*b; logic implies(b == 0, x/k <= 3, 1)
          0.5 | int b in 0 1; int k in 0 5; var x in 0 9; min k + b/2; logic or(b == 1, x/k <= 3)
          7   | int k in 0 5; min if(k >= 1, (10*k + k^2)/k, 7)
          0   | var x in -2 2; min x; row count(sqrt(x) >= 1, x >= 1.5) <= 1
          -1  | var x in -2 2; min x; row count(sqrt(x + 1) <= 1, x <= 0) >= 1
          0   | var x in -2 2; min x + if(sqrt(x) >= 1, 1, 0)
          -2  | var x in -2 2; min x; row count(and(x >= 0, sqrt(x) >= 1)) <= 0
          """)
  void undefinedPointsAreExcluded(double optimum, String model) {
    Converted converted = Converted.of(model);
    assertThat(converted.isExact()).isTrue();
    assertThat(converted.optimum()).isCloseTo(optimum, within(1e-5));
  }

  @ParameterizedTest
  @CsvSource({"x^2/b", "x*(x/b)", "x^2*b^-1", "b*exp(x/b)", "b*(x/b)^3", "x*log(x/b)"})
  void aPerspectiveCanBeSwitchedOff(String term) {
    Converted converted = Converted.of("int b in 0 1; var x in 0 4; min 9*b + " + term);
    assertThat(converted.isConvex()).isTrue();
    assertThat(converted.solvePinned(new double[] {0, 0}).status()).isEqualTo(Status.OPTIMAL);
    assertThat(converted.objectiveAt(new double[] {0, 0})).isZero();
  }

  @Test
  void aContinuousDenominatorOfZeroIsNotCalledOptimal() {
    Solution solution =
        new SolverRig("").solve(TextModel.parse("var x y in 0 9; min y; row x/y <= 3"));
    assertThat(solution.code()).as(solution.message()).isBetween(100, 199);
  }
}
