package mosekj.solve.followup;

import java.util.List;
import mosekj.solve.context.RunContext;
import mosekj.solve.verdict.JudgedResult;

/** Everything that follows a solve, in order. */
public final class FollowUps {
  private static final List<FollowUp> ALL =
      List.of(
          new InfeasibleOrUnbounded(),
          new CloserGap(),
          new PointRepair(),
          new BigMSecondSolve(),
          new StrictMargin(),
          new InfeasibilityProof(),
          new UnboundednessProof(),
          new GapProof(),
          new ContinuousProof(),
          new FixedIntegerSolve(),
          new RoundingCode(),
          new RequestedCheck(),
          new IisDiagnosis());

  private FollowUps() {}

  public static JudgedResult afterEverySolve(RunContext context, JudgedResult judged) {
    return run(FollowUp.After.EVERY_SOLVE, context, judged);
  }

  public static JudgedResult afterLastSolve(RunContext context, JudgedResult judged) {
    return run(FollowUp.After.LAST_SOLVE, context, judged);
  }

  private static JudgedResult run(FollowUp.After now, RunContext context, JudgedResult first) {
    JudgedResult judged = first;
    for (FollowUp step : ALL) {
      if (step.after() == now) {
        judged = step.apply(context, judged);
      }
    }
    return judged;
  }
}
