package mosekj.model;

/**
 * The value of every expression of a model at one point; NaN where one is undefined.
 *
 * <p>Cones are closed, so an engine may stop on the edge of a function's domain, or a rounding
 * error beyond it. There the value is the limit from inside: x log x is 0 at 0, and log x is minus
 * infinity. 0/0 is undefined, unless it is part of something that tends to 0 along every ray, as
 * x²/y does.
 */
public final class Evaluator {
  /** Two distances from the edge. A value that is the same at both has a finite limit. */
  private static final double NEAR = 1e-100;

  private static final double NEARER = 1e-140;

  /** Wide enough for x log x, where x is as far below 0 as the edge reaches. */
  private static final double SETTLED = 1e-3;

  private final Model model;
  private final double[] x;
  private final double[] values;

  /** Compares exactly. */
  public Evaluator(Model model, double[] x) {
    this(model, x, 0);
  }

  /** Numbers within {@code tolerance} of each other count as equal in comparisons and rounding. */
  public Evaluator(Model model, double[] x, double tolerance) {
    this.model = model;
    this.x = x;
    var near = new Sweep(model, x, tolerance, NEAR);
    double[] plain = near.run();
    values = near.metPole() ? new Sweep(model, x, tolerance, NEAR).runAtPole() : plain;
    if (near.metPole()) {
      takeLimits(new Sweep(model, x, tolerance, NEARER).runAtPole());
    }
  }

  /** The value of a node; 0 for {@link Graph#NONE}. */
  public double value(int node) {
    return node == Graph.NONE ? 0 : values[node];
  }

  /** The body of an algebraic constraint. */
  public double row(int index) {
    Rows rows = model.rows();
    double linear = dot(rows.column(), rows.value(), rows.start()[index], rows.start()[index + 1]);
    return linear + value(rows.expression()[index]);
  }

  public double objective(int index) {
    Objective objective = model.objectives().get(index);
    double linear = dot(objective.column(), objective.value(), 0, objective.column().length);
    return linear + value(objective.expression());
  }

  /** Whether a logical constraint holds. One that is undefined does not. */
  public boolean logical(int index) {
    return Math.abs(values[model.logicals()[index]]) > 0;
  }

  private double dot(int[] column, double[] coefficient, int from, int to) {
    double sum = 0;
    for (int k = from; k < to; k++) {
      sum += coefficient[k] * x[column[k]];
    }
    return sum;
  }

  private void takeLimits(double[] nearer) {
    for (int node = 0; node < values.length; node++) {
      double change = nearer[node] - values[node];
      if (Math.abs(change) > SETTLED) {
        values[node] = change * Double.POSITIVE_INFINITY;
      } else if (change != 0 && Math.abs(nearer[node]) < Math.sqrt(NEAR)) {
        values[node] = 0;
      } else {
        values[node] = nearer[node];
      }
    }
  }
}
