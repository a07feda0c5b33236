package mosekj.solve.local;

import java.util.BitSet;
import mosekj.convert.factorable.FactorableTask;
import mosekj.convert.factorable.FunctionTerm;
import mosekj.convert.factorable.NonconvexTerm;
import mosekj.convert.scalar.Interval;
import mosekj.convert.scalar.Reals;
import mosekj.task.Variables;

/**
 * The bounds within which a search moves: the proved ones, less those that a term implies for its
 * result. On the tangent of w = x², the bound w ≥ 0 would let x go only halfway to 0, never past.
 */
final class SearchBounds {
  private SearchBounds() {}

  static Variables of(FactorableTask factorable) {
    Variables proved = factorable.bounds();
    Variables own = factorable.task().variables();
    double[] lower = proved.lower().clone();
    double[] upper = proved.upper().clone();
    // The bounds of a function's argument keep it within the domain.
    BitSet kept = new BitSet();
    for (NonconvexTerm term : factorable.terms()) {
      if (term instanceof FunctionTerm curve) {
        kept.set(curve.argument());
      }
    }
    for (NonconvexTerm term : factorable.terms()) {
      int w = term.result();
      if (!kept.get(w) && !own.integer()[w]) {
        Interval range = FactorableTask.range(proved, term);
        lower[w] = cutsIn(-own.lower()[w], -range.lower()) ? lower[w] : -Reals.INFINITY;
        upper[w] = cutsIn(own.upper()[w], range.upper()) ? upper[w] : Reals.INFINITY;
      }
    }
    return new Variables(lower, upper, proved.integer());
  }

  /** Whether an upper bound lies below the greatest value, by more than that is rounded up. */
  private static boolean cutsIn(double bound, double greatest) {
    return bound + Reals.ROUNDING * Math.abs(bound) < greatest;
  }
}
