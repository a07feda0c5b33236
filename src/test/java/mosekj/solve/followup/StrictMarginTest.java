package mosekj.solve.followup;

import static mosekj.solve.Sketch.INF;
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
import org.junit.jupiter.params.provider.ValueSource;

class StrictMarginTest {
  /** A rate earns 1e6 a unit, and costs a fee of 1000 from 0.0005 on. The supremum is 500. */
  private static Sketch rate() {
    Sketch s = new Sketch().real(0, 0.01).row(-INF, 0.0008, 1);
    int fee = s.op(Op.IF, s.is(0, Op.GE, 0.0005), s.n(-1000), s.n(0));
    return s.objective(true, fee, 1e6);
  }

  private static Sketch between(double lower, double upper) {
    Sketch s = new Sketch().real(-10, 10).row(-INF, upper, 1).min(1);
    return s.require(s.is(0, Op.GT, lower));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "tech:engine=highs"})
  void aSmallQuantityGetsASmallerMargin(String options) {
    Solution solution = SolverRig.solve(rate(), options);
    assertThat(solution.code()).isZero();
    assertThat(solution.primal()[0]).isLessThan(0.0005).isGreaterThan(0.00049995);
    assertThat(solution.message()).contains("x0 >= 0.0005", "cvt:mip:eps");
  }

  @Test
  void aMarginThatTheUserChoseStaysAndIsReported() {
    Solution solution = SolverRig.solve(rate(), "cvt:mip:eps=2e-4");
    assertThat(solution.code()).isEqualTo(100);
    assertThat(solution.primal()[0]).isCloseTo(0.0003, within(1e-9));
    assertThat(solution.message()).contains("x0 >= 0.0005", "cvt:mip:eps=0.0002");
  }

  @Test
  void aDemandJustBelowAStepIsMet() {
    Sketch s = new Sketch().real(0, 1e5).whole(0, 1).row(2999.95, INF, 1, 100);
    int steps = s.op(Op.FLOOR, s.op(Op.DIVIDE, s.x(0), s.n(1000)));
    s.objective(false, s.op(Op.TIMES, s.n(1000), steps), 0, 500);
    Solution solution = SolverRig.solve(s, "");
    assertThat(solution.code()).isZero();
    assertThat(solution.primal()[0]).isGreaterThan(2999.9499).isLessThan(3000);
    assertThat(solution.primal()[1]).isZero();
    assertThat(solution.message()).contains("floor");
  }

  @Test
  void aSteepObjectiveShowsTheLoss() {
    Sketch s = new Sketch().real(0, 10);
    s.require(s.is(0, Op.LT, 5)).objective(true, s.n(-4.999e6), 1e6);
    assertThat(SolverRig.solve(s, "").primal()[0]).isLessThan(5).isGreaterThan(5 - 1e-7);
  }

  @ParameterizedTest
  @ValueSource(doubles = {5, 0, -3.7})
  void anOrdinaryMarginIsNotSolvedForAgain(double limit) {
    SolverRig rig = new SolverRig("");
    Solution solution = rig.solve(between(limit, 9));
    assertThat(solution.code()).isZero();
    assertThat(solution.primal()[0]).isCloseTo(limit + 1e-4, within(1e-9));
    assertThat(rig.tasks.stream().filter(task -> !SolverRig.isLinearized(task))).hasSize(1);
  }

  @Test
  void aModelThatOnlyTheMarginMakesInfeasibleIsSolved() {
    Solution solution = SolverRig.solve(between(5, 5.00005), "");
    assertThat(solution.code()).isZero();
    assertThat(solution.primal()[0]).isGreaterThan(5).isLessThanOrEqualTo(5.00005);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "tech:engine=scip", "cvt:pre:all=0"})
  void aModelThatOnlyTolerancesMakeFeasibleStaysInfeasible(String options) {
    Sketch s = new Sketch().real(-10, 10).real(-10, 10).row(-INF, 0, 1, -1).min(1, 1);
    s.require(s.op(Op.GT, s.x(0), s.x(1)));
    assertThat(SolverRig.solve(s, options).code()).isBetween(200, 299);
  }

  @Test
  void aPointOnTheStepIsNoEvidence() {
    SolverRig rig = new SolverRig("").always(SolverRig.optimalAt(0.0005));
    Solution solution = rig.at(1, real -> real).solve(rate());
    assertThat(rig.tasks.size()).isGreaterThan(1);
    assertThat(solution.primal()[0]).isCloseTo(0.0004, within(1e-9));
  }

  @Test
  void aSmallerMarginThatStillHoldsThePointBackIsReported() {
    SolverRig rig = new SolverRig("").at(2, SolverRig.ending(Status.UNKNOWN, Stop.NUMERICAL));
    Solution solution = rig.solve(rate());
    assertThat(solution.code()).isEqualTo(100);
    assertThat(solution.primal()[0]).isCloseTo(0.000499, within(1e-9));
  }
}
