package mosekj.solve.strategy;

import static mosekj.solve.Sketch.INF;
import static mosekj.solve.Sketch.smallLp;
import static mosekj.solve.SolverRig.ending;
import static mosekj.solve.SolverRig.ofRows;
import static mosekj.solve.SolverRig.optimalAt;
import static mosekj.solve.SolverRig.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.UnaryOperator;
import mosekj.model.Op;
import mosekj.model.Solution;
import mosekj.option.OptionException;
import mosekj.solve.Sketch;
import mosekj.solve.SolverRig;
import mosekj.task.Result;
import mosekj.task.Status;
import mosekj.task.Stop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LexicographicTest {
  /** x + y ≤ 10 within [0, 8]²; first max x, then max y. */
  private static Sketch rivals() {
    Sketch s = new Sketch().real(0, 8).real(0, 8).row(-INF, 10, 1, 1);
    return s.max(0, 1).max(1, 0).onObjectives("objpriority", 1, 2);
  }

  private static void assertPoint(Solution solution, double... point) {
    assertThat(solution.code()).as(solution.message()).isZero();
    assertThat(solution.primal()).containsExactly(point, within(2e-3));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void theHighestPriorityGoesFirst(int mode) {
    Solution solution = solve(rivals(), "obj:multi=" + mode);
    assertPoint(solution, 8, 2);
    assertThat(solution.message())
        .contains("; objective 2\n", "_sobj[1] = 2 (o0)", "_sobj[2] = 8 (o1)");
    assertThat(solution.objective()).isZero();
    assertThat(solution.dual()).hasSize(1);
    assertThat(ofRows(solution, "sstatus")).hasSize(1);
    assertThat(solve(rivals(), "").primal()[1]).isEqualTo(8);
  }

  @Test
  void theLargerToleranceIsGivenAway() {
    assertPoint(solve(rivals().onObjectives("objabstol", 0, 1), "obj:multi=1"), 7, 3);
    Sketch both = rivals().onObjectives("objabstol", 0, 1).onObjectives("objreltol", 0, 0.25);
    assertPoint(solve(both, "obj:multi=1"), 6, 4);
  }

  @Test
  void objectivesOfOnePriorityAreBlended() {
    Sketch s = new Sketch().real(0, 8).real(0, 8).row(-INF, 10, 1, 1).max(1, 0).min(0, -1);
    SolverRig rig = new SolverRig("obj:multi=1");
    assertPoint(rig.solve(s.onObjectives("objweight", 1, 3)), 2, 8);
    assertThat(rig.tasks).hasSize(1);
  }

  @Test
  void aPositiveWeightKeepsAnObjectivesOwnSenseUnlessToldOtherwise() {
    Sketch s = new Sketch().real(0, 1).real(0, 1).real(0, 1).row(-INF, 1, 1, 1);
    s.max(1, 1, -1)
        .min(0, 1, 0)
        .onObjectives("objpriority", 2, 1)
        .onObjectives("objweight", 0, 1.5);
    assertPoint(solve(s, "obj:multi=1"), 1, 0, 0);
    assertPoint(solve(s, "obj:multi=1 obj:multi:weight=1"), 0, 1, 0);
  }

  @Test
  void aSingleObjectiveObeysItsWeight() {
    Sketch s = new Sketch().real(1, 4).min(1).onObjectives("objweight", -2);
    assertPoint(solve(s, "obj:multi=1"), 4);
  }

  @Test
  void anUnweightedMemberOfABlendIsPointedOut() {
    Sketch s = new Sketch().real(1, 4).min(1).max(9).onObjectives("objweight", 2, 0);
    Solution solution = solve(s, "obj:multi=1");
    assertPoint(solution, 1);
    assertThat(solution.message()).contains("o1 does not count");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aNonlinearObjectiveIsHeldAsARowAndLeavesTheNextGoal(boolean negated) {
    Sketch s = new Sketch().real(-5, 5).real(0, 2);
    s.objective(negated, s.square(s.x(0))).max(1, 1).onObjectives("objweight", negated ? -1 : 1, 1);
    s.onObjectives("objpriority", 2, 1).onObjectives("objabstol", 1, 0);
    SolverRig rig = new SolverRig("obj:multi=1");
    Solution solution = rig.solve(s);
    assertPoint(solution, 1, 2);
    assertThat(solution.message()).doesNotContain("approximat");
    assertThat(rig.tasks.get(1).goal().quadratic().size()).isZero();
  }

  @Test
  void aConvexOptimumIsHeldWithoutAnyTolerance() {
    Sketch s =
        new Sketch().real(0.1, 9).real(0.1, 9).real(0, 9).row(-INF, 4, 1, 1).row(-INF, 3, 1, 0, 1);
    s.objective(true, s.op(Op.PLUS, s.op(Op.LOG, s.x(0)), s.op(Op.LOG, s.x(1)))).max(0, 0, 1);
    Solution solution = solve(s.onObjectives("objpriority", 2, 1), "obj:multi=1");
    assertThat(solution.code()).as(solution.message()).isZero();
    assertThat(solution.primal()).containsExactly(new double[] {2, 2, 1}, within(1e-2));
  }

  @Test
  void withoutASolutionTheFirstPassIsTheLast() {
    SolverRig rig = new SolverRig("obj:multi=1 alg:iisfind=1");
    Solution solution = rig.solve(rivals().row(11, INF, 1, 1));
    assertThat(solution.code()).isEqualTo(202);
    assertThat(ofRows(solution, "iis")).containsExactly(4, 4);
    assertThat(solution.message()).doesNotContain("_sobj[1] =");
  }

  @Test
  void aLaterPassCanBeUnbounded() {
    Sketch s = new Sketch().real(0, 1).real(0, INF).max(1, 0).max(0, 1);
    assertThat(solve(s.onObjectives("objpriority", 2, 1), "obj:multi=1").code()).isEqualTo(300);
  }

  @Test
  void aLaterPassThatFailsIsRetriedAndNeverMakesTheModelInfeasible() {
    UnaryOperator<Result> empty = ending(Status.INFEASIBLE, Stop.FINISHED);
    assertPoint(new SolverRig("obj:multi=1 rays=0").at(2, empty).solve(rivals()), 8, 2);

    Solution solution =
        new SolverRig("obj:multi=1").always(empty).at(1, real -> real).solve(rivals());
    assertThat(solution.code()).isEqualTo(100);
    assertThat(solution.primal()[0]).isEqualTo(8);
    assertThat(solution.message()).contains("from o0 on were not optimized");
  }

  @Test
  void anInterruptReturnsTheIncumbent() {
    SolverRig between = new SolverRig("obj:multi=1").interruptAfter(1);
    Solution solution = between.solve(rivals());
    assertThat(solution.code()).isEqualTo(401);
    assertThat(solution.primal()[0]).isEqualTo(8);
    assertThat(between.tasks).hasSize(1);

    SolverRig during = new SolverRig("obj:multi=1").at(2, ending(Status.UNKNOWN, Stop.INTERRUPT));
    assertThat(during.interruptAfter(2).solve(rivals()).code()).isEqualTo(401);
  }

  @Test
  void aLimitInAnEarlyPassShowsInTheCode() {
    SolverRig rig = new SolverRig("obj:multi=1").at(1, ending(Status.FEASIBLE, Stop.NODES, 5, 0));
    Solution solution = rig.solve(rivals());
    assertThat(solution.code()).isEqualTo(404);
    assertThat(solution.primal()).containsExactly(5, 5);
  }

  @Test
  void allPassesShareOneTimeLimit() {
    SolverRig rig = new SolverRig("obj:multi=1 lim:time=500");
    rig.solve(rivals().onObjectives("option_timelim", 900, 0));
    assertThat(rig.requests.get(0).seconds()).isEqualTo(500);
    assertThat(rig.requests.get(1).seconds()).isLessThan(500);

    SolverRig spent = new SolverRig("obj:multi=1 lim:time=0").at(1, optimalAt(8, 0));
    assertThat(spent.solve(rivals()).code()).isEqualTo(402);
    assertThat(spent.tasks).hasSize(1);

    SolverRig unlimited = new SolverRig("lim:time=-1");
    unlimited.solve(rivals());
    assertThat(unlimited.requests.get(0).seconds()).isEqualTo(INF);
  }

  @Test
  void anOptionSuffixHoldsForItsPassAlone() {
    Sketch s = rivals().onObjectives("option_lim_time", 0, 70);
    SolverRig rig = new SolverRig("obj:multi=1");
    rig.solve(s);
    assertThat(rig.requests.stream().map(request -> request.seconds())).containsExactly(70.0, INF);

    SolverRig deaf = new SolverRig("obj:multi=1 obj:multi:options=0");
    deaf.solve(s);
    assertThat(deaf.requests.get(0).seconds()).isEqualTo(INF);
  }

  @Test
  void badOptionSuffixesAreRefusedByName() {
    assertThatThrownBy(() -> solve(rivals().onObjectives("option_nosuch", 1, 0), "obj:multi=1"))
        .hasMessageContaining(".option_nosuch names no option");
    assertThatThrownBy(() -> solve(rivals().onObjectives("option_writeprob", 1, 0), "obj:multi=1"))
        .hasMessageContaining("takes text");
    assertThatThrownBy(() -> solve(rivals().onObjectives("option_basis", 9, 0), "obj:multi=1"))
        .isInstanceOf(OptionException.class);
    Sketch clash = smallLp().max(1, 0).onObjectives("option_mipgap", 0.1, 0.2);
    assertThatThrownBy(() -> solve(clash, "obj:multi=1"))
        .hasMessage("Objectives o0 and o1 share a priority but disagree on .option_mipgap.");
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "1, 1", "2, 2"})
  void theIndexSelectsThePassThatIsWritten(int index, int rows) {
    SolverRig rig = new SolverRig("obj:multi=1 writeprob=a.lp writeprobindex=" + index);
    rig.solve(rivals());
    assertThat(rig.written).hasSize(1);
    assertThat(rig.written.get(0).labels().rows())
        .isEqualTo(List.of("c0", "keep_o1").subList(0, rows));
  }

  @Test
  void writingOnlyALaterPassSolvesThoseBeforeIt() {
    SolverRig rig = new SolverRig("obj:multi=1 justwriteprob=a.lp writeprobindex=2");
    assertThat(rig.outcome(rivals().model()).solutionDue()).isFalse();
    assertThat(rig.tasks).hasSize(1);

    assertThat(solve(rivals(), "obj:multi=1 writeprob=a.lp writeprobindex=3").message())
        .contains("Nothing was exported");
    assertThatThrownBy(() -> solve(rivals(), "justwriteprob=a.lp writeprobindex=2"))
        .hasMessageContaining("the last pass of this run is 1");
  }
}
