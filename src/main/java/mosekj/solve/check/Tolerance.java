package mosekj.solve.check;

import mosekj.option.Options;
import mosekj.solve.CheckOptions;
import mosekj.task.Matrix;

/** How far off the solution check lets an item be. An amount of NaN exceeds everything. */
public record Tolerance(double absolute, double relative, double integrality) {
  public static final Tolerance NONE = new Tolerance(0, 0, 0);

  /** Beyond this fraction of an item's size, no engine's default tolerances explain an error. */
  static final double GROSS = 5e-5;

  /** The error in an objective that passes for optimal: the usual relative MIP gap. */
  public static final double OPTIMALITY = 1e-4;

  public static Tolerance of(Options options) {
    return new Tolerance(
        options.get(CheckOptions.ABSOLUTE),
        options.get(CheckOptions.RELATIVE),
        options.get(CheckOptions.INTEGRALITY));
  }

  /** How far a value lies outside an interval: at most 0 inside, NaN unless it is finite. */
  static double outside(double value, double lower, double upper) {
    return Double.isFinite(value) ? Math.max(lower - value, value - upper) : Double.NaN;
  }

  static double largestTerm(Matrix matrix, int row, double[] x) {
    double largest = 0;
    for (int k = matrix.start()[row]; k < matrix.start()[row + 1]; k++) {
      largest = Math.max(largest, Math.abs(matrix.value()[k] * x[matrix.column()[k]]));
    }
    return largest;
  }

  static boolean isGross(double amount, double size) {
    return !Double.isFinite(amount) || amount > GROSS * Math.max(1, size);
  }

  boolean isExceeded(double amount, double size) {
    return !Double.isFinite(amount) ? !(amount < 0) : amount > absolute && amount > relative * size;
  }
}
