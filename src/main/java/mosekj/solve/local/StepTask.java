package mosekj.solve.local;

import java.util.Arrays;
import mosekj.convert.factorable.NonconvexTerm;
import mosekj.task.Goal;
import mosekj.task.Matrix;
import mosekj.task.Task;
import mosekj.task.Variables;
import mosekj.task.derive.MoreRows;

/**
 * The convex task whose optimum is the next point of a search. Rows and cones stay exact, each
 * nonconvex term becomes its tangent, and the terms' arguments stay within a trust region. The
 * tangents may be elastic: a further column each way then lets them give, at a penalty.
 */
final class StepTask {
  /** A smaller share of its row only spoils the engine's scaling. */
  private static final double NEGLIGIBLE = 1e-12;

  private StepTask() {}

  /**
   * The task. Its first columns are those of the smooth task.
   *
   * @param radius how far an argument may move, in its magnitude
   * @param penalty the cost of violating a tangent by its magnitude
   * @param give the most that it may be violated, in that magnitude. Far from a solution, the
   *     penalty alone may be too weak to keep the task bounded.
   */
  static Task of(
      SmoothTask smooth,
      Tangents at,
      Magnitudes magnitudes,
      double radius,
      double penalty,
      double give) {
    Task convex = smooth.convex();
    int own = convex.variables().count();
    int terms = smooth.terms().size();
    int count = own + (give > 0 ? 2 * terms : 0);
    double[] lower = Arrays.copyOf(convex.variables().lower(), count);
    double[] upper = Arrays.copyOf(convex.variables().upper(), count);
    double[] cost = Arrays.copyOf(convex.goal().cost(), count);
    for (NonconvexTerm term : smooth.terms()) {
      for (int j : term.arguments()) {
        lower[j] = Math.max(lower[j], at.point()[j] - radius * magnitudes.column()[j]);
        upper[j] = Math.min(upper[j], at.point()[j] + radius * magnitudes.column()[j]);
      }
    }
    MoreRows rows = new MoreRows(convex.constraints());
    for (int t = 0; t < terms; t++) {
      double constant = addTangent(at, t, magnitudes, rows);
      for (int way = 0; way < 2 && give > 0; way++) {
        int slack = own + 2 * t + way;
        upper[slack] = give * magnitudes.row()[t];
        cost[slack] = convex.goal().sign() * penalty / magnitudes.row()[t];
        rows.term(slack, way == 0 ? 1 : -1);
      }
      rows.close(at.lower()[t] - constant, at.upper()[t] - constant);
    }
    Goal goal = convex.goal();
    return convex
        .withVariables(
            new Variables(lower, upper, Arrays.copyOf(convex.variables().integer(), count)))
        .withGoal(new Goal(goal.maximize(), cost, goal.quadratic(), goal.constant()))
        .withConstraints(rows.build());
  }

  /** Writes the terms of a tangent, and returns its constant. */
  private static double addTangent(Tangents at, int row, Magnitudes magnitudes, MoreRows rows) {
    Matrix slopes = at.slopes();
    double constant = at.value()[row];
    for (int k = slopes.start()[row]; k < slopes.start()[row + 1]; k++) {
      int j = slopes.column()[k];
      double slope = slopes.value()[k];
      if (Math.abs(slope) * magnitudes.column()[j] > NEGLIGIBLE * magnitudes.row()[row]) {
        rows.term(j, slope);
        constant -= slope * at.point()[j];
      }
    }
    return constant;
  }
}
