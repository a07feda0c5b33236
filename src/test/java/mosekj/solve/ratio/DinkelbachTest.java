package mosekj.solve.ratio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import mosekj.ampl.ResultCode;
import mosekj.convert.TextModel;
import mosekj.model.Evaluator;
import mosekj.model.Model;
import mosekj.model.Solution;
import mosekj.solve.SolverRig;
import mosekj.task.Gap;
import mosekj.task.ResultBuilder;
import mosekj.task.Status;
import mosekj.task.Stop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Ratios with known optima, and the cases in which the theory promises none. */
class DinkelbachTest {
  private static final Model EFFICIENCY = TextModel.parse("var x in 0 90; max log(1 + x)/(x + 1)");

  /** The best point is k = 2 and x = 1, with 8/9. */
  private static final Model MIXED =
      TextModel.parse("var x in 0 9; int k in 0 9; max (3*k + x + 1)/(k^2 + x + 4); linear 1 <= 1");

  private static double objective(Model model, Solution solution) {
    return new Evaluator(model, solution.primal()).objective(0);
  }

  private static double bound(Solution solution) {
    return SolverRig.ofProblem(solution, "bestbound")[0];
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          concave over affine | var x in 0 inf; max log(1 + x)/(x + 1) | 0.36787944
          a negative best | var x in 0 3; max (log(1 + x) - 2)/(x + 1) | -0.15342641
          convex over concave | var x in 0 inf; min (x + 4)/(sqrt(x) + 1.5) | 2
          a cost at no output | var x y in 0 9; min (x*log(x) + y + 3)/(x + y) | 1.19790582
          a sign from the rows | var x y in -9 9; max x/(x + y); linear 2 1 >= 3; linear 0 1 >= 1 | 0.9
          a negative sign from the rows | var x y in -9 9; min x/(0 - x - y); linear 2 1 >= 3; linear 0 1 >= 1 | -0.9
          a tie with a ray | var x y in 0 inf; max (2*x + y)/(x + y); linear 1 1 >= 1 | 2
          no scale | var x y in 0 inf; max (2*x + y)/(x + 3*y) | 2
          a variable for the variance | var x y v in 0 inf; max (x + 2*y)/sqrt(v); linear 1 1 == 1; row v == x^2 + 2*y^2 | 1.73205081
          a variable for the risk | var x y s in 0 inf; max (x + 2*y)/s; linear 1 1 == 1; row s^2 == x^2 + 2*y^2 | 1.73205081
          a tiny denominator | var x y in 0 1; max (1e-8*sqrt(x) + 5*y)/(1e-9 + y) | 10
          the worst of two | var x in -1 1; max min((2 - 2*x)/(1 + x), (1 + x)/(1 - x)) | 1.41421356
          an epigraph | var x y in -1 1; var z in 0 inf; min z; row z >= (2 - 2*x)/(1 + y); row z >= (1 + y)/(1 - x) | 1.41421356
          products that can be 0 | var x in -1 1; var z in 0 inf; max z; row z*(1 + x) <= 2 - 2*x; row z*(1 - x) <= 1 + x | 1.41421356
          an epigraph at its bound | var x y in -1 1; var z in -1 0.3; max z; row z <= 2*y/(x + 2); row z <= x/(y + 2) | 0.3
          0/0 among integers | var x y in 0 inf; int a in 0 1; max (x + 2*y)/sqrt(x^2 + 2*y^2); linear 1 0 -1 <= 0; linear 0 1 1 <= 1 | 1.41421356
          """)
  void findsTheOptimum(String kind, String text, double optimum) {
    Model model = TextModel.parse(text);
    SolverRig rig = new SolverRig("tech:outlev_mp=1");

    Solution solution = rig.solve(model);

    assertThat(solution.code()).as(solution.message()).isZero();
    assertThat(objective(model, solution)).as(kind).isCloseTo(optimum, within(1e-6));
    assertThat(rig.printed).anyMatch(line -> line.startsWith("Chain: Dinkelbach's method"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          var x y in 0 inf; max (2*x + y)/(x + y + 1) | grows without limit
          var x in 0 inf; int k in 0 inf; max (2*k + x)/(k + x + 1) | grows without limit
          var x y in -inf inf; max (x + 2*y - 1.5)/sqrt(x^2 + 2*y^2); linear 1 1 == 1 | grows without limit
          var x y in -1 1; max (x + 2)/(y + 1) | tends to 0
          var x in 0 1; max log(1 + x)/x | tends to 0
          var x y in -1 1; min (x + 1 + y)/(x + 1); row y >= (x + 1)^2 | tends to 0
          var x c in 0 1; max (9*x + 5*c - 3)/sqrt(2*x^2); linear 1 1 == 1 | tends to 0
          """)
  void claimsNoOptimumThatIsOnlyApproached(String text, String how) {
    Solution solution = new SolverRig("").solve(TextModel.parse(text));

    assertThat(solution.code()).isEqualTo(ResultCode.UNCERTAIN);
    assertThat(solution.message()).contains("goes on improving as its denominator " + how);
  }

  /** Such a model goes on to the search for nonconvex ones. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "var x y in 0.1 1; max (x + 2*y - 5)/sqrt(x^2 + 2*y^2); linear 1 1 == 1",
        "var x y in -1 1; max (x + 2)/(y + 0.5)",
        "var x y in 0.1 2; max (x^2 + y)/(x + y + 1)",
        "var x y in -1 1; var z in 0 9; max z; row z*(x + 1) <= y + 1; row z*(y + 1) <= x + 1",
        "var x y in -1 1; var z in 5 9; max z; row z <= x/(y + 2); row z <= y/(x + 2)"
      })
  void leavesWhatItCannotProve(String text) {
    SolverRig rig = new SolverRig("tech:outlev_mp=1 lim:time=2");

    rig.solve(TextModel.parse(text));

    assertThat(rig.printed)
        .anyMatch(line -> line.endsWith("(approximation)"))
        .noneMatch(line -> line.startsWith("Chain: Dinkelbach"));
  }

  @Test
  void tellsInfeasibleFromUnbounded() {
    String ratio = "var x in 0 inf; var y in 0 3; max (x + y)/(y + 1)";
    SolverRig rig = new SolverRig("alg:iisfind=1");

    Solution infeasible = rig.solve(TextModel.parse(ratio + "; linear 1 0 <= 7; linear 0 1 >= 4"));
    Solution unbounded = new SolverRig("").solve(TextModel.parse(ratio));

    assertThat(infeasible.code()).isEqualTo(ResultCode.INFEASIBLE_IIS);
    assertThat(infeasible.message()).contains("_scon[2]").doesNotContain("_scon[1]");
    assertThat(unbounded.code()).isEqualTo(ResultCode.UNBOUNDED);
  }

  @Test
  void returnsTheDualsOfTheRatio() {
    Model model =
        TextModel.parse("var x in 0 9; var y in 0.5 9; max log(x)/(x + y); linear 1 0 <= 2");

    Solution solution = new SolverRig("alg:reducedcosts=1").solve(model);

    double byDenominator = -Math.log(2) / 6.25;
    assertThat(solution.dual()[0]).isCloseTo(0.2 + byDenominator, within(1e-6));
    assertThat(SolverRig.ofVariables(solution, "rc"))
        .containsExactly(new double[] {0, byDenominator}, within(1e-6));
  }

  @Test
  void givesADiscreteModelItsBoundAndItsFixedDuals() {
    Solution solution = new SolverRig("mip:bestbound=1 mip:basis=1").solve(MIXED);

    assertThat(solution.code()).isZero();
    assertThat(solution.primal()).containsExactly(new double[] {1, 2}, within(1e-6));
    assertThat(bound(solution)).isBetween(8 / 9.0 - 1e-9, 8 / 9.0 * (1 + 1e-4));
    assertThat(solution.dual()[0]).isCloseTo(1 / 81.0, within(1e-5));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void returnsTheBestPointOnAnInterrupt(int solves) {
    SolverRig rig = new SolverRig("").interruptAfter(solves);

    Solution solution = rig.solve(EFFICIENCY);

    assertThat(solution.code()).isEqualTo(ResultCode.INTERRUPTED);
    assertThat(objective(EFFICIENCY, solution)).isBetween(0.01, 0.36);
    assertThat(rig.tasks).hasSize(solves);
  }

  @Test
  void keepsTheEarlierPointAndAValidBoundAtALimit() {
    SolverRig rig =
        new SolverRig("mip:bestbound=1").at(2, SolverRig.ending(Status.UNKNOWN, Stop.TIME));

    Solution solution = rig.solve(MIXED);

    assertThat(solution.code()).isEqualTo(ResultCode.TIME_LIMIT);
    assertThat(solution.primal()).containsExactly(new double[] {1, 9}, within(1e-6));
    assertThat(bound(solution)).isBetween(8 / 9.0, 29 / 4.0 + 1e-3);
  }

  @Test
  void offersNoPointIfTheFirstSolveHasNone() {
    SolverRig rig = new SolverRig("").at(1, SolverRig.ending(Status.UNKNOWN, Stop.TIME));

    assertThat(rig.solve(EFFICIENCY).code()).isEqualTo(ResultCode.TIME_LIMIT_NO_POINT);
  }

  @Test
  void claimsNoOptimumWithoutABound() {
    SolverRig rig =
        new SolverRig("")
            .always(
                real ->
                    new ResultBuilder(real)
                        .outcome(Status.FEASIBLE, Stop.STALL)
                        .gap(Gap.NONE)
                        .build());

    Solution solution = rig.solve(MIXED);

    assertThat(solution.code()).isEqualTo(ResultCode.UNCERTAIN);
    assertThat(solution.message()).contains("no bound on the ratio");
  }

  @Test
  void exportsTheTaskThatGaveTheAnswer() {
    SolverRig rig = new SolverRig("tech:writemodel=last.lp cvt:units=0");

    rig.solve(EFFICIENCY);

    assertThat(rig.written).hasSize(1);
    assertThat(rig.written.get(0).goal().cost())
        .isEqualTo(rig.tasks.get(rig.tasks.size() - 1).goal().cost());
  }
}
