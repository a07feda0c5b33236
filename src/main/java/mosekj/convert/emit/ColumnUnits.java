package mosekj.convert.emit;

import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import mosekj.task.Matrix;
import mosekj.task.Quadratic;
import mosekj.task.Task;

/** The auxiliary columns that hold a node divided by its unit, such as x^5 / 2000^5. */
public final class ColumnUnits {
  private final Int2DoubleMap units;

  ColumnUnits(Int2DoubleMap units) {
    this.units = units;
  }

  /** Turns the values of nodes into those of their columns. */
  void divide(double[] values) {
    for (Int2DoubleMap.Entry entry : units.int2DoubleEntrySet()) {
      values[entry.getIntKey()] /= entry.getDoubleValue();
    }
  }

  /** Changes a task that has just been built; an array with an auxiliary column is never shared. */
  void applyTo(Task task) {
    if (units.isEmpty()) {
      return;
    }
    divide(task.variables().lower());
    divide(task.variables().upper());
    for (Int2DoubleMap.Entry entry : units.int2DoubleEntrySet()) {
      task.goal().cost()[entry.getIntKey()] *= entry.getDoubleValue();
    }
    multiply(task.goal().quadratic());
    multiply(task.constraints().quadratic());
    multiply(task.constraints().linear());
    multiply(task.cones().linear());
    multiply(task.disjunctions().linear());
  }

  private void multiply(Matrix matrix) {
    multiply(matrix.column(), matrix.value(), matrix.nonzeros());
  }

  private void multiply(Quadratic terms) {
    multiply(terms.first(), terms.value(), terms.size());
    multiply(terms.second(), terms.value(), terms.size());
  }

  private void multiply(int[] column, double[] value, int count) {
    for (int k = 0; k < count; k++) {
      if (units.containsKey(column[k])) {
        value[k] *= units.get(column[k]);
      }
    }
  }
}
