package mosekj.solve.strategy;

import static mosekj.solve.SolverRig.ending;
import static mosekj.solve.SolverRig.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import mosekj.model.Op;
import mosekj.model.Solution;
import mosekj.solve.Sketch;
import mosekj.solve.SolverRig;
import mosekj.task.Status;
import mosekj.task.Stop;
import mosekj.text.Words;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoxRefinementTest {
  private static Sketch sine(double level) {
    Sketch s = new Sketch().real(0, 3);
    return s.curved(level, level, s.op(Op.SIN, s.x(0)));
  }

  @Test
  void theMessageNamesTheTermAndTheTrueViolation() {
    Solution solution = solve(sine(0.7).min(1), "");
    double miss = Math.abs(Math.sin(solution.primal()[0]) - 0.7);

    assertThat(solution.code()).isZero();
    assertThat(miss).isBetween(1e-6, 0.02);
    assertThat(solution.message())
        .containsPattern("approximated: .*sin")
        .contains("Largest violation of the true model: c0 by " + Words.amount(miss), "WARNING");
    assertThat(solve(sine(0.7).min(1), "sol:chk:fail=1").code()).isEqualTo(150);
  }

  @Test
  void theObjectiveQuotedIsTheTrueOne() {
    Sketch s = new Sketch().real(0, 3).real(0, 3).row(2.468, 2.468, 1, 1).row(0, 0, 1, -1);
    SolverRig rig = new SolverRig("cvt:pre:all=0");
    Solution solution = rig.solve(s.objective(false, s.op(Op.SIN, s.x(0))));
    double truth = Math.sin(solution.primal()[0]);
    double seen = rig.tasks.get(0).goal().value(rig.results.get(0).primal());

    assertThat(solution.message())
        .contains("; objective " + Words.number(truth, 15))
        .contains("true objective differs by " + Words.amount(Math.abs(truth - seen)));
  }

  @ParameterizedTest
  @CsvSource({"INFEASIBLE, 560, is infeasible", "UNBOUNDED, 561, is unbounded"})
  void anApproximationWithoutAnOptimumProvesNothing(Status status, int code, String text) {
    Solution solution =
        new SolverRig("alg:iisfind=1")
            .always(ending(status, Stop.FINISHED))
            .solve(sine(0.7).min(1));
    assertThat(solution.code()).isEqualTo(code);
    assertThat(solution.message()).contains("the approximated model " + text);
    assertThat(solution.suffixes()).isEmpty();
  }

  @Test
  void withoutAnObjectiveThePointIsRefinedUntilItIsExact() {
    Solution solution = solve(sine(0.7), "");
    assertThat(solution.code()).isZero();
    assertThat(Math.sin(solution.primal()[0])).isCloseTo(0.7, within(1e-6));
    assertThat(solution.message()).contains("verified").doesNotContain("approximat", "WARNING");
  }

  @Test
  void aRefinementThatFailsLeavesTheApproximatedAnswer() {
    Solution solution =
        new SolverRig("sol:chk:mode=0")
            .at(2, ending(Status.INFEASIBLE, Stop.FINISHED))
            .solve(sine(0.7));
    assertThat(solution.code()).isZero();
    assertThat(solution.message()).contains("approximated").doesNotContain("verified");
  }
}
