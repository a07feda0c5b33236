package mosekj.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;

/**
 * The value of each operator on numbers. NaN means undefined; it spreads to the result unless the
 * other arguments decide it, as in the branch of an {@code if} that is not taken.
 */
public final class Operators {
  /** From here on, a double has no fraction. */
  private static final double WHOLE = 0x1p52;

  /** Beyond this, asinh and acosh equal log(2x) to the last bit. */
  private static final double LARGE = 1e9;

  private Operators() {}

  /** The exact value of an operator on the first {@code count} arguments. */
  public static double apply(Op op, double[] args, int count) {
    return apply(op, args, count, 0);
  }

  /**
   * The value where numbers within {@code tolerance} of each other count as equal, and rounding
   * forgives an argument that misses a whole number by that much.
   */
  public static double apply(Op op, double[] args, int count, double tolerance) {
    double a = count > 0 ? args[0] : Double.NaN;
    double b = count > 1 ? args[1] : Double.NaN;
    return switch (op) {
      case CONSTANT, VARIABLE, STRING, CALL, IF_STRING, NUMBEROF_STRING -> Double.NaN;
      case DEFINED -> a;
      case PLUS -> a + b;
      case MINUS -> a - b;
      case TIMES -> a * b;
      case DIVIDE -> b == 0 ? Double.NaN : a / b;
      case POWER -> power(a, b);
      case NEGATE -> -a;
      case SUM -> sum(args, count);
      case MOD -> snap(a, tolerance) % snap(b, tolerance);
      case INT_DIVIDE -> quotient(snap(a, tolerance), snap(b, tolerance));
      case LESS -> Math.max(a - b, 0);
      case FLOOR -> Math.floor(snap(a, tolerance));
      case CEIL -> Math.ceil(snap(a, tolerance));
      case ROUND -> toDecimals(a, snap(b, tolerance), 0.5);
      case TRUNC -> toDecimals(a + Math.copySign(tolerance, a), snap(b, tolerance), 0);
      case PRECISION -> toDigits(a, snap(b, tolerance));
      case ABS -> Math.abs(a);
      case MIN -> extreme(args, count, 1);
      case MAX -> extreme(args, count, -1);
      case PIECEWISE -> piecewise(args, count);
      case SQRT -> Math.sqrt(a);
      case EXP -> Math.exp(a);
      case LOG -> a == 0 ? Double.NaN : Math.log(a);
      case LOG10 -> a == 0 ? Double.NaN : Math.log10(a);
      case SIN -> Math.sin(a);
      case COS -> Math.cos(a);
      case TAN -> Math.tan(a);
      case ASIN -> Math.asin(a);
      case ACOS -> Math.acos(a);
      case ATAN -> Math.atan(a);
      case ATAN2 -> Math.atan2(a, b);
      case SINH -> Math.sinh(a);
      case COSH -> Math.cosh(a);
      case TANH -> Math.tanh(a);
      case ASINH -> Math.copySign(asinh(Math.abs(a)), a);
      case ACOSH -> acosh(a);
      case ATANH -> Math.abs(a) < 1 ? (Math.log1p(a) - Math.log1p(-a)) / 2 : Double.NaN;
      case LOGISTIC -> 1 / (1 + Math.exp(-a));
      case SIGNPOW -> Math.signum(a) * power(Math.abs(a), b);
      case IF -> Double.isNaN(a) ? a : a != 0 ? b : args[2];
      case COUNT -> countTrue(args, count);
      case NUMBEROF -> numberOf(args, count, tolerance);
      case LT, NOT_ATMOST -> not(atMost(b, a, tolerance));
      case LE, ATLEAST -> atMost(a, b, tolerance);
      case EQ, EXACTLY -> equal(a, b, tolerance);
      case GE, ATMOST -> atMost(b, a, tolerance);
      case GT, NOT_ATLEAST -> not(atMost(a, b, tolerance));
      case NE, NOT_EXACTLY -> not(equal(a, b, tolerance));
      case NOT -> not(a);
      case AND, FORALL -> not(any(args, count, false));
      case OR, EXISTS -> any(args, count, true);
      case IFF -> equal(not(a), not(b), 0);
      case IMPLIES -> Double.isNaN(a) ? a : not(not(a != 0 ? b : args[2]));
      case ALLDIFF -> distinct(args, count, tolerance);
      case NOT_ALLDIFF -> not(distinct(args, count, tolerance));
    };
  }

  private static double power(double base, double exponent) {
    if (Double.isNaN(base) || (base == 0 && exponent < 0)) {
      return Double.NaN;
    }
    return exponent == 2 ? base * base : Math.pow(base, exponent);
  }

  private static double sum(double[] args, int count) {
    double sum = 0;
    for (int k = 0; k < count; k++) {
      sum += args[k];
    }
    return sum;
  }

  private static double snap(double value, double tolerance) {
    double nearest = Math.rint(value);
    return Math.abs(value - nearest) <= tolerance ? nearest : value;
  }

  private static double quotient(double a, double b) {
    double exact = a / b;
    return b == 0 ? Double.NaN : exact < 0 ? Math.ceil(exact) : Math.floor(exact);
  }

  /** Cuts after a number of decimals; an offset of one half rounds, with ties away from zero. */
  private static double toDecimals(double value, double decimals, double offset) {
    double scale = Math.pow(10, Math.floor(Math.abs(decimals)));
    double scaled = decimals < 0 ? Math.abs(value) / scale : Math.abs(value) * scale;
    if (scaled >= WHOLE || value == 0) {
      return value;
    }
    double whole = Math.floor(scaled);
    whole += scaled - whole >= 1 - offset ? 1 : 0;
    return whole == 0 ? 0 : Math.copySign(decimals < 0 ? whole * scale : whole / scale, value);
  }

  private static double toDigits(double value, double digits) {
    if (Double.isNaN(digits)) {
      return digits;
    }
    if (!Double.isFinite(value) || digits < 1 || digits > 17) {
      return value;
    }
    var context = new MathContext((int) digits, RoundingMode.HALF_UP);
    return new BigDecimal(value).round(context).doubleValue();
  }

  /** The minimum for sign 1, the maximum for sign -1. */
  private static double extreme(double[] args, int count, int sign) {
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < count; k++) {
      least = Math.min(least, sign * args[k]);
    }
    return sign * least;
  }

  /** Integrates the slopes from 0 to the argument. */
  private static double piecewise(double[] args, int count) {
    double x = args[count - 1];
    double value = 0;
    for (int k = 0; k < count - 1; k += 2) {
      double from = k == 0 ? Double.NEGATIVE_INFINITY : args[k - 1];
      double to = k == count - 2 ? Double.POSITIVE_INFINITY : args[k + 1];
      double length = Math.min(Math.max(x, from), to) - Math.min(Math.max(0, from), to);
      value += length == 0 ? 0 : args[k] * length;
    }
    return value;
  }

  private static double asinh(double a) {
    return a > LARGE
        ? Math.log(a) + Math.log(2)
        : Math.log1p(a + a * a / (1 + Math.sqrt(1 + a * a)));
  }

  private static double acosh(double a) {
    if (a < 1) {
      return Double.NaN;
    }
    return a > LARGE ? Math.log(a) + Math.log(2) : Math.log1p(a - 1 + Math.sqrt((a - 1) * (a + 1)));
  }

  private static double not(double truth) {
    return Double.isNaN(truth) ? truth : truth == 0 ? 1 : 0;
  }

  private static double atMost(double a, double b, double tolerance) {
    return Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : a <= b + tolerance ? 1 : 0;
  }

  private static double equal(double a, double b, double tolerance) {
    return atMost(a, b, tolerance) * atMost(b, a, tolerance);
  }

  /** Whether some argument has the given truth value. */
  private static double any(double[] args, int count, boolean truth) {
    double otherwise = 0;
    for (int k = 0; k < count; k++) {
      if (Double.isNaN(args[k])) {
        otherwise = Double.NaN;
      } else if ((args[k] != 0) == truth) {
        return 1;
      }
    }
    return otherwise;
  }

  private static double countTrue(double[] args, int count) {
    double total = 0;
    for (int k = 0; k < count; k++) {
      total += 1 - not(args[k]);
    }
    return total;
  }

  private static double numberOf(double[] args, int count, double tolerance) {
    double total = 0;
    for (int k = 1; k < count; k++) {
      total += equal(args[0], args[k], tolerance);
    }
    return total;
  }

  private static double distinct(double[] args, int count, double tolerance) {
    double[] sorted = Arrays.copyOf(args, count);
    Arrays.sort(sorted);
    for (int k = 1; k < count; k++) {
      double same = equal(sorted[k - 1], sorted[k], tolerance);
      if (same != 0) {
        return not(same);
      }
    }
    return 1;
  }
}
