package mosekj.convert.factorable;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import mosekj.convert.analysis.Side;
import mosekj.convert.scalar.Interval;
import mosekj.convert.scalar.Reals;

/**
 * A function on an interval, cut into stretches on which it is proved convex or concave, and short
 * ones on which neither is known. That gives, for any slope, a line that the function never
 * crosses.
 */
public final class Shape {
  private static final int MOST_STRETCHES = 256;

  /** An inflection is located by this many halvings. Near it the function is all but straight. */
  private static final int MOST_HALVINGS = 24;

  private static final int MOST_SEARCH_STEPS = 60;

  /** The share of each addend by which a line is moved away, to cover rounding. */
  private static final double ROUNDING = 1e-14;

  private static final double CLOSE_ENOUGH = 1e-12;

  private final Formula function;
  private final Interval interval;
  private final List<Stretch> stretches = new ArrayList<>();

  private record Stretch(Interval x, Jet jet, int depth) {
    boolean isConvex(int sign) {
      return jet.bend().times(sign).lower() >= 0;
    }
  }

  public Shape(Formula function, Interval x) {
    this.function = function;
    interval = x;
    Deque<Stretch> open = new ArrayDeque<>(List.of(stretch(x, 0)));
    while (!open.isEmpty()) {
      Stretch next = open.removeFirst();
      double middle = splitPoint(next.x);
      if (next.isConvex(1)
          || next.isConvex(-1)
          || next.depth == MOST_HALVINGS
          || stretches.size() + open.size() >= MOST_STRETCHES
          || !(next.x.lower() < middle && middle < next.x.upper())) {
        stretches.add(next);
      } else {
        open.addLast(stretch(new Interval(next.x.lower(), middle), next.depth + 1));
        open.addLast(stretch(new Interval(middle, next.x.upper()), next.depth + 1));
      }
    }
  }

  public Formula function() {
    return function;
  }

  public Interval interval() {
    return interval;
  }

  private Stretch stretch(Interval x, int depth) {
    return new Stretch(x, function.over(x), depth);
  }

  /**
   * Where to halve an interval: at 0, since most functions change their bend there, and by orders
   * of magnitude if it spans many.
   */
  public static double splitPoint(Interval x) {
    if (x.lower() < 0 && x.upper() > 0) {
      return 0;
    }
    Interval size = x.abs();
    double near = Math.max(1, size.lower());
    double point;
    if (Double.isInfinite(size.upper())) {
      point = 4 * near;
    } else if (size.upper() > 64 * near) {
      point = Math.sqrt(near) * Math.sqrt(size.upper());
    } else {
      point = size.lower() / 2 + size.upper() / 2;
    }
    return x.upper() > 0 ? point : -point;
  }

  /** Whether the function is proved convex (ABOVE) or concave (BELOW) throughout. */
  public boolean isConvex(Side side) {
    for (Stretch stretch : stretches) {
      // Two convex stretches may meet in a pole or a cusp.
      boolean joined = stretches.size() == 1 || isSmoothAtEnds(stretch.x);
      if (!stretch.isConvex(side.sign()) || !joined) {
        return false;
      }
    }
    return true;
  }

  private boolean isSmoothAtEnds(Interval x) {
    return (Double.isInfinite(x.lower()) || Double.isFinite(function.slope(x.lower())))
        && (Double.isInfinite(x.upper()) || Double.isFinite(function.slope(x.upper())));
  }

  /**
   * A number c for which f(x) ≥ slope · x + c on the whole interval, if the side is ABOVE, or ≤ if
   * it is BELOW. It is close to the best such number, and infinite if none is found.
   */
  public double support(Side side, double slope) {
    int sign = side.sign();
    double least = Reals.INFINITY;
    for (Stretch stretch : stretches) {
      Interval tilted = stretch.jet.value().plus(stretch.x.times(-slope)).times(sign);
      double rough = tilted.lower() - ROUNDING * Math.abs(tilted.lower());
      rough = Double.isNaN(rough) ? -Reals.INFINITY : rough;
      if (rough < least) {
        double fine = leastOn(stretch, sign, slope);
        least = Math.min(least, fine > rough ? fine : rough);
      }
    }
    return sign * least;
  }

  /** The intercept of the line with a slope through a point of the function, rounded to be safe. */
  public double intercept(Side side, double slope, double x) {
    return side.sign() * tilted(side.sign(), slope, x);
  }

  /** A lower bound on g = sign · (f - slope · x) from its derivatives; NaN if they give none. */
  private double leastOn(Stretch stretch, int sign, double slope) {
    Interval x = stretch.x;
    Interval rise = stretch.jet.slope().plus(new Interval(-slope, -slope)).times(sign);
    if (rise.lower() >= 0 || rise.upper() <= 0) {
      return tilted(sign, slope, rise.lower() >= 0 ? x.lower() : x.upper());
    }
    if (stretch.isConvex(sign)) {
      return leastOfConvex(x, sign, slope);
    }
    double atEnds = Math.min(tilted(sign, slope, x.lower()), tilted(sign, slope, x.upper()));
    // A function lies below its chord by at most its largest bend times width² / 8.
    double bend = stretch.jet.bend().times(sign).upper();
    return bend <= 0 ? atEnds : atEnds - bend * x.width() * x.width() / 8;
  }

  /** Closes in on the minimum. The tangent at each trial bounds what is left. */
  private double leastOfConvex(Interval x, int sign, double slope) {
    Interval left = x;
    double best = -Reals.INFINITY;
    double trial = splitPoint(x);
    for (int k = 0; k < MOST_SEARCH_STEPS; k++) {
      Jet jet = function.over(new Interval(trial, trial));
      double rise = sign * (jet.slope().lower() - slope);
      double value = tilted(sign, slope, trial);
      if (!Double.isFinite(rise)) {
        break;
      }
      left = rise > 0 ? new Interval(left.lower(), trial) : new Interval(trial, left.upper());
      double drop = rise == 0 ? 0 : Math.abs(rise) * left.width();
      best = value - drop > best ? value - drop : best;
      if (drop <= CLOSE_ENOUGH * (Math.abs(value) + Math.abs(slope * trial))) {
        break;
      }
      // Newton's steps alone could creep, so every third one halves what is left.
      double newton = trial - rise / (sign * jet.bend().lower());
      trial =
          k % 3 < 2 && left.lower() < newton && newton < left.upper() ? newton : splitPoint(left);
    }
    return best;
  }

  /** sign · (f - slope · x) at a point, rounded down; NaN at a pole or at infinity. */
  private double tilted(int sign, double slope, double x) {
    double value = Double.isFinite(x) ? function.value(x) : Double.NaN;
    return sign * (value - slope * x) - ROUNDING * (Math.abs(value) + Math.abs(slope * x));
  }
}
