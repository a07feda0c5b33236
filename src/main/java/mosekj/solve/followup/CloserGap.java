package mosekj.solve.followup;

import mosekj.convert.chain.Steps;
import mosekj.engine.EngineException;
import mosekj.engine.parameters.AccuracyOptions;
import mosekj.engine.parameters.RequestedAccuracy;
import mosekj.option.Options;
import mosekj.solve.context.RunContext;
import mosekj.solve.verdict.JudgedResult;
import mosekj.task.Basis;
import mosekj.task.Result;
import mosekj.task.Status;
import mosekj.task.WarmStart;

/**
 * Closes the gap in the user's objective, where an engine closed it in a transformed one. A gap of
 * 1% in the geometric mean of x, y and z is one of 3% in x·y·z. The search starts again from its
 * best point, with a gap that is smaller by that ratio.
 */
final class CloserGap implements FollowUp {
  /** The ratio of the two gaps changes a little as they close. */
  private static final double MARGIN = 0.5;

  @Override
  public After after() {
    return After.EVERY_SOLVE;
  }

  @Override
  public JudgedResult apply(RunContext context, JudgedResult judged) {
    Result first = judged.result();
    if (!judged.task().isDiscrete()
        || first.status() != Status.OPTIMAL
        || Steps.keepObjective(judged.chain().steps())
        || context.halt() != null) {
      return judged;
    }
    double value = judged.checked().engineObjective();
    double gap = judged.problem().loss(value, judged.values().gap().bound());
    RequestedAccuracy accuracy = judged.accuracy();
    double wanted = Math.max(accuracy.relativeGap() * Math.abs(value), accuracy.absoluteGap());
    if (!(gap > wanted)) {
      return judged;
    }
    double ofTask = Math.abs(judged.task().goal().value(first.primal()) - first.gap().bound());
    Options closer =
        judged
            .options()
            .with(AccuracyOptions.RELATIVE_GAP, 0.0)
            .with(AccuracyOptions.ABSOLUTE_GAP, MARGIN * ofTask * wanted / gap);
    WarmStart start = new WarmStart(first.primal(), new double[0], Basis.NONE);
    try {
      JudgedResult second =
          judged.judge(
              context.solve(
                  judged.choice().engine(),
                  judged.task(),
                  judged.problem().withOptions(closer),
                  judged.chain(),
                  start,
                  false));
      return second.verdict().feasible() ? second : judged;
    } catch (EngineException e) {
      context.notes().add("A second solve, to close the gap, failed: " + e.getMessage());
      return judged;
    }
  }
}
