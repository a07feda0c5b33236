package mosekj.solve.followup;

import static mosekj.solve.Sketch.smallLp;
import static mosekj.solve.SolverRig.optimalAt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import mosekj.engine.EngineException;
import mosekj.model.Op;
import mosekj.model.Solution;
import mosekj.solve.Sketch;
import mosekj.solve.SolverRig;
import mosekj.task.Gap;
import mosekj.task.Result;
import mosekj.task.ResultBuilder;
import mosekj.task.Status;
import mosekj.task.Stop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PointRepairTest {
  /** max x - price·b with x ≤ 5, and x ≤ 0 unless b = 1. */
  private static Sketch fixedCharge(double price) {
    Sketch s = new Sketch().real(0, 5).whole(0, 1).max(1, -price);
    return s.require(s.op(Op.IMPLIES, s.is(1, Op.EQ, 0), s.is(0, Op.LE, 0), s.n(1)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "acc:_all=0"})
  void aSmallLeakIsClosedByFreezingTheDiscreteChoices(String options) {
    SolverRig rig = new SolverRig(options).at(1, optimalAt(2e-5, 0));
    Solution solution = rig.solve(fixedCharge(9));
    assertThat(solution.code()).isZero();
    assertThat(solution.primal()).containsExactly(new double[] {0, 0}, within(1e-12));
    assertThat(solution.message()).doesNotContain("WARNING");
    assertThat(solution.dual()).isEmpty();
    assertThat(rig.tasks).hasSize(2);
    assertThat(rig.tasks.get(1).isDiscrete()).isFalse();
  }

  @Test
  void aLeakThatMisledTheSearchLeadsToATighterSolve() {
    SolverRig rig = new SolverRig("acc:_all=0").at(1, optimalAt(5, 1e-6));
    Solution solution = rig.solve(fixedCharge(2));
    assertThat(solution.code()).isZero();
    assertThat(solution.primal()).containsExactly(new double[] {5, 1}, within(1e-9));
    assertThat(solution.message()).contains("l0 is false", "repaired").doesNotContain("WARNING");
    assertThat(rig.requests.get(2).options().given())
        .anyMatch(option -> option.name().equals("mip:inttol"));
  }

  @ParameterizedTest
  @CsvSource({"'', 0", "mip:round=1, 0", "mip:round=6, 102", "mip:round=7, 102"})
  void aLeakThroughTheUsersOwnBigMRowIsRepaired(String options, int code) {
    Sketch s = new Sketch().real(0.5, 1e6).whole(0, 1).row(-Sketch.INF, 0, 1, -1e6).min(1, 1000);
    Solution solution = new SolverRig(options).at(1, optimalAt(0.5, 5e-7)).solve(s);
    assertThat(solution.code()).isEqualTo(code);
    assertThat(solution.primal()).containsExactly(new double[] {0.5, 1}, within(1e-8));
    assertThat(solution.message()).contains("c0 by 0.5", "solved again").doesNotContain("WARNING");
  }

  @ParameterizedTest
  @CsvSource({"acc:_all=0, 100", "acc:_all=0 mip:gap=0.5, 0"})
  void aTighterSolveThatLeavesAGapIsNotCalledOptimal(String options, int code) {
    SolverRig rig = new SolverRig(options).at(1, optimalAt(5, 1e-6));
    rig.always(real -> new ResultBuilder(real).gap(Gap.between(3, 4)).build());
    assertThat(rig.solve(fixedCharge(2)).code()).isEqualTo(code);
  }

  @Test
  void aRepairThatCostsObjectiveIsNotCalledOptimal() {
    SolverRig rig = new SolverRig("acc:_all=0");
    // Searches have a bound, and the solves with frozen integers have none.
    rig.always(
        real ->
            Double.isNaN(real.gap().bound())
                ? real
                : SolverRig.result(
                    Status.OPTIMAL, Stop.FINISHED, Gap.between(5, 5), leaking(real)));
    Solution solution = rig.solve(fixedCharge(2));
    assertThat(solution.code()).isEqualTo(100);
    assertThat(solution.primal()).containsExactly(new double[] {0, 0}, within(1e-9));
    assertThat(solution.message()).contains("up to 5 short");
  }

  private static double[] leaking(Result real) {
    return optimalAt(5, 1e-6).apply(real).primal();
  }

  @Test
  void aContinuousPointIsRepairedByATighterSolve() {
    Solution solution = new SolverRig("").at(1, optimalAt(3, 1.5)).solve(smallLp());
    assertThat(solution.code()).isZero();
    assertThat(solution.dual()).containsExactly(new double[] {2, 0}, within(1e-9));
  }

  @Test
  void anEngineThatFailsDuringRepairLeavesTheFirstPoint() {
    SolverRig rig = new SolverRig("").at(1, optimalAt(3, 1.5));
    rig.at(
        2,
        real -> {
          throw new EngineException("server gone");
        });
    Solution solution = rig.solve(smallLp());
    assertThat(solution.code()).isEqualTo(151);
    assertThat(solution.message()).contains("server gone");
  }

  @Test
  void anInterruptEndsTheRepair() {
    SolverRig rig = new SolverRig("acc:_all=0").at(1, optimalAt(5, 1e-6)).interruptAfter(2);
    Solution solution = rig.solve(fixedCharge(2));
    assertThat(solution.code()).isEqualTo(401);
    assertThat(rig.tasks).hasSize(2);
  }
}
