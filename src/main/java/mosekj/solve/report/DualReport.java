package mosekj.solve.report;

import java.util.Arrays;
import java.util.Optional;
import mosekj.model.Model;
import mosekj.option.Options;
import mosekj.solve.Caller;
import mosekj.solve.SolveOptions;
import mosekj.solve.check.Freedom;
import mosekj.solve.verdict.JudgedResult;
import mosekj.task.Basis;
import mosekj.task.Task;
import mosekj.task.derive.Results;
import mosekj.task.derive.Tasks;

/** Duals, basis, reduced costs and ranges: what only a continuous solve can give. */
final class DualReport {
  private DualReport() {}

  /** Adds the suffixes and remarks, and returns the duals of the user's rows, if there are any. */
  static double[] report(Model model, JudgedResult judged, Suffixes suffixes, Message message) {
    if (!judged.checked().hasPoint() || Results.deniesOptimum(judged.result())) {
      return new double[0];
    }
    Options options = judged.options();
    double[] duals = judged.values().dual();
    if (duals.length == 0 && model.rows().count() > 0 && judged.verdict().isSolved()) {
      explainMissingDuals(model, judged, message);
    }
    if ((options.get(SolveOptions.BASIS) & 2) != 0) {
      Basis basis = judged.values().basis();
      suffixes.ofVariables("sstatus", false, Results.statusNumbers(basis.variables()));
      suffixes.ofRows("sstatus", false, Results.statusNumbers(basis.rows()));
    }
    if (Caller.anyGetsReducedCosts(options)) {
      reducedCosts(judged, suffixes, message);
    }
    if (options.get(SolveOptions.SENSITIVITY)) {
      SensitivityReport.report(judged, suffixes, message);
    }
    return duals.length > model.rows().count() ? Arrays.copyOf(duals, model.rows().count()) : duals;
  }

  /** Nobody expects duals of a model with integer variables, unless they asked for them. */
  private static void explainMissingDuals(Model model, JudgedResult judged, Message message) {
    Task task = judged.task();
    boolean fixed = judged.options().get(SolveOptions.FIXED_MODEL);
    if (task.isDiscrete() && !fixed) {
      if (!Freedom.hasDiscreteChoice(model)) {
        message.add("No dual values: the model was solved by branching; see mip:basis.");
      }
      return;
    }
    Optional<String> reason = judged.choice().engine().whyNoDuals(Tasks.withoutIntegrality(task));
    if (reason.isPresent()) {
      message.add("No dual values: " + reason.get());
    } else if (!task.isDiscrete()) {
      message.add("No dual values are available for this solution.");
    }
  }

  private static void reducedCosts(JudgedResult judged, Suffixes suffixes, Message message) {
    double[] costs = judged.values().reducedCost();
    if (costs.length == 0) {
      if (judged.options().get(SolveOptions.REDUCED_COSTS)) {
        message.add("No reduced costs: " + whyNone(judged, "this solve gave none."));
      }
      return;
    }
    if (Caller.PYOMO.getsReducedCosts(judged.options())) {
      suffixes.ofVariables("rc", true, costs);
    }
    if (Caller.JUMP.getsReducedCosts(judged.options())) {
      boundDuals(costs, judged.problem().maximizes(), suffixes);
    }
  }

  /** A reduced cost belongs to the bound that the objective presses against. */
  private static void boundDuals(double[] costs, boolean maximizes, Suffixes suffixes) {
    double[] lower = new double[costs.length];
    double[] upper = new double[costs.length];
    for (int j = 0; j < costs.length; j++) {
      boolean pressesDown = (costs[j] > 0) != maximizes;
      (pressesDown ? lower : upper)[j] = costs[j];
    }
    suffixes.ofVariables("lower_bound_duals", true, lower);
    suffixes.ofVariables("upper_bound_duals", true, upper);
  }

  static String whyNone(JudgedResult judged, String otherwise) {
    boolean needsFixing =
        judged.task().isDiscrete() && !judged.options().get(SolveOptions.FIXED_MODEL);
    return needsFixing ? "a discrete model has them only under mip:basis=1." : otherwise;
  }
}
