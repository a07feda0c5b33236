package mosekj.task.derive;

import mosekj.task.Basis;
import mosekj.task.Gap;
import mosekj.task.Result;
import mosekj.task.ResultBuilder;
import mosekj.task.Status;
import mosekj.task.Stop;

/** Results put together from those of several solves. */
public final class Results {
  private Results() {}

  /** A finding that there is no optimum; any of the arrays may be empty. */
  public static Result withoutOptimum(
      Status status, Stop stop, double[] point, double[] primalRay, double[] dualRay) {
    return new ResultBuilder(status, stop)
        .primal(point)
        .primalRay(primalRay)
        .dualRay(dualRay)
        .build();
  }

  /** The status and bound of a discrete solve, with all values from its continuous rest. */
  public static Result completed(Result discrete, Result fixed) {
    return new ResultBuilder(fixed)
        .outcome(discrete.status(), discrete.stop())
        .gap(new Gap(discrete.gap().bound(), Double.NaN, Double.NaN))
        .build();
  }

  /** The same without duals, basis and ranges. */
  public static Result primalOnly(Result result) {
    return new ResultBuilder(result)
        .duals(new double[0], new double[0])
        .basis(Basis.NONE)
        .ranges(null)
        .build();
  }

  public static boolean isFeasible(Result result) {
    return result.status() == Status.OPTIMAL || result.status() == Status.FEASIBLE;
  }

  /** For a task without a goal, which cannot be unbounded. */
  public static boolean provesInfeasible(Result result) {
    return result.status() == Status.INFEASIBLE
        || result.status() == Status.INFEASIBLE_OR_UNBOUNDED;
  }
}
