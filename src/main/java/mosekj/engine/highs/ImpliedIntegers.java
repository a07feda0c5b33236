package mosekj.engine.highs;

import mosekj.task.Constraints;
import mosekj.task.Matrix;
import mosekj.task.Task;
import mosekj.task.Variables;

/**
 * Declares a variable integer where an equation makes it so, as x in x + 2a - b = 3 with integers a
 * and b. Left to find that out, HiGHS can run into the fault that {@link SecondSearch} describes.
 */
final class ImpliedIntegers {
  private ImpliedIntegers() {}

  /** An equivalent task with the same rows. */
  static Task declared(Task task) {
    Variables columns = task.variables();
    Constraints rows = task.constraints();
    boolean[] integer = columns.integer().clone();
    for (int i = 0; i < rows.count(); i++) {
      int column = impliedBy(rows, i, integer);
      if (column >= 0) {
        integer[column] = true;
      }
    }
    return new Task(
        new Variables(columns.lower(), columns.upper(), integer),
        rows,
        task.goal(),
        task.cones(),
        task.disjunctions(),
        task.labels());
  }

  /** The continuous variable that this row makes whole, or -1. */
  private static int impliedBy(Constraints rows, int row, boolean[] integer) {
    if (rows.lower()[row] != rows.upper()[row]) {
      return -1;
    }
    Matrix a = rows.linear();
    int continuous = -1;
    for (int k = a.start()[row]; k < a.start()[row + 1]; k++) {
      if (!integer[a.column()[k]]) {
        if (continuous >= 0) {
          return -1;
        }
        continuous = k;
      }
    }
    if (continuous < 0 || !isMultiple(rows.lower()[row], a.value()[continuous])) {
      return -1;
    }
    for (int k = a.start()[row]; k < a.start()[row + 1]; k++) {
      if (!isMultiple(a.value()[k], a.value()[continuous])) {
        return -1;
      }
    }
    return a.column()[continuous];
  }

  /** A large factor is left out, since HiGHS's search is slow on integers of a wide range. */
  private static boolean isMultiple(double value, double unit) {
    return value % unit == 0 && Math.abs(value / unit) <= 1e4;
  }
}
