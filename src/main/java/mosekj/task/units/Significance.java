package mosekj.task.units;

import mosekj.task.Constraints;
import mosekj.task.Matrix;
import mosekj.task.Task;
import mosekj.task.check.Residuals;

/** Tells the true values of a point from the noise that an interior-point method leaves for 0. */
final class Significance {
  /** A value counts if it is this share of its estimated size. */
  private static final double OF_SIZE = 0x1p-17;

  /** A term counts if it is this share of a sum that is known not to be noise. */
  private static final double OF_SUM = 0x1p-10;

  /** An objective whose terms are all below this may be noise as a whole. */
  private static final double LEAST_OBJECTIVE = 1e-6;

  private Significance() {}

  /** The point with NaN for each value that says nothing of its variable's size. */
  static double[] of(Task task, double[] point, Sizes estimate) {
    double[] x = new double[point.length];
    boolean[] counts = new boolean[point.length];
    double[] cost = task.goal().cost();
    double objective = 0;
    for (int j = 0; j < x.length; j++) {
      x[j] = Double.isFinite(point[j]) ? point[j] : 0;
      counts[j] = Math.abs(x[j]) > OF_SIZE * Math.pow(2, estimate.variable()[j]);
      objective = Math.max(objective, Math.abs(cost[j] * x[j]));
    }
    for (int j = 0; j < x.length && objective > LEAST_OBJECTIVE; j++) {
      counts[j] |= Math.abs(cost[j] * x[j]) > OF_SUM * objective;
    }
    Constraints rows = task.constraints();
    Matrix matrix = rows.linear();
    for (int i = 0; i < rows.count(); i++) {
      double demand = Math.max(rows.lower()[i], -rows.upper()[i]);
      if (demand > 0) {
        double sum = Math.max(demand, Residuals.largestTerm(matrix, i, x));
        for (int k = matrix.start()[i]; k < matrix.start()[i + 1]; k++) {
          int j = matrix.column()[k];
          counts[j] |= Math.abs(matrix.value()[k] * x[j]) > OF_SUM * sum;
        }
      }
    }
    for (int j = 0; j < x.length; j++) {
      x[j] = counts[j] ? x[j] : Double.NaN;
    }
    return x;
  }
}
