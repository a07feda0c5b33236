package mosekj.solve.followup;

import mosekj.ampl.ResultCode;
import mosekj.option.Options;
import mosekj.solve.CheckOptions;
import mosekj.solve.check.SolutionCheck;
import mosekj.solve.check.Violations;
import mosekj.solve.context.RunContext;
import mosekj.solve.verdict.JudgedResult;
import mosekj.solve.verdict.Verdict;
import mosekj.task.derive.Results;

/** The check that the sol:chk: options ask for. Under sol:chk:fail, any violation fails the run. */
final class RequestedCheck implements FollowUp {
  @Override
  public After after() {
    return After.LAST_SOLVE;
  }

  @Override
  public JudgedResult apply(RunContext context, JudgedResult judged) {
    Options options = judged.options();
    boolean offered = judged.verdict().feasible() || Results.isFeasible(judged.result());
    if (!judged.checked().hasPoint() || !(offered || options.get(CheckOptions.INFEASIBLE))) {
      return judged;
    }
    Violations violations =
        new SolutionCheck(judged.problem(), judged.chain(), judged.result())
            .reported(judged.checked());
    JudgedResult told =
        judged.with(new JudgedResult.Diagnosis(violations, judged.diagnosis().subset()));
    return options.get(CheckOptions.FAIL) && !violations.isEmpty()
        ? told.with(new Verdict(ResultCode.CHECK_FAILED, "the solution check failed", false))
        : told;
  }
}
