package mosekj.solve.strategy;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import mosekj.convert.ConvertOptions;
import mosekj.convert.Exactness;
import mosekj.convert.chain.Chain;
import mosekj.convert.transform.Problem;
import mosekj.convert.transform.Step;
import mosekj.convert.transform.indefinite.Mended;
import mosekj.solve.check.CheckedResult;
import mosekj.solve.context.RunContext;
import mosekj.solve.followup.FollowUps;
import mosekj.solve.verdict.JudgedResult;
import mosekj.text.Words;

/**
 * Says how much a quadratic was mended, and what that can do to the objective. Where it turns out
 * to be more than a hair, the model is solved again as it is written.
 */
record WeighMending(RunContext context, Strategy inner) implements Strategy {
  private static final int MOST_PLACES = 3;

  @Override
  public Optional<JudgedResult> solve(Problem problem) {
    Optional<JudgedResult> solved = inner.solve(problem);
    List<Step> steps = solved.isEmpty() ? List.of() : solved.get().chain().steps();
    for (Step step : steps) {
      if (step instanceof Mended mended) {
        // After another step, the task is one round of a strategy, and cannot be solved by itself.
        boolean isFirst = steps.indexOf(step) == 0;
        return weigh(
            problem, isFirst ? ontoEqualities(solved.get(), mended) : solved.get(), mended);
      }
    }
    return solved;
  }

  private Optional<JudgedResult> weigh(Problem problem, JudgedResult judged, Mended mended) {
    if (matters(judged, mended) && context.halt() == null) {
      return inner.solve(
          problem.withOptions(problem.options().with(ConvertOptions.CONVEXITY_TOLERANCE, 0.0)));
    }
    context.notes().add(amount(mended) + effects(judged, mended));
    return Optional.of(judged);
  }

  /** A point of a mended equality misses the written one. The next makes up for that amount. */
  private JudgedResult ontoEqualities(JudgedResult first, Mended mended) {
    CheckedResult checked = first.checked();
    if (first.exactness() != Exactness.RELAXATION
        || !checked.hasPoint()
        || checked.violations().isEmpty()
        || context.halt() != null) {
      return first;
    }
    Mended moved = mended.agreeingAt(checked.point());
    Optional<JudgedResult> second = inner.solve(moved.stage().problem());
    if (second.isEmpty()
        || second.get().chain().isApproximation()
        || !second.get().verdict().isSolved()) {
      return first;
    }
    JudgedResult next = second.get();
    Chain chain = next.chain().after(moved);
    return FollowUps.afterEverySolve(
        context, JudgedResult.of(first.problem(), chain, next.choice(), next.result()));
  }

  /**
   * A mended equality may still miss the one that was written. And over wide bounds a hair of
   * curvature can outweigh all else: x² - 2.00005·x·y + y² reaches -50 on [0, 1000]². A user who
   * set the tolerance has accepted that.
   */
  private static boolean matters(JudgedResult judged, Mended mended) {
    CheckedResult checked = judged.checked();
    if (!checked.isSound()) {
      return checked.hasPoint() && mended.rows().length > 0;
    }
    Mended.Effect effect = mended.effect(checked.point(), 1, judged.values().dual());
    double squaresAtPoint = effect.atPoint() / mended.share();
    return Double.isFinite(effect.most())
        && effect.most() > Math.max(Math.abs(checked.objective()), squaresAtPoint)
        && !judged.options().isSet(ConvertOptions.CONVEXITY_TOLERANCE);
  }

  private static String amount(Mended mended) {
    return "A quadratic in "
        + Words.some(mended.places(), MOST_PLACES, ", ")
        + " was a hair indefinite, and was mended: its squares grew by a share of "
        + Words.amount(mended.share())
        + " (cvt:psdtol).";
  }

  /** Without duals it is not known what a row is worth, so its own change is given. */
  private static String effects(JudgedResult judged, Mended mended) {
    if (!judged.checked().hasPoint()) {
      return "";
    }
    double[] point = judged.checked().point();
    double[] duals = judged.values().dual();
    Mended.Effect onObjective = mended.effect(point, 1, duals);
    if (duals.length > 0 || mended.rows().length == 0) {
      return sentence("the objective", onObjective);
    }
    double[] ones = new double[judged.problem().model().rows().count()];
    Arrays.fill(ones, 1);
    return sentence("the rows", mended.effect(point, 0, ones))
        + (onObjective.most() > 0 ? sentence("the objective", onObjective) : "");
  }

  private static String sentence(String what, Mended.Effect effect) {
    return " That moves "
        + what
        + " by "
        + Words.amount(effect.atPoint())
        + " at this point, and by at most "
        + (Double.isFinite(effect.most())
            ? Words.amount(effect.most()) + " within the bounds."
            : "k^2 times that at a point k times as far out.");
  }
}
