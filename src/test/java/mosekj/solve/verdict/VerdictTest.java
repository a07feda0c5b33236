package mosekj.solve.verdict;

import static mosekj.solve.Sketch.INF;
import static mosekj.solve.Sketch.smallLp;
import static mosekj.solve.Sketch.smallMip;
import static mosekj.solve.SolverRig.ending;
import static mosekj.solve.SolverRig.ofProblem;
import static mosekj.solve.SolverRig.ofRows;
import static mosekj.solve.SolverRig.ofVariables;
import static mosekj.solve.SolverRig.optimalAt;
import static mosekj.solve.SolverRig.result;
import static mosekj.solve.SolverRig.solve;
import static mosekj.solve.SolverRig.suffix;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.UnaryOperator;
import mosekj.model.Op;
import mosekj.model.Solution;
import mosekj.model.Suffix;
import mosekj.solve.Sketch;
import mosekj.solve.SolverRig;
import mosekj.task.Gap;
import mosekj.task.Result;
import mosekj.task.Status;
import mosekj.task.Stop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VerdictTest {
  @ParameterizedTest
  @CsvSource({
    "INTERRUPT, 401, 471", "TIME, 402, 472", "ITERATIONS, 403, 473", "NODES, 404, 474",
    "OBJECTIVE_LIMIT, 405, 475", "SOLUTIONS, 408, 470", "MEMORY, 410, 480", "OTHER_LIMIT, 400, 470"
  })
  void aLimitSaysWhetherThereIsAPoint(Stop stop, int withPoint, int without) {
    Solution found =
        new SolverRig("").always(ending(Status.FEASIBLE, stop, 1, 1)).solve(smallMip());
    assertThat(found.code()).isEqualTo(withPoint);
    assertThat(found.primal()).containsExactly(1, 1);

    Solution none = new SolverRig("").always(ending(Status.UNKNOWN, stop)).solve(smallMip());
    assertThat(none.code()).isEqualTo(without);
    assertThat(none.primal()).isEmpty();
    assertThat(none.message()).doesNotContain("feasible solution", "; objective");
  }

  @Test
  void aTimeLimitWithAnIncumbentUsesTheWordsThatJumpLooksFor() {
    Solution solution =
        new SolverRig("").always(ending(Status.FEASIBLE, Stop.TIME, 1, 1)).solve(smallMip());
    assertThat(solution.message()).contains("time limit, feasible solution; objective 9");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "sol:chk:mode=0"})
  void aStalledPointIsReturnedAndTheCheckDecidesItsCode(String options) {
    Solution good =
        new SolverRig(options).always(ending(Status.UNKNOWN, Stop.STALL, 2, 1)).solve(smallLp());
    assertThat(good.code()).isEqualTo(100);
    assertThat(good.primal()).containsExactly(2, 1);

    Solution bad =
        new SolverRig(options).always(ending(Status.UNKNOWN, Stop.STALL, 3, 2)).solve(smallLp());
    assertThat(bad.code()).isEqualTo(550);
    assertThat(bad.primal()).containsExactly(3, 2);
  }

  @Test
  void reportUncertainHidesOnlyAnUncertainObjective() {
    UnaryOperator<Result> stall = ending(Status.UNKNOWN, Stop.STALL, 2, 1);
    assertThat(new SolverRig("").always(stall).solve(smallLp()).message()).contains("objective 8");
    assertThat(new SolverRig("sol:report_uncertain=0").always(stall).solve(smallLp()).message())
        .doesNotContain("objective");
    assertThat(solve(smallLp(), "sol:report_uncertain=0").message()).contains("objective 11");
  }

  @Test
  void anIllPosedProblemIsAFailure() {
    Solution solution =
        new SolverRig("").always(ending(Status.ILL_POSED, Stop.FINISHED)).solve(smallLp());
    assertThat(solution.code()).isEqualTo(550);
    assertThat(solution.message()).contains("ill-posed").doesNotContain("optimal");
  }

  @ParameterizedTest
  @CsvSource({"Infinity, 100", "1e12, 0"})
  void anOptimumFarOutIsDoubtedIfGoingFurtherPays(double bound, int code) {
    Sketch s = new Sketch().real(1, bound);
    s.objective(true, s.op(Op.LOG, s.x(0)));
    SolverRig rig = new SolverRig("");
    rig.always(real -> result(Status.OPTIMAL, Stop.FINISHED, Gap.NONE, 1e12, Math.log(1e12)));
    assertThat(rig.solve(s).code()).isEqualTo(code);
  }

  @Test
  void aSecondSolveTellsUnboundedFromInfeasible() {
    UnaryOperator<Result> open = ending(Status.INFEASIBLE_OR_UNBOUNDED, Stop.FINISHED);
    Solution unbounded = new SolverRig("").at(1, open).solve(new Sketch().real(2, INF).min(-1));
    assertThat(unbounded.code()).isEqualTo(300);
    assertThat(unbounded.primal()[0]).isGreaterThanOrEqualTo(2);
    assertThat(ofVariables(unbounded, "unbdd")[0]).isPositive();

    Sketch both = new Sketch().real(0, INF).real(0, 1).row(2, INF, 0, 1).min(-1, 0);
    Solution infeasible = new SolverRig("").at(1, open).solve(both);
    assertThat(infeasible.code()).isEqualTo(200);
    assertThat(infeasible.message()).contains("alg:iisfind");
    assertThat(ofRows(infeasible, "dunbdd")[0]).isPositive();
  }

  @Test
  void whatStaysOpenIs450AndSaysWhy() {
    Sketch ray = new Sketch().real(0, INF).min(-1);
    UnaryOperator<Result> open = ending(Status.INFEASIBLE_OR_UNBOUNDED, Stop.FINISHED);
    Solution late =
        new SolverRig("").at(1, open).at(2, ending(Status.UNKNOWN, Stop.TIME)).solve(ray);
    assertThat(late.code()).isEqualTo(450);
    assertThat(late.message()).contains("no time was left");

    SolverRig interrupted = new SolverRig("").at(1, open).interruptAfter(1);
    assertThat(interrupted.solve(ray).code()).isEqualTo(471);
    assertThat(interrupted.tasks).hasSize(1);
  }

  @Test
  void boundAndGapsComeOnRequest() {
    UnaryOperator<Result> stopped =
        real -> result(Status.FEASIBLE, Stop.NODES, new Gap(21, 3, 3.0 / 18), 2, 2);
    Solution plain = new SolverRig("").always(stopped).solve(smallMip());
    assertThat(plain.suffixes()).isEmpty();
    assertThat(plain.message()).contains("absmipgap=3, relmipgap=0.166667");

    Solution all =
        new SolverRig("mip:bestbound=1 mip:return_gap=7").always(stopped).solve(smallMip());
    assertThat(all.message()).doesNotContain("mipgap=");
    for (Suffix.Kind kind : List.of(Suffix.Kind.OBJECTIVE, Suffix.Kind.PROBLEM)) {
      assertThat(suffix(all, kind, "bestbound")).containsExactly(21);
      assertThat(suffix(all, kind, "absmipgap")).containsExactly(3);
      assertThat(suffix(all, kind, "relmipgap")).containsExactly(3.0 / 18);
    }

    Solution relative = new SolverRig("mip:return_gap=1").always(stopped).solve(smallMip());
    assertThat(ofProblem(relative, "relmipgap")).isNotNull();
    assertThat(ofProblem(relative, "absmipgap")).isNull();
  }

  @Test
  void missingBoundsAndGapsAreInfinite() {
    assertThat(ofProblem(solve(smallLp(), "bestbound=1"), "bestbound")).containsExactly(INF);
    assertThat(ofProblem(solve(new Sketch().real(0, 1).min(1), "bestbound=1"), "bestbound"))
        .containsExactly(-INF);

    Solution none =
        new SolverRig("mip:return_gap=3")
            .always(ending(Status.UNKNOWN, Stop.TIME))
            .solve(smallMip());
    assertThat(ofProblem(none, "absmipgap")).containsExactly(INF);
    assertThat(ofProblem(none, "relmipgap")).containsExactly(INF);
    assertThat(none.message()).doesNotContain("mipgap=");
  }

  @ParameterizedTest
  @CsvSource({
    "mip:round=0, 3.9999999, 0, ",
    "mip:round=1, 4, 0, ",
    "mip:round=2, 3.9999999, 103, ",
    "mip:round=3, 4, 102, ",
    "mip:round=4, 3.9999999, 0, 1 integer variable would be rounded",
    "mip:round=5, 4, 0, 1 integer variable rounded",
    "mip:round=7 mip:round_reptol=1e-6, 4, 0, "
  })
  void roundingFollowsItsBits(String options, double value, int code, String remark) {
    Solution solution = new SolverRig(options).always(optimalAt(3.9999999, 0)).solve(smallMip());
    assertThat(solution.primal()).containsExactly(value, 0);
    assertThat(solution.code()).isEqualTo(code);
    if (remark == null) {
      assertThat(solution.message()).doesNotContain("integer variable");
    } else {
      assertThat(solution.message()).contains(remark, "1e-07");
    }
  }
}
