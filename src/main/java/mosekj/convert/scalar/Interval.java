package mosekj.convert.scalar;

/** A closed range of values; an end may be infinite. */
public record Interval(double lower, double upper) {
  public static final Interval ALL = new Interval(-Reals.INFINITY, Reals.INFINITY);
  public static final Interval UNIT = new Interval(0, 1);
  public static final Interval NONNEGATIVE = new Interval(0, Reals.INFINITY);

  public static Interval between(double a, double b) {
    return new Interval(min(a, b), max(a, b));
  }

  public String text() {
    return "[" + Reals.text(lower) + ", " + Reals.text(upper) + "]";
  }

  public boolean isEmpty() {
    return lower > upper;
  }

  public boolean isBounded() {
    return Double.isFinite(lower) && Double.isFinite(upper);
  }

  public double width() {
    return upper - lower;
  }

  public double magnitude() {
    return Math.max(-lower, upper);
  }

  public boolean contains(double value) {
    return lower <= value && value <= upper;
  }

  public boolean contains(Interval other) {
    return lower <= other.lower && other.upper <= upper;
  }

  public Interval meet(Interval other) {
    return new Interval(Math.max(lower, other.lower), Math.min(upper, other.upper));
  }

  public Interval hull(Interval other) {
    return new Interval(Math.min(lower, other.lower), Math.max(upper, other.upper));
  }

  public Interval plus(Interval other) {
    return new Interval(lower + other.lower, upper + other.upper);
  }

  public Interval times(double factor) {
    return between(product(lower, factor), product(upper, factor));
  }

  public Interval times(Interval other) {
    return new Interval(
        leastProduct(lower, upper, other.lower, other.upper),
        0 - leastProduct(-upper, -lower, other.lower, other.upper));
  }

  /** The lower end of [a, b] times [c, d]. */
  public static double leastProduct(double a, double b, double c, double d) {
    return min(min(product(a, c), product(a, d)), min(product(b, c), product(b, d)));
  }

  public Interval abs() {
    return new Interval(Math.max(0, Math.max(lower, -upper)), magnitude());
  }

  /** The range of x ^ exponent over the part of this interval where that is defined. */
  public Interval power(double exponent) {
    if (exponent == 1) {
      return this;
    }
    if (!Reals.isOdd(exponent)) {
      Interval base = Reals.isEven(exponent) ? abs() : this;
      return between(
          pow(Math.max(0, base.lower), exponent), pow(Math.max(0, base.upper), exponent));
    }
    if (lower >= 0) {
      return between(pow(lower, exponent), pow(upper, exponent));
    }
    if (upper <= 0) {
      return between(-pow(-lower, exponent), -pow(-upper, exponent));
    }
    return exponent < 0 ? ALL : new Interval(Math.pow(lower, exponent), Math.pow(upper, exponent));
  }

  /** Takes the magnitude, since a negative zero would turn a pole's sign. */
  private static double pow(double base, double exponent) {
    return exponent == 2
        ? base * base
        : exponent == 0.5 ? Math.sqrt(Math.abs(base)) : Math.pow(Math.abs(base), exponent);
  }

  /** Passes NaN on as Math.min does, but is short enough for the quick compiler to inline. */
  private static double min(double a, double b) {
    return a <= b ? a : a > b ? b : Double.NaN;
  }

  private static double max(double a, double b) {
    return a >= b ? a : a < b ? b : Double.NaN;
  }

  /** Zero times an infinite end is zero. */
  private static double product(double a, double b) {
    return a == 0 || b == 0 ? 0 : a * b;
  }
}
