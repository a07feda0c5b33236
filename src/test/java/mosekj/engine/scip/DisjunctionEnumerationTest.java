package mosekj.engine.scip;

import static mosekj.engine.Draft.INF;
import static mosekj.engine.Draft.affine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import mosekj.engine.Draft;
import mosekj.engine.Rig;
import mosekj.engine.TinyDisjunctive;
import mosekj.task.ConeKind;
import mosekj.task.Result;
import mosekj.task.Status;
import mosekj.task.Task;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** SCIP on tiny disjunctive tasks, against a linear program for each choice of terms. */
class DisjunctionEnumerationTest {
  private static final int SEEDS = Integer.getInteger("mosekj.seeds", 300);

  /** Returns the optimum, which is infinite if the task is infeasible or unbounded. */
  private static double compare(int seed, double width) {
    TinyDisjunctive model = new TinyDisjunctive(seed, width);
    double expected = model.leastByEnumeration();
    Task task = model.task();
    Result result = Rig.SCIP.solve(task, "mip:gap=0");
    if (Double.isFinite(expected)) {
      assertThat(result.status()).as("seed %d", seed).isEqualTo(Status.OPTIMAL);
      assertThat(task.goal().sign() * task.goal().value(result.primal()))
          .as("seed %d", seed)
          .isCloseTo(expected, within(1e-5 * (1 + Math.abs(expected))));
    } else {
      assertThat(result.status())
          .as("seed %d", seed)
          .isIn(
              expected > 0 ? Status.INFEASIBLE : Status.UNBOUNDED, Status.INFEASIBLE_OR_UNBOUNDED);
    }
    return expected;
  }

  @Test
  void wideBoundsCostNoOptimum() {
    double[] optima = IntStream.range(0, SEEDS).mapToDouble(seed -> compare(seed, 1e6)).toArray();
    assertThat(Arrays.stream(optima).filter(Double::isFinite).count()).isGreaterThan(SEEDS / 2);
  }

  @Test
  void withoutBoundsTheVerdictIsRight() {
    double[] optima = IntStream.range(0, SEEDS).mapToDouble(seed -> compare(seed, INF)).toArray();
    assertThat(Arrays.stream(optima).filter(Double::isFinite).count()).isGreaterThan(SEEDS / 5);
    assertThat(Arrays.stream(optima).filter(value -> value == -INF).count())
        .isGreaterThan(SEEDS / 5);
  }

  @ParameterizedTest
  @EnumSource(names = {"SCIP", "MOSEK"})
  void theOptimumThatDualFixingCutOffIsFound(Rig rig) {
    Task task =
        new Draft()
            .real(0, 1e6, -1)
            .real(-1e6, 1e6, -2)
            .row(-INF, 2, -1, 1)
            .either(List.of(List.of(affine(-5, 1, 1)), List.of(affine(-5, 1))))
            .either(List.of(List.of(affine(0, 1, 2)), List.of(affine(-2, 0, 2))))
            .task();
    assertThat(task.goal().value(rig.solve(task).primal())).isCloseTo(-7, within(1e-6));
  }

  /** Maximizes x + y, where x ≤ 3 or x + y ≤ 0. */
  private static Draft unboundedInItsFirstTerm() {
    return new Draft()
        .real(0, INF, -1)
        .real(-INF, INF, -1)
        .either(List.of(List.of(affine(-3, 1)), List.of(affine(0, 1, 1))));
  }

  @Test
  void anUnboundedBranchComesWithItsPointAndRay() {
    Result result = Rig.SCIP.solve(unboundedInItsFirstTerm().sense(-1).task());
    assertThat(result.status()).isEqualTo(Status.UNBOUNDED);
    assertThat(result.primal()[0]).isBetween(0.0, 3.0);
    assertThat(result.primalRay()).containsExactly(new double[] {0, 1}, within(1e-9));
  }

  @Test
  void aConeOrASquareEndsTheRayOnlyIfItHoldsItsVariable() {
    Draft free = unboundedInItsFirstTerm().cone(ConeKind.QUADRATIC, affine(9, 0, 1), affine(0, 1));
    assertThat(Rig.SCIP.solve(free.task()).status()).isEqualTo(Status.UNBOUNDED);
    Task disc =
        unboundedInItsFirstTerm().cone(ConeKind.QUADRATIC, affine(4), affine(0, 0, 1)).task();
    assertThat(disc.goal().value(optimum(disc))).isCloseTo(-7, within(1e-3));
    Task bowl = unboundedInItsFirstTerm().q(1, 1, 1).task();
    assertThat(bowl.goal().value(optimum(bowl))).isCloseTo(-3.5, within(1e-3));
  }

  private static double[] optimum(Task task) {
    Result result = Rig.SCIP.solve(task);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    return result.primal();
  }
}
