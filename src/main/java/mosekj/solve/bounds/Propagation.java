package mosekj.solve.bounds;

import java.util.Arrays;
import java.util.Optional;
import mosekj.convert.factorable.FactorableTask;
import mosekj.convert.factorable.FunctionTerm;
import mosekj.convert.factorable.NonconvexTerm;
import mosekj.convert.factorable.ProductTerm;
import mosekj.convert.scalar.Interval;
import mosekj.convert.scalar.Reals;
import mosekj.task.Cones;
import mosekj.task.Constraints;
import mosekj.task.Disjunctions;
import mosekj.task.Matrix;
import mosekj.task.Task;
import mosekj.task.Variables;

/**
 * Narrows bounds by interval arithmetic, through one row, cone, disjunction or term at a time. It
 * keeps the model's points, at which each term's result has its true value. So a term counts as an
 * equation, whichever side it has.
 */
public final class Propagation {
  private static final int MOST_PASSES = 30;

  private final FactorableTask factorable;
  private final Task task;
  private final Box box;

  /** For each term, the box's clock when it was last used. */
  private final int[] used;

  private Propagation(FactorableTask factorable, Variables bounds, double cutoff) {
    this.factorable = factorable;
    task = Cutoff.added(factorable.task(), cutoff);
    box = new Box(bounds, factorable.bounds());
    used = new int[factorable.terms().size()];
    Arrays.fill(used, -1);
  }

  /**
   * The narrowed bounds, or nothing if they hold no point that is as good as the cutoff.
   *
   * @param cutoff a value of the task's objective, or NaN for none
   */
  public static Optional<Variables> tighten(
      FactorableTask factorable, Variables bounds, double cutoff) {
    return new Propagation(factorable, bounds, cutoff).run();
  }

  private Optional<Variables> run() {
    int before = -1;
    for (int pass = 0; pass < MOST_PASSES && box.clock() > before && !box.isEmpty(); pass++) {
      before = box.clock();
      rows();
      for (int k = 0; k < task.cones().count(); k++) {
        cone(k);
      }
      for (int t = 0; t < used.length; t++) {
        term(t);
      }
      for (int k = 0; k < task.disjunctions().count() && !box.isEmpty(); k++) {
        disjunction(k);
      }
    }
    return box.isEmpty() ? Optional.empty() : Optional.of(box.variables());
  }

  private void rows() {
    Constraints rows = task.constraints();
    int to = 0;
    for (int i = 0; i < rows.count(); i++) {
      int from = to;
      while (to < rows.quadratic().size() && rows.quadraticRow()[to] == i) {
        to++;
      }
      Interval limits = new Interval(rows.lower()[i], rows.upper()[i]);
      SumBounds.quadratic(box, rows.linear(), i, rows.quadratic(), from, to, limits);
    }
  }

  private void cone(int k) {
    Cones cones = task.cones();
    int first = cones.start()[k];
    Interval[] entries = new Interval[cones.size(k)];
    Arrays.setAll(entries, r -> box.range(cones.linear(), first + r, cones.offset()[first + r]));
    Interval[] implied = ConeBounds.of(cones.kind()[k], entries, cones.leftWeights(k));
    for (int r = 0; r < entries.length; r++) {
      double shift = -cones.offset()[first + r];
      Interval limits = Box.widened(implied[r]).plus(new Interval(shift, shift));
      SumBounds.linear(box, cones.linear(), first + r, limits);
    }
  }

  private void term(int t) {
    NonconvexTerm term = factorable.terms().get(t);
    boolean changed = box.changedSince(term.result(), used[t]);
    for (int j : term.arguments()) {
      changed |= box.changedSince(j, used[t]);
    }
    if (!changed) {
      return;
    }
    if (term instanceof ProductTerm product) {
      box.narrow(product.result(), box.range(product.left()).times(box.range(product.right())));
      factor(product.left(), box.range(product.result()), box.range(product.right()));
      factor(product.right(), box.range(product.result()), box.range(product.left()));
    } else if (term instanceof FunctionTerm curve) {
      int x = curve.argument();
      Interval reach =
          curve.function().preimage(box.range(x), Box.widened(box.range(curve.result())));
      // If that is empty, the range of the values shows whether by more than a tolerance.
      if (!reach.isEmpty()) {
        box.narrow(x, reach);
      }
      box.narrow(curve.result(), curve.function().range(box.range(x)));
    }
    used[t] = box.clock();
  }

  /** Narrows x in x · other = product, for each sign of the other factor. */
  private void factor(int x, Interval product, Interval other) {
    if (product.contains(0) && other.contains(0)) {
      return;
    }
    Interval hull = new Interval(Reals.INFINITY, -Reals.INFINITY);
    for (int sign = -1; sign <= 1; sign += 2) {
      Interval size = other.times(sign).meet(Interval.NONNEGATIVE);
      if (size.upper() > 0) {
        Interval part = Box.widened(product.times(size.power(-1)).times(sign)).meet(box.range(x));
        hull = part.isEmpty() ? hull : hull.hull(part);
      }
    }
    if (!hull.isEmpty()) {
      box.narrow(x, hull);
    }
  }

  /** Each column keeps the hull of what the disjunction's terms leave of it. */
  private void disjunction(int k) {
    Disjunctions all = task.disjunctions();
    Matrix matrix = all.linear();
    int from = matrix.start()[all.rowStart()[all.termStart()[k]]];
    int to = matrix.start()[all.rowStart()[all.termStart()[k + 1]]];
    int[] columns = Arrays.stream(matrix.column(), from, to).distinct().toArray();
    Interval[] hull = {};
    for (int term = all.termStart()[k]; term < all.termStart()[k + 1]; term++) {
      int chosen = term;
      Interval[] ranges = box.supposing(columns, () -> disjunct(chosen));
      for (int c = 0; c < Math.min(hull.length, ranges.length); c++) {
        ranges[c] = ranges[c].hull(hull[c]);
      }
      hull = ranges.length > 0 ? ranges : hull;
    }
    if (hull.length < columns.length) {
      box.markEmpty();
    }
    for (int c = 0; c < hull.length; c++) {
      box.narrow(columns[c], hull[c]);
    }
  }

  private void disjunct(int term) {
    Disjunctions all = task.disjunctions();
    for (int row = all.rowStart()[term]; row < all.rowStart()[term + 1]; row++) {
      double limit = -all.offset()[row];
      Interval limits = new Interval(all.equality()[row] ? limit : -Reals.INFINITY, limit);
      SumBounds.linear(box, all.linear(), row, limits);
    }
  }
}
