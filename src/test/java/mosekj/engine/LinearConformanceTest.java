package mosekj.engine;

import static mosekj.engine.Draft.INF;
import static mosekj.task.BasisStatus.AT_UPPER;
import static mosekj.task.BasisStatus.BASIC;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import mosekj.task.Result;
import mosekj.task.Status;
import mosekj.task.Stop;
import mosekj.task.Task;
import mosekj.task.check.Duals;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.CsvSource;

/** What every engine must do with linear tasks, in both senses. */
@ParameterizedClass
@CsvSource({
  "MOSEK,1",
  "MOSEK,-1",
  "HIGHS,1",
  "HIGHS,-1",
  "CLARABEL,1",
  "CLARABEL,-1",
  "SCIP,1",
  "SCIP,-1"
})
class LinearConformanceTest {
  private static final Offset<Double> CLOSE = within(1e-6);

  @Parameter(0)
  Rig rig;

  @Parameter(1)
  double sense;

  private Result solve(Draft draft) {
    return rig.solveDiscrete(draft.sense(sense).task());
  }

  @Test
  void dualsAreRatesOfChangeOfTheObjective() {
    Result result = solve(Samples.plant().real(1, 9, 2));
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.stop()).isEqualTo(Stop.FINISHED);
    assertThat(result.primal()).containsExactly(new double[] {2, 6, 1}, CLOSE);
    assertThat(result.dual()).containsExactly(new double[] {0, -1.5 * sense, -sense}, CLOSE);
    assertThat(result.reducedCost()).containsExactly(new double[] {0, 0, 2 * sense}, CLOSE);
  }

  @Test
  void theBasisDescribesTheBodiesOfRows() {
    Result result = solve(Samples.plant().real(1, 9, -2));
    if (rig == Rig.CLARABEL) {
      assertThat(result.basis().isEmpty()).as("an interior point has no basis").isTrue();
      return;
    }
    assertThat(result.basis().variables()).containsExactly(BASIC, BASIC, AT_UPPER);
    assertThat(result.basis().rows()).containsExactly(BASIC, AT_UPPER, AT_UPPER);
  }

  @Test
  void aDualRayUsesLowerBoundsWherePositive() {
    Result result =
        solve(
            new Draft().real(-INF, INF, 1).real(-INF, INF, 1).row(3, INF, 1, 1).row(-INF, 4, 2, 2));
    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.primal()).isEmpty();
    assertThat(result.dualRay()[0]).isPositive();
    assertThat(result.dualRay()[1] / result.dualRay()[0]).isCloseTo(-0.5, CLOSE);
  }

  @Test
  void aPrimalRayImprovesTheObjective() {
    Result result = solve(new Draft().real(0, INF, -1).real(-INF, INF, 0).row(1, 1, 2, 1));
    assertThat(result.status()).isIn(Status.UNBOUNDED, Status.INFEASIBLE_OR_UNBOUNDED);
    assertThat(result.primalRay()[0]).isPositive();
    assertThat(result.primalRay()[1] / result.primalRay()[0]).isCloseTo(-2, CLOSE);
  }

  @Test
  void anIntegerOptimumComesWithItsBoundAndNoDuals() {
    Result result = solve(Samples.knapsack().plus(1));
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.primal()).containsExactly(new double[] {0, 1, 1, 1}, CLOSE);
    assertThat(result.gap().bound()).isCloseTo(-20 * sense, within(1e-2));
    assertThat(result.gap().relative()).isBetween(0.0, 1e-4);
    assertThat(result.dual()).isEmpty();
    assertThat(result.basis().isEmpty()).isTrue();
  }

  @Test
  void integerTasksCanBeInfeasibleOrUnbounded() {
    Result infeasible = solve(new Draft().integer(0, 9, 1).row(3, 3, 2));
    assertThat(infeasible.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(infeasible.primal()).isEmpty();
    assertThat(solve(new Draft().integer(0.2, 0.8, 1)).status()).isEqualTo(Status.INFEASIBLE);
    assertThat(solve(new Draft().integer(0, INF, -1).integer(0, INF, 0).row(0, 5, 1, -1)).status())
        .isIn(Status.UNBOUNDED, Status.INFEASIBLE_OR_UNBOUNDED);
  }

  @Test
  void aTaskNeedsNoRows() {
    Result result = solve(new Draft().real(-2, 3, -4));
    assertThat(result.primal()).containsExactly(new double[] {3}, CLOSE);
    assertThat(result.reducedCost()).containsExactly(new double[] {-4 * sense}, CLOSE);
    assertThat(solve(new Draft().real(-INF, 3, 4)).primalRay()[0]).isNegative();
  }

  @Test
  void aTaskNeedsNoVariables() {
    assertThat(solve(new Draft().plus(3)).status()).isEqualTo(Status.OPTIMAL);
    assertThat(solve(new Draft().row(-1, 1)).status()).isEqualTo(Status.OPTIMAL);
    assertThat(solve(new Draft().row(1, 2)).status()).isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void freeAndEmptyRowsHaveZeroDuals() {
    Result result = solve(new Draft().real(0, INF, 3).row(-INF, INF, 1).row(-1, 1).row(4, INF, 2));
    assertThat(result.dual()).containsExactly(new double[] {0, 0, 1.5 * sense}, CLOSE);
    Result infeasible = solve(new Draft().real(0, 1, 3).row(0, 1, 1).row(-INF, -1));
    assertThat(infeasible.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(infeasible.dualRay()[1]).isNegative();
  }

  @Test
  void crossedBoundsAreInfeasibleUnlessByRounding() {
    assertThat(solve(new Draft().real(2, 1, 1).row(0, 5, 1)).status()).isEqualTo(Status.INFEASIBLE);
    assertThat(solve(new Draft().real(0, 5, 1).row(2, 1, 1)).status()).isEqualTo(Status.INFEASIBLE);
    Result result = solve(new Draft().real(1 + 1e-12, 1, 1).real(0, 9, 1).row(3 + 1e-12, 3, 1, 1));
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.primal()).containsExactly(new double[] {1, 2}, CLOSE);
  }

  @Test
  void randomProgramsMeetTheOptimalityConditions() {
    for (int seed = 0; seed < 5; seed++) {
      Task task = Samples.randomLp(seed, 8, 6).sense(sense).task();
      Result result = rig.solve(task);
      assertThat(result.dual()).as("seed " + seed).hasSize(6);
      assertThat(Duals.optimalityError(task, result.primal(), result.dual()))
          .as("seed " + seed)
          .isLessThan(1e-6);
    }
  }
}
