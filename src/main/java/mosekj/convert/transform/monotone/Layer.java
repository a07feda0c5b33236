package mosekj.convert.transform.monotone;

import mosekj.convert.scalar.Interval;
import mosekj.convert.scalar.Univariate;
import mosekj.model.Op;
import mosekj.model.calculus.Partials;

/**
 * One of the functions that are wrapped around the core of an objective: factor · f(u) + offset.
 *
 * @param branch the values of u on which it is used, and is strictly monotone
 */
record Layer(Univariate function, Interval branch, double factor, double offset) {
  private static final Univariate IDENTITY = new Univariate(Op.POWER, 1);

  static Layer affine(double factor, double offset) {
    return new Layer(IDENTITY, Interval.ALL, factor, offset);
  }

  boolean isAffine() {
    return function.equals(IDENTITY);
  }

  boolean rises() {
    return factor * function.trend(branch) > 0;
  }

  /** An engine's value or bound may lie beyond the branch, and then counts as its end. */
  double apply(double u) {
    return factor * function.apply(within(u)) + offset;
  }

  double slope(double u) {
    double[] arguments = {within(u), function.parameter()};
    double[] partials = new double[2];
    Partials.of(function.op(), arguments, function.op().arity(), partials, 0);
    return factor * partials[0];
  }

  private double within(double u) {
    // A pole at the end of a branch of negative numbers must be met from the left.
    double upper = branch.upper() == 0 ? -0.0 : branch.upper();
    return Math.max(branch.lower(), Math.min(upper, u));
  }
}
