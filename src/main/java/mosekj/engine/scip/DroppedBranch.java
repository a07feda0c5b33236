package mosekj.engine.scip;

import mosekj.task.Goal;
import mosekj.task.Quadratic;
import mosekj.task.Result;
import mosekj.task.ResultBuilder;
import mosekj.task.Status;
import mosekj.task.Stop;
import mosekj.task.Task;
import mosekj.task.derive.MoreRows;
import mosekj.task.derive.Tasks;

/**
 * The search for a point that SCIP's verdict rules out. A branch with cones can be unbounded along
 * a curve, which {@link UnboundedBranch} does not see. This search has no objective, so none of its
 * nodes is unbounded, and SCIP drops none.
 */
final class DroppedBranch {
  /** The point must beat the bound by this share, and by 1. So much is soon refuted if false. */
  private static final double FAR = 0.1;

  private DroppedBranch() {}

  /** Asks for a far better point than an optimum, and for any point of an infeasible task. */
  static Task search(Task task, Result verdict) {
    if (verdict.status() == Status.INFEASIBLE) {
      return Tasks.withoutGoal(task);
    }
    Goal goal = task.goal();
    double sign = goal.sign();
    MoreRows rows = new MoreRows(task.constraints());
    for (int j = 0; j < goal.cost().length; j++) {
      if (goal.cost()[j] != 0) {
        rows.term(j, sign * goal.cost()[j]);
      }
    }
    Quadratic form = goal.quadratic();
    for (int k = 0; k < form.size(); k++) {
      rows.quadratic(form.first()[k], form.second()[k], sign * form.value()[k]);
    }
    double bound = verdict.gap().bound();
    double best =
        sign * ((Double.isFinite(bound) ? bound : goal.value(verdict.primal())) - goal.constant());
    rows.close(Double.NEGATIVE_INFINITY, best - Math.max(1, FAR * Math.abs(best)));
    return Tasks.withoutGoal(task.withConstraints(rows.build()));
  }

  /** A point that was found lies in a branch that SCIP took for unbounded; the proof tests that. */
  static Result revise(Result verdict, Result found) {
    if (found.status() == Status.INFEASIBLE) {
      return verdict;
    }
    return found.status() == Status.OPTIMAL
        ? new ResultBuilder(Status.UNBOUNDED, Stop.FINISHED)
            .primal(found.primal())
            .effort(verdict.effort())
            .build()
        : UnboundedBranch.unconfirmed(verdict, found);
  }
}
