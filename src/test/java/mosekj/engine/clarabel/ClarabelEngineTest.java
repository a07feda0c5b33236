package mosekj.engine.clarabel;

import static mosekj.engine.Draft.INF;
import static mosekj.engine.Draft.affine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import mosekj.engine.Draft;
import mosekj.engine.Request;
import mosekj.engine.Rig;
import mosekj.engine.Samples;
import mosekj.engine.Watcher;
import mosekj.task.ConeKind;
import mosekj.task.Result;
import mosekj.task.Status;
import mosekj.task.Stop;
import mosekj.task.Task;
import mosekj.task.WarmStart;
import mosekj.task.check.Certificates;
import mosekj.task.check.Duals;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What Clarabel must do beyond the conformance suites, judged against closed forms. */
class ClarabelEngineTest {
  @BeforeEach
  void needsTheLibrary() {
    Rig.assumeClarabel();
  }

  private static Result optimum(Draft draft) {
    Result result = Rig.CLARABEL.solve(draft.task());
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    return result;
  }

  /** Minimizes exp(x) - 3.7x. */
  private static Draft exponential() {
    return new Draft()
        .real(-INF, INF, -3.7)
        .real(-INF, INF, 1)
        .cone(ConeKind.EXPONENTIAL, affine(0, 0, 1), affine(1), affine(0, 1));
  }

  private static Draft.Affine variable(int j) {
    double[] unit = new double[j + 1];
    unit[j] = 1;
    return affine(0, unit);
  }

  @Test
  void aPointOnACurvedBoundaryHasAllItsDigits() {
    assertThat(optimum(exponential()).primal()[0]).isCloseTo(Math.log(3.7), within(1e-7));
    Draft ball =
        new Draft()
            .real(-INF, INF, 1.3)
            .real(-INF, INF, -0.2)
            .cone(ConeKind.QUADRATIC, affine(2), affine(0, 1), affine(0, 0, 1));
    double length = Math.hypot(1.3, 0.2);
    assertThat(optimum(ball).primal())
        .containsExactly(new double[] {-2.6 / length, 0.4 / length}, within(1e-8));
  }

  /** The best weighted mean of goods gives each its weight's share of the budget. */
  /** Minimizes the sum of exp(x) - cx, where every third x rests on an upper bound. */
  @Test
  void aLargeOptimumGetsItsDigitsFromALinearSystem() {
    int count = 2100;
    Random random = new Random(5);
    double[] slope = random.doubles(count, 1.5, 9).toArray();
    Draft draft = new Draft();
    for (int j = 0; j < count; j++) {
      draft.real(-40, j % 3 == 0 ? 0.25 : 40, -slope[j]).real(-INF, INF, 1);
      draft.cone(ConeKind.EXPONENTIAL, variable(2 * j + 1), affine(1), variable(2 * j));
    }
    Watcher watcher = Watcher.logging();

    Result result = Rig.solve(draft.task(), Rig.request(Rig.CLARABEL.options(), watcher));

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    for (int j = 0; j < count; j++) {
      double best = j % 3 == 0 ? 0.25 : Math.log(slope[j]);
      assertThat(result.primal()[2 * j]).isCloseTo(best, within(1e-7));
    }
    assertThat(String.join("\n", watcher.lines))
        .contains("on the rows that bind")
        .doesNotContain("on all rows");
  }

  /** The bound's slack and its dual both end near 0, so the iterate does not show which is 0. */
  @ParameterizedTest
  @ValueSource(doubles = {-1e-3, -1e-5, -1e-6, 0, 1e-6, 1e-5, 1e-3})
  void aBoundThatBarelyBindsOrBarelyDoesNotIsGotRight(double room) {
    double free = Math.log(3.7);
    Draft draft =
        new Draft()
            .real(-INF, free + room, -3.7)
            .real(-INF, INF, 1)
            .cone(ConeKind.EXPONENTIAL, affine(0, 0, 1), affine(1), affine(0, 1));

    Result result = optimum(draft);

    double best = free + Math.min(0, room);
    assertThat(result.primal()[0]).isCloseTo(best, within(1e-6));
    assertThat(result.reducedCost()[0]).isCloseTo(Math.exp(best) - 3.7, within(5e-6));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 7, 12})
  void aPowerConeMayHaveAnyNumberOfFactors(int goods) {
    Random random = new Random(goods);
    double[] weights = random.doubles(goods, 0.1, 3).toArray();
    double[] prices = random.doubles(goods, 0.5, 9).toArray();
    Draft draft = new Draft();
    IntStream.range(0, goods).forEach(j -> draft.real(-INF, INF, 0));
    draft.real(-INF, INF, -1).row(-INF, 10, prices);
    draft.cone(
        ConeKind.POWER,
        weights,
        IntStream.rangeClosed(0, goods).mapToObj(j -> variable(j)).toArray(Draft.Affine[]::new));

    Result result = optimum(draft);

    double total = Arrays.stream(weights).sum();
    double mean = 1;
    for (int j = 0; j < goods; j++) {
      double amount = 10 * weights[j] / total / prices[j];
      assertThat(result.primal()[j]).isCloseTo(amount, within(1e-6));
      mean *= Math.pow(amount, weights[j] / total);
    }
    assertThat(result.primal()).hasSize(goods + 1);
    assertThat(result.dual()[0]).isCloseTo(-mean / 10, within(1e-7));
  }

  @Test
  void randomQuadraticProgramsMeetTheOptimalityConditions() {
    for (int seed = 0; seed < 30; seed++) {
      Draft draft = Samples.randomLp(seed, 9, 5);
      double[] v = new Random(seed).doubles(9, -2, 2).toArray();
      for (int i = 0; i < v.length; i++) {
        for (int j = 0; j <= i; j++) {
          draft.q(i, j, v[i] * v[j] + (i == j && i % 2 == 0 ? 0.3 : 0));
        }
      }
      Task task = draft.task();
      Result result = optimum(draft);
      assertThat(Duals.optimalityError(task, result.primal(), result.dual()))
          .as("seed " + seed)
          .isLessThan(1e-8);
      assertThat(result.reducedCost())
          .containsExactly(Duals.reducedCosts(task, result.primal(), result.dual()), within(1e-8));
    }
  }

  @ParameterizedTest
  @CsvSource({"1,1", "1,-1", "-1,1", "-1,-1"})
  void aDiscFarFromTheOriginKeepsItsRadiusAndItsDual(int side, int sense) {
    // side ((x - 1e4)² + y²) against side 4, multiplied out; the optimum is -3x - 4y at its rim.
    double limit = side * (4 - 1e8);
    Draft draft = new Draft().real(-INF, INF, -3).real(-INF, INF, -4).sense(sense);
    draft.row(side > 0 ? -INF : limit, side > 0 ? limit : INF, -2e4 * side);
    Result result = optimum(draft.rowQ(0, 0, 2 * side).rowQ(1, 1, 2 * side));
    assertThat(result.primal()).containsExactly(new double[] {1e4 + 1.2, 1.6}, within(1e-5));
    assertThat(result.dual()[0]).isCloseTo(-1.25 * side * sense, within(1e-5));
  }

  @ParameterizedTest
  @ValueSource(doubles = {20, 25, 30})
  void aTaskWhosePointsAreAllLargeIsNotInfeasible(double least) {
    Result result = optimum(exponential().row(least, INF, 1));
    assertThat(result.primal()[1]).isCloseTo(Math.exp(least), withinPercentage(1e-5));
    assertThat(result.dual()[0]).isCloseTo(Math.exp(least) - 3.7, withinPercentage(1e-4));
  }

  @Test
  void anOptimumThatIsFarOutIsNotUnbounded() {
    Draft root = new Draft().real(0, INF, 1e-5).real(-INF, INF, -1);
    root.cone(ConeKind.ROTATED, affine(0, 1), affine(0.5), affine(0, 0, 1));
    assertThat(optimum(root).primal()[1]).isCloseTo(5e4, withinPercentage(1e-3));
  }

  /** Minimizes the sum of w²/x under a budget, which is best shared in proportion to w. */
  @ParameterizedTest
  @ValueSource(doubles = {3e-8, 3e-5, 3, 3e6})
  void theUnitsOfABudgetDoNotMatter(double budget) {
    double[] w = {1.1, 2.3, 0.7};
    Draft draft = new Draft();
    Arrays.stream(w).forEach(each -> draft.real(0, INF, 0));
    for (int j = 0; j < w.length; j++) {
      draft.real(-INF, INF, w[j] * w[j]);
      draft.cone(ConeKind.ROTATED, variable(w.length + j), variable(j), affine(Math.sqrt(2)));
    }
    Result result = optimum(draft.row(-INF, budget, 1, 1, 1));
    assertThat(result.primal()[0]).isCloseTo(budget * 1.1 / 4.1, withinPercentage(1e-3));
    assertThat(result.dual()[0]).isCloseTo(-Math.pow(4.1 / budget, 2), withinPercentage(1e-3));
  }

  @Test
  void aLogarithmWithoutBoundHasNoOptimumAndNoRay() {
    Draft draft = new Draft().real(0, INF, 0).real(-INF, INF, -1);
    draft.cone(ConeKind.EXPONENTIAL, affine(0, 1), affine(1), affine(0, 0, 1));
    Result result = Rig.CLARABEL.solve(draft.task());
    assertThat(result.status()).isIn(Status.FEASIBLE, Status.UNKNOWN);
    assertThat(result.stop()).isEqualTo(Stop.STALL);
    assertThat(result.dual()).isEmpty();
    assertThat(Rig.CLARABEL.solve(draft.task(), "bar:relgaptol=1e-3").status())
        .isNotEqualTo(Status.OPTIMAL);
  }

  @Test
  void idleBoundsThatAreHugeLoosenNothing() {
    Draft draft = exponential().real(-1e12, 1e15, 0).row(-1e19, 1e9, 1, 1).row(2, 2, 1, 0, 1);
    assertThat(optimum(draft).primal())
        .containsExactly(new double[] {Math.log(3.7), 3.7, 2 - Math.log(3.7)}, within(1e-6));
  }

  @Test
  void aVariableThatRowsPinIsExactAndTheirDualsAreLeast() {
    // x ≤ 1000 y with y fixed at 0, and x would earn 5 a unit.
    Draft draft = new Draft().real(0, INF, -5).real(0, 0, 7).real(-INF, INF, -2).q(2, 2, 2);
    Result result = optimum(draft.row(-INF, 0, 1, -1000));
    assertThat(result.primal()[0]).isZero();
    assertThat(result.dual()).containsExactly(new double[] {-5}, within(1e-9));
    assertThat(result.reducedCost()).containsExactly(new double[] {0, 7 - 5000, 0}, within(1e-6));
  }

  @Test
  void aCertificateIncludesTheRowsThatPinAVariable() {
    Task task = new Draft().real(-INF, INF, 0).real(0, 1, 1).row(6, 6, 2).row(-INF, 2, 1, 1).task();
    Result result = Rig.CLARABEL.solve(task);
    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(Certificates.provesInfeasible(task, result.dualRay())).isTrue();
  }

  @Test
  void aTaskWhoseVariablesAreAllFixedHasReducedCosts() {
    Result result = optimum(new Draft().real(3, 3, 1).q(0, 0, 2).row(0, 5, 1));
    assertThat(result.reducedCost()).containsExactly(new double[] {7}, within(1e-12));
  }

  @Test
  void limitsAndInterruptsEndTheSolve() {
    Task task = exponential().task();
    Result limited = Rig.CLARABEL.solve(task, "lim:iter=2");
    assertThat(limited.stop()).isEqualTo(Stop.ITERATIONS);
    assertThat(limited.effort().barrierIterations()).isEqualTo(2);

    Request noTime = new Request(Rig.CLARABEL.options(), WarmStart.NONE, 0, false, Watcher.quiet());
    assertThat(Rig.solve(task, noTime).stop()).isEqualTo(Stop.TIME);

    Watcher impatient =
        new Watcher(true, seen -> seen.lines.stream().anyMatch(line -> line.startsWith("  3 ")));
    Result interrupted = Rig.solve(task, Rig.request(Rig.CLARABEL.options(), impatient));
    assertThat(interrupted.stop()).isEqualTo(Stop.INTERRUPT);
    assertThat(interrupted.effort().barrierIterations()).isEqualTo(3);
    assertThat(interrupted.primal()).hasSize(2);
    assertThat(List.of(limited.status(), interrupted.status())).doesNotContain(Status.OPTIMAL);
  }

  @Test
  void looserTolerancesTakeFewerIterations() {
    Task task = exponential().task();
    long full = Rig.CLARABEL.solve(task, "bar:relgaptol=1e-8").effort().barrierIterations();
    Result loose = Rig.CLARABEL.solve(task, "bar:relgaptol=1e-3", "bar:pfeastol=1e-3");
    assertThat(loose.status()).isEqualTo(Status.OPTIMAL);
    assertThat(loose.effort().barrierIterations()).isLessThan(full);
    assertThat(task.goal().value(loose.primal()))
        .isCloseTo(3.7 - 3.7 * Math.log(3.7), within(1e-2));
  }

  @Test
  void nativeSettingsReachClarabel() {
    Watcher watcher = Watcher.logging();
    String[] settings = {
      "optnative=MSK_IPAR_LOG 3",
      "optnative=max_step_fraction .5",
      "optnative=equilibrate_enable False"
    };
    Rig.solve(exponential().task(), Rig.request(Rig.CLARABEL.options(settings), watcher));
    assertThat(String.join("\n", watcher.lines))
        .contains("max step = 0.500")
        .doesNotContain("equilibrate: on");
  }

  @ParameterizedTest
  @CsvSource({
    "max_iter 1.5,whole number",
    "tol_feas small,a number",
    "max_step_fraction nan,a number",
    "presolve_enable maybe,true or false",
    "direct_solve_method magic,direct_solve_method"
  })
  void aBadNativeValueIsNamed(String setting, String why) {
    assertThatThrownBy(() -> Rig.CLARABEL.solve(exponential().task(), "optnative=" + setting))
        .hasMessageContainingAll("Clarabel rejects " + setting, why);
  }

  @Test
  void aPanicComesBackAsAFailure() {
    ClarabelApi.load();
    ConicForm form = ConicFormBuilder.build(exponential().task());
    ScaledProblem problem = new ScaledProblem(form, FormScaling.initial(form));
    problem.a.column().set(0, 99);
    Watcher watcher = Watcher.logging();
    Convergence watch = new Convergence(Rig.request(Rig.parse(), watcher), 99);
    assertThat(ClarabelRun.of(problem, List.of(), watcher, watch).ending())
        .isEqualTo(ClarabelRun.Ending.NUMERICAL);
    assertThat(watcher.lines).anyMatch(line -> line.contains("index out of bounds"));
  }

  @Test
  void theTitleNamesTheVersionThatRuns() {
    Watcher watcher = Watcher.logging();
    Rig.solve(exponential().task(), Rig.request(Rig.CLARABEL.options(), watcher));
    String banner = new ClarabelEngine(false).title().replace(" ", ".rs v") + " ";
    assertThat(watcher.lines).anyMatch(line -> line.contains(banner));
  }
}
