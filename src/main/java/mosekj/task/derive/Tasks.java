package mosekj.task.derive;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import mosekj.task.Constraints;
import mosekj.task.Disjunctions;
import mosekj.task.Goal;
import mosekj.task.Labels;
import mosekj.task.Matrix;
import mosekj.task.Quadratic;
import mosekj.task.Task;
import mosekj.task.Variables;

/** Simple variants of a task. */
public final class Tasks {
  private Tasks() {}

  /** Whether it has no quadratic term and no cone; it may still be discrete. */
  public static boolean isLinear(Task task) {
    return task.goal().quadratic().size() == 0 && hasLinearRows(task);
  }

  public static boolean hasLinearRows(Task task) {
    return task.constraints().quadratic().size() == 0 && task.cones().count() == 0;
  }

  public static Task withoutGoal(Task task) {
    Goal none = new Goal(false, new double[task.variables().count()], Quadratic.ZERO, 0);
    return task.withGoal(none).withLabels(Labels.NONE);
  }

  /** The same with every variable continuous and no disjunction. */
  public static Task withoutIntegrality(Task task) {
    Variables variables = task.variables();
    return continuous(task, variables.lower(), variables.upper(), task.constraints());
  }

  /** The task's goal and cones over other bounds and rows, with nothing discrete. */
  static Task continuous(Task task, double[] lower, double[] upper, Constraints constraints) {
    return task.withVariables(new Variables(lower, upper, new boolean[lower.length]))
        .withConstraints(constraints)
        .withDisjunctions(Disjunctions.NONE)
        .withLabels(Labels.NONE);
  }

  /**
   * The question whether a task is feasible. A linear one sheds the free variables that no row
   * uses, which in a small part of a large model are nearly all.
   */
  public static Task feasibilityOf(Task task) {
    Constraints rows = task.constraints();
    if (!hasLinearRows(task) || task.disjunctions().count() > 0 || rows.count() == 0) {
      return withoutGoal(task);
    }
    Variables own = task.variables();
    Matrix matrix = rows.linear();
    BitSet used = new BitSet();
    for (int k = 0; k < matrix.nonzeros(); k++) {
      used.set(matrix.column()[k]);
    }
    int[] kept =
        IntStream.range(0, own.count())
            .filter(
                j ->
                    used.get(j)
                        || Double.isFinite(own.lower()[j])
                        || Double.isFinite(own.upper()[j]))
            .toArray();
    Variables variables =
        new Variables(new double[kept.length], new double[kept.length], new boolean[kept.length]);
    for (int k = 0; k < kept.length; k++) {
      variables.lower()[k] = own.lower()[kept[k]];
      variables.upper()[k] = own.upper()[kept[k]];
      variables.integer()[k] = own.integer()[kept[k]];
    }
    int[] column = new int[matrix.nonzeros()];
    Arrays.setAll(column, k -> Arrays.binarySearch(kept, matrix.column()[k]));
    Matrix renumbered = new Matrix(matrix.rows(), matrix.start(), column, matrix.value());
    Constraints constraints =
        new Constraints(rows.lower(), rows.upper(), renumbered, Quadratic.ZERO, new int[0]);
    return withoutGoal(task.withVariables(variables).withConstraints(constraints));
  }
}
