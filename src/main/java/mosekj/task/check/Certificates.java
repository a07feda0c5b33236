package mosekj.task.check;

import mosekj.task.Constraints;
import mosekj.task.Matrix;
import mosekj.task.Task;
import mosekj.task.Variables;

/** Tests the rays that prove a task with linear rows and no cones infeasible or unbounded. */
public final class Certificates {
  private static final double RAY_TOLERANCE = 1e-7;

  private Certificates() {}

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
