package mosekj.solve.followup;

import static mosekj.solve.Sketch.INF;
import static mosekj.solve.SolverRig.NONE;
import static mosekj.solve.SolverRig.ofRows;
import static mosekj.solve.SolverRig.ofVariables;
import static mosekj.solve.SolverRig.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import mosekj.model.Op;
import mosekj.model.Solution;
import mosekj.solve.RandomLp;
import mosekj.solve.Sketch;
import mosekj.solve.SolverRig;
import mosekj.task.Result;
import mosekj.task.Status;
import mosekj.task.Stop;
import mosekj.task.derive.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RaysTest {
  private static final double ZERO = 1e-7;

  /** As presolve or branching would answer. */
  private static Result bare(Result real) {
    return Results.withoutOptimum(real.status(), real.stop(), real.primal(), NONE, NONE);
  }

  @ParameterizedTest
  @CsvSource({"highs, false", "highs, true", "scip, false"})
  void everyRayIsACertificateOfTheModel(String engine, boolean withheld) {
    int infeasible = 0;
    int unbounded = 0;
    for (int seed = 0; seed < 40; seed++) {
      Sketch s = RandomLp.any(new Random(seed * 7919L), 2 + seed % 5, false);
      SolverRig rig = new SolverRig("tech:engine=" + engine);
      rig.at(1, real -> withheld && Results.deniesOptimum(real) ? bare(real) : real);
      Solution solution = rig.solve(s);
      if (solution.code() == 200) {
        assertProvesInfeasible(s, ofRows(solution, "dunbdd"), seed);
        infeasible++;
      } else if (solution.code() != 0) {
        assertThat(solution.code()).as("seed %d", seed).isEqualTo(300);
        assertImproves(s, ofVariables(solution, "unbdd"), seed);
        unbounded++;
      }
    }
    assertThat(infeasible).isGreaterThan(3);
    assertThat(unbounded).isGreaterThan(3);
  }

  @ParameterizedTest
  @CsvSource({"0, false, false", "1, true, false", "2, false, true", "3, true, true"})
  void theBitsSelectTheRays(int bits, boolean primal, boolean dual) {
    Solution unbounded = solve(new Sketch().real(0, INF).row(1, INF, 1).max(1), "rays=" + bits);
    Solution infeasible = solve(new Sketch().real(0, 1).row(2, INF, 1).max(1), "rays=" + bits);
    assertThat(ofVariables(unbounded, "unbdd") != null).isEqualTo(primal);
    assertThat(ofRows(infeasible, "dunbdd") != null).isEqualTo(dual);
    assertThat(infeasible.dual()).isEmpty();
  }

  @Test
  void anUnboundedIntegerModelHasARayToo() {
    Sketch s = new Sketch().whole(0, INF).whole(0, INF).row(1, 1, 2, -3).max(1, 1);
    Solution solution = solve(s, "");
    assertThat(solution.code()).isEqualTo(300);
    assertImproves(s, ofVariables(solution, "unbdd"), 0);
  }

  @Test
  void theRayOfAQuadraticGoalAvoidsItsCurvature() {
    Sketch s = new Sketch().real(0, INF).real(0, INF);
    s.objective(false, s.square(s.op(Op.MINUS, s.x(0), s.op(Op.TIMES, s.n(2), s.x(1)))), -1, 0);
    double[] ray =
        ofVariables(
            new SolverRig("")
                .at(1, SolverRig.ending(Status.INFEASIBLE_OR_UNBOUNDED, Stop.FINISHED))
                .solve(s),
            "unbdd");
    assertThat(ray[0]).isPositive().isCloseTo(2 * ray[1], within(1e-9));
  }

  @Test
  void aProofThatNeedsALogicalConstraintIsNotOfferedAsRowMultipliers() {
    Sketch s = new Sketch().real(0, 9).real(0, 9).row(7, INF, 1, 1);
    Solution solution = solve(s.require(s.op(Op.AND, s.is(0, Op.LE, 2), s.is(1, Op.LE, 2))), "");
    assertThat(solution.code()).isEqualTo(200);
    assertThat(ofRows(solution, "dunbdd")).isNull();
  }

  /** The rows add up to "d'x ≥ floor", which no point within the bounds reaches. */
  private static void assertProvesInfeasible(Sketch s, double[] y, int seed) {
    assertThat(y).as("seed %d", seed).isNotNull();
    double floor = 0;
    double[] d = new double[s.variables.size()];
    for (int i = 0; i < y.length; i++) {
      Sketch.Row row = s.rows.get(i);
      floor += Math.abs(y[i]) < ZERO ? 0 : y[i] * (y[i] > 0 ? row.lower() : row.upper());
      for (int j = 0; j < d.length; j++) {
        d[j] += y[i] * row.terms()[j];
      }
    }
    double reach = 0;
    for (int j = 0; j < d.length; j++) {
      Sketch.Variable variable = s.variables.get(j);
      reach += Math.abs(d[j]) < ZERO ? 0 : d[j] * (d[j] > 0 ? variable.upper() : variable.lower());
    }
    assertThat(reach).as("seed %d", seed).isLessThan(floor - ZERO);
  }

  private static void assertImproves(Sketch s, double[] ray, int seed) {
    assertThat(ray).as("seed %d", seed).isNotNull();
    for (int j = 0; j < ray.length; j++) {
      assertFreeToMove(ray[j], s.variables.get(j).lower(), s.variables.get(j).upper(), seed);
    }
    for (Sketch.Row row : s.rows) {
      assertFreeToMove(RandomLp.dot(row.terms(), ray), row.lower(), row.upper(), seed);
    }
    double gain = RandomLp.dot(s.objectives.get(0).value(), ray);
    assertThat(s.objectives.get(0).maximize() ? gain : -gain)
        .as("seed %d", seed)
        .isGreaterThan(ZERO);
  }

  private static void assertFreeToMove(double step, double lower, double upper, int seed) {
    assertThat(step)
        .as("seed %d", seed)
        .isBetween(lower == -INF ? -INF : -ZERO, upper == INF ? INF : ZERO);
  }
}
