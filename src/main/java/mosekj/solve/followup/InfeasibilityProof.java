package mosekj.solve.followup;

import mosekj.engine.Bounds;
import mosekj.engine.EngineException;
import mosekj.solve.context.RunContext;
import mosekj.solve.proof.FarkasCertificate;
import mosekj.solve.verdict.JudgedResult;
import mosekj.solve.verdict.Verdict;
import mosekj.task.Result;
import mosekj.task.Task;
import mosekj.task.derive.Results;
import mosekj.task.derive.Tasks;
import mosekj.task.units.Units;

/**
 * A model is infeasible if a certificate checks on it. Without one, a well-scaled linear task is
 * believed, and any other must be infeasible in a second solve too.
 */
final class InfeasibilityProof implements FollowUp {
  @Override
  public After after() {
    return After.EVERY_SOLVE;
  }

  @Override
  public JudgedResult apply(RunContext context, JudgedResult judged) {
    Task task = judged.task();
    if (!judged.needsProof()
        || !judged.verdict().isInfeasible()
        || Bounds.anyCrossed(task)
        || FarkasCertificate.proves(judged.problem().model(), judged.values().dualRay())) {
      return judged;
    }
    boolean wellScaled = Units.worst(task).isEmpty();
    boolean certificateFailed =
        task.isLinearProgram()
            && judged.chain().isLinearCopy()
            && judged.values().dualRay().length > 0;
    if (wellScaled && Tasks.isLinear(task) && !certificateFailed) {
      return judged;
    }
    if (context.halt() == null) {
      try {
        Result second = Remedy.OTHER_UNITS.solve(context, judged, Tasks.withoutGoal(task));
        if (Results.provesInfeasible(second)) {
          return judged;
        }
        JudgedResult found = judged.judgePoint(second.primal());
        if (found.checked().isSound()) {
          return found.with(
              Verdict.doubtful(
                  "feasible solution, although the engine called the problem infeasible"));
        }
      } catch (EngineException e) {
        context
            .notes()
            .add("A second solve, to confirm that there is no solution, failed: " + e.getMessage());
      }
    }
    return wellScaled && !certificateFailed
        ? judged
        : judged.with(Verdict.unconfirmed("infeasible"));
  }
}
