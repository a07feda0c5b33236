package mosekj.solve.ratio;

import java.util.Objects;
import java.util.Optional;
import mosekj.convert.transform.ratio.RatioObjective;
import mosekj.engine.parameters.RequestedAccuracy;
import mosekj.solve.check.Tolerance;
import mosekj.solve.context.RunContext;
import mosekj.solve.followup.FollowUps;
import mosekj.solve.ratio.Ascent.End;
import mosekj.solve.verdict.JudgedResult;
import mosekj.solve.verdict.Verdict;
import mosekj.task.Status;
import mosekj.task.Stop;
import mosekj.text.Words;
import org.jspecify.annotations.Nullable;

/** What can be claimed of the model with the ratio once an ascent has ended. Empty is nothing. */
record RatioClaim(RunContext context, BestRatio incumbent) {
  /** For a search that ended with this solve, before the denominators' signs were proved. */
  static Optional<JudgedResult> withoutSigns(@Nullable Round last) {
    if (last != null && last.hitLimit()) {
      Stop stop = last.judged().result().stop();
      return Optional.of(
          Double.isFinite(last.gain())
              ? last.answer(Status.FEASIBLE, stop, Double.NaN)
              : last.withoutPoint(Status.UNKNOWN, stop));
    }
    return last != null && last.verdict().isInfeasible()
        ? Optional.of(last.withoutPoint(Status.INFEASIBLE, Stop.FINISHED))
        : Optional.empty();
  }

  Optional<JudgedResult> of(End end) {
    Round last = incumbent.last();
    Round best = incumbent.best();
    if (last == null || end == End.INEXACT) {
      return Optional.empty();
    }
    if (end == End.STOPPED) {
      Stop stop =
          last.hitLimit()
              ? last.judged().result().stop()
              : Objects.requireNonNullElse(context.halt(), Stop.TIME);
      return Optional.of(
          best == null ? last.withoutPoint(Status.UNKNOWN, stop) : feasible(best, stop));
    }
    if (end == End.UNBOUNDED) {
      return Optional.of(last.unbounded());
    }
    if (best == null) {
      return end == End.INFEASIBLE
          ? Optional.of(last.withoutPoint(Status.INFEASIBLE, Stop.FINISHED))
          : Optional.empty();
    }
    JudgedResult answer =
        switch (end) {
          case RECEDING -> unattained(best, "as its denominator grows without limit");
          case VANISHING -> unattained(best, "as its denominator tends to 0");
          default -> incumbent.isDiscrete() ? byBound(best) : byDuals(best, end == End.CONVERGED);
        };
    // The subproblems relax an epigraph variable's equality, and the bound that it is pushed from.
    return answer.checked().isSound() ? Optional.of(answer) : Optional.empty();
  }

  private JudgedResult feasible(Round best, Stop stop) {
    RatioObjective objective = best.subproblem().objective();
    double bound = objective.valueOf(Math.max(best.gain(), incumbent.bound()));
    return best.answer(Status.FEASIBLE, stop, bound);
  }

  private JudgedResult unattained(Round best, String how) {
    return feasible(best, Stop.FINISHED)
        .with(Verdict.doubtful("feasible solution, but the ratio goes on improving " + how));
  }

  /** A concave function over a convex one has no stationary point but the optimum. */
  private JudgedResult byDuals(Round best, boolean converged) {
    JudgedResult answer =
        converged
            ? best.answer(Status.OPTIMAL, Stop.FINISHED, Double.NaN)
            : best.answer(Status.FEASIBLE, Stop.STALL, Double.NaN);
    return FollowUps.afterEverySolve(context, answer);
  }

  private JudgedResult byBound(Round best) {
    JudgedResult answer = feasible(best, Stop.FINISHED);
    double gap = incumbent.bound() - best.gain();
    RequestedAccuracy accuracy = answer.accuracy();
    double size = Math.abs(answer.checked().objective());
    if (gap <= accuracy.relativeGap() * size + accuracy.absoluteGap()
        || gap <= Tolerance.OPTIMALITY * answer.checked().yardstick().objectiveFloor()) {
      return best.answer(Status.OPTIMAL, Stop.FINISHED, answer.values().gap().bound());
    }
    return answer.with(
        Verdict.doubtful(
            Double.isFinite(gap)
                ? "feasible solution, up to " + Words.amount(gap) + " short of the best"
                : "feasible solution, but no bound on the ratio was proved"));
  }
}
