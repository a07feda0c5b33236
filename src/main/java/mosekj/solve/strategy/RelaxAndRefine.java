package mosekj.solve.strategy;

import java.util.Optional;
import mosekj.convert.chain.Chain;
import mosekj.convert.transform.Problem;
import mosekj.solve.Observer;
import mosekj.solve.context.RunContext;
import mosekj.solve.followup.LocalDuals;
import mosekj.solve.followup.StrictMargin;
import mosekj.solve.global.GlobalSearch;
import mosekj.solve.verdict.JudgedResult;

/** The last resort, for a problem that no task stands for exactly: a {@link GlobalSearch}. */
record RelaxAndRefine(RunContext context) implements Strategy {
  @Override
  public Optional<JudgedResult> solve(Problem problem) {
    Chain chain = context.convert(problem).orElseThrow();
    context.observer().phase(Observer.Phase.SOLVING);
    JudgedResult found = GlobalSearch.solve(context, problem, chain, WarmStarts.of(chain));
    context.observer().phase(Observer.Phase.CHECKING);
    // The other steps after a solve would take the exact part of the model for the whole.
    JudgedResult judged = new StrictMargin().apply(context, found);
    return Optional.of(judged.verdict().isUnbounded() ? judged : LocalDuals.of(context, judged));
  }
}
