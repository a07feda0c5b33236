package mosekj.convert.emit;

import java.util.ArrayList;
import java.util.List;
import mosekj.convert.AcceptanceOptions;
import mosekj.convert.ConversionException;
import mosekj.convert.Origin;
import mosekj.convert.scalar.Interval;
import mosekj.convert.scalar.Reals;
import mosekj.option.Options;

/** Rewrites the kinds of linear row that acc:lineq, linge, linle and linrange turn away. */
public final class LinearRowForms {
  private final TaskBuilder task;
  private final boolean equal;
  private final boolean atLeast;
  private final boolean atMost;
  private final boolean range;
  private final List<Share> shares = new ArrayList<>();

  /** A user's row has the dual of a task's row times a factor, summed over its shares. */
  public record Share(int userRow, int taskRow, double factor) {}

  private LinearRowForms(TaskBuilder task, Policy policy, int level) {
    this.task = task;
    equal = policy.get(AcceptanceOptions.LINEAR_EQ) >= level;
    atLeast = policy.get(AcceptanceOptions.LINEAR_GE) >= level;
    atMost = policy.get(AcceptanceOptions.LINEAR_LE) >= level;
    range = policy.get(AcceptanceOptions.LINEAR_RANGE) >= level;
  }

  public static boolean isNeeded(Options options) {
    return options.get(AcceptanceOptions.LINEAR_EQ) < 2
        || options.get(AcceptanceOptions.LINEAR_GE) < 2
        || options.get(AcceptanceOptions.LINEAR_LE) < 2
        || options.get(AcceptanceOptions.LINEAR_RANGE) < 2;
  }

  /** Returns the shares of the user's rows that were rewritten. */
  public static List<Share> apply(TaskBuilder task, Policy policy, int userRows) {
    LinearRowForms forms = new LinearRowForms(task, policy, 2);
    if (!forms.canWriteEveryRow()) {
      forms = new LinearRowForms(task, policy, 1);
    }
    int count = forms.acceptsEveryRow() ? 0 : task.rows().count();
    for (int row = 0; row < count; row++) {
      if (task.rows().isLinear(row) && !forms.accepts(task.rows().bounds(row))) {
        task.setOrigin(
            row < userRows
                ? Origins.pack(Origin.Kind.ROW, row)
                : task.rows().origins().code(row - userRows));
        forms.rewrite(row);
      }
    }
    forms.shares.removeIf(share -> share.userRow() >= userRows);
    return forms.shares;
  }

  private boolean acceptsEveryRow() {
    return equal && atLeast && atMost && range;
  }

  private boolean canWriteEveryRow() {
    return equal || atLeast || atMost;
  }

  private boolean accepts(Interval bounds) {
    if (bounds.isBounded()) {
      return bounds.width() == 0 ? equal : range;
    }
    return Double.isFinite(bounds.lower()) ? atLeast : atMost || !Double.isFinite(bounds.upper());
  }

  private void rewrite(int row) {
    if (!canWriteEveryRow()) {
      throw new ConversionException(
          "acc:lineq, acc:linge and acc:linle are all 0, which leaves no way to write a linear row. Raise one of them.");
    }
    Interval bounds = task.rows().bounds(row);
    Affine terms = task.rows().terms(row);
    if (!atLeast && !atMost) {
      int slack = task.addColumn(bounds, false, (nodes, columns) -> terms.at(columns));
      task.rows().set(row, terms.times(1).add(-1, slack), new Interval(0, 0));
      shares.add(new Share(row, row, 1));
      return;
    }
    boolean first = true;
    for (int side = -1; side <= 1; side += 2) {
      double limit = side < 0 ? bounds.lower() : bounds.upper();
      if (Double.isFinite(limit)) {
        int factor = (side < 0 ? atLeast : atMost) ? 1 : -1;
        Interval half = Interval.between(limit, -side * Reals.INFINITY).times(factor);
        int target = first ? row : task.addRow(new Affine(), Interval.ALL);
        task.rows().set(target, terms.times(factor), half);
        shares.add(new Share(row, target, factor));
        first = false;
      }
    }
  }
}
