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
import mosekj.solve.context.RunContext;
import mosekj.solve.verdict.JudgedResult;
import mosekj.solve.verdict.Verdict;
import mosekj.task.derive.Tasks;

/**
 * Catches an "optimum" that is only where the engine gave up. A model such as "maximize log(x)" is
 * unbounded yet has no ray, and far enough out its slope passes for zero.
 */
final class Runaway implements FollowUp {
  private static final double FAR = 1e6;
  private static final double FURTHER = 10;
  private static final double STEP = 0.01;
  private static final Tolerance ABSOLUTE = new Tolerance(TolerantEvaluator.USUAL, 0, 0);

  @Override
  public After after() {
    return After.EVERY_SOLVE;
  }

  @Override
  public JudgedResult apply(RunContext context, JudgedResult judged) {
    boolean curved = !judged.isApproximated() && !Tasks.isLinear(judged.task());
    return judged.verdict().isSolved() && curved && isBeaten(judged.problem(), judged.checked())
        ? judged.with(
            Verdict.doubtful(
                "feasible solution, but larger values do better: the problem may be unbounded"))
        : judged;
  }

  /** Whether moving the far-out values further out allows a feasible and clearly better point. */
  private static boolean isBeaten(Problem problem, CheckedResult checked) {
    if (!problem.hasObjective() || !hasFarValue(checked.point())) {
      return false;
    }
    double[] x = Points.withWholeIntegers(problem.model(), checked.point());
    if (beats(problem, checked, further(x, x), ABSOLUTE)) {
      return true;
    }
    // In "max y, y <= sqrt(x)" the gain comes only when y follows. A step in y that is
    // feasible only by the tolerance, even with x where it was, exploits a row such as 1e-9 y <= 0.
    for (double[] near : List.of(alongCosts(problem, x), awayFromZero(problem.model(), x))) {
      double[] both = further(x, near);
      if (beats(problem, checked, both, Tolerance.NONE)
          || (beats(problem, checked, both, ABSOLUTE)
              && !beats(problem, checked, near, ABSOLUTE))) {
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
      Problem problem, CheckedResult checked, double[] x, Tolerance tolerance) {
    TolerantEvaluator evaluator = TolerantEvaluator.forgiving(problem.model(), x, tolerance);
    double value = checked.objective();
    double gain = problem.loss(value, evaluator.get(0).objective(problem.objective()));
    double gap = Math.abs(value - checked.values().gap().bound());
    double admitted = Double.isFinite(gap) ? gap : 0;
    return gain > admitted + Tolerance.OPTIMALITY * Math.max(1, Math.abs(value))
        && ModelCheck.passes(problem, evaluator, tolerance);
  }
}
