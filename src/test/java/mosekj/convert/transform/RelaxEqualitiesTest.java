package mosekj.convert.transform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.EnumSet;
import mosekj.convert.Infeasibility;
import mosekj.convert.TextModel;
import mosekj.model.Evaluator;
import mosekj.model.Model;
import mosekj.model.Solution;
import mosekj.option.Options;
import mosekj.solve.SolverRig;
import mosekj.task.Feature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RelaxEqualitiesTest {
  private static final String CIRCLE = "var x y in -9 9; max x + y; row x^2 + y^2 == 2";

  private static Solution solved(SolverRig rig, String text, double optimum, double tolerance) {
    Model model = TextModel.parse(text);
    Solution solution = rig.solve(model);
    assertThat(solution.code()).as(solution.message()).isLessThan(200);
    assertThat(Infeasibility.ofModel(model, solution.primal())).isLessThan(tolerance);
    assertThat(new Evaluator(model, solution.primal()).objective(0))
        .isCloseTo(optimum, within(tolerance));
    return solution;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2 | 0.5  | var x y in -inf inf; max x + y; row x^2 + y^2 == 2
          2 | -0.5 | var x y in -inf inf; max x + y; row 2 == x^2 + y^2
          2 | 0.5  | var x y in -inf inf; max x + y; range 1 x^2 + y^2 2
          2 | 1    | var x y in 0 inf; min x + y; row log(x) + log(y) == 0
          4 | 0.5  | var x y in 0 inf; min x + y; row x*y == 4
          2 | 0.5  | var x y v in -inf inf; max x + y; row v^2 + x^2 + y^2 == 2; row v == x - y
          """)
  void aTightRowGivesTheOptimumAndItsDual(double optimum, double dual, String text) {
    SolverRig rig = new SolverRig("tech:outlev_mp=1");
    Solution solution = solved(rig, text, optimum, 1e-6);
    assertThat(solution.code()).isZero();
    assertThat(solution.dual()[0]).isCloseTo(dual, within(1e-3));
    assertThat(solution.message()).doesNotContain("approximat");
    assertThat(rig.tasks).hasSize(1);
  }

  @Test
  void worksBesideIntegersAndDefinitions() {
    String text =
        "var x y z in -inf inf; int k in 0 3; min z - x - y; row x^2 + y^2 == 2*k;"
            + " row z == exp(k - 2.5)";
    SolverRig rig = new SolverRig("tech:outlev_mp=1");
    assertThat(solved(rig, text, Math.exp(-0.5) - Math.sqrt(8), 1e-4).code()).isZero();
    assertThat(rig.printed.get(0)).contains("convex sides -> relax definitions");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0.25 | var x y in -2 2; min (x - 0.5)^2 + y^2; row x^2 + y^2 == 1
          1    | var x y in 0 2; min x + y; row x^2 + y^2 == 1
          1    | var x y in 0 2; int k in 0 1; min x + y + k; row x^2 + y^2 == 1 + k
          """)
  void aSlackAnswerIsNotClaimed(double optimum, String text) {
    SolverRig rig = new SolverRig("tech:outlev_mp=1");
    solved(rig, text, optimum, 0.03);
    assertThat(rig.printed).contains("The answer to this relaxation is not one to the model.");
  }

  @Test
  void aSlackAnswerIsNotClaimedWithTheCheckOff() {
    solved(
        new SolverRig("sol:chk:mode=0"), "var x y in 0 2; min x + y; row x^2 + y^2 == 1", 1, 0.03);
  }

  @Test
  void aNarrowMissIsSolvedAgainMoreClosely() {
    SolverRig rig = new SolverRig("").at(1, SolverRig.optimalAt(1 - 4e-6, 1 - 4e-6));
    assertThat(solved(rig, CIRCLE, 2, 1e-6).code()).isZero();
    assertThat(rig.tasks).hasSize(2).noneMatch(task -> task.isDiscrete());
  }

  @Test
  void anInfeasibleRelaxationIsAProof() {
    SolverRig rig = new SolverRig("");
    assertThat(rig.solve(TextModel.parse(CIRCLE + "; linear 1 1 >= 3")).code()).isEqualTo(200);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "var x y in -3 3; max x; row x*y == 1",
        "var x y in -3 3; max x; row x^2 - y^2 == 1",
        "var x y in -3 3; max x; row x^2 + y^2 >= 1",
        "var x y in 1 3; max x; row x/y == 2",
        "var x y in -3 3; max x; row abs(x) + abs(y) == 1",
        "int x y in -3 3; max x; row x^2 + y^2 == 5",
        "var x z in -inf inf; min z; row z == exp(x) - x"
      })
  void leavesOtherRowsAlone(String text) {
    Problem problem = new Problem(TextModel.parse(text), 0, Options.DEFAULTS);
    assertThat(new RelaxEqualities().apply(new Stage(problem, EnumSet.allOf(Feature.class))))
        .isEmpty();
  }
}
