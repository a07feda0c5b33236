package mosekj.solve.report;

import static mosekj.solve.Sketch.INF;
import static mosekj.solve.Sketch.smallLp;
import static mosekj.solve.Sketch.smallMip;
import static mosekj.solve.SolverRig.ofProblem;
import static mosekj.solve.SolverRig.ofRows;
import static mosekj.solve.SolverRig.ofVariables;
import static mosekj.solve.SolverRig.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import mosekj.model.Graph;
import mosekj.model.Op;
import mosekj.model.Solution;
import mosekj.solve.RandomLp;
import mosekj.solve.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SensitivityReportTest {
  private static final double STEP = 1e-4;

  private interface Move {
    void to(Sketch sketch, double value);
  }

  private static String basis(Sketch sketch) {
    Solution solution = solve(sketch, "");
    return solution.code()
        + Arrays.toString(ofVariables(solution, "sstatus"))
        + Arrays.toString(ofRows(solution, "sstatus"));
  }

  private static void assertRange(
      long seed, String what, double least, double greatest, Move move) {
    String before = basis(RandomLp.bounded(new Random(seed)));
    for (int side = -1; side <= 1; side += 2) {
      double edge = side < 0 ? least : greatest;
      Sketch inside = RandomLp.bounded(new Random(seed));
      move.to(inside, Double.isFinite(edge) ? edge - side * STEP : side * 1e4);
      assertThat(basis(inside)).as("%s inside %s", what, edge).isEqualTo(before);
      if (Double.isFinite(edge)) {
        Sketch outside = RandomLp.bounded(new Random(seed));
        move.to(outside, edge + side * STEP);
        assertThat(basis(outside)).as("%s outside %s", what, edge).isNotEqualTo(before);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 20, 300, 4000, 50000, 600000})
  void theBasisHoldsJustInsideEachRangeAndChangesJustOutside(long seed) {
    Sketch sketch = RandomLp.bounded(new Random(seed));
    Solution solution = solve(sketch, "alg:sens=1");
    for (int j = 0; j < RandomLp.COLUMNS; j++) {
      assertVariableRanges(seed, solution, j, sketch.variables.get(j));
    }
    for (int i = 0; i < sketch.rows.size(); i++) {
      assertRowRanges(seed, solution, i, sketch.rows.get(i));
    }
  }

  private static void assertVariableRanges(long seed, Solution ranges, int j, Sketch.Variable v) {
    assertRange(
        seed,
        "cost " + j,
        ofVariables(ranges, "sensobjlo")[j],
        ofVariables(ranges, "sensobjhi")[j],
        (s, value) -> s.objectives.get(0).value()[j] = value);
    assertRange(
        seed,
        "lower " + j,
        ofVariables(ranges, "senslblo")[j],
        ofVariables(ranges, "senslbhi")[j],
        (s, value) -> s.variables.set(j, new Sketch.Variable(value, v.upper(), false)));
    assertRange(
        seed,
        "upper " + j,
        ofVariables(ranges, "sensublo")[j],
        ofVariables(ranges, "sensubhi")[j],
        (s, value) -> s.variables.set(j, new Sketch.Variable(v.lower(), value, false)));
  }

  private static void assertRowRanges(long seed, Solution ranges, int i, Sketch.Row row) {
    Move lower = (s, value) -> s.rows.set(i, bounded(row, value, row.upper()));
    Move upper = (s, value) -> s.rows.set(i, bounded(row, row.lower(), value));
    Move both = (s, value) -> s.rows.set(i, bounded(row, value, value));
    boolean equation = row.lower() == row.upper();
    if (!equation && row.lower() > -INF) {
      assertRange(
          seed,
          "row lower " + i,
          ofRows(ranges, "senslblo")[i],
          ofRows(ranges, "senslbhi")[i],
          lower);
    }
    if (!equation && row.upper() < INF) {
      assertRange(
          seed,
          "row upper " + i,
          ofRows(ranges, "sensublo")[i],
          ofRows(ranges, "sensubhi")[i],
          upper);
    }
    if (equation || row.lower() == -INF || row.upper() == INF) {
      Move side = row.lower() == -INF ? upper : lower;
      assertRange(
          seed,
          "rhs " + i,
          ofRows(ranges, "sensrhslo")[i],
          ofRows(ranges, "sensrhshi")[i],
          equation ? both : side);
    }
  }

  private static Sketch.Row bounded(Sketch.Row row, double lower, double upper) {
    return new Sketch.Row(lower, upper, Graph.NONE, -1, row.terms());
  }

  @Test
  void theOldNamesCarryTheSameValues() {
    Solution solution = solve(smallLp(), "sensitivity=1");
    assertThat(ofVariables(solution, "down"))
        .containsExactly(2, 0)
        .isEqualTo(ofVariables(solution, "sensobjlo"));
    assertThat(ofVariables(solution, "current"))
        .containsExactly(3, 2)
        .isEqualTo(ofVariables(solution, "sensobj"));
    assertThat(ofVariables(solution, "up"))
        .containsExactly(INF, 3)
        .isEqualTo(ofVariables(solution, "sensobjhi"));
    assertThat(ofRows(solution, "down"))
        .containsExactly(3, 6)
        .isEqualTo(ofRows(solution, "sensrhslo"));
    assertThat(ofRows(solution, "up"))
        .containsExactly(5, INF)
        .isEqualTo(ofRows(solution, "sensrhshi"));
  }

  @Test
  void aConstantInARowDoesNotShiftItsRange() {
    Sketch s = smallLp();
    s.rows.set(0, new Sketch.Row(-INF, 14, s.n(10), -1, new double[] {1, 1}));
    Solution solution = solve(s, "alg:sens=1");
    assertThat(ofRows(solution, "sensrhslo")[0]).isEqualTo(13);
    assertThat(ofRows(solution, "sensrhshi")[0]).isEqualTo(15);
  }

  @Test
  void whereThereAreNoRangesTheMessageSaysWhy() {
    assertThat(solve(smallMip(), "alg:sens=1").message()).contains("only under mip:basis=1");
    Sketch curved = new Sketch().real(1, 2);
    Solution solution = solve(curved.objective(false, curved.square(curved.x(0))), "alg:sens=1");
    assertThat(solution.message()).contains("linear models only");
    assertThat(ofVariables(solution, "sensobj")).isNull();
  }

  @Test
  void mipBasisGivesTheDualsOfTheContinuousRest() {
    // With the whole x at 3, the second row stops y at 1.25; the first would at 1.5.
    Sketch s =
        new Sketch().whole(0, 3).real(0, INF).row(-INF, 24, 6, 4).row(-INF, 5.5, 1, 2).max(5, 4);
    Solution solution = solve(s, "mip:basis=1 alg:sens=1 alg:reducedcosts=1 mip:bestbound=1");

    assertThat(solution.code()).isZero();
    assertThat(solution.primal()).containsExactly(new double[] {3, 1.25}, within(1e-9));
    assertThat(solution.dual()).containsExactly(new double[] {0, 2}, within(1e-9));
    assertThat(ofRows(solution, "sstatus")).containsExactly(1, 4);
    assertThat(ofRows(solution, "sensrhslo")[1]).isCloseTo(3, within(1e-9));
    assertThat(ofRows(solution, "sensrhshi")[1]).isCloseTo(6, within(1e-9));
    assertThat(ofVariables(solution, "rc")[0]).isCloseTo(3, within(1e-9));
    assertThat(ofProblem(solution, "bestbound")[0]).isCloseTo(20, within(1e-2));
  }

  @Test
  void mipBasisAlsoFreezesDisjunctions() {
    Sketch s = new Sketch().real(0, INF).real(0, INF).row(-INF, 8, 1, 2).max(3, 1);
    s.require(s.op(Op.OR, s.is(0, Op.LE, 2), s.is(1, Op.GE, 9)));
    Solution solution = solve(s, "fixmodel=1");
    assertThat(solution.primal()).containsExactly(new double[] {2, 3}, within(1e-9));
    assertThat(solution.dual()).containsExactly(new double[] {0.5}, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, -1})
  void aReducedCostGoesToTheBoundThatHoldsItsVariable(int sign) {
    Sketch s = new Sketch().real(1, 4).real(1, 4).row(-INF, 99, 1, 1);
    s.objective(sign < 0, Graph.NONE, 2 * sign, -3 * sign);
    Solution solution = solve(s, "alg:reducedcosts=1");
    assertThat(ofVariables(solution, "rc")).containsExactly(2 * sign, -3 * sign);
    assertThat(ofVariables(solution, "lower_bound_duals")).containsExactly(2 * sign, 0);
    assertThat(ofVariables(solution, "upper_bound_duals")).containsExactly(0, -3 * sign);
    assertThat(ofVariables(solve(s, ""), "rc")).isNull();
  }
}
