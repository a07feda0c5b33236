package mosekj.solve.followup;

import static mosekj.solve.Sketch.INF;
import static mosekj.solve.SolverRig.ending;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import mosekj.model.Op;
import mosekj.model.Solution;
import mosekj.solve.Sketch;
import mosekj.solve.SolverRig;
import mosekj.task.Status;
import mosekj.task.Stop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BigMSecondSolveTest {
  private static final String HIGHS = "tech:engine=highs";

  /** Two jobs of length 8 and 1 on one machine. The best order costs 7, the other 40. */
  private static Sketch jobs(double bigM) {
    Sketch s = new Sketch().real(0, INF).real(0, INF).whole(0, 1).min(7, 5);
    return s.row(-INF, bigM - 8, 1, -1, bigM).row(-INF, -1, -1, 1, -bigM);
  }

  @ParameterizedTest
  @CsvSource({"OPTIMAL", "INFEASIBLE"})
  void aFalseClaimIsReplaced(Status claim) {
    double[] point = claim == Status.OPTIMAL ? new double[] {0, 8, 1} : SolverRig.NONE;
    Solution solution =
        new SolverRig(HIGHS).at(1, ending(claim, Stop.FINISHED, point)).solve(jobs(1e7));
    assertThat(solution.code()).isZero();
    assertThat(solution.primal()).containsExactly(new double[] {1, 0, 0}, within(1e-6));
    assertThat(solution.message()).contains("big-M");
  }

  @Test
  void aBetterPointFromAnUnfinishedSolveIsNotCalledOptimal() {
    SolverRig rig = new SolverRig(HIGHS).at(1, ending(Status.OPTIMAL, Stop.FINISHED, 0, 8, 1));
    Solution solution =
        rig.always(
                real ->
                    Double.isNaN(real.gap().bound())
                        ? real
                        : ending(Status.FEASIBLE, Stop.TIME, 1, 0, 0).apply(real))
            .solve(jobs(1e7));
    assertThat(solution.code()).isEqualTo(100);
    assertThat(solution.primal()).containsExactly(new double[] {1, 0, 0}, within(1e-6));
  }

  @Test
  void aPointThatIsBetterOnlyByALeakChangesNothing() {
    SolverRig rig = new SolverRig(HIGHS).at(1, ending(Status.OPTIMAL, Stop.FINISHED, 1, 0, 0));
    rig.at(2, ending(Status.OPTIMAL, Stop.FINISHED, 0, 0, 1 - 1e-6));
    Solution solution = rig.solve(jobs(1e7));
    assertThat(solution.code()).isZero();
    assertThat(solution.primal()).containsExactly(1, 0, 0);
  }

  @ParameterizedTest
  @CsvSource({"1e4, tech:engine=highs", "1e9, ''"})
  void aSafeTaskIsSolvedOnce(double bigM, String options) {
    SolverRig rig = new SolverRig(options);
    assertThat(rig.solve(jobs(bigM)).primal())
        .containsExactly(new double[] {1, 0, 0}, within(1e-6));
    assertThat(rig.tasks).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({"1e3, 0", "1e8, 1"})
  void wideBoundsKeepADisjunctionThatIsOnlyTolerated(double bound, int disjunctions) {
    Sketch s = new Sketch().real(0, bound).whole(0, 1).min(1, 1);
    s.require(s.op(Op.IMPLIES, s.is(1, Op.EQ, 0), s.is(0, Op.LE, 2), s.n(1)));
    SolverRig rig = new SolverRig("acc:_all=1");
    rig.solve(s);
    assertThat(rig.tasks.get(0).disjunctions().count()).isEqualTo(disjunctions);
  }
}
