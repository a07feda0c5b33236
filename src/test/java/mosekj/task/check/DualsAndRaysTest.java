package mosekj.task.check;

import static mosekj.engine.Draft.INF;
import static org.assertj.core.api.Assertions.assertThat;

import mosekj.engine.Draft;
import mosekj.engine.Samples;
import mosekj.task.Task;
import org.junit.jupiter.api.Test;

/** The checks must turn down near misses, or the tests that rely on them mean nothing. */
class DualsAndRaysTest {
  private static double[] of(double... values) {
    return values;
  }

  @Test
  void onlyTheOptimumWithItsDualsHasNoError() {
    Task task = Samples.plant().task();
    assertThat(Duals.optimalityError(task, of(2, 6), of(0, -1.5, -1))).isZero();
    assertThat(Duals.optimalityError(task, of(2, 6), of(0, 1.5, 1))).isGreaterThan(0.1);
    assertThat(Duals.optimalityError(task, of(2, 6), of(0, -1.5, -1.01))).isGreaterThan(1e-3);
    assertThat(Duals.optimalityError(task, of(1.9, 6), of(0, -1.5, -1))).isGreaterThan(1e-3);
    assertThat(Duals.optimalityError(task, of(2.1, 6), of(0, -1.5, -1))).isGreaterThan(1e-3);
    assertThat(Duals.optimalityError(task, of(Double.NaN, 6), of(0, -1.5, -1))).isNaN();
  }

  @Test
  void raysAreCheckedWithTheirSigns() {
    Task infeasible = new Draft().real(0, INF, 0).row(3, INF, 1).row(-INF, 4, 2).task();
    assertThat(Certificates.provesInfeasible(infeasible, of(2, -1))).isTrue();
    assertThat(Certificates.provesInfeasible(infeasible, of(-2, 1))).isFalse();
    assertThat(Certificates.provesInfeasible(infeasible, of(3, -1))).isFalse();
    assertThat(Certificates.provesInfeasible(infeasible, of(0, 0))).isFalse();
    Draft open = new Draft().real(0, INF, -1).real(-INF, INF, 0).row(-INF, 1, 1, 1);
    assertThat(Certificates.isImprovingRay(open.task(), of(1, -1))).isTrue();
    assertThat(Certificates.isImprovingRay(open.task(), of(1, -0.9))).isFalse();
    assertThat(Certificates.isImprovingRay(open.task(), of(0, -1))).isFalse();
    assertThat(Certificates.isImprovingRay(open.q(1, 1, 1).task(), of(1, -1))).isFalse();
  }
}
