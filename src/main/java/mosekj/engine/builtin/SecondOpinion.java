package mosekj.engine.builtin;

import java.util.Optional;
import mosekj.engine.Engine;
import mosekj.engine.EngineException;
import mosekj.engine.Request;
import mosekj.task.Result;
import mosekj.task.Status;
import mosekj.task.Stop;
import mosekj.task.Task;
import org.jspecify.annotations.Nullable;

/**
 * Clarabel, and where it stalls, HiGHS or SCIP. An interior-point method is at a loss where the
 * feasible set has no interior or no duals exist, which does not trouble those two.
 */
final class SecondOpinion implements EngineDecorator {
  /**
   * With a feasible point in hand, the second engine gets these seconds plus ten times the first's.
   */
  private static final double PATIENCE = 10;

  private final Engine engine;

  /** The engine whose answer the last solve returned, if it was the second. */
  private @Nullable Engine second;

  SecondOpinion(Engine engine) {
    this.engine = engine;
  }

  @Override
  public Engine engine() {
    return engine;
  }

  @Override
  public Optional<String> whyNoDuals(Task task) {
    return second != null && second.whyNoDuals(task).isPresent()
        ? Optional.of(second.title() + " gives none for this model.")
        : engine.whyNoDuals(task);
  }

  @Override
  public Result solve(Task task, Request request) {
    long start = System.nanoTime();
    second = null;
    Result first = engine.solve(task, request);
    if (first.stop() != Stop.STALL) {
      return first;
    }
    Request rest = request.remainingSince(start);
    if (first.status() == Status.FEASIBLE) {
      double seconds = Math.min(rest.seconds(), PATIENCE + 10 * (System.nanoTime() - start) / 1e9);
      rest = new Request(rest.options(), rest.start(), seconds, rest.wantRanges(), rest.monitor());
    }
    Engine other = BuiltInEngines.withoutClarabel(task);
    String stalled = engine.title() + " stalled";
    try {
      Result result = other.solve(task, rest);
      if (first.status() == Status.FEASIBLE && !improves(task, first, result)) {
        return first;
      }
      second = other;
      request.monitor().warn(stalled + ", so this answer is from " + other.title() + ".");
      return result;
    } catch (EngineException e) {
      request.monitor().warn(stalled + ", and a second engine failed: " + e.getMessage());
      return first;
    }
  }

  /** Whether the result says more than the feasible point does, and is not refuted by it. */
  static boolean improves(Task task, Result feasible, Result result) {
    return switch (result.status()) {
      case OPTIMAL -> Polishing.isAsGood(task, result.primal(), feasible.primal());
      case UNBOUNDED, INFEASIBLE_OR_UNBOUNDED -> true;
      case FEASIBLE, INFEASIBLE, ILL_POSED, UNKNOWN -> false;
    };
  }
}
