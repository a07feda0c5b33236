package mosekj.solve.followup;

import mosekj.engine.EngineException;
import mosekj.option.Options;
import mosekj.solve.SolveOptions;
import mosekj.solve.context.RunContext;
import mosekj.solve.verdict.JudgedResult;
import mosekj.task.Result;
import mosekj.task.Status;
import mosekj.task.Stop;
import mosekj.task.Task;
import mosekj.task.derive.Results;
import mosekj.task.derive.Tasks;

/** Settles "infeasible or unbounded" by a second solve, and supplies a ray where none came. */
final class InfeasibleOrUnbounded implements FollowUp {
  private static final double[] NONE = new double[0];

  @Override
  public After after() {
    return After.EVERY_SOLVE;
  }

  @Override
  public JudgedResult apply(RunContext context, JudgedResult judged) {
    Result first = judged.result();
    return Results.deniesOptimum(first)
        ? judged.judge(settle(context, judged.task(), judged.options(), first))
        : judged;
  }

  private static Result settle(RunContext context, Task task, Options options, Result first) {
    Result result = first;
    try {
      if (first.status() == Status.INFEASIBLE_OR_UNBOUNDED
          || (first.status() == Status.UNBOUNDED && first.primal().length == 0)) {
        result = decideFeasibility(context, task, options, first);
      }
      return context.halt() == null ? withRay(context, task, options, result) : result;
    } catch (EngineException e) {
      context
          .notes()
          .add("A second solve, to learn why there is no optimum, failed: " + e.getMessage());
      return result;
    }
  }

  private static Result decideFeasibility(
      RunContext context, Task task, Options options, Result first) {
    Stop stop = context.halt();
    if (stop == null) {
      Result second = context.solveAside(Tasks.withoutGoal(task), options);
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

  private static Result withRay(RunContext context, Task task, Options options, Result result) {
    int wanted = options.get(SolveOptions.RAYS);
    double[] primalRay = result.primalRay();
    double[] dualRay = result.dualRay();
    if (result.status() == Status.UNBOUNDED && (wanted & 1) != 0 && primalRay.length == 0) {
      primalRay = RaySearch.improvingRay(context, task, options);
    } else if (result.status() == Status.INFEASIBLE
        && (wanted & 2) != 0
        && dualRay.length == 0
        && !task.isDiscrete()) {
      dualRay = RaySearch.farkasRay(context, task, options);
    }
    return Results.withoutOptimum(
        result.status(), result.stop(), result.primal(), primalRay, dualRay);
  }
}
