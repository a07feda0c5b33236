package mosekj.solve.followup;

import mosekj.engine.EngineException;
import mosekj.solve.check.CheckedResult;
import mosekj.solve.check.Violations;
import mosekj.solve.check.Yardstick;
import mosekj.solve.context.RunContext;
import mosekj.solve.verdict.JudgedResult;
import mosekj.solve.verdict.Verdict;
import mosekj.task.Gap;
import mosekj.task.Result;
import mosekj.task.ResultBuilder;
import mosekj.task.Status;
import mosekj.task.Task;
import mosekj.task.derive.FixedTask;
import mosekj.task.derive.Results;

/**
 * Mends a discrete point that an engine accepted within its tolerances but that the model does not,
 * as when a big-M row leaks through a binary at 0.000001. The discrete choices are frozen, and the
 * rest is solved again. What that costs in the objective shows as a gap.
 */
final class PointRepair implements FollowUp {
  @Override
  public After after() {
    return After.EVERY_SOLVE;
  }

  @Override
  public JudgedResult apply(RunContext context, JudgedResult judged) {
    CheckedResult first = judged.checked();
    Violations violations = first.violations();
    if (!judged.task().isDiscrete()
        || !Results.isFeasible(judged.result())
        || !(violations.isGross() || violations.breakConstraints())
        || context.halt() != null) {
      return judged;
    }
    Task fixed = FixedTask.at(judged.task(), first.result().primal());
    Result rest;
    try {
      rest = context.solveAside(fixed, judged.options());
    } catch (EngineException e) {
      context.notes().add("A solve to repair the point failed: " + e.getMessage());
      return judged;
    }
    if (!Results.isFeasible(rest)) {
      return judged;
    }
    Result whole = Results.primalOnly(Results.completed(withBound(judged), rest));
    CheckedResult second =
        CheckedResult.of(judged.problem(), judged.chain(), whole, Yardstick.Method.of(fixed, rest));
    if (!second.violations().isMilderThan(violations)) {
      return judged;
    }
    Violations.Violation fault = violations.worst();
    if (fault != null && violations.isGross() && second.isSound()) {
      context
          .notes()
          .add(
              "The engine's first point failed the check (" + fault.text() + ") and was repaired.");
    }
    return judged.with(second.with(first.rounding().done())).with(Verdict.ofExact(second));
  }

  /** An optimum that comes without a bound is its own. */
  private static Result withBound(JudgedResult judged) {
    Result result = judged.result();
    if (result.status() != Status.OPTIMAL || Double.isFinite(result.gap().bound())) {
      return result;
    }
    double value = judged.task().goal().value(result.primal());
    return new ResultBuilder(result).gap(Gap.between(value, value)).build();
  }
}
