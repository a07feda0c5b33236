package mosekj.solve.bounds;

import mosekj.task.Constraints;
import mosekj.task.Result;
import mosekj.task.Task;
import mosekj.task.check.Duals;

/**
 * The bound that any row multipliers prove for a linear task (Neumaier and Shcherbina). An engine's
 * own optimum can be far off: a reduced cost within its tolerance still counts over a wide range.
 */
public final class DualBound {
  /** A smaller reduced cost of a column that lacks a bound is taken for the rounding of 0. */
  private static final double ZERO = 1e-9;

  private DualBound() {}

  /**
   * A value that the objective cannot beat; it may be infinite.
   *
   * @param optimum has a point, and a dual for each row
   */
  public static double of(Task task, Result optimum) {
    Constraints rows = task.constraints();
    double sign = task.goal().sign();
    double[] x = optimum.primal();
    double[] dual = optimum.dual().clone();
    double least = sign * task.goal().constant();
    for (int i = 0; i < dual.length; i++) {
      double limit = sign * dual[i] > 0 ? rows.lower()[i] : rows.upper()[i];
      dual[i] = Double.isFinite(limit) ? dual[i] : 0;
      least += dual[i] == 0 ? 0 : roundedDown(sign * dual[i] * limit);
    }
    double[] reduced = Duals.reducedCosts(task, x, dual);
    for (int j = 0; j < reduced.length; j++) {
      double slope = sign * reduced[j];
      double limit = slope > 0 ? task.variables().lower()[j] : task.variables().upper()[j];
      boolean rounding = Double.isInfinite(limit) && Math.abs(slope) <= ZERO;
      least += roundedDown(slope * (rounding ? x[j] : limit));
    }
    return sign * least;
  }

  private static double roundedDown(double addend) {
    return addend - Box.ROUNDING * Math.abs(addend);
  }
}
