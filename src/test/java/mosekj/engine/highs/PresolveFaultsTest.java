package mosekj.engine.highs;

import static mosekj.engine.Draft.INF;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import mosekj.convert.Converted;
import mosekj.engine.Draft;
import mosekj.engine.Request;
import mosekj.engine.Rig;
import mosekj.engine.Watcher;
import mosekj.task.Gap;
import mosekj.task.Result;
import mosekj.task.ResultBuilder;
import mosekj.task.Status;
import mosekj.task.Stop;
import mosekj.task.Task;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tasks whose optimum HiGHS's presolve cuts off. */
class PresolveFaultsTest {
  private static Request request(String... assignments) {
    return Rig.request(Rig.HIGHS.options(assignments), Watcher.quiet());
  }

  @Test
  void aPowerOfIntegersReachesItsMaximum() {
    String model =
        "int a in 0 1; int b in 0 4; int c d in -1 2;"
            + "max (a+1)^b + 0.3*a - 0.7*b + 1.1*c - 0.2*d;"
            + "logic a != 1/(c+3); row less(a,c) <= a/(c+3)";
    assertThat(Converted.of(model, "tech:engine=highs").optimum()).isCloseTo(15.9, within(1e-6));
  }

  /** One run alone must get this right, since large tasks have no second search. */
  @Test
  void anInequalityStaysOneAfterItsFreeVariableGetsBounds() {
    Draft draft = new Draft().integer(0, 1, -0.3).integer(0, 4, 0.7).integer(0, 1, -1);
    draft.integer(0, 8, -1).real(-INF, INF, 0).real(-INF, INF, 0);
    draft.integer(0, 1, 0).integer(0, 1, 0).integer(0, 1, 0).real(-INF, INF, 0);
    draft.row(-INF, 0, 0, 0, 0, 0, 1, -1).row(-INF, 0, -0.5, 0, 0, 0, 0, 1);
    draft.row(1, 1, 0, 0, 1, 0, 0, 0, 1, 1, 1).row(0, 0, 0, -1, 0, 0, 0, 0, 1, 2, 3);
    draft.row(-INF, 0, 0, 0, 0, 1, 0, 0, 0, 0, -8).row(-INF, 7, 0, 0, 0, 1, 0, 0, 0, 0, 7, -1);
    draft.row(-1, INF, 7, 0, 0, 0, 0, 0, 0, 0, 0, -1).row(-INF, 0, 1, 0, 0, 0, -1);
    Task task = draft.task();
    Result result = HighsRun.solve(task, request(), List.of());
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(task.goal().value(result.primal())).isCloseTo(-1, within(1e-6));
  }

  /** The first variable is whole by the equation, and at most 9/7 by the second row. */
  @ParameterizedTest
  @ValueSource(doubles = {1, -1})
  void aFractionalBoundOnAnImpliedIntegerLosesNoPoint(double sense) {
    Draft draft = new Draft().sense(sense).real(0, INF, 0.2).integer(0, 1, 0.3);
    draft.integer(0, 8, -2.4).integer(0, 2, 0);
    draft.row(-INF, -9, 0, 0, -1, -1).row(-10, INF, -7, 0, 0, -1).row(-5, -5, 1, 1, 0, -7);
    Result result = HighsRun.solve(draft.task(), request(), List.of());
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.primal()).containsExactly(new double[] {1, 1, 8, 1}, within(1e-6));
  }

  @Test
  void anImpliedIntegerBehindTwoInequalitiesIsMendedByTheSecondSearch() {
    Draft draft = new Draft().real(0, INF, 0.2).integer(0, 1, 0.4).integer(0, 1, 0);
    Task task = draft.row(-5, INF, -3, 0, -2).row(3, INF, 1, 1, 1).row(-INF, 3, 1, 1, 1).task();
    // Once a release of HiGHS gets this right, the second search may no longer be needed.
    assertThat(HighsRun.solve(task, request(), List.of()).status()).isEqualTo(Status.INFEASIBLE);
    Result result = Rig.HIGHS.solve(task);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.primal()).containsExactly(new double[] {1, 1, 1}, within(1e-6));
  }

  @Test
  void onlyAnEquationOfWholeMultiplesMakesAnInteger() {
    Draft draft = new Draft().integer(0, 9, 0);
    for (int j = 0; j < 6; j++) {
      draft.real(0, 9, 0);
    }
    draft.row(1, 1, 1.5, -0.5).row(1, 1, 1, 0, 2).row(0.5, 0.5, 1, 0, 0, 1);
    draft.row(0, 1, 1, 0, 0, 0, 1).row(1, 1, 1, 0, 0, 0, 0, 1, 1).row(2, 2, 1, 0, 2);
    assertThat(ImpliedIntegers.declared(draft.task()).variables().integer())
        .containsExactly(true, true, false, false, false, false, false);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, -1})
  void onlyAPointBeyondTheClaimedBoundRefutesAnOptimum(double sense) {
    Task task =
        new Draft().sense(sense).integer(0, 9, -1.3).integer(0, 9, 1).row(-INF, 7, 2, -1).task();
    ResultBuilder claim = new ResultBuilder(Status.OPTIMAL, Stop.FINISHED).primal(new double[2]);
    Result closed = claim.gap(Gap.between(0, 0)).build();
    assertThat(SecondSearch.refutation(closed, task, request()))
        .containsExactly(new double[] {4, 1}, within(0.0));
    assertThat(SecondSearch.refutation(closed, task, request("pre:solve=0"))).isNull();
    Result open = claim.gap(Gap.between(0, -4.2 * sense)).build();
    assertThat(SecondSearch.refutation(open, task, request())).isNull();
  }

  @Test
  void aPointThatHoldsOnlyWithinTheToleranceRefutesNothing() {
    Task task = new Draft().integer(0, 1, 1).integer(0, 1, 1).row(2 + 5e-8, INF, 1, 1).task();
    assertThat(Rig.HIGHS.solve(task, "pre:solve=0").status()).isEqualTo(Status.OPTIMAL);
    Result claim = new ResultBuilder(Status.INFEASIBLE, Stop.FINISHED).build();
    assertThat(SecondSearch.refutation(claim, task, request())).isNull();
  }
}
