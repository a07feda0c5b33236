package mosekj.solve.bounds;

import mosekj.task.Constraints;
import mosekj.task.Result;
import mosekj.task.Task;
import mosekj.task.check.Duals;

/**
 * The bound that any row multipliers prove for a linear minimization (Neumaier and Shcherbina). An
 * engine's own optimum can be far too high: a reduced cost within its tolerance still counts over a
 * wide range.
 */
final class DualBound {
  /** A smaller reduced cost of a column that lacks a bound is taken for the rounding of 0. */
  private static final double ZERO = 1e-9;

  private DualBound() {}

  static double of(Task task, Result optimum) {
    Constraints rows = task.constraints();
    double[] x = optimum.primal();
    double[] dual = optimum.dual().clone();
    double bound = task.goal().constant();
    for (int i = 0; i < dual.length; i++) {
      double limit = dual[i] > 0 ? rows.lower()[i] : rows.upper()[i];
      dual[i] = Double.isFinite(limit) ? dual[i] : 0;
      bound += dual[i] == 0 ? 0 : roundedDown(dual[i] * limit);
    }
    double[] reduced = Duals.reducedCosts(task, x, dual);
    for (int j = 0; j < reduced.length; j++) {
      double limit = reduced[j] > 0 ? task.variables().lower()[j] : task.variables().upper()[j];
      boolean rounding = Double.isInfinite(limit) && Math.abs(reduced[j]) <= ZERO;
      bound += roundedDown(reduced[j] * (rounding ? x[j] : limit));
    }
    return bound;
  }

  private static double roundedDown(double addend) {
    return addend - Box.ROUNDING * Math.abs(addend);
  }
}
