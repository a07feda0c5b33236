package mosekj.solve.strategy;

import java.util.Arrays;
import java.util.Optional;
import mosekj.convert.ConvertOptions;
import mosekj.convert.transform.Problem;
import mosekj.convert.transform.Step;
import mosekj.convert.transform.indefinite.Mended;
import mosekj.solve.context.RunContext;
import mosekj.solve.verdict.JudgedResult;
import mosekj.text.Words;

/**
 * Says how much a quadratic was mended, and what that can do to the objective. Over wide bounds
 * even a hair of curvature can outweigh all else: x² - 2.00005·x·y + y² reaches -50 on [0, 1000]².
 * Such a model is solved again as it is written, unless the user chose the tolerance.
 */
record WeighMending(RunContext context, Strategy inner) implements Strategy {
  private static final int MOST_PLACES = 3;

  @Override
  public Optional<JudgedResult> solve(Problem problem) {
    Optional<JudgedResult> solved = inner.solve(problem);
    if (solved.isPresent()) {
      for (Step step : solved.get().chain().steps()) {
        if (step instanceof Mended mended) {
          return weigh(problem, solved.get(), mended);
        }
      }
    }
    return solved;
  }

  private Optional<JudgedResult> weigh(Problem problem, JudgedResult judged, Mended mended) {
    String note =
        "A quadratic in "
            + Words.some(mended.places(), MOST_PLACES, ", ")
            + " was a hair indefinite, and was mended: its squares grew by a share of "
            + Words.amount(mended.share())
            + " (cvt:psdtol).";
    if (!judged.checked().hasPoint() || !problem.hasObjective()) {
      context.notes().add(note);
      return Optional.of(judged);
    }
    double[] point = judged.checked().point();
    double[] duals = judged.values().dual();
    Mended.Effect effect = mended.effect(point, 1, duals);
    double size =
        Math.max(Math.abs(judged.checked().objective()), effect.atPoint() / mended.share());
    if (Double.isFinite(effect.most())
        && effect.most() > size
        && !problem.options().isSet(ConvertOptions.CONVEXITY_TOLERANCE)) {
      return inner.solve(
          problem.withOptions(problem.options().with(ConvertOptions.CONVEXITY_TOLERANCE, 0.0)));
    }
    if (duals.length == 0 && mended.rows().length > 0) {
      // With no duals, what a row is worth in the objective is not known.
      double[] ones = new double[problem.model().rows().count()];
      Arrays.fill(ones, 1);
      note += sentence("the rows", mended.effect(point, 0, ones));
    }
    boolean known = duals.length > 0 || effect.most() > 0;
    context.notes().add(known ? note + sentence("the objective", effect) : note);
    return Optional.of(judged);
  }

  private static String sentence(String what, Mended.Effect effect) {
    return " That moves "
        + what
        + " by "
        + Words.amount(effect.atPoint())
        + " at this point, and "
        + (Double.isFinite(effect.most())
            ? "by at most " + Words.amount(effect.most()) + " within the bounds."
            : "by at most k^2 times that at a point k times as far out.");
  }
}
