package mosekj.convert.scalar;

import java.math.BigDecimal;
import java.math.MathContext;

/** Small facts about numbers. */
public final class Reals {
  public static final double INFINITY = Double.POSITIVE_INFINITY;

  /** Forgives rounding when a bound or a constant decides a comparison. */
  public static final double ROUNDING = 1e-9;

  private Reals() {}

  public static boolean isInteger(double value) {
    return value == (long) value || (Math.abs(value) > 1e18 && Double.isFinite(value));
  }

  public static boolean isEven(double value) {
    return isInteger(value / 2);
  }

  public static boolean isOdd(double value) {
    return isInteger(value) && !isEven(value);
  }

  /** Whether two numbers differ only by rounding. */
  public static boolean same(double a, double b) {
    return Math.abs(a - b) <= 1e-12 * Math.max(Math.abs(a), Math.abs(b));
  }

  /** Restores an exponent such as 3 · (1/3) to the integer or half that it means. */
  public static double tidy(double exponent) {
    if (exponent == (int) exponent) {
      return exponent;
    }
    double near = Math.rint(2 * exponent) / 2;
    return Math.abs(exponent - near) <= 1e-12 ? near : exponent;
  }

  public static double floor(double value) {
    return Math.floor(value + ROUNDING);
  }

  public static double ceil(double value) {
    return Math.ceil(value - ROUNDING);
  }

  /** Six digits, for messages. */
  public static String text(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal digits = new BigDecimal(value, new MathContext(6)).stripTrailingZeros();
    return Math.abs(value) < 1e9 && digits.scale() < 9 ? digits.toPlainString() : digits.toString();
  }
}
