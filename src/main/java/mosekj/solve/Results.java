package mosekj.solve;

import mosekj.task.Basis;
import mosekj.task.Effort;
import mosekj.task.Gap;
import mosekj.task.Result;
import mosekj.task.Status;
import mosekj.task.Stop;

/** Results put together from those of several solves. */
final class Results {
  private static final double[] NONE = new double[0];

  private Results() {}

  /** A finding that there is no optimum; any of the arrays may be empty. */
  static Result withoutOptimum(
      Status status, Stop stop, double[] point, double[] primalRay, double[] dualRay) {
    return new Result(
        status,
        stop,
        point,
        NONE,
        NONE,
        Basis.NONE,
        primalRay,
        dualRay,
        Gap.NONE,
        Effort.NONE,
        null);
  }

  /** The status and bound of a discrete solve, with all values from its continuous rest. */
  static Result completed(Result discrete, Result fixed) {
    return new Result(
        discrete.status(),
        discrete.stop(),
        fixed.primal(),
        fixed.dual(),
        fixed.reducedCost(),
        fixed.basis(),
        NONE,
        NONE,
        new Gap(discrete.gap().bound(), Double.NaN, Double.NaN),
        discrete.effort(),
        fixed.ranges());
  }

  /** The same without duals, basis and ranges. */
  static Result primalOnly(Result result) {
    return new Result(
        result.status(),
        result.stop(),
        result.primal(),
        NONE,
        NONE,
        Basis.NONE,
        result.primalRay(),
        result.dualRay(),
        result.gap(),
        result.effort(),
        null);
  }

  static boolean isFeasible(Result result) {
    return result.status() == Status.OPTIMAL || result.status() == Status.FEASIBLE;
  }

  /** For a task without a goal, which cannot be unbounded. */
  static boolean provesInfeasible(Result result) {
    return result.status() == Status.INFEASIBLE
        || result.status() == Status.INFEASIBLE_OR_UNBOUNDED;
  }
}
