package mosekj.engine.scip;

import java.util.Arrays;
import mosekj.task.Goal;
import mosekj.task.Quadratic;
import mosekj.task.Result;
import mosekj.task.Status;
import mosekj.task.Task;

/**
 * A continuous optimum whose values dwarf the objective, as where log x is maximized up to 1e10.
 * The objective's slope there may be below the LP's tolerance, and the point then no optimum.
 */
final class FarOptimum {
  /** Ratios of the largest value to the objective: the greatest that is safe, and one to aim at. */
  private static final double SAFE = 1e7;

  private static final double COMFORTABLE = 1e5;

  private FarOptimum() {}

  /** The factor by which the objective should grow for the optimum to be sure; 1 if it is. */
  static double magnification(Task task, Result result, double present) {
    if (result.status() != Status.OPTIMAL || task.isDiscrete() || task.features().isEmpty()) {
      return 1;
    }
    double largest = Arrays.stream(result.primal()).map(Math::abs).max().orElse(0);
    double ratio = largest / (present * (1 + Math.abs(task.goal().value(result.primal()))));
    boolean constant =
        task.goal().quadratic().size() == 0
            && Arrays.stream(task.goal().cost()).allMatch(cost -> cost == 0);
    return ratio <= SAFE || constant ? 1 : ratio / COMFORTABLE;
  }

  static Task magnified(Task task, double factor) {
    Goal goal = task.goal();
    Quadratic q = goal.quadratic();
    Goal larger =
        new Goal(
            goal.maximize(),
            times(goal.cost(), factor),
            new Quadratic(q.first(), q.second(), times(q.value(), factor)),
            0);
    return new Task(
        task.variables(),
        task.constraints(),
        larger,
        task.cones(),
        task.disjunctions(),
        task.labels());
  }

  private static double[] times(double[] values, double factor) {
    return Arrays.stream(values).map(value -> factor * value).toArray();
  }
}
