package mosekj.convert.scalar;

import mosekj.model.Op;
import mosekj.model.Operators;

/**
 * A function of one argument.
 *
 * @param parameter the exponent of POWER and SIGNPOW, or the digits of PRECISION
 */
public record Univariate(Op op, double parameter) {
  private static final double TURN = 2 * Math.PI;

  public double apply(double x) {
    return Operators.apply(op, new double[] {x, parameter}, op.arity());
  }

  /** NaN at a pole too. */
  public double valueOrNaN(double x) {
    return isDefinedOn(new Interval(x, x)) ? apply(x) : Double.NaN;
  }

  /** The closure of the domain; poles within it are not taken out. */
  public Interval domain() {
    return switch (op) {
      case LOG -> Interval.NONNEGATIVE;
      case ASIN, ACOS, ATANH -> new Interval(-1, 1);
      case ACOSH -> new Interval(1, Reals.INFINITY);
      case POWER -> Reals.isInteger(parameter) ? Interval.ALL : Interval.NONNEGATIVE;
      default -> Interval.ALL;
    };
  }

  public boolean isDefinedOn(Interval x) {
    return domain().contains(x) && !hasPoleIn(x);
  }

  /** Whether the function grows without limit at a finite point of the interval. */
  public boolean hasPoleIn(Interval x) {
    return switch (op) {
      case LOG -> x.contains(0);
      case ATANH -> x.contains(1) || x.contains(-1);
      case TAN -> reaches(x, Math.PI / 2, Math.PI);
      case POWER, SIGNPOW -> parameter < 0 && x.contains(0);
      default -> false;
    };
  }

  /** 1 if the function never falls on the interval, -1 if it never rises, else 0. */
  public int trend(Interval x) {
    int sign = x.lower() >= 0 ? 1 : x.upper() <= 0 ? -1 : 0;
    return switch (op) {
      case ACOS -> -1;
      case COSH -> sign;
      case SIN -> waveTrend(x, Math.PI / 2);
      case COS -> waveTrend(x, 0);
      case TAN -> hasPoleIn(x) ? 0 : 1;
      case SIGNPOW -> parameter >= 0 ? 1 : -Math.abs(sign);
      case POWER -> powerTrend(sign);
      default -> 1;
    };
  }

  /** The values on the part of the interval where the function is defined. */
  public Interval range(Interval argument) {
    Interval x = argument.meet(domain());
    if (x.isEmpty()) {
      return Interval.ALL;
    }
    return switch (op) {
      case POWER -> x.power(parameter);
      case COSH -> atEnds(x.abs());
      case SIN -> waveRange(x, Math.PI / 2);
      case COS -> waveRange(x, 0);
      default -> trend(x) == 0 ? Interval.ALL : atEnds(x);
    };
  }

  private Interval atEnds(Interval x) {
    int trend = trend(x);
    double first = apply(x.lower());
    double last = apply(x.upper());
    return Interval.between(
        Double.isNaN(first) ? -trend * Reals.INFINITY : first,
        Double.isNaN(last) ? trend * Reals.INFINITY : last);
  }

  private int powerTrend(int sign) {
    int right = parameter > 0 ? 1 : -1;
    if (!Reals.isInteger(parameter)) {
      return right;
    }
    return Reals.isEven(parameter) ? right * sign : parameter > 0 ? 1 : -Math.abs(sign);
  }

  private int waveTrend(Interval x, double crest) {
    return reaches(x, crest, Math.PI) ? 0 : apply(x.upper()) >= apply(x.lower()) ? 1 : -1;
  }

  private Interval waveRange(Interval x, double crest) {
    return new Interval(
        reaches(x, crest + Math.PI, TURN) ? -1 : Math.min(apply(x.lower()), apply(x.upper())),
        reaches(x, crest, TURN) ? 1 : Math.max(apply(x.lower()), apply(x.upper())));
  }

  /** Whether phase + k · period is in the interval for some integer k. */
  private static boolean reaches(Interval x, double phase, double period) {
    return Math.ceil((x.lower() - phase) / period) <= Math.floor((x.upper() - phase) / period);
  }
}
