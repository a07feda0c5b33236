package mosekj.convert.transform.posynomial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mosekj.convert.TextModel;
import mosekj.convert.transform.Problem;
import mosekj.convert.transform.Stage;
import mosekj.convert.transform.Step;
import mosekj.model.Evaluator;
import mosekj.model.Model;
import mosekj.model.Rows;
import mosekj.model.Solution;
import mosekj.option.Options;
import mosekj.solve.SolverRig;
import mosekj.task.Feature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each model has enough slack posynomial rows in u and v for the transform to apply. */
class LogPosynomialsTest {
  private static final String VARIABLES = "var x y z in 0 inf; var u v in 0.5 50;";
  private static final String FAMILY =
      IntStream.range(0, 8)
          .mapToObj(k -> "; row u^1.5*v + " + (k + 1) + "*u*v^0.7 <= 90")
          .collect(Collectors.joining());

  private final SolverRig rig = new SolverRig("tech:outlev_mp=1 alg:reducedcosts=1 sol:chk:mode=0");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3     | min x^2 + x*y; row x^2*y == 2
          3e-12 | min z; row x^2 + x*y <= z; row x^2*y == 2e-18
          3e12  | min z; row x^2 + x*y <= z; row x^2*y == 2e18
          -4    | max -1 - x^2 - x*y; row x^2*y >= 2
          8     | max x*y*z; row x*y + y*z + x*z <= 12
          4.875 | min 5 - x*y*z/64; row -x*y - y*z - x*z >= -12
          4     | max x*y; range 0.5 x/y 2; row x + y <= 4; row x*y^2 <= 99; row 1/x <= 9
          2.5   | min x/y + y/x; row -x/y <= -2; row y == 1
          2     | def area = x*z; min area/x + 1/z; row (x*y + x)/z <= 5; row 1/y <= 1
          2     | var a b in 0 inf; min 1/(x*y) + a + b; row x*y <= a + b; row a - b == 0.3
          2.75  | var a b in -9 9; min x*y + 1/(x*y) + a^2 + a*b + b^2; row a + b == 1
          """)
  void reachesTheOptimum(double optimum, String text) {
    Model model = model(text);
    Solution solution = rig.solve(model);
    assertThat(solution.code()).as(solution.message()).isZero();
    assertThat(new Evaluator(model, solution.primal()).objective(0))
        .isCloseTo(optimum, within(1e-5 * Math.abs(optimum)));
    assertThat(step(model)).isPresent();
  }

  /** These rows are not convex after the change, so the general transform must take over. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1.414213562 | min sqrt(x*y + 1/(x*y)); row x/y + y/x <= 9
          2           | min x*y + z + 1/z; row x*z + z <= 4
          0           | min x*y + z*x; row x + y <= z*y
          """)
  void aFormThatIsNotStandardStillReachesItsOptimum(double optimum, String text) {
    Model model = model(text);
    Solution solution = rig.solve(model);
    assertThat(solution.code()).as(solution.message()).isZero();
    assertThat(new Evaluator(model, solution.primal()).objective(0))
        .isCloseTo(optimum, within(1e-5));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "row 2*x*sqrt(y)/z + 3/(x*y) + z^-2 <= 7",
        "row 7 - x*(y + 1/z)/0.5 >= 1/(x*y)",
        "row -(x/y)^1.5 - (2*z)^-0.5 + 3*x*z >= 0.25",
        "row 1/x + 1/y + 1/z <= 6; range 0.7 2*x*y/z 3",
        "row 1/x + 1/y + 1/z <= 6; row -2*x*y/z == -0.7",
        "row 1/x + 1/y + 1/z <= 6; range 0 x*y + y*z 3",
        "row 1/x + 1/y + 1/z <= 6; row x*y + y*z >= 2; row exp(x) - y^3 <= z",
        "row 1/x + 1/y + 1/z <= 6; row ((-x)^2)^0.5 <= y*z; row 0*x/y + z <= 1.2"
      })
  void eachRowHoldsAtTheSamePointsAsBefore(String rows) {
    Model model = model("min x/y + y*z^0.3 + 1/(x*z); " + rows);
    Step step = step(model).orElseThrow();
    Model after = step.stage().model();
    Random random = new Random(1);
    int held = 0;
    int broken = 0;
    for (int trial = 0; trial < 200; trial++) {
      double[] point = random.doubles(model.columns().count(), 0.3, 2).toArray();
      Evaluator given = new Evaluator(model, point);
      Evaluator derived = new Evaluator(after, step.pointAfter(point));
      for (int i = 0; i < model.rows().count(); i++) {
        boolean holds = holds(model.rows(), i, given);
        assertThat(holds(after.rows(), i, derived)).as("row %d", i).isEqualTo(holds);
        held += holds ? 1 : 0;
        broken += holds ? 0 : 1;
      }
      assertThat(step.objectiveBefore(derived.objective(0)))
          .isCloseTo(given.objective(0), within(1e-9));
      assertThat(derived.row(model.rows().count())).isCloseTo(1, within(1e-9));
    }
    assertThat(Math.min(held, broken)).isGreaterThan(10);
  }

  @Test
  void aMaximizedMonomialThatMustBeZeroIsNotCalledInfeasible() {
    Solution solution =
        new SolverRig("").solve(model("max z; row z*x + z*y + z/x + z/y <= 0.5*z; row x*y <= 9"));
    assertThat(solution.code()).as(solution.message()).isLessThan(200);
    assertThat(solution.primal()[2]).isCloseTo(0, within(1e-6));
  }

  @Test
  void aVariableThatMayBeZeroKeepsItsMeaning() {
    Model model = model("min x*y + z + 1/z; row x*z + z <= 4");
    Model after = step(model).orElseThrow().stage().model();
    assertThat(after.columns().lower()).startsWith(0, 0, 0, Math.log(0.5), Math.log(0.5));
  }

  @Test
  void dualsAndReducedCostsNeedNoFurtherSolve() {
    // With r at 0.5, the objective r^2 + V/r has the slope 1/r in V, and 2r - V/r^2 in r.
    Solution solution =
        rig.solve(
            TextModel.parse(
                "var r in 0 0.5; var h in 0 inf; var u v in 0.5 50; min r^2 + r*h; row r^2*h == 2"
                    + FAMILY));
    assertThat(solution.dual()[0]).isCloseTo(2, within(1e-4));
    assertThat(SolverRig.ofVariables(solution, "rc"))
        .containsExactly(new double[] {-7, 0, 0, 0}, within(1e-3));
    assertThat(rig.tasks).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "row K/u + v^2 + u^1.5 <= 90",
        "row K*u^2 + u*v + v^2 <= 90",
        "row K*u/v + x/v + 1/v <= 90",
        "row K*u^2/v + 1/(u*v) + v <= 90*sqrt(u*v)"
      })
  void aModelThatIsConvexAsWrittenKeepsItsVariables(String row) {
    String rows =
        IntStream.range(1, 20)
            .mapToObj(k -> "; " + row.replace("K", String.valueOf(k)))
            .collect(Collectors.joining());
    assertThat(step(TextModel.parse(VARIABLES + "min u + v" + rows))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "linear 0 0 0 1 1 >= 2",
        "sos 1 u v",
        "complement x u - 1",
        "logic or(u >= 1, v >= 1)"
      })
  void leavesToTheRulesWhatLogarithmsWouldSpoil(String constraint) {
    assertThat(step(model("min u + v; " + constraint))).isEmpty();
  }

  private static boolean holds(Rows rows, int i, Evaluator values) {
    return rows.lower()[i] <= values.row(i) && values.row(i) <= rows.upper()[i];
  }

  private static Model model(String text) {
    return TextModel.parse(VARIABLES + text + FAMILY);
  }

  private static Optional<Step> step(Model model) {
    Problem problem = new Problem(model, 0, Options.DEFAULTS);
    return new LogPosynomials().apply(new Stage(problem, EnumSet.allOf(Feature.class)));
  }
}
