package mosekj.engine.scip;

import static mosekj.engine.scip.Scip.check;
import static mosekj.engine.scip.ScipApi.SETTING_OFF;
import static mosekj.engine.scip.ScipApi.TRUE;

import java.util.Set;
import mosekj.engine.EngineOptions;
import mosekj.engine.Request;
import mosekj.engine.Setting;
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
      avoidIndicatorFaults();
    }
    if (convex || cautious) {
      check(ScipApi.SCIPsetHeuristics(scip.handle(), SETTING_OFF, TRUE));
    }
    for (Setting setting : EngineOptions.settings(request.options(), EngineOptions.SCIP)) {
      boolean noLimit = setting.name().equals("limits/bestsol") && setting.value().equals("0");
      if (!noLimit && !(convex && isForSearch(setting))) {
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
      // Until it has enough tangents the LP is unbounded or solved very far out, where SCIP's
      // checks
      // of the LP solver fail by rounding. Every point is checked again before it is accepted.
      scip.set("lp/checkprimfeas", "FALSE");
      scip.set("lp/checkdualfeas", "FALSE");
      scip.set("numerics/dualfeastol", cautious ? "1e-7" : "1e-9");
    }
  }

  private void avoidIndicatorFaults() {
    // These reductions cut off optimal solutions.
    scip.set("constraints/indicator/dualreductions", "FALSE");
    // A component cannot be copied once presolve has found an indicator to be implicitly integer.
    scip.set("constraints/components/maxprerounds", "0");
    scip.set("constraints/components/propfreq", "-1");
  }

  /** SCIP treats every task as a search, but the options for one are not meant for the others. */
  private static boolean isForSearch(Setting setting) {
    return setting.source().startsWith("option mip:") || setting.source().startsWith("option lim:");
  }

  /** SCIP cannot undo its reductions for duals, so its LP solver gets the task as it is. */
  private void keepDuals() {
    scip.set("propagating/maxrounds", "0");
    scip.set("propagating/maxroundsroot", "0");
    scip.set("misc/scaleobj", "FALSE");
    scip.set("conflict/enable", "FALSE");
  }
}
