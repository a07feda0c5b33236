package mosekj.task.units;

import mosekj.task.ConeKind;
import mosekj.task.Cones;
import mosekj.task.Matrix;
import mosekj.task.Task;
import mosekj.task.derive.Tasks;

/**
 * By how many powers of two each part of a task may be small because it is one of many. Two
 * thousand weights that sum to 1 are small for that reason, and not because of their units. An
 * interior-point method measures its errors against such totals, so it needs no other units for
 * them. The simplex method and branch and bound hold each value to an absolute tolerance, so their
 * tasks get no such leeway.
 */
final class SumLengths {
  private final Task task;

  /** For each variable, the leeway of the longest row or objective that holds it. */
  private final byte[] variable;

  private final byte[] cone;
  private byte objective;

  private SumLengths(Task task) {
    this.task = task;
    variable = new byte[task.variables().count()];
    cone = new byte[task.cones().count()];
  }

  static SumLengths of(Task task) {
    SumLengths lengths = new SumLengths(task);
    if (!Tasks.isLinear(task) && !task.isDiscrete()) {
      lengths.countObjective();
      lengths.countRows();
      lengths.countCones();
    }
    return lengths;
  }

  int ofVariable(int j) {
    return variable[j];
  }

  /** The least that one of its variables has. */
  int ofRow(int i) {
    Matrix rows = task.constraints().linear();
    int from = rows.start()[i];
    int to = rows.start()[i + 1];
    int least = from == to ? 0 : Integer.MAX_VALUE;
    for (int k = from; k < to; k++) {
      least = Math.min(least, variable[rows.column()[k]]);
    }
    return least;
  }

  int ofObjective() {
    return objective;
  }

  int ofCone(int k) {
    return cone[k];
  }

  private void countObjective() {
    double[] cost = task.goal().cost();
    int terms = 0;
    for (double each : cost) {
      terms += each == 0 ? 0 : 1;
    }
    objective = leeway(terms);
    for (int j = 0; j < cost.length; j++) {
      variable[j] = cost[j] == 0 ? 0 : objective;
    }
  }

  private void countRows() {
    int[] start = task.constraints().linear().start();
    for (int i = 0; i < task.constraints().count(); i++) {
      raise(task.constraints().linear(), i, i + 1, leeway(start[i + 1] - start[i]));
    }
  }

  /**
   * A cone has the leeway of its variables. One that holds a power of them has that of a square.
   */
  private void countCones() {
    Cones cones = task.cones();
    int[] start = cones.linear().start();
    int[] column = cones.linear().column();
    for (int k = 0; k < cone.length; k++) {
      int most = 0;
      for (int term = start[cones.start()[k]], end = start[cones.start()[k + 1]];
          term < end;
          term++) {
        most = Math.max(most, variable[column[term]]);
      }
      cone[k] = (byte) (holdsPower(k) ? 2 * most : most);
    }
    for (int k = 0; k < cone.length; k++) {
      if (holdsPower(k)) {
        int first = cones.start()[k];
        raise(cones.linear(), first, first + ConeUnits.leftEntries(cones, k), cone[k]);
      }
    }
  }

  private boolean holdsPower(int k) {
    ConeKind kind = task.cones().kind()[k];
    return kind == ConeKind.ROTATED || kind == ConeKind.POWER;
  }

  private void raise(Matrix matrix, int fromRow, int toRow, byte least) {
    int[] column = matrix.column();
    for (int k = matrix.start()[fromRow], end = matrix.start()[toRow]; k < end; k++) {
      if (variable[column[k]] < least) {
        variable[column[k]] = least;
      }
    }
  }

  private static byte leeway(int terms) {
    return (byte) (31 - Integer.numberOfLeadingZeros(terms | 1));
  }
}
