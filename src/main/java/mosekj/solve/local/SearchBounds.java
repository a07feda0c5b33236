package mosekj.solve.local;

import mosekj.convert.factorable.FactorableTask;
import mosekj.convert.factorable.FunctionTerm;
import mosekj.convert.factorable.NonconvexTerm;
import mosekj.convert.scalar.Interval;
import mosekj.convert.scalar.Reals;
import mosekj.task.Variables;

/**
 * The bounds within which a search moves: the task's own, less those that a term implies for its
 * result. An implied bound does harm: on the tangent of w = x², w ≥ 0 lets x go only halfway to 0.
 */
final class SearchBounds {
  private SearchBounds() {}

  static Variables of(FactorableTask factorable) {
    Variables proved = factorable.bounds();
    Variables own = factorable.task().variables();
    double[] lower = own.lower().clone();
    double[] upper = own.upper().clone();
    for (NonconvexTerm term : factorable.terms()) {
      int w = term.result();
      Interval range = FactorableTask.range(proved, term);
      lower[w] = cutsIn(-lower[w], -range.lower()) ? lower[w] : -Reals.INFINITY;
      upper[w] = cutsIn(upper[w], range.upper()) ? upper[w] : Reals.INFINITY;
    }
    // The proved bounds of a function's argument keep it within the domain.
    for (NonconvexTerm term : factorable.terms()) {
      if (term instanceof FunctionTerm curve) {
        lower[curve.argument()] = proved.lower()[curve.argument()];
        upper[curve.argument()] = proved.upper()[curve.argument()];
      }
    }
    return new Variables(lower, upper, proved.integer());
  }

  /** Whether an upper bound lies below the greatest value, by more than that is rounded up. */
  private static boolean cutsIn(double bound, double greatest) {
    return bound + Reals.ROUNDING * Math.abs(bound) < greatest;
  }
}
