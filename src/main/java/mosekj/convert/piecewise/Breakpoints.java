package mosekj.convert.piecewise;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import mosekj.convert.scalar.Interval;
import org.jspecify.annotations.Nullable;

/**
 * Places the corners of a piecewise-linear approximation, each chord as long as the tolerance
 * allows.
 */
final class Breakpoints {
  static final int MOST_SEGMENTS = 20_000;

  /** Unevenly spaced, so that a periodic function cannot meet the chord at every sample. */
  private static final double[] SAMPLES = {0.5, 0.113, 0.236, 0.382, 0.618, 0.771, 0.904};

  private final DoubleUnaryOperator function;
  private final double tolerance;
  private final double longest;

  /** Below this size of the function's value, the tolerance is absolute. */
  private final double floor;

  private final DoubleArrayList x = new DoubleArrayList();

  /**
   * Prepares for a function.
   *
   * @param size the largest magnitude of its values
   * @param longest the longest chord whose samples can be trusted
   */
  Breakpoints(DoubleUnaryOperator function, double tolerance, double size, double longest) {
    this.function = function;
    this.tolerance = tolerance;
    this.longest = longest;
    floor = Math.min(1, size);
  }

  /** Covers one branch, or two with a gap between them; null if that takes too many segments. */
  @Nullable Segments place(List<Interval> branches) {
    int gap = -1;
    for (Interval branch : branches) {
      gap = x.size() - 1;
      x.add(branch.lower());
      // Most functions change their bend at 0, and a long chord could step over that unseen.
      if ((branch.contains(0) && !extendTo(0)) || !extendTo(branch.upper())) {
        return null;
      }
    }
    double[] y = new double[x.size()];
    Arrays.setAll(y, k -> function.applyAsDouble(x.getDouble(k)));
    return new Segments(x.toDoubleArray(), y, gap);
  }

  private boolean extendTo(double end) {
    double step = longest;
    while (x.topDouble() < end) {
      if (x.size() > MOST_SEGMENTS) {
        return false;
      }
      double left = x.topDouble();
      step = longestStep(left, Math.min(Math.min(4 * step, longest), end - left));
      x.add(step >= (end - left) * (1 - 1e-9) ? end : left + step);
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
    double first = function.applyAsDouble(left);
    double rise = function.applyAsDouble(left + step) - first;
    for (double share : SAMPLES) {
      double value = function.applyAsDouble(left + step * share);
      // The margin covers the worst point, which lies between samples.
      if (!(Math.abs(first + rise * share - value)
          <= 0.9 * tolerance * Math.max(floor, Math.abs(value)))) {
        return false;
      }
    }
    return true;
  }
}
