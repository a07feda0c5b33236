package mosekj.engine.clarabel;

import mosekj.task.Goal;
import mosekj.task.Matrix;

/**
 * A task as: minimize the goal, subject to Fx + offset lying in a product of cones. Cone k holds
 * rows start[k] .. start[k + 1]. The task's variables come first, then auxiliary ones.
 *
 * <p>Multipliers z lie in the dual cones, and at an optimum F'z is the goal's gradient.
 *
 * @param goal the task's objective times {@code goalFactor}
 * @param fixed for each variable, its value if it can have only one, else NaN. Equal bounds make no
 *     rows.
 * @param alpha for each cone, its exponent if it is a power cone
 * @param owner for each row, the task's row whose bound it states; or, counting on from the last of
 *     those, the variable whose bound it states; or {@link #NO_OWNER}
 * @param side for each row with an owner, 1 for a lower bound and -1 for an upper one
 */
record ConicForm(
    Goal goal,
    double goalFactor,
    double[] fixed,
    Matrix linear,
    double[] offset,
    FormCone[] cone,
    int[] start,
    double[] alpha,
    int[] owner,
    int[] side) {
  static final int NO_OWNER = -1;

  ConicForm withFixed(double[] values) {
    return new ConicForm(goal, goalFactor, values, linear, offset, cone, start, alpha, owner, side);
  }

  boolean isCurved() {
    for (FormCone kind : cone) {
      if (!kind.isLinear()) {
        return true;
      }
    }
    return false;
  }

  int columns() {
    return fixed.length;
  }

  int rows() {
    return offset.length;
  }

  boolean isFixed(int column) {
    return !Double.isNaN(fixed[column]);
  }

  /** The fixed values, and 0 for every other variable. */
  double[] origin() {
    double[] x = new double[columns()];
    for (int j = 0; j < x.length; j++) {
      x[j] = isFixed(j) ? fixed[j] : 0;
    }
    return x;
  }

  double value(int row, double[] x) {
    return offset[row] + linear.dot(row, x);
  }

  /** The sum of the sizes of a row's terms, against which its error is measured. */
  double termSize(int row, double[] x) {
    double size = 0;
    for (int k = linear.start()[row]; k < linear.start()[row + 1]; k++) {
      size += Math.abs(linear.value()[k] * x[linear.column()[k]]);
    }
    return size;
  }

  /** For each variable, the sum of the sizes of its terms in F'z. */
  double[] dualTermSizes(double[] z) {
    double[] size = new double[columns()];
    for (int i = 0; i < z.length; i++) {
      for (int k = linear.start()[i]; k < linear.start()[i + 1]; k++) {
        size[linear.column()[k]] += Math.abs(linear.value()[k] * z[i]);
      }
    }
    return size;
  }

  /** For each variable, the sum of the sizes of its terms in Qx. */
  double[] curvatureTermSizes(double[] x) {
    double[] size = new double[columns()];
    for (int k = 0; k < goal.quadratic().size(); k++) {
      int first = goal.quadratic().first()[k];
      int second = goal.quadratic().second()[k];
      size[first] += Math.abs(goal.quadratic().value()[k] * x[second]);
      size[second] += first == second ? 0 : Math.abs(goal.quadratic().value()[k] * x[first]);
    }
    return size;
  }

  /** The largest coefficient of a variable that is not fixed; 0 if the row is constant. */
  double largestCoefficient(int row) {
    double largest = 0;
    for (int k = linear.start()[row]; k < linear.start()[row + 1]; k++) {
      if (!isFixed(linear.column()[k])) {
        largest = Math.max(largest, Math.abs(linear.value()[k]));
      }
    }
    return largest;
  }

  /** The multipliers of the owners from .. to, each times the factor. */
  double[] multipliers(double[] z, int from, int to, double factor) {
    double[] sum = new double[to - from];
    for (int i = 0; i < z.length; i++) {
      if (owner[i] >= from && owner[i] < to) {
        sum[owner[i] - from] += factor * side[i] * z[i];
      }
    }
    return sum;
  }
}
