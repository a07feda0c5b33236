package mosekj.engine.highs;

import java.util.ArrayList;
import java.util.List;
import mosekj.engine.EngineOptions;
import mosekj.engine.Request;
import mosekj.engine.Setting;
import mosekj.task.Result;
import mosekj.task.Status;
import mosekj.task.Stop;
import mosekj.task.Task;
import mosekj.task.check.Duals;

/**
 * A convex QP on HiGHS. Its active-set method can stop early, cycle, or call an unbounded task
 * solved, so its answer stands only if it meets the optimality conditions.
 */
final class QuadraticSolve {
  private static final double TRUSTED_ERROR = 1e-7;

  private QuadraticSolve() {}

  static Result solve(Task task, Request request) {
    long start = System.nanoTime();
    boolean limited = request.options().isSet(EngineOptions.ITERATION_LIMIT);
    List<Setting> overrides = new ArrayList<>();
    // The default, 1e-7, moves the solution by more than we accept.
    overrides.add(HighsRun.override("qp_regularization_value", "1e-11"));
    if (!limited) {
      long size = (long) task.variables().count() + task.constraints().count();
      overrides.add(
          HighsRun.override(
              "qp_iteration_limit", Long.toString(Math.min(1000 + 10 * size, Integer.MAX_VALUE))));
    }
    Result result = HighsRun.solve(task, request, overrides);
    boolean stoppedByUser =
        result.stop() == Stop.TIME || (limited && result.stop() == Stop.ITERATIONS);
    if (stoppedByUser || isProvedOptimal(task, result)) {
      return result;
    }
    if (request.monitor().wantsLog()) {
      request
          .monitor()
          .log(
              "The active-set method proved no optimum; solving by a sequence of linear programs.");
    }
    return new SuccessiveLinear(task).solve(request.remainingSince(start));
  }

  private static boolean isProvedOptimal(Task task, Result result) {
    return result.status() == Status.OPTIMAL
        && Duals.optimalityError(task, result.primal(), result.dual()) <= TRUSTED_ERROR;
  }
}
