package mosekj.solve.followup;

import mosekj.solve.context.RunContext;
import mosekj.solve.proof.Multipliers;
import mosekj.solve.verdict.JudgedResult;

/** The duals of a local optimum of a continuous nonconvex model. They prove nothing beyond it. */
public final class LocalDuals {
  private static final double[] NONE = {};

  private LocalDuals() {}

  /** The result with multipliers that pass on the user's model, or with none. */
  public static JudgedResult of(RunContext context, JudgedResult judged) {
    boolean wanted =
        !judged.task().isDiscrete()
            && judged.checked().isSound()
            && judged.problem().hasObjective();
    if (wanted && new DualRecovery(context, judged).best(1) instanceof Multipliers.Valid valid) {
      return judged.with(judged.checked().withDuals(valid.duals(), valid.reducedCosts()));
    }
    return judged.checked().hasPoint()
        ? judged.with(judged.checked().withDuals(NONE, NONE))
        : judged;
  }
}
