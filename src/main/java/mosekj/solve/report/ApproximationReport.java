package mosekj.solve.report;

import mosekj.solve.SolveOptions;
import mosekj.solve.verdict.JudgedResult;
import mosekj.task.Gap;
import mosekj.task.derive.Results;
import mosekj.text.Words;

/** Says what the search of a nonconvex model proved, and which terms left a gap. */
public final class ApproximationReport {
  private static final int DIGITS = 9;
  private static final double ROUNDING = 1e-8;

  private ApproximationReport() {}

  static void report(JudgedResult judged, Message message) {
    if (judged.problem().hasObjective() && !Results.deniesOptimum(judged.result())) {
      message.add("Nonconvex model: " + standing(judged));
    }
    if (judged.isApproximated()) {
      message.add(judged.chain().approximationNotice());
    }
  }

  /** Words such as "value 8, bound 7.96, gap 0.04 (0.5%)". */
  public static String standing(JudgedResult judged) {
    double value = judged.checked().objective();
    Gap gap = Gap.between(value, judged.values().gap().bound());
    String text =
        (Double.isFinite(value) ? "value " + Words.number(value, DIGITS) : "no point")
            + (Double.isFinite(gap.bound())
                ? ", bound " + Words.number(gap.bound(), DIGITS)
                : ", no bound");
    if (Double.isNaN(gap.absolute()) || (judged.options().get(SolveOptions.RETURN_GAP) & 4) != 0) {
      return text;
    }
    // A share says nothing of mere rounding, or beside a value that is 0 as far as anybody knows.
    boolean telling = gap.relative() > ROUNDING && gap.absolute() < Math.abs(value);
    return text
        + ", gap "
        + Words.amount(gap.absolute())
        + (telling ? " (" + Words.amount(100 * gap.relative()) + "%)" : "");
  }
}
