package mosekj.convert.piecewise;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import mosekj.convert.analysis.Side;
import mosekj.convert.emit.Affine;
import mosekj.convert.emit.Emitter;
import mosekj.convert.emit.TaskBuilder;
import mosekj.convert.scalar.Interval;
import mosekj.convert.scalar.Polyline;

/** The corners of a piecewise-linear function on a bounded interval. */
public record Segments(double[] x, double[] y) {
  public static Segments of(Polyline function, Interval range) {
    DoubleArrayList x = DoubleArrayList.of(range.lower());
    for (double point : function.breakpoint()) {
      if (point > x.topDouble() && point < range.upper()) {
        x.add(point);
      }
    }
    x.add(range.upper());
    double[] y = new double[x.size()];
    Arrays.setAll(y, k -> function.apply(x.getDouble(k)));
    return new Segments(x.toDoubleArray(), y);
  }

  int count() {
    return x.length - 1;
  }

  double slope(int segment) {
    return (y[segment + 1] - y[segment]) / (x[segment + 1] - x[segment]);
  }

  /**
   * Whether the corner after a segment needs a binary: it is concave for ABOVE, convex for BELOW.
   */
  private boolean isHardCorner(int segment, Side side) {
    return side == Side.BOTH || side.sign() * (slope(segment + 1) - slope(segment)) < 0;
  }

  /**
   * Ties t to the function of an argument by filling the segments from the left: the argument is x₀
   * + Σ fillₖ · widthₖ. Along a stretch that is convex for the side, the right order is also the
   * best one, so only the corners between stretches need a binary.
   */
  public void tie(Emitter emitter, int t, Affine argument, Side side) {
    TaskBuilder task = emitter.task();
    emitter.reserve(count());
    Affine position = argument.times(-1).add(x[0]);
    Affine value = Affine.number(y[0]).add(-1, t);
    IntArrayList stretch = new IntArrayList();
    int reached = -1;
    for (int k = 0; k < count(); k++) {
      double left = x[k];
      double right = x[k + 1];
      int fill =
          task.addColumn(
              Interval.UNIT,
              false,
              (nodes, at) -> Math.max(0, Math.min(1, (argument.at(at) - left) / (right - left))));
      position.add(right - left, fill);
      value.add(y[k + 1] - y[k], fill);
      stretch.add(fill);
      if (reached >= 0) {
        task.addAtMost(Affine.of(fill).add(-1, reached), 0);
      }
      if (k + 1 < count() && isHardCorner(k, side)) {
        reached = task.addColumn(Interval.UNIT, true, (nodes, at) -> Math.floor(at[fill]));
        while (!stretch.isEmpty()) {
          task.addAtMost(Affine.of(reached).add(-1, stretch.popInt()), 0);
        }
      }
    }
    task.addEqual(position, 0);
    task.addRow(
        value, side == Side.BOTH ? new Interval(0, 0) : Interval.NONNEGATIVE.times(-side.sign()));
  }
}
