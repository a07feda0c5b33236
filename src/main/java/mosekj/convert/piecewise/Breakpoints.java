package mosekj.convert.piecewise;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.List;
import mosekj.convert.analysis.Interval;
import mosekj.convert.analysis.Numbers;
import mosekj.convert.analysis.Univariate;
import mosekj.model.Op;
import org.jspecify.annotations.Nullable;

/**
 * Places the corners of a piecewise-linear stand-in, each chord as long as the tolerance allows.
 */
final class Breakpoints {
  static final int MOST_SEGMENTS = 20_000;

  private static final int SAMPLES = 8;

  private final Univariate function;
  private final double tolerance;

  /** Below this size of the function's value, the tolerance is absolute. */
  private final double floor;

  private final DoubleArrayList x = new DoubleArrayList();

  private Breakpoints(Univariate function, double tolerance, Interval whole) {
    this.function = function;
    this.tolerance = tolerance;
    floor = Math.min(1, function.range(whole).magnitude());
  }

  /** Covers one branch, or two with a gap between them; null if that takes too many segments. */
  static @Nullable Segments place(Univariate function, List<Interval> branches, double tolerance) {
    Breakpoints points =
        new Breakpoints(
            function, tolerance, branches.get(0).hull(branches.get(branches.size() - 1)));
    int gap = -1;
    for (Interval branch : branches) {
      gap = points.x.size() - 1;
      points.x.add(branch.lower());
      // Most functions change their bend at 0, and a long chord could step over that unseen.
      if ((branch.contains(0) && !points.extendTo(0)) || !points.extendTo(branch.upper())) {
        return null;
      }
    }
    double[] y = new double[points.x.size()];
    Arrays.setAll(y, k -> function.apply(points.x.getDouble(k)));
    return new Segments(points.x.toDoubleArray(), y, gap);
  }

  private boolean extendTo(double end) {
    // Samples of a wave that are whole periods apart would look flat.
    boolean isWave = function.op() == Op.SIN || function.op() == Op.COS;
    double longest = isWave ? Math.PI / 2 : Numbers.INFINITY;
    double step = longest;
    while (x.topDouble() < end) {
      if (x.size() > MOST_SEGMENTS) {
        return false;
      }
      double left = x.topDouble();
      step = longestStep(left, Math.min(Math.min(4 * step, longest), end - left));
      x.add(step >= end - left ? end : left + step);
    }
    return true;
  }

  private double longestStep(double left, double most) {
    // Engines cannot tell shorter segments from none.
    double shortest = 1e-9 * Math.max(1, Math.abs(left));
    double step = most;
    while (step > shortest && !fits(left, step)) {
      step /= 2;
    }
    for (double more = step / 2; step < most && more > step / 16; more /= 2) {
      step += fits(left, step + more) ? more : 0;
    }
    return step;
  }

  private boolean fits(double left, double step) {
    double first = function.apply(left);
    double rise = function.apply(left + step) - first;
    for (int k = 1; k < SAMPLES; k++) {
      double value = function.apply(left + step * k / SAMPLES);
      // The margin covers the worst point, which lies between samples.
      if (!(Math.abs(first + rise * k / SAMPLES - value)
          <= 0.9 * tolerance * Math.max(floor, Math.abs(value)))) {
        return false;
      }
    }
    return true;
  }
}
