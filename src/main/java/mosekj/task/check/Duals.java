package mosekj.task.check;

import mosekj.task.Constraints;
import mosekj.task.Matrix;
import mosekj.task.Task;
import mosekj.task.Variables;

/** The optimality conditions of a task with linear rows and no cones. */
public final class Duals {
  private Duals() {}

  /** The reduced costs that go with a point and its row duals. */
  public static double[] reducedCosts(Task task, double[] x, double[] dual) {
    double[] reduced = task.goal().gradient(x);
    task.constraints().linear().subtractTransposed(dual, reduced);
    return reduced;
  }

  /**
   * The largest relative breach of feasibility and of the optimality conditions; NaN if a value is
   * not a number. For a convex objective, a small error proves the point optimal.
   */
  public static double optimalityError(Task task, double[] x, double[] dual) {
    Variables columns = task.variables();
    Constraints rows = task.constraints();
    double sign = task.goal().sign();
    double objective = 1 + Math.abs(task.goal().value(x));
    double[] reduced = reducedCosts(task, x, dual);
    double[] size = termSizes(task, x, dual);
    double error = 0;
    for (int j = 0; j < x.length; j++) {
      Item item = new Item(x[j], columns.lower()[j], columns.upper()[j]);
      error = Math.max(error, item.error(sign * reduced[j], size[j], objective));
    }
    for (int i = 0; i < dual.length; i++) {
      Item item = new Item(rows.linear().dot(i, x), rows.lower()[i], rows.upper()[i]);
      error =
          Math.max(error, item.error(sign * dual[i], dualSize(rows.linear(), i, size), objective));
    }
    return error;
  }

  private record Item(double value, double lower, double upper) {
    /** A multiplier does no harm if it is negligible, or if moving to its bound gains nothing. */
    double error(double multiplier, double multiplierSize, double objective) {
      double outside = Math.max(0, Math.max(lower - value, value - upper)) / (1 + Math.abs(value));
      double slack = Math.abs(value - (multiplier > 0 ? lower : upper));
      double gain = multiplier == 0 ? 0 : Math.abs(multiplier) * slack / objective;
      double harm =
          Math.min(
              Math.abs(multiplier) / multiplierSize, Math.max(gain, slack / (1 + Math.abs(value))));
      return Math.max(outside, harm);
    }
  }

  /** For each variable, the size of the terms that should cancel in its reduced cost. */
  private static double[] termSizes(Task task, double[] x, double[] dual) {
    double[] size = task.goal().gradient(x);
    for (int j = 0; j < size.length; j++) {
      size[j] = 1 + Math.abs(size[j]) + Math.abs(task.goal().cost()[j]);
    }
    Matrix a = task.constraints().linear();
    for (int i = 0; i < dual.length; i++) {
      for (int k = a.start()[i]; k < a.start()[i + 1]; k++) {
        size[a.column()[k]] += Math.abs(a.value()[k] * dual[i]);
      }
    }
    return size;
  }

  /** The least dual of a row that would dominate some variable's reduced cost. */
  private static double dualSize(Matrix a, int row, double[] termSizes) {
    double size = Double.MAX_VALUE;
    for (int k = a.start()[row]; k < a.start()[row + 1]; k++) {
      size = Math.min(size, termSizes[a.column()[k]] / Math.abs(a.value()[k]));
    }
    return size;
  }
}
