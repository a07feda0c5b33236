package mosekj.solve.followup;

import java.util.List;
import mosekj.convert.transform.Problem;
import mosekj.model.Columns;
import mosekj.model.Model;
import mosekj.model.Objective;
import mosekj.solve.check.CheckedResult;
import mosekj.solve.check.ModelCheck;
import mosekj.solve.check.Points;
import mosekj.solve.check.Tolerance;
import mosekj.solve.check.TolerantEvaluator;

/**
 * Catches an "optimum" that is only where the engine gave up. A model such as "maximize log(x)" is
 * unbounded yet has no ray, and far enough out its slope passes for zero.
 */
public final class Runaway {
  private static final double FAR = 1e6;
  private static final double FURTHER = 10;
  private static final double STEP = 0.01;
  private static final Tolerance ABSOLUTE = new Tolerance(TolerantEvaluator.USUAL, 0, 0);

  private Runaway() {}

  /** Whether moving the far-out values further out allows a feasible and clearly better point. */
  public static boolean isBeaten(Problem problem, CheckedResult candidate) {
    if (!problem.hasObjective() || !hasFarValue(candidate.point())) {
      return false;
    }
    double[] x = Points.withWholeIntegers(problem.model(), candidate.point());
    if (beats(problem, candidate, further(x, x), ABSOLUTE)) {
      return true;
    }
    // In "max y, y <= sqrt(x)" the gain comes only when y follows. A step that needs
    // the tolerance, and passes without the far values, is hiding in a badly scaled row.
    for (double[] near : List.of(alongCosts(problem, x), awayFromZero(problem.model(), x))) {
      double[] both = further(x, near);
      if (beats(problem, candidate, both, Tolerance.NONE)
          || (beats(problem, candidate, both, ABSOLUTE)
              && !beats(problem, candidate, near, ABSOLUTE))) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasFarValue(double[] x) {
    for (double value : x) {
      if (Math.abs(value) >= FAR) {
        return true;
      }
    }
    return false;
  }

  /** The far-out values of a point moved further out, beside the other values of a second. */
  private static double[] further(double[] x, double[] near) {
    double[] further = near.clone();
    for (int j = 0; j < x.length; j++) {
      if (Math.abs(x[j]) >= FAR) {
        further[j] = x[j] * FURTHER;
      }
    }
    return further;
  }

  private static double[] alongCosts(Problem problem, double[] x) {
    Objective objective = problem.model().objectives().get(problem.objective());
    double[] moved = x.clone();
    for (int k = 0; k < objective.column().length; k++) {
      double sign = Math.signum(objective.value()[k]);
      step(problem.model(), moved, objective.column()[k], objective.maximize() ? sign : -sign);
    }
    return moved;
  }

  private static double[] awayFromZero(Model model, double[] x) {
    double[] moved = x.clone();
    for (int j = 0; j < x.length; j++) {
      step(model, moved, j, Math.signum(x[j]));
    }
    return moved;
  }

  /** Only a variable with no bound ahead can be running away. */
  private static void step(Model model, double[] x, int j, double sign) {
    Columns columns = model.columns();
    if (Double.isInfinite(sign > 0 ? columns.upper()[j] : columns.lower()[j])) {
      double length = STEP * Math.max(1, Math.abs(x[j]));
      x[j] += sign * (columns.integer()[j] ? Math.ceil(length) : length);
    }
  }

  /** A discrete solve admits that a point within its gap may be better. */
  private static boolean beats(
      Problem problem, CheckedResult candidate, double[] x, Tolerance tolerance) {
    TolerantEvaluator readings = TolerantEvaluator.forgiving(problem.model(), x, tolerance);
    double value = candidate.objective();
    double gain = problem.loss(value, readings.get(0).objective(problem.objective()));
    double gap = Math.abs(value - candidate.result().gap().bound());
    double admitted = Double.isFinite(gap) ? gap : 0;
    return gain > admitted + Tolerance.OPTIMALITY * Math.max(1, Math.abs(value))
        && ModelCheck.passes(problem, readings, tolerance);
  }
}
