package mosekj.solve.followup;

import mosekj.engine.EngineException;
import mosekj.option.Options;
import mosekj.solve.SolveOptions;
import mosekj.solve.context.RunContext;
import mosekj.task.Result;
import mosekj.task.Status;
import mosekj.task.Stop;
import mosekj.task.Task;
import mosekj.task.derive.Results;
import mosekj.task.derive.Tasks;

/** Settles "infeasible or unbounded" by a second solve, and supplies a ray where none came. */
public final class InfeasibleOrUnbounded {
  private static final double[] NONE = new double[0];

  private final RunContext session;
  private final Task task;
  private final Options options;

  public InfeasibleOrUnbounded(RunContext session, Task task, Options options) {
    this.session = session;
    this.task = task;
    this.options = options;
  }

  public static boolean describes(Result result) {
    return result.status() == Status.INFEASIBLE
        || result.status() == Status.UNBOUNDED
        || result.status() == Status.INFEASIBLE_OR_UNBOUNDED;
  }

  public Result settle(Result first) {
    Result result = first;
    try {
      if (first.status() == Status.INFEASIBLE_OR_UNBOUNDED
          || (first.status() == Status.UNBOUNDED && first.primal().length == 0)) {
        result = decideFeasibility(first);
      }
      return session.halt() == null ? withRay(result) : result;
    } catch (EngineException e) {
      session
          .notes()
          .add("A second solve, to learn why there is no optimum, failed: " + e.getMessage());
      return result;
    }
  }

  private Result decideFeasibility(Result first) {
    Stop stop = session.halt();
    if (stop == null) {
      Result second = session.solveAside(Tasks.withoutGoal(task), options);
      if (Results.isFeasible(second)) {
        return Results.withoutOptimum(
            Status.UNBOUNDED, Stop.FINISHED, second.primal(), first.primalRay(), NONE);
      }
      if (Results.provesInfeasible(second) && first.status() != Status.UNBOUNDED) {
        return Results.withoutOptimum(
            Status.INFEASIBLE, Stop.FINISHED, NONE, NONE, second.dualRay());
      }
      stop = second.stop();
    }
    return Results.withoutOptimum(first.status(), stop, NONE, first.primalRay(), first.dualRay());
  }

  private Result withRay(Result result) {
    int wanted = options.get(SolveOptions.RAYS);
    double[] primalRay = result.primalRay();
    double[] dualRay = result.dualRay();
    if (result.status() == Status.UNBOUNDED && (wanted & 1) != 0 && primalRay.length == 0) {
      primalRay = RaySearch.improvingRay(session, task, options);
    } else if (result.status() == Status.INFEASIBLE
        && (wanted & 2) != 0
        && dualRay.length == 0
        && !task.isDiscrete()) {
      dualRay = RaySearch.farkasRay(session, task, options);
    }
    return Results.withoutOptimum(
        result.status(), result.stop(), result.primal(), primalRay, dualRay);
  }
}
