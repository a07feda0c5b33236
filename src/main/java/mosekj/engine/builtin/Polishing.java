package mosekj.engine.builtin;

import java.util.Optional;
import mosekj.engine.Engine;
import mosekj.engine.Request;
import mosekj.engine.clarabel.ClarabelEngine;
import mosekj.task.Effort;
import mosekj.task.Gap;
import mosekj.task.Result;
import mosekj.task.ResultBuilder;
import mosekj.task.Status;
import mosekj.task.Task;
import mosekj.task.WarmStart;
import mosekj.task.derive.FixedTask;
import mosekj.task.derive.Results;

/**
 * A branch-and-bound engine whose point gets its final digits from Clarabel, which solves the task
 * with the discrete choices fixed. Tangent cuts find the right choices and a good objective value,
 * but leave the continuous variables right only to about 1e-4.
 */
record Polishing(Engine engine, ClarabelEngine clarabel) implements EngineDecorator {
  /**
   * How much worse the objective may get. A greater loss shows that the search leaned on a
   * tolerance, so its claim of optimality would not carry over to the polished point.
   */
  private static final double RELATIVE_LOSS = 1e-6;

  @Override
  public Optional<String> whyNoDuals(Task task) {
    return clarabel.accepts(task) ? Optional.empty() : engine.whyNoDuals(task);
  }

  @Override
  public Result solve(Task task, Request request) {
    long start = System.nanoTime();
    Result found = engine.solve(task, request);
    double seconds = request.remainingSince(start).seconds();
    if (!Results.isFeasible(found) || seconds <= 0 || request.monitor().interrupted()) {
      return found;
    }
    Task fixed = FixedTask.at(task, found.primal());
    if (!clarabel.accepts(fixed)) {
      return found;
    }
    if (request.monitor().wantsLog()) {
      request.monitor().log("Solving with the discrete choices fixed, for the final digits.");
    }
    Request rest =
        new Request(request.options(), WarmStart.NONE, seconds, false, request.monitor());
    return polished(task, found, clarabel.solve(fixed, rest));
  }

  static Result polished(Task task, Result found, Result fixed) {
    if (fixed.status() != Status.OPTIMAL || !isAsGood(task, fixed.primal(), found.primal())) {
      return found;
    }
    Effort search = found.effort();
    return new ResultBuilder(found)
        .primal(fixed.primal())
        .gap(Gap.between(task.goal().value(fixed.primal()), found.gap().bound()))
        .effort(
            new Effort(
                search.simplexIterations(), fixed.effort().barrierIterations(), search.nodes()))
        .build();
  }

  static boolean isAsGood(Task task, double[] point, double[] other) {
    double value = task.goal().value(other);
    double loss = task.goal().sign() * (task.goal().value(point) - value);
    return loss <= RELATIVE_LOSS * Math.max(1, Math.abs(value));
  }
}
