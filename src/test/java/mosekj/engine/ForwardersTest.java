package mosekj.engine;

import static mosekj.engine.Draft.INF;
import static org.assertj.core.api.Assertions.assertThat;

import mosekj.task.Goal;
import mosekj.task.Task;
import org.junit.jupiter.api.Test;

/** Released classes whose work has moved still answer. */
@SuppressWarnings("deprecation")
class ForwardersTest {
  @Test
  void convexity() {
    Goal goal = new Draft().real(0, 1, 0).q(0, 0, 9).task().goal();
    assertThat(Convexity.isConvex(goal)).isTrue();
    assertThat(Convexity.squares(goal.quadratic(), 0, 1, 1).value()[0]).isEqualTo(3);
    assertThat(Convexity.squares(goal.quadratic(), 0, 1, -1)).isNull();
  }

  @Test
  void proofs() {
    Task task = new Draft().real(0, INF, -2).row(-INF, -3, 4).task();
    double[] one = {1};
    assertThat(Proofs.reducedCosts(task, one, new double[] {0.25})).containsExactly(-3);
    assertThat(Proofs.optimalityError(task, one, one)).isPositive();
    assertThat(Proofs.rayOfOneRow(task)).containsExactly(-1);
    assertThat(Proofs.provesInfeasible(task, new double[] {-1})).isTrue();
    assertThat(Proofs.isImprovingRay(new Draft().real(0, INF, -2).task(), one)).isTrue();
  }
}
