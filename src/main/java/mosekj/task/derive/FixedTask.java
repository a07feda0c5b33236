package mosekj.task.derive;

import mosekj.task.Constraints;
import mosekj.task.Disjunctions;
import mosekj.task.Task;
import mosekj.task.check.Residuals;

/**
 * The continuous rest of a discrete task at a point: integers are fixed, and of each disjunction
 * the term that holds best becomes plain rows, after the task's own.
 */
public final class FixedTask {
  private FixedTask() {}

  public static Task at(Task task, double[] x) {
    double[] lower = task.variables().lower().clone();
    double[] upper = task.variables().upper().clone();
    double[] rounded = x.clone();
    for (int j = 0; j < x.length; j++) {
      if (task.variables().integer()[j]) {
        rounded[j] = Math.rint(x[j]);
        lower[j] = rounded[j];
        upper[j] = rounded[j];
      }
    }
    return Tasks.continuous(task, lower, upper, withActiveTerms(task, rounded));
  }

  private static Constraints withActiveTerms(Task task, double[] x) {
    Constraints own = task.constraints();
    Disjunctions all = task.disjunctions();
    if (all.count() == 0) {
      return own;
    }
    RowsBuilder rows = new RowsBuilder();
    rows.copyAll(own.linear(), own.lower(), own.upper());
    for (int k = 0; k < all.count(); k++) {
      int term = Residuals.bestTerm(all, k, x);
      for (int row = all.rowStart()[term]; row < all.rowStart()[term + 1]; row++) {
        double bound = -all.offset()[row];
        rows.copy(all.linear(), row, all.equality()[row] ? bound : Double.NEGATIVE_INFINITY, bound);
      }
    }
    return new Constraints(
        rows.lower(), rows.upper(), rows.matrix(), own.quadratic(), own.quadraticRow());
  }
}
