package mosekj.engine.scip;

import static mosekj.engine.scip.Scip.check;
import static mosekj.engine.scip.ScipApi.SETTING_OFF;
import static mosekj.engine.scip.ScipApi.TRUE;

import java.util.concurrent.Callable;
import mosekj.engine.EngineOptions;
import mosekj.engine.Request;
import mosekj.engine.Setting;
import mosekj.task.Feature;
import mosekj.task.Labels;
import mosekj.task.Result;
import mosekj.task.Task;

/** One run of SCIP. */
final class ScipRun implements Callable<Result> {
  private final Task task;
  private final Request request;

  /** The instance while it is solving, and otherwise 0. */
  private long solving;

  ScipRun(Task task, Request request) {
    this.task = task;
    this.request = request;
  }

  @Override
  public Result call() {
    try (Scip scip = new Scip()) {
      if (request.monitor().wantsLog()) {
        scip.sendLogTo(request.monitor());
      }
      ConvexQuadratics convex = new ConvexQuadratics();
      ScipProblem problem =
          new ScipProblem(scip, task, Labels.NONE, request.start().primal(), convex);
      new Indicators(problem, task.disjunctions()).addAll();
      ConeHandler cones =
          new ConeHandler(problem, SmallCones.split(problem, task.cones(), convex.taken()));
      configure(scip, !task.isDiscrete() && problem.isLinear());
      cones.install();
      if (task.isDiscrete() && request.start().primal().length > 0) {
        problem.offerStart();
      }
      ScipProgress.install(scip, request.monitor());
      int code = solve(scip.handle());
      cones.rethrow();
      if (code != ScipApi.LP_ERROR) {
        check(code);
      }
      return new ScipResults(problem, task).read(code != ScipApi.OKAY || cones.stalled());
    }
  }

  /** Ends a long LP, during which SCIP raises no events. Both calls only set a flag. */
  synchronized void interrupt() {
    if (solving != 0) {
      ScipApi.SCIPinterruptSolve(solving);
      ScipApi.SCIPinterruptLP(solving, TRUE);
    }
  }

  private int solve(long scip) {
    markSolving(scip);
    try {
      return ScipApi.SCIPsolve(scip);
    } finally {
      markSolving(0);
    }
  }

  private synchronized void markSolving(long scip) {
    solving = scip;
  }

  private void configure(Scip scip, boolean convex) {
    scip.set("misc/catchctrlc", "FALSE");
    // With these on, SCIP 10 cuts off optimal solutions.
    scip.set("constraints/indicator/dualreductions", "FALSE");
    scip.set("heuristics/completesol/maxunknownrate", "1");
    scip.set("limits/gap", task.isDiscrete() ? "1e-4" : convex ? "0" : "1e-6");
    scip.set("limits/absgap", convex ? "0" : "1e-7");
    // Tangents place a point only to about the square root of this tolerance.
    scip.set(
        "numerics/feastol",
        task.features().stream().allMatch(Feature.DISJUNCTIONS::equals)
            ? "1e-7"
            : convex ? "1e-9" : "1e-8");
    if (Double.isFinite(request.seconds())) {
      scip.set("limits/time", Double.toString(Math.max(0, Scip.finite(request.seconds()))));
    }
    if (convex) {
      check(ScipApi.SCIPsetHeuristics(scip.handle(), SETTING_OFF, TRUE));
    }
    if (!task.features().stream().allMatch(Feature.DISJUNCTIONS::equals)) {
      // Until it has enough tangents the LP is often unbounded, and SCIP's check of such a
      // solution,
      // made at 1e20, fails by rounding. Every point is checked again before it is accepted.
      scip.set("lp/checkprimfeas", "FALSE");
      scip.set("numerics/dualfeastol", "1e-9");
    }
    for (Setting setting : EngineOptions.settings(request.options(), EngineOptions.SCIP)) {
      boolean noLimit = setting.name().equals("limits/bestsol") && setting.value().equals("0");
      if (!noLimit && (task.isDiscrete() || !isForSearch(setting))) {
        scip.set(setting);
      }
    }
    if (task.isLinearProgram()) {
      keepLinearProgramWhole(scip);
    }
  }

  /** SCIP treats every task as a search, but the options for one are not meant for the others. */
  private static boolean isForSearch(Setting setting) {
    return setting.source().startsWith("option mip:") || setting.source().startsWith("option lim:");
  }

  /** SCIP cannot undo its reductions for duals, so its LP solver gets the task as it is. */
  private static void keepLinearProgramWhole(Scip scip) {
    check(ScipApi.SCIPsetPresolving(scip.handle(), SETTING_OFF, TRUE));
    check(ScipApi.SCIPsetSeparating(scip.handle(), SETTING_OFF, TRUE));
    scip.set("propagating/maxrounds", "0");
    scip.set("propagating/maxroundsroot", "0");
    scip.set("misc/scaleobj", "FALSE");
    scip.set("misc/usesymmetry", "0");
    scip.set("conflict/enable", "FALSE");
  }
}
