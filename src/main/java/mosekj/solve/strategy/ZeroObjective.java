package mosekj.solve.strategy;

import java.util.Optional;
import java.util.Set;
import mosekj.convert.ConversionException;
import mosekj.convert.chain.Chain;
import mosekj.convert.chain.Steps;
import mosekj.convert.transform.DerivedModel;
import mosekj.convert.transform.Problem;
import mosekj.convert.transform.Stage;
import mosekj.convert.transform.Step;
import mosekj.convert.transform.geometric.LogVariables;
import mosekj.solve.check.CheckedResult;
import mosekj.solve.context.RunContext;
import mosekj.solve.verdict.JudgedResult;
import mosekj.solve.verdict.Verdict;
import mosekj.task.Stop;
import org.jspecify.annotations.Nullable;

/**
 * The logarithm of a maximized product leaves out the points where that product is 0. If no other
 * point is feasible, this solves the rows alone: they have no solution, or one such point is best.
 * A maximized variable that is free may also be negative. Then the model is solved as it is.
 */
record ZeroObjective(RunContext context, Strategy inner) implements Strategy {
  private static final double[] NONE = {};

  @Override
  public Optional<JudgedResult> solve(Problem problem) {
    Optional<JudgedResult> first = inner.solve(problem);
    if (first.isEmpty() || !first.get().verdict().isInfeasible() || isConclusive(first.get())) {
      return first;
    }
    JudgedResult positive = first.get();
    Stop stop = context.halt();
    if (stop != null) {
      return Optional.of(positive.with(Verdict.ofLimit(stop, false)));
    }
    JudgedResult answer = fromRows(problem, positive.chain());
    return answer != null
        ? Optional.of(answer)
        : inner.solve(problem.withOptions(problem.options().with(LogVariables.OPTION, false)));
  }

  private static boolean isConclusive(JudgedResult judged) {
    for (Step step : judged.chain().steps()) {
      if (!step.keepsFeasibility()) {
        return false;
      }
    }
    return true;
  }

  /** The problem whose objective is a number: the value that it has where the product is 0. */
  private static Problem flat(Problem problem, Chain chain) {
    double worst = chain.task().goal().sign() * Double.POSITIVE_INFINITY;
    DerivedModel derived = new DerivedModel(new Stage(problem, Set.of()));
    derived.setObjective(
        derived.body().addConstant(Steps.objectiveBefore(chain.steps(), worst)),
        problem.maximizes());
    return derived.build().problem();
  }

  /** Null if the rows alone do not settle the problem. */
  private @Nullable JudgedResult fromRows(Problem problem, Chain chain) {
    JudgedResult rows;
    try {
      rows = inner.solve(flat(problem, chain)).orElseThrow();
    } catch (ConversionException refusal) {
      return null;
    }
    if (!rows.checked().isSound()) {
      return rows;
    }
    // The check holds the model's objective to the flat one, which a negative value fails.
    CheckedResult checked = CheckedResult.of(problem, rows.chain(), rows.result());
    return checked.isSound()
        ? rows.with(checked.withDuals(NONE, NONE)).with(Verdict.OPTIMAL)
        : null;
  }
}
