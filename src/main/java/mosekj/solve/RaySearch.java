package mosekj.solve;

import java.util.Arrays;
import mosekj.option.Options;
import mosekj.task.Cones;
import mosekj.task.Constraints;
import mosekj.task.Disjunctions;
import mosekj.task.Goal;
import mosekj.task.Labels;
import mosekj.task.Matrix;
import mosekj.task.Quadratic;
import mosekj.task.Result;
import mosekj.task.Status;
import mosekj.task.Task;
import mosekj.task.Variables;

/**
 * Certificates for linear tasks from one more LP, for when presolve or branching decided the matter
 * and left none. Each method returns an empty array if it finds none.
 */
final class RaySearch {
  /** A ray of length 1 must gain this much, lest rounding errors pass for one. */
  private static final double LEAST_GAIN = 1e-7;

  private RaySearch() {}

  /** Optimizes over the directions in the unit box that no bound or row stops. */
  static double[] improvingRay(Session session, Task task, Options options) {
    if (!Tasks.isLinear(task) || task.disjunctions().count() > 0) {
      return new double[0];
    }
    Constraints rows = task.constraints();
    double far = Double.POSITIVE_INFINITY;
    Task directions =
        Tasks.continuous(
            task,
            room(task.variables().lower(), -1),
            room(task.variables().upper(), 1),
            linear(room(rows.lower(), -far), room(rows.upper(), far), rows.linear()));
    Result result = session.solveAside(directions, options);
    if (result.status() != Status.OPTIMAL) {
      return new double[0];
    }
    double change = Tasks.objective(task, result.primal()) - task.goal().constant();
    return Math.abs(change) > LEAST_GAIN ? result.primal() : new double[0];
  }

  /** Minimizes the rows' total violation: the duals of that problem are Farkas multipliers. */
  static double[] farkasRay(Session session, Task task, Options options) {
    if (!Tasks.isLinear(Tasks.withoutGoal(task))) {
      return new double[0];
    }
    Task elastic = elastic(task);
    Result result = session.solveAside(elastic, options);
    boolean found =
        result.status() == Status.OPTIMAL && Tasks.objective(elastic, result.primal()) > LEAST_GAIN;
    return found ? result.dual() : new double[0];
  }

  private static Task elastic(Task task) {
    Constraints own = task.constraints();
    Matrix matrix = own.linear();
    int columns = task.variables().count();
    int all = columns + 2 * own.count();
    RowAppender rows = new RowAppender();
    for (int i = 0; i < own.count(); i++) {
      rows.term(columns + 2 * i, 1);
      rows.term(columns + 2 * i + 1, -1);
      rows.copy(matrix, i, own.lower()[i], own.upper()[i]);
    }
    double[] upper = Arrays.copyOf(task.variables().upper(), all);
    Arrays.fill(upper, columns, all, Double.POSITIVE_INFINITY);
    double[] cost = new double[all];
    Arrays.fill(cost, columns, all, 1);
    return new Task(
        new Variables(Arrays.copyOf(task.variables().lower(), all), upper, new boolean[all]),
        linear(own.lower(), own.upper(), rows.matrix()),
        new Goal(false, cost, Quadratic.ZERO, 0),
        Cones.NONE,
        Disjunctions.NONE,
        Labels.NONE);
  }

  private static Constraints linear(double[] lower, double[] upper, Matrix matrix) {
    return new Constraints(lower, upper, matrix, Quadratic.ZERO, new int[0]);
  }

  /** How far a direction may go towards each bound: not at all, unless there is no bound. */
  private static double[] room(double[] bounds, double whereFree) {
    double[] room = new double[bounds.length];
    for (int k = 0; k < room.length; k++) {
      room[k] = Double.isFinite(bounds[k]) ? 0 : whereFree;
    }
    return room;
  }
}
