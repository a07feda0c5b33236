package mosekj.solve.bounds;

import mosekj.convert.scalar.Interval;
import mosekj.task.Matrix;
import mosekj.task.Variables;

/** Bounds that are being narrowed. Each new one is rounded outwards. */
final class Box {
  /** The relative error of a computed bound, with much to spare. */
  static final double ROUNDING = 1e-11;

  /** Bounds that cross by a smaller share do not conflict: data such as 0.333333 do that. */
  private static final double TOLERANCE = 1e-5;

  /** In a thinner range, engines' tolerances decide what is feasible. */
  private static final double LEAST_WIDTH = 1e-5;

  /** A larger bound does an engine more harm than none. */
  private static final double HUGE = 1e15;

  /** A bound that moves by a smaller share of the range is not worth passing on. */
  private static final double PROGRESS = 1e-3;

  private final Variables widest;
  private final double[] lower;
  private final double[] upper;

  /** For each column, the value of the clock when it last made progress. */
  private final int[] changed;

  private int clock;
  private boolean empty;

  /**
   * Starts from a copy of the given bounds.
   *
   * @param widest the bounds before any narrowing, which say what is thin for each column
   */
  Box(Variables given, Variables widest) {
    this.widest = widest;
    lower = given.lower().clone();
    upper = given.upper().clone();
    changed = new int[lower.length];
  }

  Interval range(int j) {
    return new Interval(lower[j], upper[j]);
  }

  /** Holds the values of a row of the matrix plus an offset. */
  Interval range(Matrix matrix, int row, double offset) {
    Interval sum = new Interval(offset, offset);
    for (int k = matrix.start()[row]; k < matrix.start()[row + 1]; k++) {
      sum = sum.plus(widened(range(matrix.column()[k]).times(matrix.value()[k])));
    }
    return widened(sum);
  }

  static Interval widened(Interval range) {
    return new Interval(
        range.lower() - ROUNDING * Math.abs(range.lower()),
        range.upper() + ROUNDING * Math.abs(range.upper()));
  }

  /** Takes in that a column lies in a range. An end that is NaN says nothing. */
  void narrow(int j, Interval range) {
    Interval safe = widened(range);
    double width = upper[j] - lower[j];
    double least = -tighter(j, -upper[j], -lower[j], -safe.lower());
    double greatest = tighter(j, least, upper[j], safe.upper());
    if (isProgress(lower[j], least, width) || isProgress(upper[j], greatest, width)) {
      changed[j] = ++clock;
    }
    lower[j] = least + 0.0;
    upper[j] = greatest + 0.0;
  }

  private static boolean isProgress(double before, double after, double width) {
    double scale = Double.isFinite(width) ? width : Math.abs(after);
    return before != after && Math.abs(after - before) > PROGRESS * scale;
  }

  /** The upper end of [from, to] once it is known that no value exceeds the limit. */
  private double tighter(int j, double from, double to, double limit) {
    if (!(limit < to && Math.abs(limit) < HUGE)) {
      return to;
    }
    double unit = Math.min(1, widest.upper()[j] - widest.lower()[j]);
    double size = Math.max(Math.abs(limit), unit > 0 ? unit : 1);
    boolean integer = widest.integer()[j];
    double end = integer ? Math.floor(limit + Math.min(0.5, TOLERANCE * size)) : limit;
    if (end < from - (integer ? 0 : TOLERANCE * size)) {
      empty = true;
      return to;
    }
    return Math.min(to, integer || end == from ? end : Math.max(end, from + LEAST_WIDTH * size));
  }

  /** Whether it is proved that no point is left. */
  boolean isEmpty() {
    return empty;
  }

  void markEmpty() {
    empty = true;
  }

  /** Rises with all progress. */
  int clock() {
    return clock;
  }

  boolean changedSince(int j, int time) {
    return changed[j] > time;
  }

  /** The ranges that some columns would have after a narrowing, which is undone; none if empty. */
  Interval[] supposing(int[] columns, Runnable narrowing) {
    Interval[] before = ranges(columns);
    int time = clock;
    narrowing.run();
    Interval[] after = empty ? new Interval[0] : ranges(columns);
    for (int k = 0; k < columns.length; k++) {
      lower[columns[k]] = before[k].lower();
      upper[columns[k]] = before[k].upper();
      changed[columns[k]] = Math.min(time, changed[columns[k]]);
    }
    clock = time;
    empty = false;
    return after;
  }

  private Interval[] ranges(int[] columns) {
    Interval[] ranges = new Interval[columns.length];
    for (int k = 0; k < ranges.length; k++) {
      ranges[k] = range(columns[k]);
    }
    return ranges;
  }

  /** A copy of the present bounds. */
  Variables variables() {
    return new Variables(lower.clone(), upper.clone(), widest.integer());
  }
}
