package mosekj.solve.check;

import static mosekj.solve.Sketch.INF;
import static mosekj.solve.Sketch.smallLp;
import static mosekj.solve.Sketch.smallMip;
import static mosekj.solve.SolverRig.ending;
import static mosekj.solve.SolverRig.optimalAt;
import static mosekj.solve.SolverRig.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.UnaryOperator;
import mosekj.model.Graph;
import mosekj.model.Op;
import mosekj.model.Solution;
import mosekj.model.Suffix;
import mosekj.solve.Sketch;
import mosekj.solve.SolverRig;
import mosekj.task.ConeKind;
import mosekj.task.Result;
import mosekj.task.ResultBuilder;
import mosekj.task.Status;
import mosekj.task.Stop;
import mosekj.task.check.ConeViolation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolutionCheckTest {
  private static Solution claimed(Sketch sketch, String options, double... point) {
    return new SolverRig(options).always(optimalAt(point)).solve(sketch);
  }

  @Test
  void aSmallViolationWarnsAndFailsOnlyOnRequest() {
    SolverRig rig =
        new SolverRig("")
            .always(real -> new ResultBuilder(real).primal(new double[] {3, 1.00002}).build());
    Solution warned = rig.solve(smallLp());
    assertThat(warned.code()).isZero();
    assertThat(warned.message()).contains("WARNING", "1 row: c0 by 2e-05");
    assertThat(rig.tasks).hasSize(1);

    Solution failed = claimed(smallLp(), "sol:chk:fail=1", 3, 1.00002);
    assertThat(failed.code()).isEqualTo(150);
    assertThat(failed.primal()).containsExactly(3, 1.00002);
    assertThat(solve(smallLp(), "sol:chk:fail=1").code()).isZero();
  }

  @Test
  void aGrossViolationIsNeverCalledSolved() {
    Solution solution = claimed(smallLp(), "", 3, 1.5);
    assertThat(solution.code()).isEqualTo(151);
    assertThat(solution.message()).contains("c0 by 0.5").doesNotContain("optimal");
    assertThat(claimed(smallLp(), "", 3, Double.NaN).code()).isEqualTo(151);
  }

  @ParameterizedTest
  @CsvSource({
    "sol:chk:feastol=0.6, 0", "sol:chk:feastol=0.4, 151",
    "sol:chk:feastolrel=0.12, 0", "sol:chk:feastolrel=0.1, 151"
  })
  void eitherToleranceExcusesARow(String options, int code) {
    Solution solution = claimed(smallLp(), options, 3, 1.5);
    assertThat(solution.code()).isEqualTo(code);
    assertThat(solution.message().contains("WARNING")).isEqualTo(code != 0);
  }

  @Test
  void theWorstRowsAreNamedFirst() {
    Sketch s = new Sketch().real(0, 1).max(1);
    for (double bound : new double[] {0.9, 0.5, 0.8, 0.6, 1}) {
      s.row(-INF, bound, 1);
    }
    assertThat(claimed(s, "", 1).message())
        .contains("4 rows: c1 by 0.5, c3 by 0.4, c2 by 0.2, ...");
  }

  @ParameterizedTest
  @CsvSource({
    "0, false, false",
    "1, true, false",
    "2, false, true",
    "3, true, true",
    "32, true, false",
    "64, false, true",
    "528, false, false"
  })
  void modeSelectsBoundsAndRows(int mode, boolean bound, boolean row) {
    Solution solution = claimed(smallLp(), "sol:chk:mode=" + mode, 3.5, 1);
    assertThat(solution.message().contains("1 variable bound: x0 by 0.5")).isEqualTo(bound);
    assertThat(solution.message().contains("1 row: c0 by 0.5")).isEqualTo(row);
    assertThat(solution.code()).isEqualTo(bound || row ? 151 : 0);
  }

  /** |x| + |y| ≤ 3, at whose optimum (0, 3) the helpers are 0 and 3. */
  private static Sketch diamond() {
    Sketch s = new Sketch().real(-5, 5).real(-5, 5).max(1, 2);
    return s.curved(-INF, 3, s.op(Op.PLUS, s.op(Op.ABS, s.x(0)), s.op(Op.ABS, s.x(1))));
  }

  @Test
  void modeSelectsThePartsOfTheTask() {
    // The user's y is too large for its helper; recomputed, the helper is too large for the row.
    assertThat(claimed(diamond(), "chk:mode=4", 0, 4).message()).doesNotContain("WARNING");
    assertThat(claimed(diamond(), "chk:mode=8", 0, 4).message())
        .contains("helper row: for c0 by 1");
    assertThat(claimed(diamond(), "chk:mode=128", 0, 4).message())
        .contains("recomputed converted row: for c0 by 1");
    assertThat(claimed(diamond(), "chk:mode=256", 0, 4).message()).doesNotContain("helper row");
    assertThat(claimed(diamond(), "chk:mode=4", 0, 3, 1, 3).message())
        .contains("1 converted row: for c0 by 1");
    assertThat(solve(diamond(), "chk:mode=1023").message()).doesNotContain("WARNING");
  }

  @Test
  void bit256FindsAHelperConstraintThatNoValuesCanMend() {
    Sketch s = new Sketch().real(0, 9).max(1);
    s.require(s.op(Op.OR, s.is(0, Op.LE, 2), s.is(0, Op.GE, 6)));
    assertThat(claimed(s, "chk:mode=256", 4).message()).containsPattern("recomputed .*for l0");
  }

  @Test
  void theObjectiveIsEvaluatedAfresh() {
    Sketch s = new Sketch().real(1, 5);
    s.objective(false, s.op(Op.ABS, s.op(Op.MINUS, s.x(0), s.n(2))));
    Solution solution = claimed(s, "", 4);
    assertThat(solution.code()).isEqualTo(151);
    assertThat(solution.message()).contains("; objective 2", "1 objective value: o0 by 2");
    assertThat(claimed(s, "sol:chk:mode=19", 4).message()).doesNotContain("WARNING");
  }

  @Test
  void bit16NoticesAnObjectiveMovedByRounding() {
    Sketch s = new Sketch().real(1.6, 5).min(1);
    assertThat(solve(s, "chk:mode=16 chk:round=0").message())
        .contains("1 converted objective: o0 by 0.4");
  }

  @Test
  void bit64ComparesWithoutTolerance() {
    Sketch s = new Sketch().real(0, 9).min(1);
    s.require(s.op(Op.OR, s.is(0, Op.GE, 6), s.is(0, Op.LE, -1)));
    assertThat(claimed(s, "", 6 - 1e-8).message()).doesNotContain("WARNING");
    Solution strict = claimed(s, "sol:chk:mode=64", 6 - 1e-8);
    assertThat(strict.message()).contains("l0 is false");
    assertThat(strict.code()).isZero();
  }

  @Test
  void aStrictComparisonByLessThanTheToleranceHolds() {
    Sketch s = new Sketch().real(0, 9).min(1);
    s.require(s.is(0, Op.GT, 6));
    assertThat(claimed(s, "cvt:mip:eps=1e-7", 6 + 1e-7).message()).doesNotContain("WARNING");
    assertThat(claimed(s, "", 6).code()).isEqualTo(151);
  }

  @Test
  void integralityHasItsOwnTolerance() {
    assertThat(claimed(smallMip(), "", 3.999, 0).message()).contains("x0 by 0.001");
    assertThat(claimed(smallMip(), "sol:chk:inttol=0.01", 3.999, 0).message())
        .doesNotContain("WARNING");
  }

  @Test
  void roundAndPrecCheckAShortenedCopy() {
    Sketch s = new Sketch().real(0, 1000).row(-INF, 2000, 3).max(1);
    assertThat(solve(s, "sol:chk:round=1").message()).contains("c0 by 0.1");
    assertThat(solve(s, "sol:chk:round=-1").message()).contains("c0 by 10");
    assertThat(solve(s, "sol:chk:round=5").message()).doesNotContain("WARNING");
    Solution solution = solve(s, "sol:chk:prec=3");
    assertThat(solution.message()).contains("c0 by 1");
    assertThat(solution.code()).isZero();
    assertThat(solution.primal()[0]).isCloseTo(2000.0 / 3, within(1e-9));
  }

  @Test
  void infeasChecksAPointThatNobodyVouchesFor() {
    UnaryOperator<Result> stopped = ending(Status.UNKNOWN, Stop.ITERATIONS, 3, 2);
    assertThat(new SolverRig("").always(stopped).solve(smallLp()).message()).doesNotContain("c0");
    Solution solution = new SolverRig("sol:chk:infeas=1").always(stopped).solve(smallLp());
    assertThat(solution.message()).contains("c0 by 1");
    assertThat(solution.code()).isEqualTo(473);
  }

  @ParameterizedTest
  @CsvSource({"1, 0, 2, 0, false", "1, 1, 2, 0, true", "-1, 1, 0, 2, false", "-1, 1, 2, 0, true"})
  void sosSetsFollowTheirReferenceOrder(int set, double a, double b, double c, boolean violated) {
    Sketch s = new Sketch().real(0, 2).real(0, 2).real(0, 2);
    s.suffix(Suffix.Kind.VARIABLE, "sosno", set, set, set);
    s.suffix(Suffix.Kind.VARIABLE, "ref", 1, 3, 2);
    assertThat(claimed(s, "", a, b, c).message().contains("1 SOS set: the set of x0 by 1"))
        .isEqualTo(violated);
    assertThat(claimed(s, "cvt:sos=0", a, b, c).code()).isZero();
  }

  @ParameterizedTest
  @CsvSource({"0, 3, 0", "1, 0, 0", "2, -3, 0", "1, 3, 151", "0, -1, 151", "2, 1, 151"})
  void complementarityLooksAtBothBounds(double x, double body, int code) {
    Sketch s = new Sketch().real(0, 2).real(-5, 5).complement(0, Graph.NONE, 0, 1);
    Solution solution = claimed(s, "", x, body);
    assertThat(solution.code()).isEqualTo(code);
    assertThat(solution.message().contains("complementarity condition: c0")).isEqualTo(code != 0);
  }

  @Test
  void aValueAHairOutsideItsBoundIsSnappedWhereADomainNeedsIt() {
    Sketch s = new Sketch().real(0, 4).real(0, 4);
    s.curved(0, INF, s.op(Op.SQRT, s.x(0)));
    Solution solution = claimed(s, "", -1e-9, -1e-9);
    assertThat(solution.primal()).containsExactly(0, -1e-9);
    assertThat(solution.code()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "QUADRATIC, 5, 3, 4, 4.9",
    "ROTATED, 1, 2, 2, 0.9",
    "EXPONENTIAL, 2, 2, 0, 1.9",
    "POWER, 16, 1, 2, 15",
    "GEOMETRIC_MEAN, 9, 4, -6, 8.9"
  })
  void aConesEdgeIsInsideAndBeyondItIsNot(
      ConeKind kind, double a, double b, double c, double less) {
    double[] weights = {1, kind == ConeKind.POWER ? 3 : 1};
    assertThat(ConeViolation.of(kind, new double[] {a, b, c}, weights)).isLessThan(1e-12);
    assertThat(ConeViolation.of(kind, new double[] {less, b, c}, weights)).isGreaterThan(0.01);
  }
}
