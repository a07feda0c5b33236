package mosekj.model.calculus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import mosekj.convert.TextModel;
import mosekj.model.Evaluator;
import mosekj.model.Model;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScalesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1    | 0     | var x in 0 inf; min x
          1    | 0     | var x in 0 1e9; min x; row x <= 0.5
          1    | 0     | var x in 0 inf; min x; row x >= 1e-12; row x <= 20
          3e-6 | 1e-15 | var x in 0 inf; min x; row 1e6*x <= 3
          3e7  | 0     | var x in -inf inf; min (x/1e7 - 3)^2
          1e-5 | 0     | var x in -inf inf; min exp(1e5*x)
          5e-7 | 0     | var x in -inf inf; min x; row x^2 <= 2.5e-13
          4e-6 | 0     | var x in -inf inf; var y in 0 2e-6; min x; row x - 2*y >= 0
          10   | 1.7e9 | var x in 1.7e9 1.8e9; var y in 1.7e9 inf; min x; row x - y <= 10
          """)
  void aUnitIsTheHintNearestTo1(double unit, double value, String text) {
    Model model = TextModel.parse(text);
    double[] x = new double[model.columns().count()];
    Arrays.fill(x, value);
    Linearization at = new Linearization(model, x, new Evaluator(model, x));
    assertThat(new Scales(at, new TermSizes(at)).variable(0)).isCloseTo(unit, withinPercentage(1));
  }
}
