package mosekj.task.derive;

import java.util.Arrays;
import mosekj.task.Basis;
import mosekj.task.BasisStatus;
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

  /** The result for only the first rows of its problem. */
  public static Result withFirstRows(Result result, int rows) {
    Basis basis = result.basis();
    return new ResultBuilder(result)
        .duals(head(result.dual(), rows), result.reducedCost())
        .dualRay(head(result.dualRay(), rows))
        .basis(
            basis.isEmpty()
                ? basis
                : new Basis(basis.variables(), Arrays.copyOf(basis.rows(), rows)))
        .build();
  }

  /** The statuses as AMPL numbers them in .sstatus. */
  public static double[] statusNumbers(BasisStatus[] statuses) {
    double[] numbers = new double[statuses.length];
    for (int k = 0; k < numbers.length; k++) {
      numbers[k] = statuses[k].ordinal();
    }
    return numbers;
  }

  private static double[] head(double[] values, int count) {
    return values.length > count ? Arrays.copyOf(values, count) : values;
  }

  /** Whether it says that there is no optimum: infeasible, unbounded, or one of the two. */
  public static boolean deniesOptimum(Result result) {
    return result.status() == Status.UNBOUNDED || provesInfeasible(result);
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
