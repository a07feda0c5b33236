package mosekj.solve.followup;

import mosekj.engine.parameters.RequestedAccuracy;
import mosekj.solve.check.CheckedResult;
import mosekj.solve.check.Tolerance;
import mosekj.solve.check.Yardstick;
import mosekj.solve.context.RunContext;
import mosekj.solve.proof.Multipliers;
import mosekj.solve.verdict.JudgedResult;
import mosekj.solve.verdict.Verdict;
import mosekj.task.derive.Tasks;
import mosekj.text.Words;

/**
 * A discrete point is optimal if it is feasible, and the engine's bound is near its objective. Far
 * out on a curve an engine takes a slope for 0, and its bound with it. So there the continuous part
 * must also meet the optimality conditions.
 */
final class GapProof implements FollowUp {
  /** Engines differ in what they divide the gap by. */
  private static final double LEEWAY = 2;

  /** An engine's tolerances are absolute, so its bound is useless in a unit this much too large. */
  private static final double COARSEST = 3000;

  private static final double FAR = 1e6;

  /** The conditions allow a gain of 1e-5, and a search may stop at the relative gap. */
  private static final double LOOSENESS_PER_GAP = LEEWAY / 1e-5;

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
    Yardstick yardstick = checked.yardstick();
    double unit = context.objectiveUnit();
    if (unit > 1
        && unit > COARSEST * yardstick.objectiveSize()
        && unit > COARSEST * yardstick.objectiveFloor()) {
      return judged.with(
          Verdict.doubtful(
              "feasible solution, whose objective is too small for the units that were used"));
    }
    double bound = checked.values().gap().bound();
    double gap = judged.problem().loss(checked.objective(), bound);
    RequestedAccuracy accuracy = judged.accuracy();
    double size = Math.max(Math.abs(checked.objective()), Math.abs(bound));
    if (!(gap > LEEWAY * accuracy.relativeGap() * size + accuracy.absoluteGap())
        || gap <= Tolerance.OPTIMALITY * yardstick.objectiveFloor()) {
      return isFarOnACurve(judged)
              && new DualRecovery(context, judged).best(LOOSENESS_PER_GAP * accuracy.relativeGap())
                  instanceof Multipliers.Breached breach
          ? judged.with(ContinuousProof.notProved(judged, breach))
          : judged;
    }
    return judged.with(
        Verdict.doubtful("feasible solution, up to " + Words.amount(gap) + " short of the best"));
  }

  private static boolean isFarOnACurve(JudgedResult judged) {
    double[] x = judged.checked().point();
    boolean[] integer = judged.problem().model().columns().integer();
    for (int j = 0; j < x.length && !Tasks.isLinear(judged.task()); j++) {
      if (!integer[j] && Math.abs(x[j]) >= FAR) {
        return true;
      }
    }
    return false;
  }
}
