package mosekj.solve.followup;

import java.util.Optional;
import mosekj.ampl.ResultCode;
import mosekj.solve.Observer;
import mosekj.solve.SolveOptions;
import mosekj.solve.context.RunContext;
import mosekj.solve.global.GlobalSearch;
import mosekj.solve.iis.IisSearch;
import mosekj.solve.iis.InfeasibleSubset;
import mosekj.solve.verdict.JudgedResult;
import mosekj.solve.verdict.Verdict;

/** alg:iisfind: searches an infeasible model for an irreducible infeasible subset. */
final class IisDiagnosis implements FollowUp {
  @Override
  public After after() {
    return After.LAST_SOLVE;
  }

  @Override
  public JudgedResult apply(RunContext context, JudgedResult judged) {
    if (!judged.verdict().isInfeasible() || !judged.options().get(SolveOptions.FIND_IIS)) {
      return judged;
    }
    context.observer().phase(Observer.Phase.DIAGNOSING);
    InfeasibleSubset subset =
        IisSearch.run(
            context,
            judged.problem(),
            judged.chain(),
            judged.values().dualRay(),
            (part, chain) -> GlobalSearch.feasibility(context, part, chain));
    int code =
        subset.failure().isEmpty() ? ResultCode.INFEASIBLE_IIS : ResultCode.INFEASIBLE_IIS_FAILED;
    return judged
        .with(new JudgedResult.Diagnosis(judged.diagnosis().violations(), Optional.of(subset)))
        .with(new Verdict(code, judged.verdict().text(), false));
  }
}
