package mosekj.solve;

import mosekj.model.Rows;
import mosekj.task.Constraints;
import mosekj.task.Disjunctions;
import mosekj.task.Goal;
import mosekj.task.Labels;
import mosekj.task.Matrix;
import mosekj.task.Quadratic;
import mosekj.task.Task;
import mosekj.task.Variables;

/** Simple variants of a task. */
final class Tasks {
  private Tasks() {}

  static Matrix matrixOf(Rows rows) {
    return new Matrix(rows.count(), rows.start(), rows.column(), rows.value());
  }

  /** Whether it has no quadratic term and no cone; it may still be discrete. */
  static boolean isLinear(Task task) {
    return task.goal().quadratic().size() == 0 && hasLinearRows(task);
  }

  static boolean hasLinearRows(Task task) {
    return task.constraints().quadratic().size() == 0 && task.cones().count() == 0;
  }

  static Task withoutGoal(Task task) {
    Goal none = new Goal(false, new double[task.variables().count()], Quadratic.ZERO, 0);
    return new Task(
        task.variables(), task.constraints(), none, task.cones(), task.disjunctions(), Labels.NONE);
  }

  /** The same with every variable continuous and no disjunction. */
  static Task relaxed(Task task) {
    Variables variables = task.variables();
    return continuous(task, variables.lower(), variables.upper(), task.constraints());
  }

  /** The task's goal and cones over other bounds and rows, with nothing discrete. */
  static Task continuous(Task task, double[] lower, double[] upper, Constraints constraints) {
    return new Task(
        new Variables(lower, upper, new boolean[lower.length]),
        constraints,
        task.goal(),
        task.cones(),
        Disjunctions.NONE,
        Labels.NONE);
  }
}
