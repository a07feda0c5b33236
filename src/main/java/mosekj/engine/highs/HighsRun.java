package mosekj.engine.highs;

import java.util.List;
import mosekj.engine.EngineOptions;
import mosekj.engine.Request;
import mosekj.engine.Setting;
import mosekj.engine.SolveThread;
import mosekj.task.Result;
import mosekj.task.Task;

/** One run of HiGHS under the user's options, with its answer as HiGHS gives it. */
final class HighsRun {
  /**
   * The bits of presolve_rule_off for free column substitution and the aggregator, which both take
   * an inequality for an equation if some variable can move until it is tight. HiGHS 1.12 still
   * does so after HPresolve::dualFixing has narrowed that variable's bounds, and so loses optima.
   * It narrows only the bounds of integers, so linear programs keep both rules.
   */
  private static final int SUBSTITUTION_RULES = 1 << 8 | 1 << 12;

  private HighsRun() {}

  static Result solve(Task given, Request request, List<Setting> overrides) {
    Task declared = given.isDiscrete() ? ImpliedIntegers.declared(given) : given;
    // Also with presolve off, since HiGHS's heuristics still presolve their own problems.
    boolean atRisk = SplitEquations.isAtRisk(given);
    Task task = atRisk ? SplitEquations.of(declared) : declared;
    try (HighsModel model = new HighsModel(task, request.monitor())) {
      if (request.monitor().wantsLog()) {
        model.startLog();
      }
      if (task.isDiscrete()) {
        int rules = SUBSTITUTION_RULES | (atRisk ? SplitEquations.PARALLEL_ROWS_RULE : 0);
        model.set("presolve_rule_off", Integer.toString(rules));
      }
      if (task.constraints().count() > given.constraints().count()) {
        // Its points use up the tolerance of each half, and so often fail the original equations.
        model.set("mip_heuristic_run_feasibility_jump", "false");
      }
      configure(model, request);
      for (Setting setting : overrides) {
        model.set(setting);
      }
      model.load();
      model.padIfEmpty();
      if (task.features().isEmpty()) {
        model.start(request.start());
      }
      if (!SolveThread.isInstant(task)) {
        model.listen(HighsApi.ON_SIMPLEX_ITERATION);
        model.listen(HighsApi.ON_INTERIOR_ITERATION);
        model.listen(HighsApi.ON_MIP_POLL);
        model.listen(HighsApi.ON_BETTER_POINT);
      }
      // The model's status tells more than the return code, also after a failure.
      HighsApi.Highs_run(model.handle());
      return new HighsResults(model).read(request.options());
    }
  }

  static Setting override(String name, String value) {
    return new Setting(name, value, "set by mosekj");
  }

  static void configure(HighsModel model, Request request) {
    if (Double.isFinite(request.seconds())) {
      model.set("time_limit", Double.toString(Math.max(0, request.seconds())));
    }
    for (Setting setting : EngineOptions.settings(request.options(), EngineOptions.HIGHS)) {
      // Told to use an LP method, HiGHS may drop integrality and the quadratic objective.
      if (!setting.name().equals("solver") || model.task().isLinearProgram()) {
        model.set(withinRange(setting));
      }
    }
  }

  /** Values that MOSEK takes and HiGHS does not, as the nearest that it does. */
  private static Setting withinRange(Setting setting) {
    if (setting.name().equals("mip_max_improving_sols") && setting.value().equals("0")) {
      return new Setting(setting.name(), Integer.toString(Integer.MAX_VALUE), setting.source());
    }
    return setting;
  }
}
