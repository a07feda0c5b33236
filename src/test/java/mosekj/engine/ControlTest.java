package mosekj.engine;

import static mosekj.engine.Draft.INF;
import static mosekj.engine.Draft.affine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import mosekj.task.Basis;
import mosekj.task.BasisStatus;
import mosekj.task.ConeKind;
import mosekj.task.Result;
import mosekj.task.Status;
import mosekj.task.Stop;
import mosekj.task.Task;
import mosekj.task.WarmStart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Limits, starts, logs and interrupts. */
class ControlTest {
  /** The mock honours no limit but time, and reports nothing while it solves. */
  static Stream<Rig> local() {
    return Stream.of(Rig.MOSEK, Rig.HIGHS, Rig.SCIP)
        .filter(rig -> rig != Rig.MOSEK || Rig.LICENSED);
  }

  private static Result solve(Rig rig, Task task, WarmStart start, String... options) {
    return Rig.solve(
        task, new Request(rig.options(options), start, Rig.SECONDS, false, Watcher.quiet()));
  }

  private static WarmStart primal(double... values) {
    return new WarmStart(values, new double[0], Basis.NONE);
  }

  @ParameterizedTest
  @EnumSource(names = {"MOSEK", "HIGHS", "SCIP"})
  void theTimeLimitLeavesTheIncumbent(Rig rig) {
    Task task = Samples.hard().task();
    Result result =
        Rig.solve(task, new Request(rig.options(), WarmStart.NONE, 1, false, Watcher.quiet()));
    assertThat(result.stop()).isEqualTo(Stop.TIME);
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.gap().absolute())
        .isCloseTo(task.goal().value(result.primal()) - result.gap().bound(), within(1e-6));
  }

  @ParameterizedTest
  @MethodSource("local")
  void searchLimitsAndGapsStopTheSearch(Rig rig) {
    Task task = Samples.hard().task();
    assertThat(rig.solve(task, "lim:nodes=3").stop()).isEqualTo(Stop.NODES);
    Result first = rig.solve(task, "lim:sol=1");
    assertThat(first.stop()).isEqualTo(Stop.SOLUTIONS);
    assertThat(first.status()).isEqualTo(Status.FEASIBLE);
    Result loose = rig.solve(task, "mip:gapabs=1e5");
    assertThat(loose.status()).isEqualTo(Status.OPTIMAL);
    assertThat(loose.gap().absolute()).isPositive();
    assertThat(rig.solve(Samples.hard().plus(1e5).task(), "mip:gap=0.5").gap().relative())
        .isBetween(1e-4, 0.5);
  }

  @ParameterizedTest
  @MethodSource("local")
  void anInterruptAfterTheFirstGapLeavesTheIncumbent(Rig rig) {
    Watcher watcher = new Watcher(false, seen -> !seen.gaps.isEmpty());
    Result result = Rig.solve(Samples.hard().task(), Rig.request(rig.options(), watcher));
    assertThat(result.stop()).isEqualTo(Stop.INTERRUPT);
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(watcher.gaps.get(0)).isPositive();
  }

  @ParameterizedTest
  @EnumSource
  void theLogComesInWholeLinesAndOnlyOnRequest(Rig rig) {
    Watcher logging = Watcher.logging();
    Watcher quiet = Watcher.quiet();
    Rig.solve(Samples.plant().task(), Rig.request(rig.options(), logging));
    Rig.solve(Samples.plant().task(), Rig.request(rig.options(), quiet));
    assertThat(logging.lines)
        .anyMatch(line -> line.contains("-2.9000"))
        .noneMatch(line -> line.contains("\n"));
    assertThat(quiet.lines).isEmpty();
  }

  @Test
  void highsObeysTheMethodAndItsLimit() {
    Task task = Samples.randomLp(1, 40, 30).task();
    assertThat(Rig.HIGHS.solve(task, "lim:iter=1").stop()).isEqualTo(Stop.ITERATIONS);
    assertThat(Rig.HIGHS.solve(task, "alg:method=1").effort().barrierIterations()).isZero();
    assertThat(Rig.HIGHS.solve(task, "alg:method=4").effort().barrierIterations()).isPositive();
    assertThat(
            Rig.HIGHS.solve(task, "alg:method=4", "bar:basis=0", "pre:solve=0").basis().isEmpty())
        .isTrue();
    assertThat(Rig.HIGHS.solve(Samples.knapsack().task(), "alg:method=1").primal())
        .containsExactly(new double[] {0, 1, 1, 1}, within(1e-6));
  }

  @Test
  void highsNeedsNoPivotsFromItsOwnAnswer() {
    Task task = Samples.randomLp(1, 40, 30).task();
    Result cold = Rig.HIGHS.solve(task);
    long pivots = cold.effort().simplexIterations();
    assertThat(pivots).isGreaterThan(10);
    assertThat(
            solve(Rig.HIGHS, task, new WarmStart(new double[0], new double[0], cold.basis()))
                .effort()
                .simplexIterations())
        .isZero();
    assertThat(
            solve(Rig.HIGHS, task, new WarmStart(cold.primal(), cold.dual(), Basis.NONE))
                .effort()
                .simplexIterations())
        .isZero();
  }

  @ParameterizedTest
  @EnumSource
  void aSenselessStartDoesNoHarm(Rig rig) {
    BasisStatus[] columns = {BasisStatus.AT_UPPER, BasisStatus.UNKNOWN};
    BasisStatus[] rows = {BasisStatus.AT_LOWER, BasisStatus.FIXED, BasisStatus.SUPERBASIC};
    for (Basis basis : List.of(new Basis(columns, rows), Basis.NONE)) {
      WarmStart start =
          new WarmStart(new double[] {-50, Double.NaN}, new double[] {Double.NaN, 7, 1e9}, basis);
      assertThat(solve(rig, Samples.plant().task(), start).primal())
          .containsExactly(new double[] {2, 6}, within(1e-6));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"MOSEK", "HIGHS", "SCIP"})
  void aSenselessIntegerStartDoesNoHarm(Rig rig) {
    assertThat(solve(rig, Samples.knapsack().task(), primal(7, 0.5, Double.NaN, 1)).primal())
        .containsExactly(new double[] {0, 1, 1, 1}, within(1e-6));
  }

  @ParameterizedTest
  @EnumSource(names = {"HIGHS", "SCIP"})
  void aPartialStartIsCompleted(Rig rig) {
    Task task = Samples.hard().task();
    double[] good = rig.solve(task, "lim:nodes=1000").primal();
    double[] start = good.clone();
    Arrays.fill(start, 50, start.length, Double.NaN);
    String[] stopAtOnce = {"lim:nodes=1", "mip:heurlevel=0"};
    double value = task.goal().value(good);
    assertThat(task.goal().value(solve(rig, task, WarmStart.NONE, stopAtOnce).primal()))
        .isGreaterThan(value + 0.5);
    assertThat(task.goal().value(solve(rig, task, primal(start), stopAtOnce).primal()))
        .isLessThan(value + 0.5);
  }

  @Test
  void aStartReachesScipsHelperVariables() {
    Draft draft = new Draft().real(0, 99, 1).integer(-9, 9, 1).integer(-9, 9, 1);
    draft.cone(ConeKind.QUADRATIC, affine(0, 1), affine(1, 0, 1, 1), affine(0, 0, 0, 1));
    draft.either(List.of(List.of(affine(4, 0, 1, 1)), List.of(affine(2, 0, -1, -1))));
    assertThat(solve(Rig.SCIP, draft.task(), primal(50, 3, 4), "lim:sol=1").primal())
        .containsExactly(50, 3, 4);
  }

  @ParameterizedTest
  @EnumSource
  void aNativeParameterThatTheEngineRejectsIsAnError(Rig rig) {
    Request request = Rig.request(rig.options("tech:optionnative=NO_SUCH 1"), Watcher.quiet());
    assertThatThrownBy(() -> Rig.solve(Samples.plant().task(), request))
        .isInstanceOf(EngineException.class)
        .hasMessageContainingAll(
            rig == Rig.MOSEK ? "has no parameter NO_SUCH" : "rejects NO_SUCH", "tech:optionnative");
  }

  @Test
  void embeddedEnginesTakeTheirOwnParametersAndSkipMoseks() {
    Task task = Samples.hard().task();
    assertThat(
            Rig.HIGHS.solve(task, "optnative=MSK_IPAR_LOG 3", "optnative=mip_max_nodes 2").stop())
        .isEqualTo(Stop.OTHER_LIMIT);
    assertThat(
            Rig.SCIP.solve(task, "optnative=MSK_IPAR_LOG 3", "optnative=limits/nodes = 2").stop())
        .isEqualTo(Stop.NODES);
  }

  @ParameterizedTest
  @EnumSource
  void aCoefficientBeyondTheEngineIsAnError(Rig rig) {
    Task task = new Draft().real(0, 1, 1).real(0, 1, 1).row(1, INF, 1e25, 1).task();
    Request request = Rig.request(rig.options(), Watcher.quiet());
    assertThatThrownBy(() -> Rig.solve(task, request))
        .isInstanceOf(EngineException.class)
        .hasMessageContaining("Rescale");
  }
}
