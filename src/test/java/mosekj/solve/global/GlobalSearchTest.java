package mosekj.solve.global;

import static mosekj.solve.Sketch.INF;
import static mosekj.solve.SolverRig.ending;
import static mosekj.solve.SolverRig.ofProblem;
import static mosekj.solve.SolverRig.ofRows;
import static mosekj.solve.SolverRig.solve;
import static mosekj.solve.global.Nonconvex.CAMEL;
import static mosekj.solve.global.Nonconvex.camel;
import static mosekj.solve.global.Nonconvex.circleOfOptima;
import static mosekj.solve.global.Nonconvex.power;
import static mosekj.solve.global.Nonconvex.product;
import static mosekj.solve.global.Nonconvex.productWithoutBounds;
import static mosekj.solve.global.Nonconvex.sine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import mosekj.model.Evaluator;
import mosekj.model.Op;
import mosekj.model.Solution;
import mosekj.solve.Sketch;
import mosekj.solve.SolverRig;
import mosekj.task.Status;
import mosekj.task.Stop;
import mosekj.task.Task;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the caller gets back for a nonconvex model. */
class GlobalSearchTest {
  private static final String SUFFIXES = "mip:bestbound=1 mip:return_gap=3";

  private static double value(Sketch sketch, Solution solution) {
    return new Evaluator(sketch.model(), solution.primal(), 0).objective(0);
  }

  private static double bound(Solution solution) {
    return ofProblem(solution, "bestbound")[0];
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "highs", "scip"})
  void theBestOfManyLocalOptimaIsFoundAndProved(String engine) {
    Solution solution = solve(camel(3), SUFFIXES + " tech:engine=" + engine);
    double value = value(camel(3), solution);

    assertThat(solution.code()).isZero();
    assertThat(value).isCloseTo(CAMEL, within(1e-7));
    assertThat(bound(solution)).isBetween(1.01 * CAMEL, CAMEL + 1e-7);
    assertThat(ofProblem(solution, "absmipgap")[0])
        .isCloseTo(value - bound(solution), within(1e-9));
    assertThat(ofProblem(solution, "relmipgap")[0]).isBetween(0.0, 0.01);
    assertThat(solution.message()).containsPattern("value -1.0316\\d+, bound -1.0\\d+, gap ");
  }

  @Test
  void anObjectiveInTinyUnitsIsNotTakenForZero() {
    Sketch s = camel(3);
    int camel = s.objectives.remove(0).expression();
    Solution solution = solve(s.objective(false, s.op(Op.TIMES, s.n(1e-7), camel)), SUFFIXES);
    assertThat(solution.code()).isZero();
    assertThat(bound(solution) / 1e-7).isBetween(1.01 * CAMEL, CAMEL + 1e-6);
  }

  @Test
  void aClosedGapLeavesNoTraceOfApproximationAndComesWithDuals() {
    Solution solution = solve(sine(0.7).min(1), "sol:chk:fail=1");
    assertThat(solution.code()).isZero();
    assertThat(solution.primal()[0]).isCloseTo(Math.asin(0.7), within(1e-8));
    assertThat(solution.dual()[0]).isCloseTo(1 / Math.sqrt(1 - 0.49), within(1e-6));
    assertThat(solution.message()).doesNotContain("approximat", "WARNING");
  }

  @Test
  void withoutAnObjectiveAnyTruePointIsExact() {
    Solution solution = solve(sine(0.7), "");
    assertThat(solution.code()).isZero();
    assertThat(Math.sin(solution.primal()[0])).isCloseTo(0.7, within(1e-8));
    assertThat(solution.message()).doesNotContain("approximat", "bound");
  }

  @Test
  void aWideGapThatTheUserAllowsIsCalledApproximated() {
    Solution solution = solve(circleOfOptima(), SUFFIXES + " mip:gap=0.9");
    assertThat(solution.code()).isZero();
    assertThat(bound(solution)).isBetween(-0.95, -0.501);
    assertThat(solution.message().lines().findFirst().orElseThrow()).contains("approximated");
    assertThat(solution.message()).containsPattern("approximated: .*x0");
  }

  @Test
  void aConvexFunctionWithoutAConeNeedsNoBranching() {
    Sketch s = new Sketch().real(0, INF).real(0, INF).row(2.3, INF, 1, 1);
    s.objective(false, s.op(Op.PLUS, s.op(Op.SINH, s.x(0)), s.op(Op.SINH, s.x(1))));
    SolverRig rig = new SolverRig("");
    Solution solution = rig.solve(s);

    assertThat(solution.code()).isZero();
    assertThat(solution.message()).doesNotContain("approximat");
    assertThat(solution.dual()[0]).isCloseTo(Math.cosh(1.15), within(1e-6));
    assertThat(rig.tasks).noneMatch(Task::isDiscrete);
  }

  @Test
  void infeasibleIsAProofAndHasItsConflict() {
    Sketch s = new Sketch().real(-3, 3).real(-3, 3).row(-INF, 5, 1, -1);
    s.curved(2.2, INF, product(s, 0, 1)).row(-2.9, 2.9, 1, 1).min(1, 0);
    assertThat(solve(s, "").code()).isEqualTo(200);

    Solution diagnosed = solve(s, "alg:iisfind=1");
    assertThat(diagnosed.code()).isEqualTo(202);
    assertThat(ofRows(diagnosed, "iis")[0]).isZero();
    assertThat(ofRows(diagnosed, "iis")[1]).isPositive();
    assertThat(ofRows(diagnosed, "iis")[2]).isPositive();
  }

  @Test
  void theMarginOfAStrictComparisonProvesNoInfeasibility() {
    Sketch s = sine(0.7).real(0, 1).min(1, 0);
    Solution solution = solve(s.require(s.is(1, Op.GT, 0.99999)), "");
    assertThat(solution.code()).isZero();
    assertThat(solution.primal()[0]).isCloseTo(Math.asin(0.7), within(1e-7));
    assertThat(solution.primal()[1]).isGreaterThan(0.99999);
  }

  @Test
  void aSliverOfFeasiblePointsIsNotMissed() {
    Sketch s = new Sketch().real(0, 3);
    s.curved(0.3424, INF, s.op(Op.SIN, s.x(0)), -0.5).min(1); // the left side peaks at 0.342427
    Solution solution = solve(s, "");
    assertThat(solution.code()).isZero();
    assertThat(solution.primal()[0]).isBetween(1.03, 1.04);
  }

  @Test
  void anEngineThatCallsEverythingInfeasibleIsRefutedByAStart() {
    Sketch s = sine(0.7).min(1).start(new double[] {Math.PI - Math.asin(0.7)}, new double[0]);
    Solution solution =
        new SolverRig(SUFFIXES).always(ending(Status.INFEASIBLE, Stop.FINISHED)).solve(s);
    assertThat(solution.code()).isEqualTo(100);
    assertThat(bound(solution)).isLessThanOrEqualTo(Math.asin(0.7));
  }

  @Test
  void oneInfeasibleWithoutACertificateIsNotBelieved() {
    SolverRig rig = new SolverRig("").at(1, ending(Status.INFEASIBLE, Stop.FINISHED));
    assertThat(rig.solve(sine(0.7).min(1)).code()).isZero();
  }

  @Test
  void anEngineThatSolvesNothingGivesNoClaim() {
    SolverRig rig = new SolverRig(SUFFIXES).always(ending(Status.UNKNOWN, Stop.NUMERICAL));
    Solution solution = rig.solve(camel(3));
    assertThat(solution.code()).isIn(100, 470);
    assertThat(bound(solution)).isEqualTo(-INF);
  }

  @Test
  void aCubeIsUnbounded() {
    Sketch s = new Sketch().real(-INF, INF);
    Solution solution = solve(s.objective(false, power(s, 1, 0, 3)), "");
    assertThat(solution.code()).isEqualTo(300);
    assertThat(solution.message()).doesNotContain("approximat");
  }

  @Test
  void aCubeThatTurnsFarBeyondTheDomainIsNotUnbounded() {
    Sketch s = new Sketch().real(-INF, INF);
    s.objective(false, s.op(Op.PLUS, power(s, 1, 0, 3), power(s, 1e-25, 0, 4)));
    assertThat(solve(s, "").code()).isEqualTo(100);
  }

  @Test
  void aVariableOutsideTheTermsMayRunAway() {
    Sketch s = sine(0.7).real(0, INF).row(-INF, 4, 1, -1).max(1, 1);
    assertThat(solve(s, "").code()).isEqualTo(300);
  }

  @Test
  void theDomainDoesNotOverrideTheUsersBounds() {
    Sketch s = new Sketch().real(0, 1e9).real(0, INF).row(4e8, INF, 1, 1);
    s.objective(false, power(s, 10, 0, 0.5), 0, 1);
    Solution solution = solve(s, "");
    assertThat(solution.code()).isZero();
    assertThat(value(s, solution)).isCloseTo(2e5, within(1.0));
  }

  @Test
  void aProductWithoutBoundsGetsALocalSolutionAndTheVariablesToBound() {
    Solution solution = solve(productWithoutBounds(), SUFFIXES + " cvt:plapprox:domain=50");
    assertThat(solution.code()).isEqualTo(100);
    assertThat(value(productWithoutBounds(), solution)).isLessThan(-5);
    assertThat(bound(solution)).isEqualTo(-INF);
    assertThat(solution.dual()).hasSize(1);
    assertThat(solution.message()).containsPattern("Give x0.* bounds");
  }

  @Test
  void anInterruptReturnsTheBestTruePointWithItsBound() {
    Solution solution = new SolverRig(SUFFIXES).interruptAfter(25).solve(circleOfOptima());
    assertThat(solution.code()).isEqualTo(401);
    assertThat(value(circleOfOptima(), solution)).isCloseTo(-0.5, within(1e-6));
    assertThat(bound(solution)).isLessThan(-0.5);
  }

  @Test
  void noTimeMeansNoPoint() {
    assertThat(solve(camel(3), "lim:time=0").code()).isEqualTo(472);
  }

  @Test
  void aCutOfTheObjectiveSpeaksOfTheModelAndNotOfARelaxation() {
    assertThat(solve(camel(3), "lim:lowerobjcut=-1.2").code()).isZero();
    assertThat(solve(circleOfOptima(), "lim:lowerobjcut=-0.4").code()).isEqualTo(405);
  }

  @Test
  void integersHaveDualsOnlyUnderMipBasis() {
    Sketch s = new Sketch().real(0, 3).whole(0, 2);
    s.curved(1.7, 1.7, s.op(Op.SIN, s.x(0)), 0, 1).min(1, 0.3);
    assertThat(solve(s, "").dual()).isEmpty();
    Solution fixed = solve(s, "mip:basis=1");
    assertThat(fixed.primal()).containsExactly(new double[] {Math.asin(0.7), 1}, within(1e-7));
    assertThat(fixed.dual()[0]).isCloseTo(1 / Math.sqrt(1 - 0.49), within(1e-6));
  }

  @Test
  void aLaterExactPassDoesNotHideTheGapOfAnEarlier() {
    Sketch s = circleOfOptima().real(0, 1).max(0, 0, 0, 1).onObjectives("objpriority", 2, 1);
    Solution solution = solve(s, "obj:multi=1 mip:gap=0.9");
    assertThat(solution.code()).isZero();
    assertThat(solution.message().lines().findFirst().orElseThrow()).contains("approximated");
    assertThat(solution.message()).contains("The pass for o0 was approximated: value -0.5, bound");
  }

  @Test
  void aLaterExactPassDoesNotHideAnEarlierDoubt() {
    Sketch s = productWithoutBounds().real(0, 1).max(0, 0, 1).onObjectives("objpriority", 2, 1);
    Solution solution = solve(s, "obj:multi=1 cvt:plapprox:domain=50");
    assertThat(solution.code()).isEqualTo(100);
    assertThat(solution.primal()[2]).isCloseTo(1, within(1e-6));
  }

  @Test
  void theLogAndTheProgressLineShowValueAndBoundAsTheyClose() {
    SolverRig rig = new SolverRig("").logging();
    rig.solve(camel(3));

    assertThat(rig.logged.get(0)).containsSubsequence("Step", "Value", "Bound", "Gap");
    assertThat(rig.logged.get(1)).startsWith("round 1");
    assertThat(rig.standings.stream().map(pair -> pair[1]).toList()).isSorted();
    assertThat(rig.standings.get(rig.standings.size() - 1))
        .containsExactly(new double[] {CAMEL, CAMEL}, within(0.011));
  }
}
