package mosekj.solve.followup;

import mosekj.ampl.ResultCode;
import mosekj.solve.check.Rounding;
import mosekj.solve.context.RunContext;
import mosekj.solve.verdict.JudgedResult;
import mosekj.solve.verdict.Verdict;

/** Bit 2 of mip:round: a code of its own for an optimum whose integers were not quite whole. */
final class RoundingCode implements FollowUp {
  @Override
  public After after() {
    return After.LAST_SOLVE;
  }

  @Override
  public JudgedResult apply(RunContext context, JudgedResult judged) {
    Rounding rounding = judged.checked().rounding();
    if (!rounding.changesCode() || !judged.verdict().isSolved()) {
      return judged;
    }
    String text = judged.verdict().text();
    return judged.with(
        rounding.moves()
            ? new Verdict(ResultCode.ROUNDED, text + ", after rounding", true)
            : new Verdict(ResultCode.NOT_INTEGRAL, text + ", with nonintegral values", true));
  }
}
