package mosekj.engine.highs;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import mosekj.engine.Request;
import mosekj.engine.SolveThread;
import mosekj.engine.guard.NativeSolve;
import mosekj.option.Options;
import mosekj.task.Constraints;
import mosekj.task.Gap;
import mosekj.task.Result;
import mosekj.task.ResultBuilder;
import mosekj.task.Status;
import mosekj.task.Stop;
import mosekj.task.Task;
import mosekj.task.Variables;
import mosekj.task.check.Certificates;

/**
 * HiGHS's presolve can call an unbounded mixed-integer task solved. A feasible one is unbounded
 * exactly if its relaxation has an improving ray, and one linear program over the directions in the
 * unit box settles that.
 */
record OverlookedRay(Task directions) implements NativeSolve {
  /** The result, or the proof that its optimum is none. */
  static Result check(Result result, Task task, Request request) {
    if (result.status() != Status.OPTIMAL || !task.isDiscrete() || boundsLimitTheObjective(task)) {
      return result;
    }
    Task directions = directions(task);
    double[] ray = SolveThread.run(directions, request, new OverlookedRay(directions)).primal();
    if (ray.length == 0 || !Certificates.isImprovingRay(task, ray)) {
      return result;
    }
    return new ResultBuilder(result)
        .outcome(Status.UNBOUNDED, Stop.FINISHED)
        .primalRay(ray)
        .gap(Gap.NONE)
        .build();
  }

  /** The user's options and log are meant for the search, and stay out of this. */
  @Override
  public Result solve(Request request) {
    try (HighsModel model = new HighsModel(directions, request.monitor())) {
      model.load();
      model.padIfEmpty();
      HighsApi.Highs_run(model.handle());
      return new HighsResults(model).read(Options.DEFAULTS);
    }
  }

  private static boolean boundsLimitTheObjective(Task task) {
    Variables columns = task.variables();
    for (int j = 0; j < columns.count(); j++) {
      double cost = task.goal().sign() * task.goal().cost()[j];
      if (cost != 0 && Double.isInfinite(cost > 0 ? columns.lower()[j] : columns.upper()[j])) {
        return false;
      }
    }
    return true;
  }

  private static Task directions(Task task) {
    Variables columns = task.variables();
    Constraints rows = task.constraints();
    return new Task(
        new Variables(
            room(columns.lower(), -1), room(columns.upper(), 1), new boolean[columns.count()]),
        new Constraints(
            room(rows.lower(), NEGATIVE_INFINITY),
            room(rows.upper(), POSITIVE_INFINITY),
            rows.linear(),
            rows.quadratic(),
            rows.quadraticRow()),
        task.goal(),
        task.cones(),
        task.disjunctions(),
        task.labels());
  }

  /** How far a direction may go towards each bound: not at all, unless there is none. */
  private static double[] room(double[] bounds, double whereFree) {
    double[] room = new double[bounds.length];
    for (int k = 0; k < room.length; k++) {
      room[k] = Double.isFinite(bounds[k]) ? 0 : whereFree;
    }
    return room;
  }
}
