package mosekj.convert.transform.monotone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.EnumSet;
import mosekj.convert.TextModel;
import mosekj.convert.transform.Problem;
import mosekj.convert.transform.Stage;
import mosekj.engine.parameters.AccuracyOptions;
import mosekj.model.Evaluator;
import mosekj.model.Model;
import mosekj.model.Solution;
import mosekj.option.Options;
import mosekj.solve.SolverRig;
import mosekj.task.Feature;
import mosekj.task.Gap;
import mosekj.task.ResultBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MonotoneObjectiveTest {
  private static final String UNWRAP = "unwrap a monotone objective";
  private static final String BOX =
      "int x in 1 20; var y z in 1 20; max x^1.5*y*z; linear 2 3 1 <= 31";

  private static double objective(Model model, Solution solution) {
    return new Evaluator(model, solution.primal()).objective(0);
  }

  /** Each optimum, and the dual of the first row, is known in closed form. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          exact      | 8          | 4          | var x y z in 0 inf; max x*y*z; linear 1 1 1 <= 6
          exact      | -17        | -12        | var x y z in 0 inf; min 7 - 3*x*y*z; linear 1 1 1 <= 6
          exact      | 4          | -2         | var x y in -inf 0; max x*y; linear 1 1 >= -4
          exact      | 8          | 6          | var x y in 0 inf; max (x + y)^3/8; linear 1 2 <= 4
          exact      | 2.1972246  | 0.4444444  | var x y z in 0 inf; max log(1 + x*y*z); linear 1 1 1 <= 6
          exact      | 1.0986123  | 0.6666667  | var x y in -inf inf; min log(1 + x^2 + y^2); linear 1 1 == 2
          exact      | 0.3333333  | -0.2222222 | var x y in -inf inf; max 1/(1 + x^2 + y^2); linear 1 1 == 2
          exact      | 1.1071487  | 0.4        | var x y in -9 9; min atan(x^2 + y^2); linear 1 1 == 2
          exact      | 1.4142136  | 0.3535534  | var x y in 0 inf; min sqrt(x + 3*y); linear 1 1 >= 2
          exact      | 1.4142136  | 0.7071068  | var x in -9 9; var y in 0.1 2; min sqrt(x^2/y); linear 1 0 >= 2
          exact      | 1          | 0.125      | var x y in 0 inf; max (sqrt(x) - 1)*(sqrt(y) - 1); linear 2 2 <= 16; row sqrt(x) >= 1; row 3*sqrt(y) >= 3
          exact      | 10         | 4          | var x y z in 0 inf; max x*y + y*z + z*x - 2; linear 1 1 1 <= 6
          relaxation | 3          | 2          | var x y in 0 inf; var z in -inf inf; max x*y - z^2; linear 1 1 <= 4; linear 0 0 1 >= 1
          relaxation | 0.5        | -0.5       | var x y in -inf inf; max 1/(x^2 + y^2); linear 1 1 == 2
          relaxation | 0.6931472  | 1.5        | var x y in -inf inf; min log(x^2 + x*y + y^2 - 1); linear 1 1 == 2
          relaxation | 4          | 2          | var x y in 0 inf; max (x - 1)*y; linear 1 1 <= 5
          relaxation | 4          | 2          | var x y in 0 inf; max (x - 1)*(y - 1); linear 1 1 <= 6; linear 1 0 <= 3.5; linear 0 1 <= 3.5
          relaxation | 0.7357589  | 0.3678794  | var x y in 0 inf; max x*y*exp(-x); linear 0 1 <= 2
          exact      | 16         | 2          | var x y in 0 6; var v in -inf inf; max 2*v; row v == x*y*(6 - x - y); linear 1 1 <= 6
          exact      | 2.8928827  | 2          | var x y z in 0 inf; var v in -inf inf; max 2*v; row v <= atan(x*y*z); linear 1 1 1 <= 6
          """)
  void returnsTheOptimumAndTheDualsOfTheModelAsWritten(
      String exactness, double optimum, double dual, String text) {
    Model model = TextModel.parse(text);
    SolverRig rig = new SolverRig("tech:outlev_mp=1");
    Solution solution = rig.solve(model);
    assertThat(solution.code()).as(solution.message()).isZero();
    assertThat(rig.printed.get(0)).contains(UNWRAP).endsWith("(" + exactness + ")");
    assertThat(objective(model, solution)).isCloseTo(optimum, withinPercentage(1e-3));
    assertThat(solution.dual()[0]).isCloseTo(dual, withinPercentage(0.1));
    assertThat(rig.tasks).as("the duals came through the chain").hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "var x y in 0 3; min x*y; linear 1 1 >= 4",
        "var x y in -inf inf; max x*y; linear 1 1 <= 4",
        "var x y in 0 3; max (1 + x^2)*(1 + y^2); linear 1 1 <= 4",
        "var x y in 0 3; max x*y + x^2 + y^2; linear 1 1 <= 4",
        "var x y in -3 3; min 1/(1 - x^2 - y^2)",
        "var x y in -3 3; min sin(x^2 + y^2)",
        "var x y in 0 3; max sqrt(x*y); linear 1 1 <= 4"
      })
  void doesNotApplyToANearMiss(String text) {
    Problem problem = new Problem(TextModel.parse(text), 0, Options.DEFAULTS);
    for (MonotoneObjective transform : MonotoneObjective.values()) {
      assertThat(transform.apply(new Stage(problem, EnumSet.allOf(Feature.class)))).isEmpty();
    }
  }

  /** In each, the convex problem has an answer that is not the model's. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          25  | var x y in -5 5; max x*y; linear 1 1 <= 4
          25  | var x in -1 1; var y in -4 1; max (y - x^2)^2
          0   | var x y in -2 2; min (x^2 + y^2 - 1)^2
          -1  | var x in 0 3; var y in 1 2; max (x - 4)*y; linear 1 1 <= 9
          -2  | var x in 0 9; var y in 1 2; max (x - 4)*y; linear 1 1 <= 3; linear 1 -1 >= -5
          0   | var x y in 0 3; max x*exp(-y^2); linear 1 1 <= 0
          """)
  void claimsNothingWhereTheConditionFails(double optimum, String text) {
    Model model = TextModel.parse(text);
    Solution solution = new SolverRig("").solve(model);
    assertThat(solution.code()).as(solution.message()).isLessThan(200);
    assertThat(objective(model, solution)).isCloseTo(optimum, within(0.05));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          200 | var x y in 0 inf; max x*y; linear 1 1 <= 2; row x^2 + y^2 <= 1; linear 1 2 >= 3
          300 | var x y in 0 inf; max x*y; linear 1 -1 <= 2
          """)
  void hasNoOptimumIfTheCoreHasNone(int code, String text) {
    assertThat(new SolverRig("").solve(TextModel.parse(text)).code()).isEqualTo(code);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"var x y in -1 1; max 1/(x^2 + y^2)", "var x y in -1 1; min log(x^2 + y^2)"})
  void aPoleIsNoOptimum(String text) {
    SolverRig rig = new SolverRig("lim:time=2 tech:outlev_mp=1");
    assertThat(rig.solve(TextModel.parse(text)).code() / 100).isNotIn(0, 2, 3);
    assertThat(rig.printed).contains("The answer to this relaxation is not one to the model.");
  }

  @Test
  void anUnboundedCoreProvesNothingOfABoundedFunction() {
    Problem problem =
        new Problem(TextModel.parse("var x y in 0 inf; max atan(x*y)"), 0, Options.DEFAULTS);
    Stage stage = new Stage(problem, EnumSet.allOf(Feature.class));
    assertThat(MonotoneObjective.EXACT.apply(stage)).isEmpty();
    assertThat(MonotoneObjective.CONDITIONAL.apply(stage)).isPresent();
  }

  @Test
  void searchesOnUntilTheGapInTheUsersObjectiveIsClosed() {
    Model model = TextModel.parse(BOX);
    double best = objective(model, new SolverRig("mip:gap=1e-9").solve(model));
    // 0.9% in the logarithm passes for the engine, but is 6% in the product.
    SolverRig rig =
        new SolverRig("mip:gap=0.01 mip:bestbound=1")
            .at(
                1,
                real -> {
                  double value = real.gap().bound();
                  return new ResultBuilder(real).gap(Gap.between(value, 1.009 * value)).build();
                });
    Solution solution = rig.solve(model);
    assertThat(solution.code()).isZero();
    assertThat(rig.requests.get(1).options().get(AccuracyOptions.ABSOLUTE_GAP))
        .isBetween(1e-3, 1e-2);
    assertThat(SolverRig.ofProblem(solution, "bestbound")[0]).isBetween(0.9999 * best, 1.01 * best);
  }

  @Test
  void aCutOnTheObjectiveIsNotHeldAgainstItsLogarithm() {
    SolverRig rig = new SolverRig("lim:lowerobjcut=100");
    Solution solution = rig.solve(TextModel.parse(BOX));
    assertThat(solution.code()).isZero();
    assertThat(rig.requests.get(0).options().get(AccuracyOptions.LOWER_CUT)).isInfinite();
    assertThat(solution.message()).contains("lim:lowerobjcut");
  }

  @ParameterizedTest
  @CsvSource({"true, 60, 8000", "false, 2, 8"})
  void aLargeProductOfIntegersIsUnwrappedThoughItsDigitsWouldBeExact(
      boolean unwraps, int most, double optimum) {
    Model model =
        TextModel.parse("int x y z in 0 " + most + "; max x^1.5*y^1.5*z^1.5; linear 1 1 1 <= 60");
    SolverRig rig = new SolverRig("tech:outlev_mp=1");
    assertThat(objective(model, rig.solve(model)))
        .isCloseTo(Math.pow(optimum, 1.5), withinPercentage(1e-3));
    assertThat(rig.printed.get(0).contains(UNWRAP)).as(rig.printed.get(0)).isEqualTo(unwraps);
  }

  @Test
  void combinesWithNarrowedBounds() {
    Model model =
        TextModel.parse(
            "var x y in -inf inf; max x*y; linear 1 1 <= 4; row exp(x) >= 2; row exp(y) >= 2");
    SolverRig rig = new SolverRig("tech:outlev_mp=1");
    assertThat(objective(model, rig.solve(model))).isCloseTo(4, within(1e-5));
    assertThat(rig.printed.get(0)).contains("narrow bounds -> " + UNWRAP);
  }
}
