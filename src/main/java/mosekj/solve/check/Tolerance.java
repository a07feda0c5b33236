package mosekj.solve.check;

import mosekj.option.Options;
import mosekj.solve.CheckOptions;

/**
 * How far off the solution check lets an item be. An amount of NaN exceeds everything.
 *
 * @param chosen whether the user set these, so that whatever is within them passes in any units
 */
public record Tolerance(double absolute, double relative, double integrality, boolean chosen) {
  public static final Tolerance NONE = new Tolerance(0, 0, 0, true);

  /** The error in an objective that passes for optimal: the usual relative MIP gap. */
  public static final double OPTIMALITY = 1e-4;

  public static Tolerance of(Options options) {
    return new Tolerance(
        options.get(CheckOptions.ABSOLUTE),
        options.get(CheckOptions.RELATIVE),
        options.get(CheckOptions.INTEGRALITY),
        options.isSet(CheckOptions.ABSOLUTE) || options.isSet(CheckOptions.RELATIVE));
  }

  static boolean isGross(double amount, double size) {
    return !Double.isFinite(amount) || amount > Yardstick.GROSS * Math.max(1, size);
  }

  /** Whether an item is a violation. A gross one is, even in units too small for the defaults. */
  boolean fails(double amount, double size, boolean gross) {
    return isExceeded(amount, size) || (gross && !chosen);
  }

  boolean isExceeded(double amount, double size) {
    return !Double.isFinite(amount) ? !(amount < 0) : amount > absolute && amount > relative * size;
  }
}
