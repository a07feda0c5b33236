package mosekj.solve.bounds;

import mosekj.convert.scalar.Reals;
import mosekj.task.Goal;
import mosekj.task.Labels;
import mosekj.task.Quadratic;
import mosekj.task.Task;
import mosekj.task.derive.MoreRows;

/** The demand to be as good as a known value, as a row. */
final class Cutoff {
  /** The known point is feasible only within tolerances, and its neighbours must stay. */
  private static final double MARGIN = 1e-7;

  private Cutoff() {}

  /** The task with its objective as a last row; the task itself if the cutoff is not finite. */
  static Task added(Task task, double cutoff) {
    if (!Double.isFinite(cutoff)) {
      return task;
    }
    Goal goal = task.goal();
    MoreRows rows = new MoreRows(task.constraints());
    Quadratic form = goal.quadratic();
    for (int k = 0; k < form.size(); k++) {
      rows.quadratic(form.first()[k], form.second()[k], form.value()[k]);
    }
    for (int j = 0; j < goal.cost().length; j++) {
      if (goal.cost()[j] != 0) {
        rows.term(j, goal.cost()[j]);
      }
    }
    double limit = cutoff - goal.constant();
    limit += goal.sign() * (MARGIN * Math.abs(limit) + Box.ROUNDING * Math.abs(cutoff));
    rows.close(goal.maximize() ? limit : -Reals.INFINITY, goal.maximize() ? Reals.INFINITY : limit);
    return task.withConstraints(rows.build()).withLabels(Labels.NONE);
  }
}
