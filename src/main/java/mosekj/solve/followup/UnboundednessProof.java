package mosekj.solve.followup;

import mosekj.engine.EngineException;
import mosekj.model.Columns;
import mosekj.solve.context.RunContext;
import mosekj.solve.proof.EndlessDescent;
import mosekj.solve.verdict.JudgedResult;
import mosekj.solve.verdict.Verdict;
import mosekj.task.Result;
import mosekj.task.derive.Results;
import mosekj.task.units.Units;

/** A model is unbounded if it has a feasible point, and a direction of endless gain from there. */
final class UnboundednessProof implements FollowUp {
  /** Where no ray came, the optimum in a box of so many units shows the direction. */
  private static final double BOX = 1e4;

  @Override
  public After after() {
    return After.EVERY_SOLVE;
  }

  @Override
  public JudgedResult apply(RunContext context, JudgedResult judged) {
    if (!judged.verdict().isUnbounded()) {
      return judged;
    }
    if (!EndlessLogarithm.hasLimit(judged)
        && (!judged.needsProof() || isConfirmed(context, judged))) {
      return judged;
    }
    JudgedResult settled = EndlessLogarithm.settle(context, judged);
    if (settled != null) {
      return settled;
    }
    JudgedResult point = judged.judgePoint(judged.result().primal());
    return point.checked().isSound()
        ? point.with(
            Verdict.doubtful(
                "feasible solution; the engine calls the problem unbounded, but that could not be confirmed"))
        : judged.with(Verdict.unconfirmed("unbounded"));
  }

  private static boolean isConfirmed(RunContext context, JudgedResult judged) {
    if (isBoxed(judged.problem().model().columns())) {
      return false;
    }
    if (!judged.checked().isSound()) {
      return !judged.checked().hasPoint()
          && context.halt() != null
          && Units.worst(judged.task()).isEmpty();
    }
    EndlessDescent descent = new EndlessDescent(judged.problem(), judged.chain(), judged.checked());
    double[] ray = judged.result().primalRay();
    if (ray.length > 0 && descent.follows(ray)) {
      return true;
    }
    boolean believed =
        Units.worst(judged.task()).isEmpty() && (ray.length == 0 || judged.task().isDiscrete());
    if (context.halt() != null) {
      return believed;
    }
    try {
      Result far = context.solveAside(descent.boxed(BOX), judged.options());
      if (!Results.isFeasible(far)) {
        return believed;
      }
      double[] direction = far.primal().clone();
      for (int j = 0; j < direction.length; j++) {
        direction[j] -= judged.result().primal()[j];
      }
      // A way out may bend, or leave the start's own piece of a disjunction. It still ends far out.
      return descent.follows(direction) || (believed && descent.length(direction) > BOX / 2);
    } catch (EngineException e) {
      context
          .notes()
          .add("A second solve, to confirm that there is no optimum, failed: " + e.getMessage());
      return believed;
    }
  }

  private static boolean isBoxed(Columns columns) {
    for (int j = 0; j < columns.count(); j++) {
      if (Double.isInfinite(columns.upper()[j] - columns.lower()[j])) {
        return false;
      }
    }
    return true;
  }
}
