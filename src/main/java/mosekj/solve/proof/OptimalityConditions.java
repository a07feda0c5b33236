package mosekj.solve.proof;

import java.util.BitSet;
import java.util.Optional;
import mosekj.convert.Origin;
import mosekj.convert.transform.Problem;
import mosekj.model.Model;
import mosekj.model.calculus.GradientBounds;
import mosekj.model.calculus.Linearization;
import mosekj.solve.Caller;
import mosekj.solve.check.Tolerance;
import mosekj.solve.check.Yardstick;

/**
 * Tests multipliers for stationarity and complementarity on the user's model. For a convex model
 * they prove a feasible point optimal.
 *
 * <p>No engine's point is exact, so a multiplier or a rest of the gradient passes if following it
 * would gain next to nothing, or if it vanishes within a small box around the point.
 */
public final class OptimalityConditions {
  /** The share of the objective that one variable or row may leave unclaimed. */
  private static final double GAIN = 1e-5;

  /** The relative error of each term of a gradient. */
  private static final double WEIGHT_ERROR = 5e-5;

  /** The largest box, in units. A gap of 1e-8 leaves an error of 1e-4 in a flat direction. */
  private static final double WIDEST_BOX = 1e-3;

  /** A row with more slack, in units, is inactive. Its multiplier is noise. */
  private static final double INACTIVE = 1e-4;

  private static final double ROUNDING = 1e-9;

  private final Problem problem;
  private final Model model;
  private final Yardstick yardstick;
  private final Linearization at;
  private final double[] x;
  private final double sign;
  private final double looseness;
  private double objectiveSize = Double.NaN;
  private double size = Double.NaN;

  /** A looseness above 1 widens every tolerance, for a solve that was told to stop early. */
  public OptimalityConditions(Problem problem, Yardstick yardstick, double looseness) {
    this.problem = problem;
    this.yardstick = yardstick;
    this.looseness = looseness;
    model = problem.model();
    at = yardstick.linearization();
    x = at.point();
    sign = problem.maximizes() ? -1 : 1;
  }

  /**
   * Tests the rows' duals.
   *
   * @param reducedCosts those that came with them, or none. Wrong ones are replaced.
   */
  public Multipliers test(double[] duals, double[] reducedCosts) {
    Optional<Origin> breach = idleRow(duals);
    if (breach.isPresent()) {
      return new Multipliers.Breached(breach.get());
    }
    GradientBounds gradient = gradient(duals, GradientBounds.AT_THE_POINT, false);
    if (firstUnexplained(gradient) >= 0) {
      double[] rest = new double[x.length];
      for (int j = 0; j < x.length; j++) {
        rest[j] = rest(gradient, j);
      }
      gradient = gradient(duals, box(rest), true);
      int variable = firstUnexplained(gradient);
      if (variable >= 0) {
        return new Multipliers.Breached(new Origin(Origin.Kind.VARIABLE, variable));
      }
    }
    return new Multipliers.Valid(duals, fitted(reducedCosts, duals, gradient));
  }

  /** Tests the duals of the linearized model, whose reduced costs are the rest of the gradient. */
  Multipliers testLinearized(double[] duals, double[] reducedCosts, BitSet frozen) {
    Optional<Origin> breach = idleRow(duals);
    if (breach.isPresent()) {
      return new Multipliers.Breached(breach.get());
    }
    double[] rest = new double[x.length];
    for (int j = 0; j < x.length; j++) {
      rest[j] = frozen.get(j) || isAtBound(j, sign * reducedCosts[j]) ? 0 : sign * reducedCosts[j];
    }
    GradientBounds gradient = gradient(duals, box(rest), true);
    for (int j = 0; j < x.length; j++) {
      double width = gradient.high(j) - gradient.low(j);
      double curvature = Double.isFinite(width) ? width / 2 : 0;
      double beyond = Math.signum(rest[j]) * Math.max(0, Math.abs(rest[j]) - curvature);
      if (beyond != 0 && !isNegligible(j, beyond)) {
        return new Multipliers.Breached(new Origin(Origin.Kind.VARIABLE, j));
      }
    }
    for (double cost : reducedCosts) {
      if (!Double.isFinite(cost)) {
        return new Multipliers.Valid(duals, new double[0]);
      }
    }
    return new Multipliers.Valid(duals, reducedCosts);
  }

  /** A row that has a multiplier, though it is not at the bound that the sign calls for. */
  private Optional<Origin> idleRow(double[] duals) {

    for (int i = 0; i < duals.length; i++) {
      if (duals[i] != 0 && model.rows().complement()[i] < 0) {
        double body = at.values().row(i);
        double slack = slack(i, body, duals[i]);
        boolean harmless =
            slack <= 0
                || Math.abs(duals[i]) * slack <= ROUNDING * objectiveSize()
                || isNegligible(
                    duals[i],
                    slack,
                    Math.max(yardstick.scales().row(i), yardstick.sizes().row(i).largest()));
        if (!harmless) {
          return Optional.of(new Origin(Origin.Kind.ROW, i));
        }
      }
    }
    return Optional.empty();
  }

  private double slack(int i, double body, double dual) {
    return sign * dual > 0 ? body - model.rows().lower()[i] : model.rows().upper()[i] - body;
  }

  private GradientBounds gradient(double[] duals, double[] radius, boolean doubtsInactiveRows) {
    double error = Math.min(0.1, WEIGHT_ERROR * looseness);
    GradientBounds gradient = new GradientBounds(at);
    gradient.addObjective(
        model.objective(problem.objective()), sign * (1 - error), sign * (1 + error));
    for (int i = 0; i < duals.length; i++) {
      boolean noise =
          doubtsInactiveRows
              && duals[i] != 0
              && model.rows().complement()[i] < 0
              && slack(i, at.values().row(i), duals[i]) > INACTIVE * yardstick.scales().row(i);
      gradient.addRow(
          i, noise ? 0 : -sign * duals[i] * (1 - error), -sign * duals[i] * (1 + error));
    }
    gradient.sweep(radius);
    return gradient;
  }

  /** The least slope that is left of a variable; 0 if a bound holds it. */
  private double rest(GradientBounds gradient, int j) {
    double low = gradient.low(j);
    double high = gradient.high(j);
    double slope = low > 0 ? low : high < 0 ? high : 0;
    return slope == 0 || isAtBound(j, slope) ? 0 : slope;
  }

  private int firstUnexplained(GradientBounds gradient) {
    for (int j = 0; j < x.length; j++) {
      double rest = rest(gradient, j);
      if (rest != 0 && !isNegligible(j, rest)) {
        return j;
      }
    }
    return -1;
  }

  private boolean isAtBound(int j, double slope) {
    return model.columns().integer()[j] || room(j, slope) <= 0;
  }

  /** How far a variable can go down a slope. */
  private double room(int j, double slope) {
    return slope > 0 ? x[j] - model.columns().lower()[j] : model.columns().upper()[j] - x[j];
  }

  /** A slope counts over a unit, or for as far again as the variable has come. */
  private boolean isNegligible(int j, double slope) {
    double reach = Math.max(yardstick.scales().variable(j), Math.abs(x[j]));
    return isNegligible(slope, room(j, slope), reach);
  }

  /** Whether a gain that is known to be there can be left unclaimed. */
  boolean allows(double gain) {
    return gain <= Tolerance.OPTIMALITY * looseness * size();
  }

  /** Whether following a multiplier over the room that it has, or over its reach, gains little. */
  private boolean isNegligible(double multiplier, double room, double reach) {
    double gain = Math.abs(multiplier) * Math.min(room, reach);
    return gain <= GAIN * looseness * size()
        || Math.abs(multiplier) <= Yardstick.engineTolerance(size() / Math.min(room, reach))
        || (room <= Yardstick.engineTolerance(reach) && gain <= Tolerance.OPTIMALITY * size());
  }

  private double objectiveSize() {
    if (Double.isNaN(objectiveSize)) {
      objectiveSize = yardstick.objectiveSize();
    }
    return objectiveSize;
  }

  private double size() {
    if (Double.isNaN(size)) {
      size = Math.max(objectiveSize(), yardstick.objectiveFloor());
    }
    return size;
  }

  /** A box so small that the slopes gain next to nothing within it. */
  private double[] box(double[] rest) {
    double allowed = GAIN * looseness * size();
    double widest = Math.min(0.1, WIDEST_BOX * Math.sqrt(looseness));
    double share = widest;
    for (int j = 0; j < x.length; j++) {
      if (rest[j] != 0 && Double.isFinite(rest[j]) && !isNegligible(j, rest[j])) {
        share = Math.min(share, allowed / (Math.abs(rest[j]) * yardstick.scales().variable(j)));
      }
    }
    double[] radius = new double[x.length];
    for (int j = 0; j < x.length; j++) {
      double unit = yardstick.scales().variable(j);
      boolean open = rest[j] != 0 && !isNegligible(j, rest[j]);
      double own = open ? Math.min(widest * unit, allowed / Math.abs(rest[j])) : 0;
      radius[j] = Math.max(share * unit, own);
    }
    return radius;
  }

  /** The given reduced costs where they fit the gradient, and the gradient's own elsewhere. */
  private double[] fitted(double[] given, double[] duals, GradientBounds gradient) {
    if (!Caller.anyGetsReducedCosts(problem.options())) {
      return given;
    }
    double[] weights = new double[duals.length];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = -duals[i];
    }
    double[] costs = at.gradient(problem.objective(), weights);
    for (int j = 0; j < x.length; j++) {
      double offered = given.length == 0 ? Double.NaN : sign * given[j];
      if (offered >= gradient.low(j) && offered <= gradient.high(j)) {
        costs[j] = given[j];
      } else if (!isAtBound(j, sign * costs[j])
          && !(room(j, sign * costs[j]) <= INACTIVE * yardstick.scales().variable(j))) {
        costs[j] = 0;
      } else if (!Double.isFinite(costs[j])) {
        return new double[0];
      }
    }
    return costs;
  }
}
