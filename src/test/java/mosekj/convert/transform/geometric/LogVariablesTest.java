package mosekj.convert.transform.geometric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.EnumSet;
import java.util.List;
import mosekj.convert.TextModel;
import mosekj.convert.transform.Problem;
import mosekj.convert.transform.Stage;
import mosekj.convert.transform.Step;
import mosekj.model.Evaluator;
import mosekj.model.Model;
import mosekj.model.Solution;
import mosekj.model.Start;
import mosekj.option.Options;
import mosekj.solve.SolverRig;
import mosekj.task.Feature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Geometric programs with known optima, and models that only look like them. */
class LogVariablesTest {
  private static final String XYZ = "var x y z in 0 inf;";
  private static final String CYLINDER = "var r h in 0 inf; min r^2 + r*h; row r^2*h == 2";

  private final SolverRig rig =
      new SolverRig("tech:outlev_mp=1 alg:reducedcosts=1 mip:bestbound=1");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3           | min x^2 + x*y; row x^2*y == 2
          3e-12       | min z; row x^2 + x*y <= z; row x^2*y == 2e-18
          3e12        | min z; row x^2 + x*y <= z; row x^2*y == 2e18
          -4          | max -1 - x^2 - x*y; row x^2*y >= 2
          8           | max x*y*z; row x*y + y*z + x*z <= 12
          4.875       | min 5 - x*y*z/64; row x*y + y*z + x*z <= 12
          4           | max x*y; range 0.5 x/y 2; row x + y <= 4; row x*y^2 <= 99
          0.25        | max x*y/(1 + x*y)^2; row x*y + x <= 9
          0.25        | max min(x*y/(1 + x*y)^2, x); row x*y + x <= 9
          2           | min max(x*y + 1/(x*y), x/y)
          1.414213562 | min sqrt(x*y + 1/(x*y))
          1.386294361 | min log(x*y + 1/(x*y)) + log(x/y + y/x)
          7.389056099 | min exp(x*y + 1/(x*y))
          2           | min x*y + 1/z; row (x - z)/y >= 2; row y >= 0.5; row z <= 1; row z >= 1
          2           | max x; row x/(y - x) + x*y <= 8; linear -1 1 >= 0; linear 0 1 <= 3
          3           | min z; row z == x^2 + x*y; row x^2*y == 2
          8           | var v s in -inf inf; max v; row v == x*y*z; row s == x*y + y*z + x*z; row s <= 12
          0.25        | var t in -inf inf; max t; row t <= x*y/(1 + x*y)^2; row x*y + x <= 9
          2.75        | var u v in -inf inf; min x*y + 1/(x*y) + u^2 + u*v + v^2; row u + v == 1
          2           | var u v in 0 inf; min 1/(x*y) + u + v; row x*y <= u + v; row u - v == 0.3
          1           | var u v in 0 9; min x*y + 1/(x*y) - u; row u^2 <= v*z; row u + v + z == 3
          2           | min x*y + z + 1/z; row x*z + z <= 4
          2           | def area = x*z; min area/x + 1/z + y*z; row x*y + x <= 5
          0           | min x*y + z*x; row x + y <= z*y
          1           | min x + z; row x*y <= x*z; row y >= 3; row z >= 1
          2           | min x + y; row x*y <= x; row y >= 2
          8           | max x*y*z; row x*y + y*z + x*z == 12
          -2.249340578 | max 3*log(x/(x + y)) + log(y/(x + y)); row x + y == 1
          3.833333333 | int n in 0 9; min x*y*n + 1/(x*y*n) + n/3 + 2.5/n
          3.833333333 | int n in 0 inf; min x*y*n + 1/(x*y*n) + n/3 + 2.5/n
          1           | int n in 0 3; min n + x*y*z; row max(sqrt(x*z), y*x/n) <= 2 + n; row x >= 0.3
          5           | int n in 0 9; min x*y*(1 + 0.5*n) + 4/(x*y) + 0.5*n + 1
          3           | int b in 0 1; min x*y + 4/(x*y) + b*x*y - 2.656854249*b; row x*y <= 9
          2           | int b in 0 1; min 1 + x*y + y + 5*b; row x <= 10*b; row y >= 1
          2.5         | int a b in 0 1; min x*y + 1/(x*y) + x/5; row x == 2.5*a + 4*b; row a + b == 1
          2.1         | int b in 0 1; min x*y + 1/(x*y) + 0.1*b; logic or(b == 1, x*y <= 0.5)
          """)
  void reachesTheOptimum(double optimum, String text) {
    Model model = TextModel.parse(XYZ + text);
    Solution solution = rig.solve(model);
    assertThat(solution.code()).as(solution.message()).isZero();
    assertThat(lastChain()).contains("take logarithms of variables");
    assertThat(new Evaluator(model, solution.primal()).objective(0))
        .isCloseTo(optimum, within(1e-5 * Math.abs(optimum)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "min x*y + 1/(x*y); row x + y >= 4",
        "min x*y + 1/(x*y); row x + y == 4",
        "max x*y + x^2*y; row x + y <= 4",
        "min x*y*z - x + 1/(x*y*z)",
        "min x*y + (x - 1)^2 + 1/(x*y)",
        "min 1/(x*y + z); row x*y*z <= 1",
        "min x*y + 1/(x*y); row x*y + z*x >= 3",
        "var w in -1 1; min w*x*y + 1/(x*y)",
        "int n in 1 inf; min n*x*y + 1/(n*x*y)",
        "int n in 0 5; min x + y + z + 1/x - n; row n + x*y <= z*y",
        "min x*y + 1/(x*y); sos 1 x z",
        "min x*y + 1/(x*y); complement x z - 1",
        "min x*y + z; logic or(x >= 1, z >= 3); row y >= 1",
        "max z; row z == x*y + x^2; row x + y <= 2",
        "min x^2 + 1/y + y"
      })
  void leavesANearMissAlone(String text) {
    assertThat(LogVariables.EXACT.apply(stage(TextModel.parse(XYZ + text)))).isEmpty();
  }

  @Test
  void dualsAndReducedCostsNeedNoFurtherSolve() {
    // With r at 0.5, the objective r^2 + V/r has the slope 1/r in V, and 2r - V/r^2 in r.
    Solution solution =
        rig.solve(
            TextModel.parse(
                "var r in 0 0.5; var h z in 0 inf; min r^2 + r*h + 3*z*h; row r^2*h == 2"));
    assertThat(solution.primal()).containsExactly(new double[] {0.5, 8, 0}, within(1e-6));
    assertThat(solution.dual()).containsExactly(new double[] {2}, within(1e-5));
    assertThat(SolverRig.ofVariables(solution, "rc"))
        .containsExactly(new double[] {-7, 0, 24}, within(1e-4));
    assertThat(rig.tasks).hasSize(1);
  }

  @Test
  void theBoundIsOneOnTheObjectiveAsWritten() {
    Solution solution =
        rig.solve(
            TextModel.parse(
                XYZ
                    + "int n in 0 9; max 700 + 50*n*x*y; row n*x + n*y + x*y*n^2 <= 3; row x*y <= 9"));
    assertThat(lastChain()).contains("take logarithms of variables");
    assertThat(SolverRig.ofProblem(solution, "bestbound")[0]).isCloseTo(750, within(0.1));
  }

  @Test
  void aRelaxedEqualityThatEndsSlackIsNotAdmitted() {
    Model model = TextModel.parse("var x y z in 0.1 3; min x*y*z + x; row x + y + z == 5");
    Step step = LogVariables.RELAXED.apply(stage(model)).orElseThrow();
    assertThat(step.admits(new double[] {0.1, 0.1, 0.1})).isFalse();
    assertThat(step.admits(new double[] {0.1, 1.9, 3})).isTrue();
  }

  @Test
  void anIntegerBeyondItsTableIsNotAdmitted() {
    Model model = TextModel.parse("var x in 0 inf; int n in 1 inf; min n*x + 1/(n*x)");
    Step step = LogVariables.RELAXED.apply(stage(model)).orElseThrow();
    assertThat(step.admits(new double[] {1, 250.4})).isFalse();
    assertThat(step.admits(new double[] {1, 7})).isTrue();
  }

  @Test
  void aVariableThatTheNormalFormShedIsNotReadAsItsLogarithm() {
    Model model =
        TextModel.parse(
            "var x in 2 9; var y in 0 inf; var u in -9 9; min x*y + 1/(x*y) + x - u; row u <= min(x, 1)");
    assertThat(rig.solve(model).primal()).containsExactly(new double[] {2, 0.5, 1}, within(1e-3));
  }

  @Test
  void startValuesBecomeLogarithms() {
    Model model =
        TextModel.parse(CYLINDER).withStart(new Start(new double[] {Math.E, 0}, new double[0]));
    Step step = LogVariables.EXACT.apply(stage(model)).orElseThrow();
    assertThat(step.stage().model().start().primal()).containsExactly(1, Double.NaN);
  }

  @Test
  void theReportNamesTheVariables() {
    rig.solve(TextModel.parse(XYZ + "min x*y + 1/(x*y) + z*x"));
    assertThat(rig.printed).contains("In logarithms: x, y", "Fixed at 0, which loses nothing: z");
  }

  @Test
  void anOptionTurnsItOff() {
    Options off = Options.DEFAULTS.with(LogVariables.OPTION, false);
    Problem problem = new Problem(TextModel.parse(CYLINDER), 0, off);
    assertThat(LogVariables.EXACT.apply(new Stage(problem, EnumSet.allOf(Feature.class))))
        .isEmpty();
  }

  private String lastChain() {
    List<String> chains = rig.printed.stream().filter(line -> line.startsWith("Chain")).toList();
    return chains.get(chains.size() - 1);
  }

  static Stage stage(Model model) {
    return new Stage(new Problem(model, 0, Options.DEFAULTS), EnumSet.allOf(Feature.class));
  }
}
