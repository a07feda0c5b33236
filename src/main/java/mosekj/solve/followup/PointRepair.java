package mosekj.solve.followup;

import java.util.List;
import mosekj.convert.chain.Chain;
import mosekj.convert.transform.Problem;
import mosekj.engine.EngineException;
import mosekj.engine.EngineOptions;
import mosekj.option.Option;
import mosekj.option.Options;
import mosekj.solve.check.CheckedResult;
import mosekj.solve.check.Tolerance;
import mosekj.solve.check.Violations;
import mosekj.solve.context.RunContext;
import mosekj.solve.verdict.JudgedResult;
import mosekj.solve.verdict.Verdict;
import mosekj.task.Result;
import mosekj.task.Status;
import mosekj.task.Stop;
import mosekj.task.Task;
import mosekj.task.derive.FixedTask;
import mosekj.task.derive.Results;
import mosekj.text.Words;

/**
 * Mends a point that an engine accepted within its tolerances but that the model does not, as when
 * a big-M row leaks through a binary at 0.000001. First the discrete choices are frozen and the
 * rest is solved again; if that is not enough, the whole task is, with tighter tolerances.
 */
final class PointRepair implements FollowUp {
  private static final double TIGHT = 1e-9;
  private static final List<String> TOLERANCES =
      List.of("alg:feastol", "mip:feastol", "mip:inttol", "bar:pfeastol");
  private static final List<String> GAPS = List.of("mip:gap", "mip:gapabs");

  /**
   * The best point to be had.
   *
   * @param loss by how much it falls short of what the engine took for optimal; 0 if negligible
   */
  private record Mended(CheckedResult checked, double loss) {
    boolean stands() {
      return loss == 0 && !checked.violations().isGross();
    }
  }

  @Override
  public After after() {
    return After.EVERY_SOLVE;
  }

  @Override
  public JudgedResult apply(RunContext context, JudgedResult judged) {
    if (!isDue(judged)) {
      return judged;
    }
    CheckedResult first = judged.checked();
    Mended mended =
        new Mender(context, judged.problem(), judged.chain(), judged.task()).mend(first);
    CheckedResult best = mended.checked();
    if (best.rounding().count() == 0) {
      best = best.with(first.rounding().done());
    }
    Violations.Violation fault = first.violations().worst();
    if (fault != null && first.violations().isGross() && !best.violations().isGross()) {
      context
          .notes()
          .add(
              "The engine's first point failed the check (" + fault.text() + ") and was repaired.");
    }
    Verdict verdict = Verdict.ofExact(best);
    if (verdict.isSolved() && mended.loss() > 0) {
      String loss = Words.amount(mended.loss());
      verdict = Verdict.doubtful("feasible solution, up to " + loss + " short of the best");
    }
    if (!mended.stands() && context.observer().interrupted()) {
      verdict = Verdict.ofLimit(Stop.INTERRUPT, verdict.feasible());
    }
    return judged.with(best).with(verdict);
  }

  private static boolean isDue(JudgedResult judged) {
    Violations violations = judged.checked().violations();
    return Results.isFeasible(judged.result())
        && !judged.isApproximated()
        && (violations.isGross() || (violations.breakConstraints() && judged.task().isDiscrete()));
  }

  private record Mender(RunContext context, Problem problem, Chain chain, Task task) {
    Mended mend(CheckedResult first) {
      Mended best = new Mended(first, 0);
      try {
        best = polished(first, problem.options());
        if (!best.stands() && first.result().status() == Status.OPTIMAL && context.halt() == null) {
          best = retried(best);
        }
      } catch (EngineException e) {
        context.notes().add("A solve to repair the point failed: " + e.getMessage());
      }
      return best;
    }

    private Mended polished(CheckedResult first, Options options) {
      if (!task.isDiscrete() || first.violations().isEmpty() || context.halt() != null) {
        return new Mended(first, 0);
      }
      Result rest = context.solveAside(FixedTask.at(task, first.result().primal()), options);
      if (!Results.isFeasible(rest)) {
        return new Mended(first, 0);
      }
      Result whole = Results.primalOnly(Results.completed(first.result(), rest));
      CheckedResult second = CheckedResult.of(problem, chain, whole);
      if (!second.violations().isMilderThan(first.violations())) {
        return new Mended(first, 0);
      }
      double loss = problem.loss(second.objective(), first.engineObjective());
      boolean matters = loss > Tolerance.OPTIMALITY * Math.max(1, Math.abs(second.objective()));
      return new Mended(second, matters ? loss : 0);
    }

    private Mended retried(Mended best) {
      Options tight = tightened(problem.options());
      Result again = context.solveAside(task, tight);
      if (again.status() != Status.OPTIMAL) {
        return best;
      }
      Mended other = polished(CheckedResult.of(problem, chain, again), tight);
      boolean better =
          other.stands()
              || (best.checked().violations().isGross()
                  && other.checked().violations().isMilderThan(best.checked().violations()));
      return better ? withOpenGap(other) : best;
    }

    /** At such tolerances an engine can say "optimal" while its own bound says otherwise. */
    private Mended withOpenGap(Mended mended) {
      CheckedResult checked = mended.checked();
      double gap = problem.loss(checked.objective(), checked.values().gap().bound());
      boolean chosen =
          problem.options().given().stream().anyMatch(option -> GAPS.contains(option.name()));
      boolean matters = gap > 2 * Tolerance.OPTIMALITY * Math.max(1, Math.abs(checked.objective()));
      return !chosen && matters && Double.isFinite(gap) && mended.loss() == 0
          ? new Mended(checked, gap)
          : mended;
    }
  }

  /** A tolerance that the user chose stays. */
  @SuppressWarnings("unchecked") // each of these options is a real number
  private static Options tightened(Options options) {
    Options tight = options;
    for (Option<?> option : EngineOptions.ALL) {
      if (TOLERANCES.contains(option.name()) && !options.isSet(option)) {
        tight = tight.with((Option<Double>) option, TIGHT);
      }
    }
    return tight;
  }
}
