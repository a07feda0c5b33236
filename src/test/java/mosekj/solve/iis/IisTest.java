package mosekj.solve.iis;

import static mosekj.solve.Sketch.INF;
import static mosekj.solve.Sketch.smallLp;
import static mosekj.solve.SolverRig.ofRows;
import static mosekj.solve.SolverRig.ofVariables;
import static mosekj.solve.SolverRig.solve;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import mosekj.model.Op;
import mosekj.model.Solution;
import mosekj.solve.RandomLp;
import mosekj.solve.Sketch;
import mosekj.solve.SolverRig;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IisTest {
  private static final int LOW = 1;
  private static final int FIX = 2;
  private static final int UPP = 3;
  private static final int MEM = 4;
  private static final int PLOW = 6;

  /** What the marks leave of a linear model. */
  private static Sketch part(Sketch whole, double[] variables, double[] rows) {
    Sketch part = new Sketch();
    for (int j = 0; j < variables.length; j++) {
      Sketch.Variable v = whole.variables.get(j);
      part.variables.add(
          new Sketch.Variable(
              lower(variables[j], v.lower()), upper(variables[j], v.upper()), v.integer()));
    }
    for (int i = 0; i < rows.length; i++) {
      Sketch.Row row = whole.rows.get(i);
      part.row(lower(rows[i], row.lower()), upper(rows[i], row.upper()), row.terms());
    }
    return part;
  }

  private static double lower(double mark, double bound) {
    return mark == 0 || mark == UPP ? -INF : bound;
  }

  private static double upper(double mark, double bound) {
    return mark == 0 || mark == LOW ? INF : bound;
  }

  @ParameterizedTest
  @CsvSource({"highs, false, 30", "highs, true, 14", "scip, false, 8", "scip, true, 8"})
  void theSubsetIsInfeasibleAndNeedsEachMember(String engine, boolean integers, int models) {
    int infeasible = 0;
    for (int seed = 0; seed < models; seed++) {
      Sketch s = RandomLp.any(new Random(seed * 104729L), 6, integers);
      Solution solution = solve(s, "alg:iisfind=1 tech:engine=" + engine);
      if (solution.code() / 100 == 2) {
        assertThat(solution.code()).isEqualTo(202);
        assertIrreducible(s, ofVariables(solution, "iis"), ofRows(solution, "iis"), seed);
        infeasible++;
      }
    }
    assertThat(infeasible).isGreaterThan(2);
  }

  private static void assertIrreducible(Sketch s, double[] variables, double[] rows, int seed) {
    assertThat(solve(part(s, variables, rows), "").code()).as("seed %d", seed).isEqualTo(200);
    for (double[] marks : List.of(variables, rows)) {
      for (int k = 0; k < marks.length; k++) {
        double mark = marks[k];
        assertThat(mark).as("seed %d", seed).isLessThanOrEqualTo(MEM);
        for (double less : mark == FIX ? new double[] {LOW, UPP} : new double[mark == 0 ? 0 : 1]) {
          marks[k] = less;
          assertThat(solve(part(s, variables, rows), "").code()).as("seed %d", seed).isZero();
        }
        marks[k] = mark;
      }
    }
  }

  private static Sketch needleAmong(int rows) {
    Sketch s = new Sketch().real(0, 3).real(0, 4).real(0, 9);
    for (int i = 0; i < rows; i++) {
      s.row(-INF, 20 + i, 1, -1, 1);
    }
    return s.row(8, 12, 1, 1);
  }

  @Test
  void theCertificateSparesMostSolvesAndTheMessageListsTheConflict() {
    SolverRig rig = new SolverRig("alg:iisfind=1");
    Solution solution = rig.solve(needleAmong(200));
    assertThat(solution.message())
        .contains("Irreducible", "1 constraint, bounds of 2 variables")
        .contains("\n  c200 >= 8\n  x0 <= 3\n  x1 <= 4");
    assertThat(ofVariables(solution, "iis")).containsExactly(UPP, UPP, 0);
    assertThat(rig.tasks).hasSizeLessThan(13);
    assertThat(rig.tasks.get(rig.tasks.size() - 1).constraints().count()).isLessThan(2);
    assertThat(rig.tasks.get(1).variables().count()).isEqualTo(2);
  }

  @Test
  void integralityAloneCanConflict() {
    Sketch s = new Sketch().whole(0, 9).whole(0, 9).row(-INF, 9, 1, 1).row(1, 1, 2, -2);
    Solution solution = solve(s, "iisfind=1");
    assertThat(ofRows(solution, "iis")).containsExactly(0, MEM);
    assertThat(ofVariables(solution, "iis")).containsExactly(0, 0);
  }

  @Test
  void crossedBoundsConflictByThemselves() {
    Solution solution = solve(new Sketch().real(0, 1).real(3, 2).row(-INF, 9, 1, 1), "iisfind=1");
    assertThat(ofVariables(solution, "iis")).containsExactly(0, FIX);
    assertThat(ofRows(solution, "iis")).containsExactly(0);
  }

  @Test
  void logicalConstraintsFollowTheRows() {
    Sketch s = new Sketch().real(0, 9).real(0, 9).row(3, 5, 1).row(-INF, 8, 0, 1);
    s.require(s.op(Op.OR, s.is(1, Op.LE, 2), s.is(1, Op.GE, 6)));
    s.require(s.op(Op.OR, s.is(0, Op.LE, 2), s.is(0, Op.GE, 6)));
    Solution solution = solve(s, "iisfind=1");
    assertThat(ofRows(solution, "iis")).containsExactly(MEM, 0, 0, MEM);
    assertThat(ofVariables(solution, "iis")).containsExactly(0, 0);
  }

  @Test
  void aBoundThatTheConverterNeedsIsAPossibleMember() {
    Sketch s = new Sketch().real(0, INF).real(0, INF).row(-INF, 1, 1, 1).row(-INF, 50, 1, -1);
    s.curved(1, INF, s.op(Op.TIMES, s.x(0), s.x(1)));
    Solution solution = solve(s, "iisfind=1");
    assertThat(solution.code()).isEqualTo(202);
    assertThat(ofRows(solution, "iis")).containsExactly(MEM, 0, MEM);
    assertThat(ofVariables(solution, "iis")).contains(PLOW);
    assertThat(solution.message()).contains(">= 0 (possibly)").doesNotContain("Irreducible");
  }

  @Test
  void theDomainOfTheObjectiveCanTakePart() {
    Sketch s = new Sketch().real(-INF, INF).row(-INF, -1, 1).row(-9, INF, 1);
    Solution solution = solve(s.objective(true, s.op(Op.SQRT, s.x(0))), "iisfind=1");
    assertThat(ofRows(solution, "iis")).containsExactly(MEM, 0);
    assertThat(solution.message()).contains("the domain of objective o0");
  }

  @Test
  void aSearchThatIsCutShortReturnsAnInfeasibleSupersetAndSaysSo() {
    SolverRig rig = new SolverRig("alg:iisfind=1").interruptAfter(2);
    Solution solution = rig.solve(needleAmong(5));
    assertThat(solution.code()).isEqualTo(203);
    assertThat(solution.message()).contains("interrupted", "not proved necessary");
    assertThat(ofRows(solution, "iis")[5]).isEqualTo(5);
    assertThat(rig.tasks).hasSize(2);
  }

  @Test
  void aFeasibleModelGetsNoSuffix() {
    SolverRig rig = new SolverRig("alg:iisfind=1");
    assertThat(ofRows(rig.solve(smallLp()), "iis")).isNull();
    assertThat(rig.tasks).hasSize(1);
  }
}
