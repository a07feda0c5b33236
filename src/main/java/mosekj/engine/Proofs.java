package mosekj.engine;

import mosekj.task.Constraints;
import mosekj.task.Matrix;
import mosekj.task.Task;
import mosekj.task.Variables;

/** Checks what an embedded engine claims about a task with linear rows. */
public final class Proofs {
  private static final double RAY_TOLERANCE = 1e-7;

  private Proofs() {}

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

  /** Whether the multipliers combine the rows into one that no point within the bounds meets. */
  public static boolean provesInfeasible(Task task, double[] ray) {
    Variables columns = task.variables();
    Constraints rows = task.constraints();
    double[] combined = new double[columns.count()];
    rows.linear().subtractTransposed(ray, combined);
    double noise = RAY_TOLERANCE * largest(ray);
    return leastProduct(ray, rows.lower(), rows.upper(), noise)
            + leastProduct(combined, columns.lower(), columns.upper(), noise)
        > 0;
  }

  /**
   * Whether the objective improves without end along the direction, which no bound or row stops.
   */
  public static boolean isImprovingRay(Task task, double[] ray) {
    Variables columns = task.variables();
    Constraints rows = task.constraints();
    double noise = RAY_TOLERANCE * largest(ray);
    double[] curvature = new double[ray.length];
    task.goal().quadratic().addProduct(ray, curvature);
    boolean free = largest(curvature) <= noise;
    double slope = 0;
    for (int j = 0; j < ray.length; j++) {
      free &= !isStopped(ray[j], columns.lower()[j], columns.upper()[j], noise);
      slope += task.goal().cost()[j] * ray[j];
    }
    for (int i = 0; i < rows.count(); i++) {
      free &= !isStopped(rows.linear().dot(i, ray), rows.lower()[i], rows.upper()[i], noise);
    }
    return free && task.goal().sign() * slope < 0;
  }

  /** The dual ray of a row that no point within the bounds meets; empty if there is no such row. */
  public static double[] rayOfOneRow(Task task) {
    Constraints rows = task.constraints();
    for (int i = 0; i < rows.count(); i++) {
      for (int sign = -1; sign <= 1; sign += 2) {
        if (sign * (sign > 0 ? rows.lower() : rows.upper())[i] > greatestBody(task, i, sign)) {
          double[] ray = new double[rows.count()];
          ray[i] = sign;
          return ray;
        }
      }
    }
    return new double[0];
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

  private static double greatestBody(Task task, int row, int sign) {
    Matrix a = task.constraints().linear();
    double sum = 0;
    for (int k = a.start()[row]; k < a.start()[row + 1]; k++) {
      double factor = sign * a.value()[k];
      double[] bounds = factor > 0 ? task.variables().upper() : task.variables().lower();
      sum += factor == 0 ? 0 : factor * bounds[a.column()[k]];
    }
    return sum;
  }

  private static double leastProduct(
      double[] factor, double[] lower, double[] upper, double noise) {
    double sum = 0;
    for (int i = 0; i < factor.length; i++) {
      double bound = factor[i] > 0 ? lower[i] : upper[i];
      if (Double.isFinite(bound) || Math.abs(factor[i]) > noise) {
        sum += factor[i] * bound;
      }
    }
    return sum;
  }

  private static boolean isStopped(double rate, double lower, double upper, double noise) {
    return Math.abs(rate) > noise && Double.isFinite(rate > 0 ? upper : lower);
  }

  private static double largest(double[] values) {
    double largest = 0;
    for (double value : values) {
      largest = Math.max(largest, Math.abs(value));
    }
    return largest;
  }
}
