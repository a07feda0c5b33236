package mosekj.task.units;

import java.util.Arrays;
import mosekj.task.Cones;
import mosekj.task.Matrix;
import mosekj.task.Task;
import mosekj.task.derive.Tasks;

/**
 * Among how many terms each part of a task is added up. Two thousand weights that sum to 1 are
 * small because they are many, and not because of their units. An interior-point method measures
 * its errors against such totals, so it needs no other units for them. The simplex method and
 * branch and bound hold each value to an absolute tolerance, so for their tasks every count is 1.
 */
final class SumLengths {
  private final Task task;
  private final boolean counts;

  /** For each variable, the length of the longest row or objective that holds it. */
  private final int[] variable;

  private int objective = 1;

  private SumLengths(Task task) {
    this.task = task;
    counts = !Tasks.isLinear(task) && !task.isDiscrete();
    variable = new int[task.variables().count()];
    Arrays.fill(variable, 1);
  }

  static SumLengths of(Task task) {
    SumLengths lengths = new SumLengths(task);
    if (lengths.counts) {
      lengths.countObjective();
      lengths.countRows();
    }
    return lengths;
  }

  int ofVariable(int j) {
    return variable[j];
  }

  int ofRow(int i) {
    int[] start = task.constraints().linear().start();
    return counts ? Math.max(1, start[i + 1] - start[i]) : 1;
  }

  int ofObjective() {
    return objective;
  }

  /** The most that any of the cone's variables has. */
  int ofCone(int k) {
    Cones cones = task.cones();
    Matrix entries = cones.linear();
    int end = entries.start()[cones.start()[k + 1]];
    int most = 1;
    for (int term = entries.start()[cones.start()[k]]; term < end; term++) {
      most = Math.max(most, variable[entries.column()[term]]);
    }
    return most;
  }

  private void countObjective() {
    double[] cost = task.goal().cost();
    int terms = 0;
    for (double each : cost) {
      terms += each == 0 ? 0 : 1;
    }
    objective = Math.max(1, terms);
    for (int j = 0; j < cost.length; j++) {
      variable[j] = cost[j] == 0 ? 1 : objective;
    }
  }

  private void countRows() {
    Matrix rows = task.constraints().linear();
    for (int i = 0; i < rows.rows(); i++) {
      for (int k = rows.start()[i]; k < rows.start()[i + 1]; k++) {
        variable[rows.column()[k]] = Math.max(variable[rows.column()[k]], ofRow(i));
      }
    }
  }
}
