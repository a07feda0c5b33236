package mosekj.engine;

import mosekj.task.Task;
import mosekj.task.check.Certificates;
import mosekj.task.check.Duals;

/**
 * Checks what an embedded engine claims about a task with linear rows.
 *
 * @deprecated Kept for existing callers; it forwards to {@link Duals} and {@link Certificates}.
 */
@Deprecated
public final class Proofs {
  private Proofs() {}

  public static double[] reducedCosts(Task task, double[] x, double[] dual) {
    return Duals.reducedCosts(task, x, dual);
  }

  public static double optimalityError(Task task, double[] x, double[] dual) {
    return Duals.optimalityError(task, x, dual);
  }

  public static boolean provesInfeasible(Task task, double[] ray) {
    return Certificates.provesInfeasible(task, ray);
  }

  public static boolean isImprovingRay(Task task, double[] ray) {
    return Certificates.isImprovingRay(task, ray);
  }

  public static double[] rayOfOneRow(Task task) {
    return Certificates.rayOfOneRow(task);
  }
}
