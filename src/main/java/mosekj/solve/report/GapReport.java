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
    boolean searched = judged.task().isDiscrete() || judged.isNonconvex();
    Gap gap = judged.values().gap();
    boolean known =
        searched && Double.isFinite(gap.bound()) && !Results.deniesOptimum(judged.result());
    if (options.get(SolveOptions.BEST_BOUND)) {
      double none = judged.problem().maximizes() ? INFINITY : -INFINITY;
      suffixes.ofProblemAndObjective("bestbound", known ? gap.bound() : none, objective);
    }
    if (!searched) {
      return;
    }
    double absolute = INFINITY;
    double relative = INFINITY;
    if (known && judged.checked().hasPoint() && Results.isFeasible(judged.result())) {
      Gap measured =
          Double.isNaN(gap.absolute() + gap.relative())
              ? Gap.between(judged.checked().engineObjective(), gap.bound())
              : gap;
      absolute = measured.absolute();
      relative = measured.relative();
    }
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
}
