package mosekj.model.calculus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import mosekj.convert.TextModel;
import mosekj.model.Evaluator;
import mosekj.model.Model;
import mosekj.model.Op;
import mosekj.solve.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LinearizationTest {
  private static final double[] POINT = {0.37, 1.9};

  private static Linearization at(Model model, double... x) {
    return new Linearization(model, x, new Evaluator(model, x));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "3*x - y/7 + x*y",
        "x/y",
        "-x^3.5",
        "y^x",
        "2^(x*y)",
        "mod(7*x, y)",
        "less(y, x) + less(x, y)",
        "abs(x - y)",
        "min(x, y, 2) + 3*max(x, y, -1)",
        "piecewise(-1, 0.2, 2, 1, 5, x*y)",
        "sqrt(x*y)",
        "exp(x - y)",
        "log(x*y) + log10(x + y)",
        "sin(x*y) + cos(x - y) + tan(x/y)",
        "asin(x/y) + 2*acos(x/y) + atan(x*y)",
        "atan2(x, y)",
        "sinh(x*y) + cosh(x - y) + tanh(x/y)",
        "asinh(x*y) + acosh(x + y) + atanh(x/y)",
        "logistic(x - y)",
        "signpow(x - y, y)",
        "if(x <= y, x*y, log(-y))",
        "floor(y)*x + round(y, 0)*y + count(x <= 1, y <= 1)"
      })
  void theGradientIsTheLimitOfDifferences(String expression) {
    Model model =
        TextModel.parse(
            "var x y in -9 9; def d = "
                + expression
                + "; min d*d + 2*d; row y*d <= 1; linear 2 -3 >= 0");
    double[] weights = {-0.7, 1.3};
    double[] gradient = at(model, POINT).gradient(0, weights);
    GradientBounds bounds = new GradientBounds(at(model, POINT));
    bounds.addObjective(model.objective(0), 1, 1);
    bounds.addRow(0, weights[0], weights[0]);
    bounds.addRow(1, weights[1], weights[1]);
    bounds.sweep(new double[] {1e-5, 1e-5});
    for (int j = 0; j < POINT.length; j++) {
      double slope = (sum(model, weights, j, 1e-6) - sum(model, weights, j, -1e-6)) / 2e-6;
      double size = Math.max(1, Math.abs(slope));
      assertThat(gradient[j]).isCloseTo(slope, within(1e-6 * size));
      assertThat(slope).isBetween(bounds.low(j) - 1e-7 * size, bounds.high(j) + 1e-7 * size);
      assertThat(bounds.high(j) - bounds.low(j)).isLessThan(1e-2 * size);
    }
  }

  private static double sum(Model model, double[] weights, int j, double step) {
    double[] x = POINT.clone();
    x[j] += step;
    Evaluator values = new Evaluator(model, x);
    return values.objective(0) + weights[0] * values.row(0) + weights[1] * values.row(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          abs(x)                    | -1        | 1
          max(2*x, -3*x, -1)        | -3        | 2
          piecewise(-1, 0, 4, x)    | -1        | 4
          x^1.5                     | -Infinity | 0
          """)
  void boundsCoverEverySlopeOfAKink(String expression, double low, double high) {
    Model model = TextModel.parse("var x in -9 9; min " + expression);
    GradientBounds bounds = new GradientBounds(at(model, 1e-9));
    bounds.addObjective(model.objective(0), 1, 1);
    bounds.sweep(new double[] {1e-8});
    assertThat(bounds.low(0)).isEqualTo(low);
    assertThat(bounds.high(0)).isCloseTo(high, within(1e-3));
  }

  @Test
  void aDeepExpressionNeedsNoStack() {
    Sketch s = new Sketch().real(-9, 9);
    int node = s.x(0);
    for (int k = 0; k < 300_000; k++) {
      node = s.op(Op.PLUS, node, s.square(s.x(0)));
    }
    Model model = s.objective(false, node).model();
    assertThat(at(model, 2).gradient(0, new double[0])).containsExactly(1_200_001);
  }
}
