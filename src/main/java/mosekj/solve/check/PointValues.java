package mosekj.solve.check;

import mosekj.convert.transform.Problem;
import mosekj.convert.transform.RelaxIntegrality;
import mosekj.model.Columns;
import mosekj.model.Graph;
import mosekj.model.Model;
import mosekj.option.Options;
import mosekj.task.check.Residuals;

/** A model's constraints and objectives at a point, read as the solution check reads them. */
public final class PointValues {
  private final Model model;
  private final Options options;
  private final double[] x;
  private final TolerantEvaluator readings;
  private final TolerantEvaluator whole;

  public PointValues(Model model, Options options, double[] x) {
    this.model = model;
    this.options = options;
    this.x = x;
    readings = TolerantEvaluator.forgiving(model, x, Tolerance.of(options));
    whole =
        model.logicals().length == 0 || options.get(RelaxIntegrality.OPTION)
            ? readings
            : readings.at(Points.withWholeIntegers(model, x));
  }

  public double objective(int index) {
    return readings.get(0).objective(index);
  }

  /** Under the reading of its comparisons that suits the row best; NaN if it has no value. */
  public double body(int row) {
    double best = readings.get(0).row(row);
    boolean curved = model.rows().expression()[row] != Graph.NONE;
    for (int reading = 1; curved && reading < readings.count() && miss(row, best) > 0; reading++) {
      double other = readings.get(reading).row(row);
      best = miss(row, other) < miss(row, best) ? other : best;
    }
    return best;
  }

  public boolean holds(int logical) {
    return ModelCheck.holds(whole, logical);
  }

  /** The most by which anything is missed, in the model's own units. What is false misses by 1. */
  public double largestViolation() {
    Columns columns = model.columns();
    boolean integral = !options.get(RelaxIntegrality.OPTION);
    double largest = 0;
    for (int j = 0; j < x.length; j++) {
      largest = Math.max(largest, outside(x[j], columns.lower()[j], columns.upper()[j]));
      if (integral && columns.integer()[j] && Double.isFinite(x[j])) {
        largest = Math.max(largest, Math.abs(x[j] - Math.rint(x[j])));
      }
    }
    for (int i = 0; i < model.rows().count(); i++) {
      largest = Math.max(largest, miss(i, body(i)));
    }
    for (int i = 0; i < model.logicals().length; i++) {
      largest = Math.max(largest, holds(i) ? 0 : 1);
    }
    Violations sets = new Violations();
    SosCheck.run(new Problem(model, -1, options), x, Tolerance.NONE, sets);
    Violations.Violation worst = sets.worst();
    return worst == null ? largest : Math.max(largest, worst.amount());
  }

  private double miss(int row, double body) {
    return orInfinite(ModelCheck.miss(model, x, row, body));
  }

  private static double outside(double value, double lower, double upper) {
    return orInfinite(Residuals.outside(value, lower, upper));
  }

  private static double orInfinite(double amount) {
    return Double.isNaN(amount) ? Double.POSITIVE_INFINITY : amount;
  }
}
