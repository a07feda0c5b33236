package mosekj.convert.scalar;

import java.util.Arrays;

/**
 * A continuous piecewise-linear function. Piece k is slope[k] · x + intercept[k], and ends at
 * breakpoint[k]; the last piece has no end.
 */
public record Polyline(double[] slope, double[] intercept, double[] breakpoint) {
  /** AMPL's form: the function with these slopes that is 0 at 0. */
  public static Polyline throughOrigin(double[] slope, double[] breakpoint) {
    double[] intercept = new double[slope.length];
    int home = pieceAt(breakpoint, 0);
    for (int k = home + 1; k < slope.length; k++) {
      intercept[k] = intercept[k - 1] + (slope[k - 1] - slope[k]) * breakpoint[k - 1];
    }
    for (int k = home - 1; k >= 0; k--) {
      intercept[k] = intercept[k + 1] + (slope[k + 1] - slope[k]) * breakpoint[k];
    }
    return new Polyline(slope, intercept, breakpoint);
  }

  public int pieces() {
    return slope.length;
  }

  /** Where piece k applies. */
  public Interval span(int k) {
    return new Interval(
        k == 0 ? -Reals.INFINITY : breakpoint[k - 1],
        k == breakpoint.length ? Reals.INFINITY : breakpoint[k]);
  }

  public double apply(double x) {
    int k = pieceAt(breakpoint, x);
    return slope[k] == 0 ? intercept[k] : slope[k] * x + intercept[k];
  }

  /** The same function, with only the pieces that an interval needs. */
  public Polyline within(Interval x) {
    int first = pieceAt(breakpoint, x.lower());
    int last = first;
    while (last < breakpoint.length && breakpoint[last] < x.upper()) {
      last++;
    }
    return new Polyline(
        Arrays.copyOfRange(slope, first, last + 1),
        Arrays.copyOfRange(intercept, first, last + 1),
        Arrays.copyOfRange(breakpoint, first, last));
  }

  /** Whether the slopes, times the sign, never fall: 1 asks for convex and -1 for concave. */
  public boolean bends(int sign) {
    for (int k = 1; k < slope.length; k++) {
      if (sign * slope[k] < sign * slope[k - 1]) {
        return false;
      }
    }
    return true;
  }

  public int trend() {
    boolean rises = false;
    boolean falls = false;
    for (double each : slope) {
      rises |= each > 0;
      falls |= each < 0;
    }
    return !falls ? 1 : !rises ? -1 : 0;
  }

  public Interval range(Interval x) {
    Interval range = Interval.between(apply(x.lower()), apply(x.upper()));
    for (double point : breakpoint) {
      if (x.contains(point)) {
        range = range.hull(new Interval(apply(point), apply(point)));
      }
    }
    return range;
  }

  private static int pieceAt(double[] breakpoint, double x) {
    int found = Arrays.binarySearch(breakpoint, x + 0.0);
    return found >= 0 ? found + 1 : -found - 1;
  }
}
