package mosekj.solve.followup;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import mosekj.option.Options;
import mosekj.solve.context.RunContext;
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
import mosekj.task.derive.RowsBuilder;
import mosekj.task.derive.Tasks;

/**
 * Certificates for tasks with linear rows, from one more LP, for when presolve or branching decided
 * the matter and left none. Each method returns an empty array if it finds none.
 */
final class RaySearch {
  /** A ray of length 1 must gain this much, lest rounding errors pass for one. */
  private static final double LEAST_GAIN = 1e-7;

  private RaySearch() {}

  /** Optimizes over the directions in the unit box that no bound or row stops. */
  static double[] improvingRay(RunContext context, Task task, Options options) {
    if (!Tasks.hasLinearRows(task) || task.disjunctions().count() > 0) {
      return new double[0];
    }
    Variables own = task.variables();
    Goal slope = new Goal(task.goal().maximize(), task.goal().cost(), Quadratic.ZERO, 0);
    Variables box =
        new Variables(room(own.lower(), -1), room(own.upper(), 1), new boolean[own.count()]);
    Result result = context.solveAside(program(box, directionRows(task), slope), options);
    boolean found =
        result.status() == Status.OPTIMAL && Math.abs(slope.value(result.primal())) > LEAST_GAIN;
    return found ? result.primal() : new double[0];
  }

  /** The task's rows made homogeneous, then Qd = 0, since curvature would end the descent. */
  private static RowsBuilder directionRows(Task task) {
    Constraints own = task.constraints();
    double far = Double.POSITIVE_INFINITY;
    RowsBuilder rows = new RowsBuilder();
    rows.copyAll(own.linear(), room(own.lower(), -far), room(own.upper(), far));
    Quadratic form = task.goal().quadratic();
    Map<Integer, IntList> entries = new TreeMap<>();
    for (int k = 0; k < form.size(); k++) {
      entries.computeIfAbsent(form.first()[k], j -> new IntArrayList()).add(k);
      if (form.second()[k] != form.first()[k]) {
        entries.computeIfAbsent(form.second()[k], j -> new IntArrayList()).add(k);
      }
    }
    for (Map.Entry<Integer, IntList> row : entries.entrySet()) {
      for (int k : row.getValue()) {
        rows.term(
            form.first()[k] == row.getKey() ? form.second()[k] : form.first()[k], form.value()[k]);
      }
      rows.close(0, 0);
    }
    return rows;
  }

  /** Minimizes the rows' total violation: the duals of that problem are Farkas multipliers. */
  static double[] farkasRay(RunContext context, Task task, Options options) {
    if (!Tasks.hasLinearRows(task)) {
      return new double[0];
    }
    Task elastic = elastic(task);
    Result result = context.solveAside(elastic, options);
    boolean found =
        result.status() == Status.OPTIMAL && elastic.goal().value(result.primal()) > LEAST_GAIN;
    return found ? result.dual() : new double[0];
  }

  private static Task elastic(Task task) {
    Constraints own = task.constraints();
    Matrix matrix = own.linear();
    int columns = task.variables().count();
    int all = columns + 2 * own.count();
    RowsBuilder rows = new RowsBuilder();
    for (int i = 0; i < own.count(); i++) {
      rows.term(columns + 2 * i, 1);
      rows.term(columns + 2 * i + 1, -1);
      rows.copy(matrix, i, own.lower()[i], own.upper()[i]);
    }
    double[] upper = Arrays.copyOf(task.variables().upper(), all);
    Arrays.fill(upper, columns, all, Double.POSITIVE_INFINITY);
    double[] cost = new double[all];
    Arrays.fill(cost, columns, all, 1);
    double[] lower = Arrays.copyOf(task.variables().lower(), all);
    return program(
        new Variables(lower, upper, new boolean[all]),
        rows,
        new Goal(false, cost, Quadratic.ZERO, 0));
  }

  private static Task program(Variables variables, RowsBuilder rows, Goal goal) {
    Constraints constraints =
        new Constraints(rows.lower(), rows.upper(), rows.matrix(), Quadratic.ZERO, new int[0]);
    return new Task(variables, constraints, goal, Cones.NONE, Disjunctions.NONE, Labels.NONE);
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
