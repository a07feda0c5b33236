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
  private final boolean[] integer;
  private boolean progress;

  private LinearBoundPropagation(Model model, Columns given) {
    this.model = model;
    lower = new double[given.count()];
    upper = new double[given.count()];
    integer = given.integer();
    for (int j = 0; j < lower.length; j++) {
      lower[j] = Facts.cleanedLower(given.lower()[j], integer[j]);
      upper[j] = Facts.cleanedUpper(lower[j], given.upper()[j], integer[j]);
    }
  }

  /** The result never crosses: if the rows conflict, the engine will say so. */
  public static Columns of(Model model, Columns given) {
    LinearBoundPropagation bounds = new LinearBoundPropagation(model, given);
    Rows own = model.rows();
    int rows = own.count();
    int pass = 0;
    do {
      bounds.progress = false;
      for (int i = 0; i < rows; i++) {
        // Alternating the order lets bounds travel along a chain of rows either way.
        int row = pass % 2 == 0 ? i : rows - 1 - i;
        boolean isBounded = Double.isFinite(own.lower()[row]) || Double.isFinite(own.upper()[row]);
        if (isBounded && LinearRows.isLinear(model, row)) {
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
    int[] column = rows.column();
    double[] value = rows.value();
    int from = rows.start()[row];
    int to = rows.start()[row + 1];
    double slack = limit;
    double size = Math.abs(limit);
    int unbounded = 0;
    for (int k = from; k < to; k++) {
      double least = least(sign * value[k], column[k]);
      if (Double.isFinite(least)) {
        slack -= least;
        size += Math.abs(least);
      } else if (++unbounded > 1) {
        return;
      }
    }
    for (int k = from; k < to; k++) {
      double weight = sign * value[k];
      double least = least(weight, column[k]);
      if (weight != 0 && Double.isFinite(least) == (unbounded == 0)) {
        double room = unbounded == 0 ? slack + least : slack;
        // Beside much larger terms the slack is mostly rounding error, and proves no bound.
        if (size < 1e9 * Math.abs(room) || size < 1e9 * Math.abs(weight)) {
          limit(column[k], weight, Facts.withoutNoise(room, size) / weight);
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
    if (weight > 0 ? bound < lower[column] : bound > upper[column]) {
      return;
    }
    double least = Facts.cleanedLower(weight > 0 ? lower[column] : bound, integer[column]);
    double greatest =
        Facts.cleanedUpper(least, weight > 0 ? bound : upper[column], integer[column]);
    double change = weight > 0 ? upper[column] - greatest : least - lower[column];
    progress |= change > 1e-3 * Math.abs(bound);
    lower[column] = least;
    upper[column] = greatest;
  }
}
