package mosekj.convert.analysis;

import mosekj.convert.dag.Facts;
import mosekj.convert.dag.LinearRows;
import mosekj.convert.scalar.Interval;
import mosekj.model.Columns;
import mosekj.model.Model;
import mosekj.model.Rows;

/**
 * The variable bounds that the linear rows imply. Those rows stay in the task, so the bounds hold
 * without being imposed, and cannot take a dual away from a row.
 */
public final class LinearBoundPropagation {
  private static final int MOST_PASSES = 8;

  private final Model model;
  private final double[] lower;
  private final double[] upper;
  private boolean progress;

  private LinearBoundPropagation(Model model, Columns given) {
    this.model = model;
    lower = new double[given.count()];
    upper = new double[given.count()];
    for (int j = 0; j < lower.length; j++) {
      Interval range =
          Facts.cleaned(new Interval(given.lower()[j], given.upper()[j]), given.integer()[j]);
      lower[j] = range.lower();
      upper[j] = range.upper();
    }
  }

  /** The result never crosses: if the rows conflict, the engine will say so. */
  public static Columns of(Model model, Columns given) {
    LinearBoundPropagation bounds = new LinearBoundPropagation(model, given);
    int rows = model.rows().count();
    int pass = 0;
    do {
      bounds.progress = false;
      for (int i = 0; i < rows; i++) {
        // Alternating the order lets bounds travel along a chain of rows either way.
        int row = pass % 2 == 0 ? i : rows - 1 - i;
        if (LinearRows.isLinear(model, row)) {
          Interval limits = LinearRows.bounds(model, row);
          bounds.propagate(row, 1, limits.upper());
          bounds.propagate(row, -1, -limits.lower());
        }
      }
    } while (bounds.progress && ++pass < MOST_PASSES);
    return new Columns(bounds.lower, bounds.upper, given.integer());
  }

  /** Uses sign · row ≤ limit. */
  private void propagate(int row, int sign, double limit) {
    if (!Double.isFinite(limit)) {
      return;
    }
    Rows rows = model.rows();
    double slack = limit;
    double size = Math.abs(limit);
    int unbounded = 0;
    for (int k = rows.start()[row]; k < rows.start()[row + 1]; k++) {
      double least = least(sign * rows.value()[k], rows.column()[k]);
      if (Double.isFinite(least)) {
        slack -= least;
        size += Math.abs(least);
      } else if (++unbounded > 1) {
        return;
      }
    }
    for (int k = rows.start()[row]; k < rows.start()[row + 1]; k++) {
      double weight = sign * rows.value()[k];
      double least = least(weight, rows.column()[k]);
      if (weight != 0 && Double.isFinite(least) == (unbounded == 0)) {
        double room = unbounded == 0 ? slack + least : slack;
        // Beside much larger terms the slack is mostly rounding error, and proves no bound.
        if (size < 1e9 * Math.max(Math.abs(room), Math.abs(weight))) {
          limit(rows.column()[k], weight, Facts.withoutNoise(room, size) / weight);
        }
      }
    }
  }

  private double least(double weight, int column) {
    return weight == 0 ? 0 : weight * (weight > 0 ? lower[column] : upper[column]);
  }

  private void limit(int column, double weight, double bound) {
    if (weight > 0 ? bound >= upper[column] : bound <= lower[column]) {
      return;
    }
    Interval raw =
        weight > 0 ? new Interval(lower[column], bound) : new Interval(bound, upper[column]);
    if (raw.isEmpty()) {
      return;
    }
    Interval range = Facts.cleaned(raw, model.columns().integer()[column]);
    double change = weight > 0 ? upper[column] - range.upper() : range.lower() - lower[column];
    progress |= change > 1e-3 * Math.abs(bound);
    lower[column] = range.lower();
    upper[column] = range.upper();
  }
}
