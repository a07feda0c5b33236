package mosekj.solve;

import mosekj.task.Constraints;
import mosekj.task.Disjunctions;
import mosekj.task.Goal;
import mosekj.task.Labels;
import mosekj.task.Quadratic;
import mosekj.task.Task;
import mosekj.task.Variables;

/** Values of a task at a point, and simple variants of it. */
final class Tasks {
  private Tasks() {}

  static double objective(Task task, double[] x) {
    Goal goal = task.goal();
    double sum = goal.constant();
    for (int j = 0; j < goal.cost().length; j++) {
      sum += goal.cost()[j] * x[j];
    }
    for (int k = 0; k < goal.quadratic().size(); k++) {
      sum += term(goal.quadratic(), k, x);
    }
    return sum;
  }

  /** What one stored entry adds to x'Qx/2. */
  static double term(Quadratic form, int entry, double[] x) {
    int first = form.first()[entry];
    int second = form.second()[entry];
    return (first == second ? 0.5 : 1) * form.value()[entry] * x[first] * x[second];
  }

  /** Whether it has no quadratic term and no cone; it may still be discrete. */
  static boolean isLinear(Task task) {
    return task.goal().quadratic().size() == 0
        && task.constraints().quadratic().size() == 0
        && task.cones().count() == 0;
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
