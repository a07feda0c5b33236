package mosekj.engine.highs;

import mosekj.task.Constraints;
import mosekj.task.Matrix;
import mosekj.task.Quadratic;
import mosekj.task.Task;
import mosekj.task.derive.RowsBuilder;

/**
 * Keeps a mixed-integer task away from a faulty rule of HiGHS 1.12's presolve.
 *
 * <p>Where one binary decides all other variables of an equation, as in a + b = y with a, b ≤ 1/2,
 * HiGHS replaces them one by one ("simple probing" in HPresolve::rowPresolve). It uses the bounds
 * that other rows imply, but each replacement erases those of the rows that it changes. The next
 * variable then gets a wider or an infinite bound as its factor, and HiGHS answers wrongly, hangs
 * or crashes.
 *
 * <p>No option turns the rule off. But it needs an equation of three or more variables, and only a
 * continuous one has implied bounds. So such equations go in as two inequalities, even those with
 * no binary, since presolve may bring one in.
 */
final class SplitEquations {
  /** The bit of presolve_rule_off for merging parallel rows, which would join the halves again. */
  static final int PARALLEL_ROWS_RULE = 1 << 13;

  private SplitEquations() {}

  /** Whether the task has both integer and continuous variables. */
  static boolean isAtRisk(Task task) {
    for (boolean integer : task.variables().integer()) {
      if (!integer) {
        return task.isDiscrete();
      }
    }
    return false;
  }

  /** An equivalent task with the same variables. */
  static Task of(Task task) {
    Constraints rows = task.constraints();
    int first = 0;
    while (first < rows.count() && !needsSplit(task, first)) {
      first++;
    }
    if (first == rows.count()) {
      return task;
    }
    RowsBuilder split = new RowsBuilder();
    for (int i = 0; i < rows.count(); i++) {
      if (needsSplit(task, i)) {
        split.copy(rows.linear(), i, rows.lower()[i], Double.POSITIVE_INFINITY);
        split.copy(rows.linear(), i, Double.NEGATIVE_INFINITY, rows.upper()[i]);
      } else {
        split.copy(rows.linear(), i, rows.lower()[i], rows.upper()[i]);
      }
    }
    return new Task(
        task.variables(),
        new Constraints(split.lower(), split.upper(), split.matrix(), Quadratic.ZERO, new int[0]),
        task.goal(),
        task.cones(),
        task.disjunctions(),
        task.labels());
  }

  private static boolean needsSplit(Task task, int row) {
    Constraints rows = task.constraints();
    Matrix a = rows.linear();
    if (rows.lower()[row] != rows.upper()[row] || a.start()[row + 1] - a.start()[row] < 3) {
      return false;
    }
    for (int k = a.start()[row]; k < a.start()[row + 1]; k++) {
      if (!task.variables().integer()[a.column()[k]]) {
        return true;
      }
    }
    return false;
  }
}
