package mosekj.convert.transform;

import java.util.Map;
import mosekj.convert.analysis.NonlinearBoundPropagation;
import mosekj.convert.normalize.NormalizedModel;
import mosekj.convert.scalar.Interval;
import mosekj.convert.scalar.Reals;
import mosekj.model.Columns;
import org.jspecify.annotations.Nullable;

/** The bounds that a model's nonlinear rows and conditions imply, fit to be imposed on a task. */
public final class NarrowedBounds {
  /** A new bound stands off by this share, so that it is never active and takes no dual. */
  private static final double STANDOFF = 1e-3;

  private static final double LARGEST_USEFUL = 1e9;

  private NarrowedBounds() {}

  /** Null if no bound improves. */
  public static @Nullable Columns of(NormalizedModel problem, Columns given) {
    NonlinearBoundPropagation narrowing = new NonlinearBoundPropagation(problem.dag);
    narrowing.confine(problem.objective, Interval.ALL);
    for (int row = 0; row < problem.body.length; row++) {
      if (problem.body[row] != NormalizedModel.LINEAR) {
        narrowing.confine(problem.body[row], problem.bounds(row));
        narrowing.assume(problem.complementarity(row));
      }
    }
    for (int condition : problem.logicals) {
      narrowing.assume(condition);
    }
    double[] lower = given.lower().clone();
    double[] upper = given.upper().clone();
    boolean improved = false;
    for (Map.Entry<Integer, Interval> entry : narrowing.variables().entrySet()) {
      int j = entry.getKey();
      double least = loosened(entry.getValue().lower(), given.integer()[j]);
      double greatest = -loosened(-entry.getValue().upper(), given.integer()[j]);
      if (least > problem.dag.lower(j)) {
        lower[j] = least;
        improved = true;
      }
      if (greatest < problem.dag.upper(j)) {
        upper[j] = greatest;
        improved = true;
      }
    }
    return improved ? new Columns(lower, upper, given.integer()) : null;
  }

  private static double loosened(double lower, boolean integer) {
    if (Math.abs(lower) > LARGEST_USEFUL) {
      return -Reals.INFINITY;
    }
    return integer ? Math.ceil(lower - 1e-6) : lower - STANDOFF * Math.abs(lower);
  }
}
