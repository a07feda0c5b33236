package mosekj.solve.strategy;

import java.util.Arrays;
import java.util.Optional;
import mosekj.convert.ConvertOptions;
import mosekj.convert.transform.Problem;
import mosekj.convert.transform.Step;
import mosekj.convert.transform.indefinite.Mended;
import mosekj.solve.check.CheckedResult;
import mosekj.solve.context.RunContext;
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
    if (solved.isEmpty()) {
      return solved;
    }
    for (Step step : solved.get().chain().steps()) {
      if (step instanceof Mended mended) {
        if (matters(solved.get(), mended) && context.halt() == null) {
          return inner.solve(
              problem.withOptions(problem.options().with(ConvertOptions.CONVEXITY_TOLERANCE, 0.0)));
        }
        context.notes().add(amount(mended) + effects(solved.get(), mended));
      }
    }
    return solved;
  }

  /**
   * A mended equality may miss the one that was written. And over wide bounds a hair of curvature
   * can outweigh all else: x² - 2.00005·x·y + y² reaches -50 on [0, 1000]². A user who set the
   * tolerance has accepted that.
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
