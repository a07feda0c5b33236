package mosekj.convert.factorable;

import mosekj.convert.scalar.Interval;
import mosekj.convert.scalar.Reals;
import mosekj.convert.scalar.Univariate;
import mosekj.model.Op;

/**
 * Ranges that hold a function's value and its first two derivatives over some interval. Across a
 * pole, or the edge of the domain, nothing is known of the derivatives.
 */
public record Jet(Interval value, Interval slope, Interval bend) {
  private static final Interval ZERO = new Interval(0, 0);
  private static final Interval ONE = new Interval(1, 1);
  private static final Univariate SINE = new Univariate(Op.SIN, 0);
  private static final Univariate COSINE = new Univariate(Op.COS, 0);
  private static final Univariate COSH = new Univariate(Op.COSH, 0);
  private static final Univariate LOG = new Univariate(Op.LOG, 0);

  public Jet {
    value = sound(value);
    slope = sound(slope);
    bend = sound(bend);
  }

  /** Overflow leaves ends that are NaN, or infinite on the wrong side. */
  private static Interval sound(Interval range) {
    if (range.lower() < Reals.INFINITY && range.upper() > -Reals.INFINITY) {
      return range;
    }
    return new Interval(
        Double.isNaN(range.lower()) ? -Reals.INFINITY : Math.min(range.lower(), Double.MAX_VALUE),
        Double.isNaN(range.upper()) ? Reals.INFINITY : Math.max(range.upper(), -Double.MAX_VALUE));
  }

  static Jet variable(Interval x) {
    return new Jet(x, ONE, ZERO);
  }

  static Jet constant(double number) {
    return new Jet(new Interval(number, number), ZERO, ZERO);
  }

  Jet plus(double weight, Jet other) {
    return new Jet(
        value.plus(other.value.times(weight)),
        slope.plus(other.slope.times(weight)),
        bend.plus(other.bend.times(weight)));
  }

  Jet times(Jet other) {
    return new Jet(
        value.times(other.value),
        slope.times(other.value).plus(value.times(other.slope)),
        bend.times(other.value)
            .plus(slope.times(other.slope).times(2))
            .plus(value.times(other.bend)));
  }

  /** What both say about one function. */
  Jet meet(Jet other) {
    return new Jet(value.meet(other.value), slope.meet(other.slope), bend.meet(other.bend));
  }

  /** The function of this, by the chain rule. */
  Jet through(Univariate function) {
    Interval inside = new Interval(Math.nextUp(value.lower()), Math.nextDown(value.upper()));
    boolean smooth =
        function.domain().contains(value) && (inside.isEmpty() || !function.hasPoleIn(inside));
    return smooth
        ? through(of(function, value))
        : new Jet(function.range(value), Interval.ALL, Interval.ALL);
  }

  /** This times its own logarithm, which unlike its factors has a limit at 0. */
  Jet timesLogarithm() {
    Interval x = new Interval(Math.max(0, value.lower()), Math.max(0, value.upper()));
    Interval range = Interval.between(entropy(x.lower()), entropy(x.upper()));
    if (x.contains(1 / Math.E)) {
      range = new Interval(-1 / Math.E, range.upper());
    }
    return value.lower() < 0
        ? new Jet(range, Interval.ALL, Interval.ALL)
        : through(new Jet(range, LOG.range(x).plus(ONE), x.power(-1)));
  }

  static double entropy(double x) {
    return x == 0 ? 0 : x * Math.log(x);
  }

  private Jet through(Jet outer) {
    return new Jet(
        outer.value,
        outer.slope.times(slope),
        outer.bend.times(slope.power(2)).plus(outer.slope.times(bend)));
  }

  private static Jet of(Univariate function, Interval x) {
    Interval f = function.range(x);
    double p = function.parameter();
    return switch (function.op()) {
      case EXP -> new Jet(f, f, f);
      case LOG -> new Jet(f, x.power(-1), x.power(-2).times(-1));
      case POWER -> new Jet(f, power(x, p - 1).times(p), power(x, p - 2).times(p * (p - 1)));
      case SIGNPOW -> {
        Interval sign = new Interval(x.lower() < 0 ? -1 : 1, x.upper() > 0 ? 1 : -1);
        yield new Jet(
            f,
            power(x.abs(), p - 1).times(p),
            power(x.abs(), p - 2).times(sign).times(p * (p - 1)));
      }
      case SIN -> new Jet(f, COSINE.range(x), f.times(-1));
      case COS -> new Jet(f, SINE.range(x).times(-1), f.times(-1));
      case TAN -> ofTangent(f, 1);
      case TANH -> ofTangent(f, -1);
      case SINH -> new Jet(f, COSH.range(x), f);
      case COSH -> new Jet(f, new Univariate(Op.SINH, 0).range(x), f);
      case ASIN -> ofInverse(f, x, 1, -1, -0.5);
      case ACOS -> constant(0).plus(-1, ofInverse(f.times(-1), x, 1, -1, -0.5));
      case ATAN -> ofInverse(f, x, 1, 1, -1);
      case ASINH -> ofInverse(f, x, 1, 1, -0.5);
      case ACOSH -> ofInverse(f, x, -1, 1, -0.5);
      case ATANH -> ofInverse(f, x, 1, -1, -1);
      case LOGISTIC -> {
        Interval slope = f.times(ONE.plus(f.times(-1)));
        yield new Jet(f, slope, slope.times(ONE.plus(f.times(-2))));
      }
      default -> throw new IllegalArgumentException(function.op() + " is not smooth");
    };
  }

  private static Interval power(Interval x, double exponent) {
    return exponent == 0 ? ONE : x.power(exponent);
  }

  /** For f' = 1 + sign · f². */
  private static Jet ofTangent(Interval f, int sign) {
    Interval slope = ONE.plus(f.power(2).times(sign));
    return new Jet(f, slope, slope.times(f).times(2 * sign));
  }

  /** For f' = (a + b·x²) ^ p. */
  private static Jet ofInverse(Interval f, Interval x, int a, int b, double p) {
    Interval base = ONE.times(a).plus(x.power(2).times(b));
    return new Jet(f, base.power(p), base.power(p - 1).times(x).times(2 * b * p));
  }
}
