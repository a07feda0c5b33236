package mosekj.engine;

import mosekj.task.Constraints;
import mosekj.task.Task;
import mosekj.task.Variables;

/** Bounds that cross, which each library treats in its own way. */
public final class Bounds {
  private static final double ROUNDING = 1e-9;

  private Bounds() {}

  /** The task with bounds that cross by mere rounding made equal. */
  public static Task mended(Task task) {
    Variables columns = task.variables();
    Constraints rows = task.constraints();
    return task.withVariables(
            new Variables(
                mendedLower(columns.lower(), columns.upper()), columns.upper(), columns.integer()))
        .withConstraints(
            new Constraints(
                mendedLower(rows.lower(), rows.upper()),
                rows.upper(),
                rows.linear(),
                rows.quadratic(),
                rows.quadraticRow()));
  }

  /** Whether some variable or row has no value between its bounds. */
  public static boolean anyCrossed(Task task) {
    return anyCrossed(task.variables().lower(), task.variables().upper())
        || anyCrossed(task.constraints().lower(), task.constraints().upper());
  }

  private static boolean anyCrossed(double[] lower, double[] upper) {
    for (int i = 0; i < lower.length; i++) {
      if (lower[i] > upper[i]
          || lower[i] == Double.POSITIVE_INFINITY
          || upper[i] == Double.NEGATIVE_INFINITY) {
        return true;
      }
    }
    return false;
  }

  private static double[] mendedLower(double[] lower, double[] upper) {
    double[] mended = lower;
    for (int i = 0; i < lower.length; i++) {
      if (lower[i] > upper[i]
          && (lower[i] - upper[i]) / Math.max(1, Math.abs(upper[i])) <= ROUNDING) {
        mended = mended == lower ? lower.clone() : mended;
        mended[i] = upper[i];
      }
    }
    return mended;
  }
}
