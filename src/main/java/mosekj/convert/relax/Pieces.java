package mosekj.convert.relax;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import mosekj.convert.analysis.Side;
import mosekj.convert.emit.Affine;
import mosekj.convert.scalar.Interval;
import mosekj.convert.scalar.Reals;

/**
 * A column x that lies in one of several intervals, written as their convex hull. Binary k says
 * that x has reached piece k, so zₖ = reachedₖ - reachedₖ₊₁ marks the active piece. Then x = Σ xₖ,
 * where xₖ lies in zₖ times piece k. All the terms that are split along x share these columns.
 */
final class Pieces {
  private static final Interval ZERO = new Interval(0, 0);

  private final Extension task;
  private final boolean admitsDisjunctions;
  private final List<Interval> ranges;
  private final List<Affine> active = new ArrayList<>();

  /** For each piece, xₖ - anchor · zₖ. */
  private final List<Affine> offsets = new ArrayList<>();

  /** For each bounded piece of several, |xₖ - anchor · zₖ| as a share of its width. */
  private final IntArrayList shares = new IntArrayList();

  /** An end of a piece, and its weight when x is written as a mean of the ends of its own piece. */
  record Corner(double at, Affine weight) {}

  /** A single piece adds nothing to the task. Of several, each needs a finite end. */
  Pieces(Extension task, int column, List<Interval> ranges, boolean admitsDisjunctions) {
    this.task = task;
    this.ranges = ranges;
    this.admitsDisjunctions = admitsDisjunctions;
    if (count() == 1) {
      active.add(Affine.number(1));
      offsets.add(Affine.of(column).add(-anchor(0)));
      return;
    }
    double x = task.value(column);
    Affine reached = Affine.number(1);
    for (int k = 1; k <= count(); k++) {
      // The point may lie in a gap between two pieces, by rounding.
      Affine next =
          k == count()
              ? new Affine()
              : Affine.of(task.addBinary(2 * x > range(k - 1).upper() + range(k).lower()));
      active.add(reached.times(1).add(-1, next));
      reached = next;
    }
    Affine sum = new Affine().add(-1, column);
    for (int k = 0; k < count(); k++) {
      offsets.add(addOffset(k, range(k), x));
      shares.add(offsets.get(k).column(0));
      sum.add(anchor(k), active(k)).add(1, offsets.get(k));
    }
    task.addRow(sum, ZERO);
  }

  /**
   * A new column for how far a value in a range is from the range's anchor, if piece k is active.
   */
  private Affine addOffset(int k, Interval range, double value) {
    double offset = task.value(active(k)) * (value - anchor(range));
    if (range.isBounded()) {
      double width = range.upper() == anchor(range) ? -range.width() : range.width();
      int share = task.addColumn(Interval.UNIT, width == 0 ? 0 : offset / width);
      task.require(share, Side.BELOW, active(k));
      return new Affine().add(width, share);
    }
    int ray = task.addColumn(Interval.NONNEGATIVE, Math.abs(offset));
    task.addRow(active(k), Interval.NONNEGATIVE);
    if (admitsDisjunctions) {
      task.addZeroUnless(ray, active(k));
    }
    return new Affine().add(range.upper() == Reals.INFINITY ? 1 : -1, ray);
  }

  /** The end nearer to 0, if there is one. */
  private static double anchor(Interval range) {
    double end = -range.lower() > range.upper() ? range.upper() : range.lower();
    return Double.isFinite(end) ? end : 0;
  }

  private double anchor(int k) {
    return anchor(range(k));
  }

  int count() {
    return ranges.size();
  }

  Interval range(int k) {
    return ranges.get(k);
  }

  /** 1 if x is in piece k, else 0. */
  Affine active(int k) {
    return active.get(k);
  }

  /** slope · x + intercept if x is in piece k, else 0. */
  Affine line(int k, double slope, double intercept) {
    return offsets.get(k).times(slope).add(intercept + slope * anchor(k), active(k));
  }

  /** The ends of several bounded pieces, from left to right. */
  List<Corner> corners() {
    List<Corner> corners = new ArrayList<>();
    for (int k = 0; k < count(); k++) {
      Affine far = Affine.of(shares.getInt(k));
      Affine near = active(k).times(1).add(-1, far);
      boolean fromLeft = anchor(k) == range(k).lower();
      if (k == 0 || range(k - 1).upper() < range(k).lower()) {
        corners.add(new Corner(range(k).lower(), new Affine()));
      }
      corners.get(corners.size() - 1).weight.add(1, fromLeft ? near : far);
      corners.add(new Corner(range(k).upper(), fromLeft ? far : near));
    }
    return corners;
  }

  /** For each piece, another column's value if x is in that piece, else 0. */
  List<Affine> copies(int column, Interval range) {
    if (count() == 1) {
      return List.of(Affine.of(column));
    }
    List<Affine> copies = new ArrayList<>();
    Affine sum = new Affine().add(-1, column).add(anchor(range));
    for (int k = 0; k < count(); k++) {
      Affine offset = addOffset(k, range, task.value(column));
      sum.add(1, offset);
      copies.add(offset.add(anchor(range), active(k)));
    }
    task.addRow(sum, ZERO);
    return copies;
  }

  /**
   * Puts a column on one side of all the planes of the active piece.
   *
   * @param planes for each piece, expressions that vanish unless it is active
   */
  void bound(int result, Side side, List<List<Affine>> planes) {
    if (count() == 1) {
      for (Affine plane : planes.get(0)) {
        task.require(result, side, plane);
      }
      return;
    }
    long open = planes.stream().filter(List::isEmpty).count();
    if (open == count() || (open > 0 && !admitsDisjunctions)) {
      return;
    }
    Affine sum = new Affine();
    for (int k = 0; k < count(); k++) {
      if (planes.get(k).size() == 1) {
        sum.add(1, planes.get(k).get(0));
        continue;
      }
      int part = task.addColumn(Interval.ALL, task.value(active(k)) * task.value(result));
      for (Affine plane : planes.get(k)) {
        task.require(part, side, plane);
      }
      if (planes.get(k).isEmpty()) {
        task.addZeroUnless(part, active(k));
      }
      sum.add(1, part);
    }
    task.require(result, side, sum);
  }
}
