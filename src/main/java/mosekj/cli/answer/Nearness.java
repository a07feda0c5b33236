package mosekj.cli.answer;

import mosekj.model.Model;
import mosekj.model.Rows;
import mosekj.model.calculus.Linearization;
import mosekj.model.calculus.Scales;
import mosekj.model.calculus.TermSizes;
import mosekj.option.Options;
import mosekj.solve.check.PointValues;
import mosekj.solve.check.TolerantEvaluator;

/**
 * Tells, in the model's own units, what is at 0 or at a bound. An interior-point method stops a
 * little short of both.
 */
final class Nearness {
  private static final double ROUNDING = 1e-12;
  private static final double NOISE = 1e-7;
  private static final double UNSEEN = 1e-6;

  /** How slack such a method may leave a row whose dual shows that it binds. */
  private static final double LOOSE = 1e-4;

  private final Model model;
  private final Options options;
  private final double[] x;
  private final PointValues values;
  private final TermSizes sizes;
  private final Scales scales;
  private final double objectiveUnit;

  Nearness(Model model, Options options, double[] x, int objective) {
    this.model = model;
    this.options = options;
    this.x = x;
    values = new PointValues(model, options, x);
    Linearization at = new Linearization(model, x, TolerantEvaluator.usual(model, x));
    sizes = new TermSizes(at);
    scales = new Scales(at, sizes);
    objectiveUnit = scales.objective(model.objective(objective));
  }

  /** A tiny value is no noise if a bound or a row needs it. */
  boolean isZero(int j) {
    if (x[j] == 0) {
      return true;
    }
    if (!(Math.abs(x[j]) <= NOISE * scales.variable(j))
        || model.columns().lower()[j] > 0
        || model.columns().upper()[j] < 0) {
      return false;
    }
    double[] without = x.clone();
    without[j] = 0;
    PointValues moved = new PointValues(model, options, without);
    for (int i = 0; i < model.rows().count(); i++) {
      double bound = nearerBound(i);
      double size = bound == 0 ? Math.max(sizes.row(i).largest(), scales.row(i)) : Math.abs(bound);
      if (!(Math.abs(moved.body(i) - values.body(i)) <= UNSEEN * size)) {
        return false;
      }
    }
    return true;
  }

  /** The bound at which the row stands, or NaN if it is at neither. */
  double boundMet(int i, double dual) {
    double bound = nearerBound(i);
    TermSizes.Split terms = sizes.row(i);
    double size = Math.max(terms.largest(), bound == 0 ? scales.row(i) : 0);
    double share = Math.abs(dual) * size > LOOSE * objectiveUnit ? LOOSE : UNSEEN;
    double allowed = share * size + ROUNDING * terms.largestFixed();
    return Double.isFinite(bound) && Math.abs(values.body(i) - bound) <= allowed
        ? bound
        : Double.NaN;
  }

  private double nearerBound(int i) {
    Rows rows = model.rows();
    double body = values.body(i);
    return body - rows.lower()[i] <= rows.upper()[i] - body ? rows.lower()[i] : rows.upper()[i];
  }
}
