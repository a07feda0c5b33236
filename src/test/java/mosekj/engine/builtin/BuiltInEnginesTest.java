package mosekj.engine.builtin;

import static mosekj.engine.Draft.INF;
import static mosekj.engine.Draft.affine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import mosekj.engine.Draft;
import mosekj.engine.Engine;
import mosekj.engine.Rig;
import mosekj.engine.Watcher;
import mosekj.task.ConeKind;
import mosekj.task.Result;
import mosekj.task.ResultBuilder;
import mosekj.task.Status;
import mosekj.task.Stop;
import mosekj.task.Task;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How Clarabel works together with SCIP and HiGHS under auto. */
class BuiltInEnginesTest {
  private final Watcher watcher = Watcher.quiet();

  @BeforeEach
  void needsClarabel() {
    Rig.assumeClarabel();
  }

  private Result solve(Task task, String... options) {
    return BuiltInEngines.automatic(task).solve(task, Rig.request(Rig.parse(options), watcher));
  }

  /** Minimizes x + 2y + 1.9n in a disc of radius n ≤ 3.5. */
  private static Draft disc() {
    return new Draft()
        .real(-INF, INF, 1)
        .real(-INF, INF, 2)
        .integer(0, 3.5, 1.9)
        .cone(ConeKind.QUADRATIC, affine(0, 0, 0, 1), affine(0, 1), affine(0, 0, 1));
  }

  private static Result at(Status status, double... point) {
    return new ResultBuilder(status, Stop.FINISHED).primal(point).build();
  }

  @Test
  void scipsPointGetsItsFinalDigitsAndKeepsItsBound() {
    for (int sense = 1; sense >= -1; sense -= 2) {
      Task task = disc().sense(sense).task();
      Result result = solve(task);
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(result.primal())
          .containsExactly(new double[] {-3 / Math.sqrt(5), -6 / Math.sqrt(5), 3}, within(1e-8));
      assertThat(result.dual()).isEmpty();
      assertThat(result.gap().absolute())
          .isEqualTo(Math.abs(task.goal().value(result.primal()) - result.gap().bound()));
    }
  }

  @Test
  void theChosenTermOfADisjunctionStillHolds() {
    Draft draft = disc().either(List.of(List.of(affine(2, 1)), List.of(affine(5, 0, -1))));
    assertThat(solve(draft.task()).primal())
        .containsExactly(new double[] {-2, -Math.sqrt(5), 3}, within(1e-8));
  }

  @Test
  void aPolishThatFailsOrLosesLeavesTheSearchsPoint() {
    Task task = new Draft().real(0, 9, 1).task();
    Result found = at(Status.OPTIMAL, 2);
    assertThat(Polishing.polished(task, found, at(Status.OPTIMAL, 2.001))).isSameAs(found);
    assertThat(Polishing.polished(task, found, at(Status.FEASIBLE, 1))).isSameAs(found);
    assertThat(Polishing.polished(task, at(Status.FEASIBLE, 2), at(Status.OPTIMAL, 1)))
        .extracting(Result::status, result -> result.primal()[0])
        .containsExactly(Status.FEASIBLE, 1.0);
  }

  @Test
  void scipsOwnSettingDoesNotStopClarabel() {
    Result result = solve(disc().task(), "optnative=limits/stallnodes 100");
    assertThat(result.effort().barrierIterations()).isPositive();
    assertThat(watcher.warnings).singleElement().asString().contains("limits/stallnodes");
  }

  @Test
  void whereClarabelStallsAnotherEngineAnswersAndIsNamed() {
    Draft logarithm = new Draft().real(0, INF, 0).real(-INF, INF, -1);
    Task task =
        logarithm.cone(ConeKind.EXPONENTIAL, affine(0, 1), affine(1), affine(0, 0, 1)).task();
    assertThat(solve(task).status()).isIn(Status.UNBOUNDED, Status.INFEASIBLE_OR_UNBOUNDED);
    assertThat(watcher.warnings).singleElement().asString().contains("stalled", "SCIP");
  }

  @Test
  void aSecondOpinionThatAFeasiblePointRefutesIsDropped() {
    Task task = new Draft().real(0, 9, 1).task();
    Result feasible = at(Status.FEASIBLE, 2);
    assertThat(SecondOpinion.improves(task, feasible, at(Status.OPTIMAL, 1.9))).isTrue();
    assertThat(SecondOpinion.improves(task, feasible, at(Status.OPTIMAL, 2.1))).isFalse();
    assertThat(SecondOpinion.improves(task, feasible, at(Status.INFEASIBLE))).isFalse();
  }

  @Test
  void scipPointsToClarabelOnlyWhereThatHasDuals() {
    Engine scip = BuiltInEngines.named("scip");
    assertThat(scip.whyNoDuals(new Draft().real(0, 1, 1).q(0, 0, 1).task()).orElseThrow())
        .contains("Clarabel", "tech:engine=auto");
    assertThat(scip.whyNoDuals(new Draft().real(0, 1, 1).q(0, 0, -1).task()).orElseThrow())
        .doesNotContain("Clarabel");
  }

  @Test
  void aTaskForClarabelIsWrittenAllTheSame(@TempDir Path folder) throws IOException {
    Task task = new Draft().real(0, 9, 1).row(-INF, 4).rowQ(0, 0, 2).task();
    Path file = folder.resolve("model.mps");
    BuiltInEngines.automatic(task).write(task, List.of(file), Rig.request(Rig.parse(), watcher));
    assertThat(Files.readString(file)).contains("QCMATRIX");
  }
}
