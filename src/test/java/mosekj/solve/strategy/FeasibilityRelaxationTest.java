package mosekj.solve.strategy;

import static mosekj.solve.Sketch.INF;
import static mosekj.solve.Sketch.smallLp;
import static mosekj.solve.SolverRig.ending;
import static mosekj.solve.SolverRig.ofProblem;
import static mosekj.solve.SolverRig.result;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import mosekj.ampl.ResultCode;
import mosekj.engine.Request;
import mosekj.model.Solution;
import mosekj.solve.Sketch;
import mosekj.solve.SolverRig;
import mosekj.task.Gap;
import mosekj.task.Status;
import mosekj.task.Stop;
import org.junit.jupiter.api.Test;

/** Endings that no small model brings about. The end-to-end tests cover the answers. */
class FeasibilityRelaxationTest {
  private static final String ROWS_ONLY = " alg:lbpen=-1 alg:ubpen=-1";

  /** x ≥ 7 and x ≤ 3, so the least violation is 4 for every x between them. */
  private static Sketch gap() {
    return new Sketch().real(0, 10).row(7, INF, 1).row(-INF, 3, 1).max(1);
  }

  /** The number of the last solve of the first stage. */
  private static int firstStage() {
    SolverRig rig = new SolverRig("alg:feasrelax=1" + ROWS_ONLY);
    rig.solve(gap());
    return rig.tasks.size();
  }

  private static void assertLeastViolation(Solution solution, int code) {
    assertThat(solution.code()).as(solution.message()).isEqualTo(code);
    assertThat(solution.message().lines().findFirst().orElseThrow()).contains("relaxed model");
    assertThat(solution.primal()).hasSize(1);
    assertThat(ofProblem(solution, "feasrelax")[0]).isCloseTo(4, within(1e-6));
  }

  @Test
  void aFeasibleModelCostsNoFurtherSolve() {
    SolverRig rig = new SolverRig("alg:feasrelax=6");
    assertThat(rig.solve(smallLp()).code()).isZero();
    assertThat(rig.tasks).hasSize(1);
  }

  @Test
  void anInterruptBetweenTheStagesKeepsTheLeastViolation() {
    SolverRig rig = new SolverRig("alg:feasrelax=4" + ROWS_ONLY).interruptAfter(firstStage());
    Solution solution = rig.solve(gap());
    assertLeastViolation(solution, ResultCode.INTERRUPTED);
    assertThat(solution.message()).contains("The objective was not optimized");
    assertThat(rig.tasks).hasSize(firstStage());
  }

  @Test
  void anInterruptBeforeTheRelaxationSaysSo() {
    Solution solution = new SolverRig("alg:feasrelax=4").interruptAfter(1).solve(gap());
    assertThat(solution.code()).isEqualTo(ResultCode.INFEASIBLE);
    assertThat(solution.message()).contains("before alg:feasrelax could relax");
  }

  @Test
  void aSecondStageOutOfTimeKeepsTheLeastViolation() {
    SolverRig rig = new SolverRig("alg:feasrelax=4" + ROWS_ONLY);
    rig.at(firstStage() + 1, ending(Status.UNKNOWN, Stop.TIME));
    assertLeastViolation(rig.solve(gap()), ResultCode.TIME_LIMIT);
  }

  @Test
  void aSecondStageThatFailsClaimsNoOptimum() {
    SolverRig rig = new SolverRig("alg:feasrelax=4" + ROWS_ONLY);
    for (int solve = firstStage() + 1; solve < 100; solve++) {
      rig.at(solve, ending(Status.UNKNOWN, Stop.NUMERICAL));
    }
    assertLeastViolation(rig.solve(gap()), ResultCode.UNCERTAIN);
  }

  @Test
  void aFirstStageAtItsLimitShowsInTheCode() {
    SolverRig rig = new SolverRig("alg:feasrelax=4" + ROWS_ONLY);
    rig.at(firstStage(), ending(Status.FEASIBLE, Stop.ITERATIONS, 5, 2, 2));
    Solution solution = rig.solve(gap());
    assertLeastViolation(solution, ResultCode.ITERATION_LIMIT);
    assertThat(solution.primal()[0]).isCloseTo(7, within(1e-6));
  }

  @Test
  void aFirstStageWithoutAFeasiblePointReportsNoMoves() {
    SolverRig rig = new SolverRig("alg:feasrelax=1" + ROWS_ONLY);
    Solution solution =
        rig.at(firstStage(), ending(Status.UNKNOWN, Stop.TIME, 5, 0, 0)).solve(gap());
    assertThat(solution.code()).isEqualTo(ResultCode.TIME_LIMIT_NO_POINT);
    assertThat(solution.message()).doesNotContain("gave way", "had to move");
  }

  @Test
  void theModelAsItStandsGetsHalfOfTheTime() {
    SolverRig rig = new SolverRig("alg:feasrelax=1 lim:time=100000" + ROWS_ONLY);
    Solution solution = rig.at(1, ending(Status.UNKNOWN, Stop.TIME)).solve(gap());
    assertLeastViolation(solution, ResultCode.SOLVED_RELAXED);
    List<Double> seconds = rig.requests.stream().map(Request::seconds).toList();
    assertThat(seconds.get(0)).isLessThanOrEqualTo(50_000);
    assertThat(seconds.get(1)).isGreaterThan(50_000);
  }

  @Test
  void aFeasibleModelGetsTheOtherHalfToo() {
    Sketch feasible = new Sketch().real(0, 10).row(-INF, 3, 1).max(1);
    SolverRig rig = new SolverRig("alg:feasrelax=1 lim:time=100000");
    Solution solution = rig.at(1, ending(Status.FEASIBLE, Stop.TIME, 1)).solve(feasible);
    assertThat(solution.code()).isZero();
    assertThat(solution.primal()).containsExactly(3);
  }

  @Test
  void aCountThatOnlyTheEngineBelievesIsNotClaimed() {
    SolverRig rig = new SolverRig("alg:feasrelax=3 sol:chk:mode=0" + ROWS_ONLY);
    rig.at(
        2,
        real -> {
          double[] point = Arrays.copyOf(new double[] {5, 2, 2}, real.primal().length);
          return result(Status.OPTIMAL, Stop.FINISHED, Gap.between(0, 0), point);
        });
    assertThat(rig.solve(gap()).code()).isIn(ResultCode.UNCERTAIN, ResultCode.GROSS_VIOLATION);
  }
}
