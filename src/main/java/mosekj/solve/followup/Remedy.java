package mosekj.solve.followup;

import java.util.Arrays;
import mosekj.convert.analysis.LinearBoundPropagation;
import mosekj.engine.parameters.SafeSettings;
import mosekj.engine.units.UnitPolicy;
import mosekj.model.Columns;
import mosekj.model.Model;
import mosekj.option.Options;
import mosekj.solve.SolveOptions;
import mosekj.solve.context.RunContext;
import mosekj.solve.verdict.JudgedResult;
import mosekj.task.Result;
import mosekj.task.Task;
import mosekj.task.units.Units;

/** The ways to solve a task again when its answer could not be confirmed, in the order of trial. */
public enum Remedy {
  /** Units in which the last point is near 1. A discrete task also gets tight tolerances. */
  OTHER_UNITS,
  /** Once more, since the last point shows the right units better than the first did. */
  TIGHT_TOLERANCES,
  /** The task's own units, tight tolerances, and no presolve. */
  CAUTIOUS;

  /** Solves the task of a result, or a variant with the same variables and constraints. */
  public Result solve(RunContext context, JudgedResult judged, Task task) {
    Options options = judged.options();
    if (!task.goal().equals(judged.task().goal())) {
      options = SafeSettings.forOwnTask(options, task);
    }
    boolean rescales =
        this != CAUTIOUS && UnitPolicy.allowsChange(judged.choice().engine(), options);
    Units units = rescales ? Units.around(task, reference(judged)) : Units.none();
    if (this != OTHER_UNITS || task.isDiscrete() || !rescales) {
      options = SafeSettings.withTightTolerances(options);
    }
    if (this == CAUTIOUS) {
      options = SafeSettings.withoutPresolve(options);
    }
    boolean wantRanges = options.get(SolveOptions.SENSITIVITY) && task.isLinearProgram();
    return context.solveAgain(task, options, units, wantRanges);
  }

  /**
   * The last point. Without one, the least values that the bounds allow; NaN where they allow 0.
   */
  private static double[] reference(JudgedResult judged) {
    Model model = judged.chain().lowered().model();
    double[] x;
    if (judged.checked().hasPoint()) {
      x = Arrays.copyOf(judged.result().primal(), model.columns().count());
    } else {
      Columns implied = LinearBoundPropagation.of(model, model.columns());
      x = new double[implied.count()];
      for (int j = 0; j < x.length; j++) {
        double least = Math.max(implied.lower()[j], Math.min(0, implied.upper()[j]));
        x[j] = least == 0 ? Double.NaN : least;
      }
    }
    double[] complete = judged.chain().lowering().completeStart(x);
    for (int j = 0; j < complete.length && judged.checked().hasPoint(); j++) {
      complete[j] = Double.isNaN(complete[j]) ? judged.result().primal()[j] : complete[j];
    }
    return complete;
  }
}
