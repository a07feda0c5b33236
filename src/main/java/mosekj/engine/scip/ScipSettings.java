package mosekj.engine.scip;

import static mosekj.engine.scip.Scip.check;
import static mosekj.engine.scip.ScipApi.SETTING_OFF;
import static mosekj.engine.scip.ScipApi.TRUE;

import java.util.HashSet;
import java.util.Set;
import mosekj.engine.EngineOptions;
import mosekj.engine.Request;
import mosekj.engine.Setting;
import mosekj.engine.parameters.DiscreteParameters;
import mosekj.engine.parameters.Parameter;
import mosekj.option.Option;
import mosekj.option.Options;
import mosekj.task.Feature;
import mosekj.task.Task;

/** SCIP's parameters for a task: ours, then the user's. */
final class ScipSettings {
  private final Scip scip;
  private final Task task;
  private final boolean curved;

  /** Whether the task is continuous and convex, so that it ends at the root. */
  private final boolean convex;

  ScipSettings(Scip scip, Task task, boolean convexRelaxation) {
    this.scip = scip;
    this.task = task;
    this.curved = !Set.of(Feature.DISJUNCTIONS).containsAll(task.features());
    this.convex = convexRelaxation && !task.isDiscrete();
  }

  /** A cautious run has wider tolerances, and does without the parts that may have failed. */
  void apply(Request request, boolean cautious) {
    scip.set("misc/catchctrlc", "FALSE");
    scip.set("heuristics/completesol/maxunknownrate", "1");
    if (Double.isFinite(request.seconds())) {
      scip.set("limits/time", Double.toString(Math.max(0, Scip.finite(request.seconds()))));
    }
    setTolerances(cautious);
    if (task.disjunctions().count() > 0) {
      avoidIndicatorFaults(cautious);
    }
    if (convex || cautious) {
      check(ScipApi.SCIPsetHeuristics(scip.handle(), SETTING_OFF, TRUE));
    }
    Options options = convex ? withoutSearchOptions(request.options()) : request.options();
    for (Setting setting : EngineOptions.settings(options, EngineOptions.SCIP)) {
      boolean noLimit = setting.name().equals("limits/bestsol") && setting.value().equals("0");
      if (!noLimit) {
        scip.set(setting);
      }
    }
    if (task.isLinearProgram() || cautious) {
      check(ScipApi.SCIPsetPresolving(scip.handle(), SETTING_OFF, TRUE));
      check(ScipApi.SCIPsetSeparating(scip.handle(), SETTING_OFF, TRUE));
    }
    if (task.isLinearProgram()) {
      keepDuals();
    }
  }

  private void setTolerances(boolean cautious) {
    scip.set("limits/gap", task.isDiscrete() ? "1e-4" : convex ? "0" : "1e-6");
    scip.set("limits/absgap", convex ? "0" : "1e-7");
    // Tangents place a point only to about the square root of this tolerance.
    scip.set("numerics/feastol", cautious || !curved ? "1e-7" : convex ? "1e-9" : "1e-8");
    if (curved) {
      // Until it has enough tangents, the LP is unbounded or solved very far out. There SCIP's
      // checks of the LP solver fail by rounding. A point is checked again before it is accepted.
      scip.set("lp/checkprimfeas", "FALSE");
      scip.set("lp/checkdualfeas", "FALSE");
      scip.set("numerics/dualfeastol", cautious ? "1e-7" : "1e-9");
    }
  }

  private void avoidIndicatorFaults(boolean cautious) {
    // These reductions cut off optimal solutions.
    scip.set("constraints/indicator/dualreductions", "FALSE");
    // Whatever that says, an indicator bounds its slack as if nothing else would want it larger.
    // Probing builds on that bound, dual fixing then raises the slack, and optima are cut off.
    scip.set("misc/allowstrongdualreds", "FALSE");
    // A component cannot be copied once presolve has found an indicator to be implicitly integer.
    scip.set("constraints/components/maxprerounds", "0");
    scip.set("constraints/components/propfreq", "-1");
    if (cautious) {
      // Left to the general rules, a node whose LP is unbounded can end in an error of the LP.
      scip.set("constraints/indicator/branchindicators", "TRUE");
    }
  }

  /** SCIP treats every task as a search, but the options for one are not meant for the others. */
  private static Options withoutSearchOptions(Options options) {
    Set<Option<?>> forSearch =
        new HashSet<>(Set.of(EngineOptions.NODE_LIMIT, EngineOptions.SOLUTION_LIMIT));
    for (Parameter parameter : DiscreteParameters.all()) {
      forSearch.add(parameter.option());
    }
    Options kept = Options.DEFAULTS;
    for (Option<?> option : options.given()) {
      if (!forSearch.contains(option)) {
        kept = copy(option, options, kept);
      }
    }
    return kept;
  }

  private static <T> Options copy(Option<T> option, Options from, Options to) {
    return to.with(option, from.get(option));
  }

  /** SCIP cannot undo its reductions for duals, so its LP solver gets the task as it is. */
  private void keepDuals() {
    scip.set("propagating/maxrounds", "0");
    scip.set("propagating/maxroundsroot", "0");
    scip.set("misc/scaleobj", "FALSE");
    scip.set("conflict/enable", "FALSE");
  }
}
