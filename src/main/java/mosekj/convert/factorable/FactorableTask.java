package mosekj.convert.factorable;

import java.util.List;
import mosekj.convert.scalar.Interval;
import mosekj.task.Task;
import mosekj.task.Variables;

/**
 * A model as a task and the terms that the task leaves out. A point solves the model if it meets
 * both.
 *
 * @param task every row, cone and disjunction that is exact
 * @param bounds those of the task, narrowed to the values that each column has at the model's
 *     points
 * @param admitsDisjunctions whether engine and options let a relaxation add disjunctions
 */
public record FactorableTask(
    Task task, List<NonconvexTerm> terms, Variables bounds, boolean admitsDisjunctions) {

  public static Interval range(Variables bounds, int column) {
    return new Interval(bounds.lower()[column], bounds.upper()[column]);
  }

  /** The values that a term's function takes within the bounds of its arguments. */
  public static Interval range(Variables bounds, NonconvexTerm term) {
    if (term instanceof FunctionTerm curve) {
      return curve.function().range(range(bounds, curve.argument()));
    }
    int[] factors = term.arguments();
    return range(bounds, factors[0]).times(range(bounds, factors[1]));
  }

  /** Whether some term has an argument that lacks a bound, or a pole that no bound cuts off. */
  public boolean lacksBounds(Variables within) {
    for (NonconvexTerm term : terms) {
      if (lacksBounds(within, term)) {
        return true;
      }
    }
    return false;
  }

  public static boolean lacksBounds(Variables within, NonconvexTerm term) {
    for (int column : term.arguments()) {
      if (!range(within, column).isBounded()) {
        return true;
      }
    }
    return !range(within, term).meet(range(within, term.result())).isBounded();
  }

  /**
   * The bounds with a stand-in for each that a term lacks. A function whose argument lacks a bound
   * also has its value held to the limit, and its argument to where that is so. Stand-ins may cut
   * off points of the model.
   */
  public Variables withStandIns(Variables within, double limit) {
    Variables boxed =
        new Variables(within.lower().clone(), within.upper().clone(), within.integer());
    for (NonconvexTerm term : terms) {
      if (term instanceof FunctionTerm curve && lacksBounds(within, term)) {
        int x = curve.argument();
        Interval values = closed(range(within, term).meet(range(within, term.result())), limit);
        Interval arguments = offPoles(curve.function(), closed(range(boxed, x), limit), limit);
        Interval reach = curve.function().preimage(arguments, values);
        set(boxed, x, reach.isEmpty() ? arguments : reach);
        set(boxed, term.result(), reach.isEmpty() ? range(boxed, term) : values);
      }
    }
    for (NonconvexTerm term : terms) {
      for (int column : term.arguments()) {
        set(boxed, column, closed(range(boxed, column), limit));
      }
    }
    return boxed;
  }

  /** An end at a pole moves inwards by the reciprocal of the limit. */
  private static Interval offPoles(Formula function, Interval x, double limit) {
    double inset = Math.min(1, x.width()) / Math.max(4, limit);
    return new Interval(
        x.lower() + (Double.isNaN(function.value(x.lower())) ? inset : 0),
        x.upper() - (Double.isNaN(function.value(x.upper())) ? inset : 0));
  }

  /** A missing end lies the limit away from 0, or from the other end if that is beyond it. */
  private static Interval closed(Interval range, double limit) {
    double lower = range.upper() > -limit ? -limit : range.upper() - limit;
    double upper = range.lower() < limit ? limit : range.lower() + limit;
    return new Interval(
        Double.isFinite(range.lower()) ? range.lower() : lower,
        Double.isFinite(range.upper()) ? range.upper() : upper);
  }

  private static void set(Variables bounds, int column, Interval range) {
    bounds.lower()[column] = range.lower();
    bounds.upper()[column] = range.upper();
  }
}
