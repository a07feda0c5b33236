package mosekj.solve.report;

import mosekj.option.Options;
import mosekj.solve.SolveOptions;
import mosekj.solve.verdict.JudgedResult;
import mosekj.task.Gap;
import mosekj.task.derive.Results;
import mosekj.text.Words;

/**
 * The dual bound of a discrete or nonconvex solve, and its distance from the point that is
 * returned.
 */
final class GapReport {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private GapReport() {}

  /** The objective is the index of the one that gets the suffixes. */
  static void report(JudgedResult judged, int objective, Suffixes suffixes, Message message) {
    Options options = judged.options();
    Gap gap = measured(judged);
    if (options.get(SolveOptions.BEST_BOUND)) {
      double none = judged.problem().maximizes() ? INFINITY : -INFINITY;
      double bound = Double.isNaN(gap.bound()) ? none : gap.bound();
      suffixes.ofProblemAndObjective("bestbound", bound, objective);
    }
    if (!isSearched(judged)) {
      return;
    }
    boolean known = !Double.isNaN(gap.bound()) && hasIncumbent(judged);
    double absolute = known ? gap.absolute() : INFINITY;
    double relative = known ? gap.relative() : INFINITY;
    int wanted = options.get(SolveOptions.RETURN_GAP);
    if ((wanted & 1) != 0) {
      suffixes.ofProblemAndObjective("relmipgap", relative, objective);
    }
    if ((wanted & 2) != 0) {
      suffixes.ofProblemAndObjective("absmipgap", absolute, objective);
    }
    if ((wanted & 4) == 0 && !judged.isNonconvex() && absolute > 0 && absolute < INFINITY) {
      message.add(
          "absmipgap=" + Words.number(absolute, 6) + ", relmipgap=" + Words.number(relative, 6));
    }
  }

  /** NaN where there is no search, no bound, or no point to measure from. */
  static Gap measured(JudgedResult judged) {
    Gap gap = judged.values().gap();
    if (!isSearched(judged)
        || !Double.isFinite(gap.bound())
        || Results.deniesOptimum(judged.result())) {
      return Gap.NONE;
    }
    if (!hasIncumbent(judged)) {
      return Gap.between(Double.NaN, gap.bound());
    }
    return Double.isNaN(gap.absolute() + gap.relative())
        ? Gap.between(judged.checked().engineObjective(), gap.bound())
        : gap;
  }

  private static boolean isSearched(JudgedResult judged) {
    return judged.task().isDiscrete() || judged.isNonconvex();
  }

  private static boolean hasIncumbent(JudgedResult judged) {
    return judged.checked().hasPoint() && Results.isFeasible(judged.result());
  }
}
