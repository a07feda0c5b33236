package mosekj.model;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expressions are in postfix order, over a free x and y ≥ 0. */
class EvaluatorTest {
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          x x LOG TIMES,                 0,      0,      0
          x x LOG TIMES,                 -1e-12, 0,      0
          1 x MINUS LOG 1 x MINUS TIMES, 1,      0,      0
          x SQRT,                        -1e-12, 0,      0
          x 1.5 POWER,                   -1e-12, 0,      0
          x 2 POWER y DIVIDE,            0,      0,      0
          x 2 POWER y DIVIDE,            1e-9,   -1e-12, 0
          x 2 POWER y -1 POWER TIMES,    1e-9,   0,      0
          1 y DIVIDE x x TIMES TIMES,    1e-9,   0,      0
          y x y DIVIDE EXP TIMES,        0,      0,      0
          y x y DIVIDE EXP TIMES,        -1,     -1e-12, 0
          y x y DIVIDE LOG TIMES,        3,      0,      0
          y x y DIVIDE TIMES,            3,      0,      3
          x x y DIVIDE LOG TIMES,        0,      0,      0
          x y TIMES x y PLUS DIVIDE,     0,      0,      0
          x y DIVIDE x TIMES,            0,      0,      0
          x y DIVIDE 3 POWER y TIMES,    0,      0,      0
          x 2 POWER y DIVIDE,            5e-4,   0,      0
          x 5 MINUS 2 POWER y DIVIDE 7 PLUS, 5,  0,      7
          x x TIMES 2 x TIMES MINUS 1 PLUS y DIVIDE, 1, 0, 0
          y 1 x y DIVIDE PLUS LOG TIMES, 0,      0,      0
          y 0 GT x y DIVIDE 4 IF,        0,      0,      4
          x LOG EXP 5 PLUS,              0,      0,      5
          x ACOS,                        1.000000001, 0, 0
          x y DIVIDE,                    1e-8,   1e-8,   1
          y x DIVIDE,                    -1e-8,  1e-8,   -1
          """)
  void takesTheLimitOnTheEdgeOfADomain(String expression, double x, double y, double limit) {
    assertThat(value(expression, x, y, 0)).isCloseTo(limit, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          x LOG,                  0,    0, -Infinity
          x 2 POWER y DIVIDE,     1,    0, Infinity
          y x y DIVIDE EXP TIMES, 1,    0, Infinity
          y -0.5 POWER NEGATE,    0,    0, -Infinity
          x LOG,                  -0.1, 0, NaN
          x SQRT,                 -0.1, 0, NaN
          x LOG 1 LE,             -1,   0, NaN
          x LOG 0 POWER,          -1,   0, NaN
          x LOG 0 TIMES,          -1,   0, NaN
          x y DIVIDE,             0,    0, NaN
          x y DIVIDE,             1e-9, 0, NaN
          y y DIVIDE,             0,    0, NaN
          x y -1 POWER TIMES,     0,    0, NaN
          x y y TIMES DIVIDE,     0,    0, NaN
          x y DIVIDE EXP,         0,    0, NaN
          x y DIVIDE 3 LE,        0,    0, NaN
          x y DIVIDE x PLUS,      0,    0, NaN
          x x TIMES y y TIMES DIVIDE,        0, 0, NaN
          10 y TIMES y 2 POWER PLUS y DIVIDE, 0, 0, NaN
          x x TIMES 1 MINUS x 1 MINUS DIVIDE, 1, 0, NaN
          y x y y TIMES DIVIDE EXP TIMES,    0, 0, NaN
          """)
  void doesNotHideAPoleOrAnUndefinedValue(String expression, double x, double y, Double expected) {
    assertThat(Double.valueOf(value(expression, x, y, 0))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          x 0 GT x LOG 7 IF,           7
          x 0 GT x LOG 1 LE AND,       0
          x LOG 1 LE x 0 LT OR,        1
          x 0 GT x LOG 1 LE 1 IMPLIES, 1
          """)
  void whatIsNotNeededCannotSpoilTheResult(String expression, double expected) {
    assertThat(value(expression, -1, 0, 0)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "x 3 EQ, 0, 1",
    "x 3 GE, 0, 1",
    "x 3 LT, 1, 0",
    "x 3 NE, 1, 0",
    "x FLOOR, 2, 3",
    "x NEGATE CEIL, -2, -3",
    "x 0 TRUNC, 2, 3",
    "x 3 INT_DIVIDE, 0, 1",
    "x 3 MOD, 2.9999999, 0"
  })
  void theToleranceForgivesRounding(String expression, double exact, double forgiving) {
    assertThat(value(expression, 2.9999999, 0, 0)).isEqualTo(exact);
    assertThat(value(expression, 2.9999999, 0, 1e-6)).isEqualTo(forgiving);
  }

  @Test
  void addsLinearTermsToRowsAndObjectives() {
    var evaluator = new Evaluator(model("x y TIMES"), new double[] {2, 5});
    assertThat(evaluator.row(0)).isEqualTo(3 * 2 - 5 + 10);
    assertThat(evaluator.objective(0)).isEqualTo(4 * 5);
  }

  @ParameterizedTest
  @CsvSource({"2, true", "0.5, false", "-1, false"})
  void anUndefinedConditionDoesNotHold(double x, boolean holds) {
    assertThat(new Evaluator(model("x LOG 0 GE"), new double[] {x, 0}).logical(0)).isEqualTo(holds);
  }

  @Test
  void foldingTakesNoLimits() {
    assertThat(Operators.apply(Op.DIVIDE, new double[] {1, 0}, 2)).isNaN();
    assertThat(Operators.apply(Op.LOG, new double[] {0}, 1)).isNaN();
    assertThat(Operators.apply(Op.SQRT, new double[] {-1e-12}, 1)).isNaN();
  }

  @Test
  void aContinuedGraphSharesItsVariables() {
    Graph graph = model("y 2.5 TIMES").graph();
    var builder = new GraphBuilder(graph);
    assertThat(builder.variable(1)).isZero();
    int constant = builder.constant(4);
    assertThat(constant).isEqualTo(graph.size());
    assertThat(builder.build().constant(constant)).isEqualTo(4);
    assertThat(builder.build().constant(1)).isEqualTo(2.5);
  }

  private static double value(String expression, double x, double y, double tolerance) {
    Model model = model(expression);
    return new Evaluator(model, new double[] {x, y}, tolerance).value(model.logicals()[0]);
  }

  private static Model model(String expression) {
    var graph = new GraphBuilder();
    Deque<Integer> stack = new ArrayDeque<>();
    for (String word : expression.split(" ", -1)) {
      if (Character.isUpperCase(word.charAt(0))) {
        int[] arguments = new int[Op.valueOf(word).arity()];
        for (int k = arguments.length - 1; k >= 0; k--) {
          arguments[k] = stack.pop();
        }
        stack.push(graph.node(Op.valueOf(word), arguments));
      } else {
        int column = "xy".indexOf(word);
        stack.push(column < 0 ? graph.constant(Double.parseDouble(word)) : graph.variable(column));
      }
    }
    int[] root = {stack.pop()};
    double[] upper = {POSITIVE_INFINITY, POSITIVE_INFINITY};
    double[] zero = {0};
    return new Model(
        new Columns(new double[] {NEGATIVE_INFINITY, 0}, upper, new boolean[2]),
        new Rows(
            zero,
            zero,
            new int[] {0, 2},
            new int[] {0, 1},
            new double[] {3, -1},
            root,
            new int[] {-1}),
        root,
        List.of(new Objective(false, new int[] {1}, new double[] {4}, Graph.NONE)),
        graph.build(),
        List.of(),
        Start.NONE,
        Names.NONE);
  }
}
