package mosekj.solve.strategy;

import java.util.Optional;
import mosekj.convert.chain.Chain;
import mosekj.convert.transform.Step;
import mosekj.solve.SolveOptions;
import mosekj.solve.check.CheckedResult;
import mosekj.solve.context.RunContext;
import mosekj.solve.followup.FollowUps;
import mosekj.solve.followup.Remedy;
import mosekj.solve.verdict.JudgedResult;
import mosekj.task.Result;
import mosekj.task.Status;
import mosekj.task.derive.Results;

/** Decides whether the answer to a relaxation is one to the model. */
final class Relaxations {
  private Relaxations() {}

  /** The answer after its follow-up steps; empty if it says nothing of the model. */
  static Optional<JudgedResult> settle(RunContext context, JudgedResult first) {
    JudgedResult judged = first;
    boolean discrete = first.task().isDiscrete();
    if (!discrete && !holds(first) && missesNarrowly(first.checked()) && context.halt() == null) {
      judged = first.judge(Remedy.TIGHT_TOLERANCES.solve(context, first, first.task()));
    }
    // A search may stop within its gap with a row slack. The repair of the point tightens that.
    if (holds(judged) || (discrete && Results.isFeasible(judged.result()))) {
      judged = FollowUps.afterEverySolve(context, judged);
    }
    if (holds(judged)) {
      return Optional.of(judged);
    }
    if (first.options().get(SolveOptions.REPORT_CONVERSION)) {
      context.observer().print("The answer to this relaxation is not one to the model.");
    }
    return Optional.empty();
  }

  /** A relaxation proves the model infeasible, or solves it with a point that the model admits. */
  static boolean holdsForModel(Chain relaxation, Result result) {
    if (result.status() == Status.INFEASIBLE) {
      return relaxation.steps().stream().allMatch(Step::keepsFeasibility);
    }
    return result.primal().length > 0
        && !Results.deniesOptimum(result)
        && relaxation.admits(result);
  }

  private static boolean holds(JudgedResult judged) {
    return holdsForModel(judged.chain(), judged.result());
  }

  /** An interior-point method stays off a bound by its gap divided by the bound's dual. */
  private static boolean missesNarrowly(CheckedResult checked) {
    return checked.isSound() && !checked.violations().isEmpty();
  }
}
