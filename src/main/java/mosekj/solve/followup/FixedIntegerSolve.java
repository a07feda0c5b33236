package mosekj.solve.followup;

import mosekj.engine.Engine;
import mosekj.engine.EngineException;
import mosekj.engine.parameters.SafeSettings;
import mosekj.model.Graph;
import mosekj.model.Model;
import mosekj.model.Op;
import mosekj.option.Options;
import mosekj.solve.Observer;
import mosekj.solve.SolveOptions;
import mosekj.solve.check.CheckedResult;
import mosekj.solve.check.Freedom;
import mosekj.solve.check.Yardstick;
import mosekj.solve.context.RunContext;
import mosekj.solve.proof.Multipliers;
import mosekj.solve.verdict.JudgedResult;
import mosekj.task.Result;
import mosekj.task.Status;
import mosekj.task.Task;
import mosekj.task.WarmStart;
import mosekj.task.derive.FixedTask;
import mosekj.task.derive.Results;
import mosekj.task.derive.Tasks;

/** mip:basis: freezes the discrete choices and solves the continuous rest, which has duals. */
final class FixedIntegerSolve implements FollowUp {
  @Override
  public After after() {
    return After.LAST_SOLVE;
  }

  @Override
  public JudgedResult apply(RunContext context, JudgedResult judged) {
    if (!judged.task().isDiscrete() || !Results.isFeasible(judged.result()) || !isWanted(judged)) {
      return judged;
    }
    if (judged.isNonconvex()) {
      // The point is a local optimum of the rest already, and the task lacks the nonconvex terms.
      return withTrueDuals(context, judged);
    }
    String failure = "the run had to stop first";
    if (context.halt() == null) {
      try {
        Task task = FixedTask.at(judged.task(), judged.result().primal());
        Result rest = solveFixed(context, judged, task);
        if (rest.status() == Status.OPTIMAL) {
          Result own = Results.withFirstRows(rest, judged.task().constraints().count());
          CheckedResult fixed =
              CheckedResult.of(
                  judged.problem(),
                  judged.chain(),
                  Results.completed(judged.result(), own),
                  Yardstick.Method.of(task, rest));
          if (!fixed.violations().isGross()) {
            return withTrueDuals(context, judged.with(fixed));
          }
        }
        failure = "with the discrete choices frozen, no sound optimum was found";
      } catch (EngineException e) {
        failure = e.getMessage();
      }
    }
    context.notes().add("mip:basis gave no duals: " + failure);
    return judged;
  }

  /**
   * Unasked too where the model has no discrete choice: its bounds fix its integers, or only the
   * conversion of a nonlinear row, such as x·y = 0, may be discrete.
   */
  private static boolean isWanted(JudgedResult judged) {
    if (judged.options().isSet(SolveOptions.FIXED_MODEL)) {
      return judged.options().get(SolveOptions.FIXED_MODEL);
    }
    Model model = judged.problem().model();
    boolean nonlinear = false;
    for (int expression : model.rows().expression()) {
      nonlinear |= expression != Graph.NONE && model.graph().op(expression) != Op.CONSTANT;
    }
    if (Freedom.hasDiscreteChoice(model)) {
      return false;
    }
    return judged.isNonconvex()
        || (judged.verdict().isSolved()
            && (nonlinear || !Freedom.hasDiscreteChoice(judged.task())));
  }

  /** A big-M or a segment can take the dual of the user's row whose bound it was made from. */
  private static JudgedResult withTrueDuals(RunContext context, JudgedResult judged) {
    if (!judged.needsProof() && !judged.isNonconvex()) {
      return judged;
    }
    if (new DualRecovery(context, judged).best(judged.accuracy().looseness())
        instanceof Multipliers.Valid valid) {
      return judged.with(judged.checked().withDuals(valid.duals(), valid.reducedCosts()));
    }
    context.notes().add("mip:basis gave no duals: none were found that pass on the model.");
    return judged.with(judged.checked().withDuals(new double[0], new double[0]));
  }

  private static Result solveFixed(RunContext context, JudgedResult judged, Task task) {
    Options options = SafeSettings.withFittingMethod(judged.options(), task);
    Engine engine = context.choose(task, false).engine();
    boolean wantRanges = options.get(SolveOptions.SENSITIVITY) && Tasks.isLinear(task);
    context.observer().phase(Observer.Phase.SOLVING);
    return context.solve(engine, task, judged.exactness(), options, WarmStart.NONE, wantRanges);
  }
}
