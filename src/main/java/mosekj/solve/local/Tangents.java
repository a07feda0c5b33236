package mosekj.solve.local;

import mosekj.task.Matrix;

/**
 * The objective and the constraints lower ≤ c(x) ≤ upper of a {@link SmoothTask}, to first order at
 * a point. The objective is to be minimized.
 *
 * @param value c at the point; NaN where it is undefined
 * @param slopes the Jacobian of c
 */
record Tangents(
    double[] point,
    double objective,
    double[] gradient,
    double[] value,
    double[] lower,
    double[] upper,
    Matrix slopes) {

  int rows() {
    return value.length;
  }

  boolean isDefined() {
    for (double each : value) {
      if (!Double.isFinite(each)) {
        return false;
      }
    }
    return Double.isFinite(objective);
  }

  double violation(int row) {
    return outside(row, value[row]);
  }

  /** How far a value of a row lies beyond its bounds; negative inside them. */
  double outside(int row, double level) {
    return Math.max(lower[row] - level, level - upper[row]);
  }

  /** The value that a row's tangent has at another point. */
  double predicted(int row, double[] other) {
    double level = value[row];
    for (int k = slopes.start()[row]; k < slopes.start()[row + 1]; k++) {
      int j = slopes.column()[k];
      level += slopes.value()[k] * (other[j] - point[j]);
    }
    return level;
  }

  /** The gradient of the objective, less the rows' gradients times their multipliers. */
  double[] lagrangianGradient(double[] multipliers) {
    double[] rest = gradient.clone();
    slopes.subtractTransposed(multipliers, rest);
    return rest;
  }
}
