package mosekj.engine.highs;

import static mosekj.engine.Draft.INF;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import mosekj.engine.Draft;
import mosekj.engine.Rig;
import mosekj.engine.Samples;
import mosekj.engine.Watcher;
import mosekj.task.Result;
import mosekj.task.Status;
import mosekj.task.Task;
import mosekj.task.check.Duals;
import org.junit.jupiter.api.Test;

class QuadraticSolveTest {
  /** Q = B'B of any rank, with columns that differ in scale by up to 10^spread. */
  private static Task randomQp(int seed, double spread) {
    Random random = new Random(31L * seed + 7);
    int n = 10;
    Draft draft = Samples.randomLp(seed, n, 6).sense(seed % 2 == 0 ? 1 : -1);
    double[] scale =
        random.doubles(n, -0.5, 0.5).map(power -> Math.pow(10, spread * power)).toArray();
    double[][] b = new double[1 + random.nextInt(n)][];
    Arrays.setAll(b, k -> random.doubles(n, -1, 1).toArray());
    for (int i = 0; i < n; i++) {
      for (int j = 0; j <= i; j++) {
        double entry = 0;
        for (double[] row : b) {
          entry += row[i] * row[j] * scale[i] * scale[j];
        }
        draft.q(i, j, entry);
      }
    }
    return draft.task();
  }

  private static Result byLinearPrograms(Task task) {
    return new SuccessiveLinear(task).solve(Rig.request(Rig.HIGHS.options(), Watcher.quiet()));
  }

  @Test
  void linearProgramsReachTheActiveSetOptimum() {
    for (int seed = 0; seed < 15; seed++) {
      Task task = randomQp(seed, 0);
      Result rescued = byLinearPrograms(task);
      assertThat(rescued.status()).as("seed " + seed).isEqualTo(Status.OPTIMAL);
      assertThat(task.goal().value(rescued.primal()))
          .as("seed " + seed)
          .isCloseTo(task.goal().value(Rig.HIGHS.solve(task).primal()), within(1e-6));
    }
  }

  @Test
  void badlyScaledTasksMeetTheOptimalityConditions() {
    for (int seed = 0; seed < 15; seed++) {
      Task task = randomQp(seed, 6);
      for (Result result : new Result[] {Rig.HIGHS.solve(task), byLinearPrograms(task)}) {
        assertThat(result.status()).as("seed " + seed).isEqualTo(Status.OPTIMAL);
        assertThat(Duals.optimalityError(task, result.primal(), result.dual()))
            .as("seed " + seed)
            .isLessThan(1e-5);
      }
    }
  }

  @Test
  void aValleyThatFallsForEverIsUnbounded() {
    Result result =
        Rig.HIGHS.solve(
            new Draft().real(0, INF, -1).real(0, INF, 0).q(0, 0, 2).q(1, 0, -4).q(1, 1, 8).task());
    assertThat(result.status()).isIn(Status.UNBOUNDED, Status.INFEASIBLE_OR_UNBOUNDED);
    assertThat(result.primalRay()[0] / result.primalRay()[1]).isCloseTo(2, within(1e-6));
  }

  @Test
  void aFarOptimumIsNotPulledTowardsZero() {
    Result result = Rig.HIGHS.solve(new Draft().real(-INF, INF, -1).q(0, 0, 1e-7).task());
    assertThat(result.primal()[0]).isCloseTo(1e7, within(10.0));
  }

  @Test
  void anInfeasibleTaskHasARay() {
    Task task = new Draft().real(0, 1, 0).real(0, 1, 0).q(0, 0, 2).row(3, INF, 1, 1).task();
    assertThat(Rig.HIGHS.solve(task).dualRay()[0]).isPositive();
  }
}
