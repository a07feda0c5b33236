package mosekj.convert.transform.ratio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Random;
import mosekj.convert.TextModel;
import mosekj.convert.transform.Problem;
import mosekj.convert.transform.Stage;
import mosekj.convert.transform.Step;
import mosekj.model.Evaluator;
import mosekj.model.Model;
import mosekj.model.Solution;
import mosekj.option.Options;
import mosekj.solve.SolverRig;
import mosekj.task.Feature;
import mosekj.task.Result;
import mosekj.task.ResultBuilder;
import mosekj.task.Status;
import mosekj.task.Stop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The change of variables, its way back, and the models that it must leave alone. */
class CharnesCooperTest {
  private static final String SHARPE = "max (0.1*x + 0.2*y - 0.03)/sqrt(x^2 + 2*y^2)";

  private static Optional<Step> apply(String text) {
    Problem problem = new Problem(TextModel.parse(text), 0, Options.DEFAULTS);
    return new CharnesCooper().apply(new Stage(problem, EnumSet.allOf(Feature.class)));
  }

  private static Result at(double... point) {
    return new ResultBuilder(Status.OPTIMAL, Stop.FINISHED).primal(point).build();
  }

  private static double excess(Model model, double[] point, int row) {
    double bound = model.rows().upper()[row];
    return new Evaluator(model, point).row(row)
        - (Double.isFinite(bound) ? bound : model.rows().lower()[row]);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "max 4.1 + (2*x - y + 0.3)/(x + 3*y + 1.7); linear 1.3 -2 <= 0.7",
        "min x/(y + 2) - 3/(y + 2); row abs(x - 1.5) + max(y, 2*x - 1, 0.4) <= 9",
        SHARPE + "; row (x - 0.3)^2 + x*y + y^2 + 2*x <= 70",
        "max (x - abs(y - 1))/sqrt((x - 1)^2 + y^2 + y + 3); row 20 - sqrt(x^2 + 7) - y^2 >= y"
      })
  void keepsTheObjectiveAndMultipliesRowsByT(String rest) {
    String text = "var x y in 0 5; " + rest;
    Model before = TextModel.parse(text);
    Step step = apply(text).orElseThrow();
    Model after = step.stage().model();
    Random random = new Random(1);
    for (int trial = 0; trial < 20; trial++) {
      double[] x = random.doubles(2, 0.1, 5).toArray();
      double[] image = step.pointAfter(x);
      assertThat(new Evaluator(after, image).objective(0))
          .isCloseTo(new Evaluator(before, x).objective(0), within(1e-9));
      assertThat(excess(after, image, 0)).isCloseTo(image[2] * excess(before, x, 0), within(1e-9));
      assertThat(excess(after, image, after.rows().count() - 1)).isCloseTo(0, within(1e-9));
      assertThat(step.postsolve(at(image)).primal()).containsExactly(x, within(1e-12));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "max (x + 1)/(y - 0.5)",
        "max x/(y + 1) + y/(x + 1)",
        "max x + x/(y + 1)",
        "max (abs(x - 0.5) + 1)/(x + y + 1)",
        "max log(1 + x)/(x + y + 1)",
        "max x/(y + 1); row x^2 + y^2 >= 0.5",
        "max x/(y + 1); row x^2 == y",
        "max x/(y + 1); int k in 0 1",
        "max x/(y + 1); logic or(x <= 0.2, y >= 0.7)",
        "max x/(y + 1); sos 1 x y",
        "max min(x/(y + 1), y/(x + 1))"
      })
  void leavesNearMissesAlone(String rest) {
    assertThat(apply("var x y in 0 1; " + rest)).isEmpty();
  }

  @Test
  void admitsNoPointThatOnlyTheRelaxationHas() {
    Step step = apply("var x y in -inf inf; " + SHARPE + "; linear 1 1 == 1").orElseThrow();

    assertThat(step.admits(step.postsolve(at(0.9, 1.1, 2)).primal())).isTrue();
    assertThat(step.admits(step.postsolve(at(-1, 1, 0)).primal())).as("t = 0").isFalse();
    assertThat(step.admits(step.postsolve(at(-1, 1, 1e-9)).primal())).as("t near 0").isFalse();
    assertThat(step.admits(new double[] {3, -2})).as("a negative return").isFalse();
  }

  @Test
  void solvesALinearRatioAsOneLinearProgram() {
    SolverRig rig = new SolverRig("alg:reducedcosts=1 tech:outlev_mp=1");

    Solution solution =
        rig.solve(
            TextModel.parse(
                "var x in 0 2; var y in 0 9; var z in 0.5 9;"
                    + " max (5*x + 4*y + z)/(x + y + z + 3.5); range 1 x + 2*y 10"));

    // At (2, 4, 0.5) the ratio is 26.5/10, and its gradient (2.35, 1.35, -1.65)/10.
    assertThat(solution.code()).isZero();
    assertThat(solution.primal()).containsExactly(new double[] {2, 4, 0.5}, within(1e-9));
    assertThat(solution.dual()).containsExactly(new double[] {0.0675}, within(1e-9));
    assertThat(SolverRig.ofVariables(solution, "rc"))
        .containsExactly(new double[] {0.1675, 0, -0.165}, within(1e-9));
    assertThat(rig.tasks).singleElement().matches(task -> task.isLinearProgram());
    assertThat(rig.printed).anyMatch(line -> line.startsWith("Chain: Charnes-Cooper"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0 inf", "-inf inf", "-0.3 0.8"})
  void findsTheTangencyPortfolioInOneSolve(String bounds) {
    SolverRig rig = new SolverRig("");

    Solution solution =
        rig.solve(TextModel.parse("var x y in " + bounds + "; " + SHARPE + "; linear 1 1 == 1"));

    // Each weight is proportional to excess return over variance: 0.07 and 0.085.
    assertThat(solution.code()).isZero();
    assertThat(solution.primal()).containsExactly(new double[] {14 / 31., 17 / 31.}, within(1e-6));
    assertThat(solution.dual()[0]).isCloseTo(0.03 * 31 / Math.sqrt(774), within(1e-6));
    assertThat(rig.tasks).hasSize(1);
  }
}
