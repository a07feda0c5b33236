package mosekj.convert.factorable;

import java.util.List;
import mosekj.convert.analysis.Side;
import mosekj.convert.scalar.Interval;
import mosekj.convert.scalar.Univariate;
import mosekj.model.Op;

/** A smooth function of one variable, as a short list of operations. The last gives its value. */
public final class Formula {
  public static final Formula SQUARE = of(new Univariate(Op.POWER, 2));

  /** Enough to narrow an end to the last digits of a double. */
  private static final int MOST_SHAVINGS = 120;

  private final List<Operation> operations;
  private final double[] polynomial;

  public Formula(List<Operation> operations) {
    this.operations = List.copyOf(operations);
    polynomial = operations.size() > 1 ? Polynomials.of(operations) : new double[0];
  }

  public static Formula of(Univariate function) {
    return new Formula(List.of(new Operation.Call(function, 0)));
  }

  public boolean isSquare() {
    return operations.equals(SQUARE.operations);
  }

  /** The function has no value outside this. Only a lone call may limit its argument. */
  public Interval domain() {
    return operations.size() == 1 && operations.get(0) instanceof Operation.Call call
        ? call.function().domain()
        : Interval.ALL;
  }

  /** NaN where the function is undefined or has a pole. */
  public double value(double x) {
    double[] steps = new double[operations.size() + 1];
    steps[0] = x;
    for (int k = 1; k < steps.length; k++) {
      steps[k] = operations.get(k - 1).value(steps);
    }
    return steps[operations.size()];
  }

  /** The first derivative; not finite where there is none. */
  public double slope(double x) {
    Interval slope = over(new Interval(x, x)).slope();
    return slope.lower() / 2 + slope.upper() / 2;
  }

  /** Ranges of the value and the derivatives by interval arithmetic, which may be too wide. */
  public Jet over(Interval x) {
    Jet[] steps = new Jet[operations.size() + 1];
    steps[0] = Jet.variable(x);
    for (int k = 1; k < steps.length; k++) {
      steps[k] = operations.get(k - 1).jet(steps);
    }
    Jet jet = steps[operations.size()];
    // Term by term, x⁴ - x³ is ∞ - ∞ on a half-line. Elsewhere multiplying out would lose digits.
    return polynomial.length == 0 || x.isBounded() ? jet : jet.meet(Polynomials.jet(polynomial, x));
  }

  /** Holds every value on the interval. */
  public Interval range(Interval x) {
    if (operations.size() == 1 || x.isEmpty()) {
      return over(x).value();
    }
    Shape shape = new Shape(this, x);
    return new Interval(shape.support(Side.ABOVE, 0), shape.support(Side.BELOW, 0));
  }

  /** Whether the function is proved convex (ABOVE) or concave (BELOW) on the interval. */
  public boolean isConvex(Interval x, Side side) {
    return side != Side.BOTH && new Shape(this, x).isConvex(side);
  }

  /** A part of the interval outside which the function takes none of the values; may be empty. */
  public Interval preimage(Interval x, Interval values) {
    if (x.isEmpty() || values.contains(over(x).value())) {
      return x;
    }
    double lower = shave(x.lower(), x.upper(), values);
    return Double.isNaN(lower)
        ? new Interval(1, 0)
        : new Interval(lower, Math.max(lower, shaveOrKeep(x.upper(), lower, values)));
  }

  private double shaveOrKeep(double from, double to, Interval values) {
    double end = shave(from, to, values);
    return Double.isNaN(end) ? to : end;
  }

  /** Moves an end over all that is proved to miss the values; NaN if it reaches the other end. */
  private double shave(double from, double to, Interval values) {
    double end = from;
    double trial = to;
    if (values.contains(value(from))) {
      return from;
    }
    for (int k = 0; k < MOST_SHAVINGS && trial != end; k++) {
      if (over(Interval.between(end, trial)).value().meet(values).isEmpty()) {
        if (trial == to) {
          return Double.NaN;
        }
        double onward = trial + (trial - end);
        end = trial;
        trial = Interval.between(end, to).contains(onward) ? onward : to;
      } else {
        trial = Shape.splitPoint(Interval.between(end, trial));
      }
    }
    return end;
  }
}
