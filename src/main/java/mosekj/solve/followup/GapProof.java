package mosekj.solve.followup;

import mosekj.engine.parameters.RequestedAccuracy;
import mosekj.solve.check.CheckedResult;
import mosekj.solve.check.Tolerance;
import mosekj.solve.context.RunContext;
import mosekj.solve.verdict.JudgedResult;
import mosekj.solve.verdict.Verdict;
import mosekj.text.Words;

/** A discrete point is optimal if it is feasible, and the engine's bound is near its objective. */
final class GapProof implements FollowUp {
  /** Engines differ in what they divide the gap by. */
  private static final double LEEWAY = 2;

  @Override
  public After after() {
    return After.EVERY_SOLVE;
  }

  @Override
  public JudgedResult apply(RunContext context, JudgedResult judged) {
    if (!judged.needsProof()
        || !judged.task().isDiscrete()
        || !judged.verdict().isSolved()
        || !judged.problem().hasObjective()) {
      return judged;
    }
    CheckedResult checked = judged.checked();
    double bound = checked.values().gap().bound();
    double gap = judged.problem().loss(checked.objective(), bound);
    RequestedAccuracy accuracy = judged.accuracy();
    double size = Math.max(Math.abs(checked.objective()), Math.abs(bound));
    if (!(gap > LEEWAY * accuracy.relativeGap() * size + accuracy.absoluteGap())
        || gap <= Tolerance.OPTIMALITY * checked.yardstick().objectiveFloor()) {
      return judged;
    }
    return judged.with(
        Verdict.doubtful("feasible solution, up to " + Words.amount(gap) + " short of the best"));
  }
}
