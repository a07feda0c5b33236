package mosekj.engine.highs;

import static mosekj.engine.Draft.INF;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import mosekj.engine.Draft;
import mosekj.engine.Rig;
import mosekj.task.Result;
import mosekj.task.Status;
import mosekj.task.Task;
import mosekj.task.check.Certificates;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OverlookedRayTest {
  /** Unbounded along (-1, 2, 0, 0), and yet presolve ends with the value -1. */
  private static Draft misjudged(double sense) {
    Draft draft = new Draft().real(-INF, INF, 1).real(0, INF, -1).integer(0, 1, -1).real(0, 1, 1);
    draft.row(-INF, -0.5, 0, 0, -2, -1).row(-INF, 0.5, 2, 1, 0, 1).row(0.5, INF, 1, 2, 0, 1);
    return draft.sense(sense);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, -1})
  void anUnboundedTaskIsNotCalledSolved(double sense) {
    Task task = misjudged(sense).task();
    Result result = Rig.HIGHS.solve(task);
    assertThat(result.status()).isEqualTo(Status.UNBOUNDED);
    assertThat(Certificates.isImprovingRay(task, result.primalRay())).isTrue();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, -1})
  void aRowThatEndsTheRayLeavesTheOptimum(double sense) {
    Task task = misjudged(sense).row(-INF, 6, -1, 1).task();
    Result result = Rig.HIGHS.solve(task);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(sense * task.goal().value(result.primal())).isCloseTo(-7, within(1e-6));
  }
}
