package mosekj.solve.context;

import mosekj.engine.EngineException;
import mosekj.option.Options;
import mosekj.task.Result;
import mosekj.task.ResultBuilder;
import mosekj.task.Status;
import mosekj.task.Stop;
import mosekj.task.Task;

/** Solves that only help a run along, so that it can go on without any one of them. */
public final class AsideSolver {
  private final RunContext context;
  private final Options options;

  public AsideSolver(RunContext context, Options options) {
    this.context = context;
    this.options = options;
  }

  public boolean isHalted() {
    return context.halt() != null;
  }

  /** The status is UNKNOWN if the run must stop, or if the engine fails on the task. */
  public Result solve(Task task) {
    Stop halt = context.halt();
    try {
      return halt == null ? context.solveAside(task, options) : unknown(halt);
    } catch (EngineException e) {
      return unknown(Stop.NUMERICAL);
    }
  }

  private static Result unknown(Stop stop) {
    return new ResultBuilder(Status.UNKNOWN, stop).build();
  }
}
