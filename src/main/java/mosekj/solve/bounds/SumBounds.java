package mosekj.solve.bounds;

import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import mosekj.convert.scalar.Interval;
import mosekj.convert.scalar.Reals;
import mosekj.task.Matrix;
import mosekj.task.Quadratic;

/** What limits on a sum imply for its addends: each has the room that the others leave it. */
final class SumBounds {
  private final Box box;
  private final Interval limits;
  private final End least = new End();
  private final End greatest = new End();

  private SumBounds(Box box, Interval limits) {
    this.box = box;
    this.limits = limits;
  }

  /** Narrows the box to where a row of the matrix lies within the limits. */
  static void linear(Box box, Matrix matrix, int row, Interval limits) {
    quadratic(box, matrix, row, Quadratic.ZERO, 0, 0, limits);
  }

  /** The same for a row plus the entries from .. to of a quadratic form. */
  static void quadratic(
      Box box, Matrix matrix, int row, Quadratic form, int from, int to, Interval limits) {
    if (limits.contains(Interval.ALL)) {
      return;
    }
    SumBounds sum = new SumBounds(box, limits);
    // A square takes in the linear term of its column: apart, x² - x has no least value.
    Int2DoubleMap slopes = new Int2DoubleOpenHashMap(to - from);
    for (int k = from; k < to; k++) {
      if (form.first()[k] == form.second()[k] && form.value()[k] != 0) {
        slopes.put(form.first()[k], 0);
      }
    }
    for (boolean narrows : new boolean[] {false, true}) {
      for (int k = matrix.start()[row]; k < matrix.start()[row + 1]; k++) {
        int j = matrix.column()[k];
        if (slopes.containsKey(j)) {
          slopes.put(j, matrix.value()[k]);
        } else if (matrix.value()[k] != 0) {
          sum.multiple(matrix.value()[k], j, narrows);
        }
      }
      for (int k = from; k < to; k++) {
        int j = form.first()[k];
        if (j != form.second()[k]) {
          sum.product(form.value()[k], j, form.second()[k], narrows);
        } else if (form.value()[k] != 0) {
          sum.parabola(form.monomialCoefficient(k), slopes.get(j), j, narrows);
        }
      }
    }
  }

  private void multiple(double weight, int j, boolean narrows) {
    Interval addend = box.range(j).times(weight);
    if (narrows) {
      box.narrow(j, room(addend).times(1 / weight));
    } else {
      add(addend);
    }
  }

  /** A product only takes room from the others. */
  private void product(double weight, int left, int right, boolean narrows) {
    if (!narrows) {
      add(box.range(left).times(box.range(right)).times(weight));
    }
  }

  /** a·x² + b·x, which is a·(x - vertex)² + depth. */
  private void parabola(double a, double b, int j, boolean narrows) {
    double vertex = -b / (2 * a);
    double depth = b * vertex / 2;
    Interval centre = Box.widened(new Interval(vertex, vertex));
    Interval addend = box.range(j).plus(centre.times(-1)).power(2).times(a);
    if (narrows) {
      double reach = Math.sqrt(Math.max(0, room(addend).times(1 / a).upper()));
      box.narrow(j, centre.plus(Box.widened(new Interval(-reach, reach))));
    } else {
      add(addend);
      add(new Interval(depth, depth));
    }
  }

  private void add(Interval addend) {
    least.add(addend.lower());
    greatest.add(-addend.upper());
  }

  /** The values that the others leave to one addend. */
  private Interval room(Interval addend) {
    return new Interval(
        -greatest.room(-limits.lower(), -addend.upper()),
        least.room(limits.upper(), addend.lower()));
  }

  /** The least value of a sum, kept so that one addend can be taken out again. */
  private static final class End {
    private double finite;
    private double size;
    private int infinite;

    void add(double value) {
      if (Double.isFinite(value)) {
        finite += value;
        size += Math.abs(value);
      } else {
        infinite++;
      }
    }

    /** The most that an addend with the given least value can be, if the sum has a limit. */
    double room(double limit, double own) {
      boolean counted = Double.isFinite(own);
      if (infinite > (counted ? 0 : 1)) {
        return Reals.INFINITY;
      }
      return limit - finite + (counted ? own : 0) + Box.ROUNDING * (size + Math.abs(limit));
    }
  }
}
