package mosekj.solve.strategy;

import java.util.Arrays;
import java.util.Optional;
import mosekj.convert.ConvertOptions;
import mosekj.convert.Exactness;
import mosekj.convert.chain.Attempt;
import mosekj.convert.chain.Chain;
import mosekj.convert.transform.ModelRows;
import mosekj.convert.transform.Problem;
import mosekj.engine.EngineException;
import mosekj.model.Columns;
import mosekj.model.Graph;
import mosekj.model.Model;
import mosekj.model.Objective;
import mosekj.model.Op;
import mosekj.model.Start;
import mosekj.option.Options;
import mosekj.solve.check.ModelCheck;
import mosekj.solve.check.Tolerance;
import mosekj.solve.context.RunContext;
import mosekj.solve.verdict.JudgedResult;
import mosekj.solve.verdict.Verdict;
import mosekj.task.Result;
import mosekj.task.derive.Results;

/**
 * Where nothing is to be optimized, any point of the true model is an exact answer. This closes in
 * on one, by ever finer approximations on ever smaller boxes around the last point.
 */
record BoxRefinement(RunContext context, Strategy inner) implements Strategy {
  private static final int MOST_ROUNDS = 5;
  private static final double FIRST_RADIUS = 0.1;
  private static final double BOX_SHRINKS = 10;
  private static final double ERROR_SHRINKS = 50;
  private static final double LEAST_ERROR = 1e-9;

  @Override
  public Optional<JudgedResult> solve(Problem problem) {
    Optional<JudgedResult> first = inner.solve(problem);
    return first.isPresent() && isDue(first.get()) ? Optional.of(refine(first.get())) : first;
  }

  private static boolean isDue(JudgedResult judged) {
    if (!judged.isApproximated() || !judged.verdict().isSolved()) {
      return false;
    }
    Problem problem = judged.problem();
    if (!problem.hasObjective()) {
      return true;
    }
    Objective objective = problem.model().objectives().get(problem.objective());
    int node = objective.expression();
    return (node == Graph.NONE || problem.model().graph().op(node) == Op.CONSTANT)
        && Arrays.stream(objective.value()).allMatch(cost -> cost == 0);
  }

  /** An exact answer if one is found, else the one given. */
  private JudgedResult refine(JudgedResult first) {
    Problem problem = first.problem();
    JudgedResult best = first;
    double radius = FIRST_RADIUS;
    double error = problem.options().get(ConvertOptions.APPROXIMATION_TOLERANCE);
    for (int round = 0;
        !ModelCheck.passes(problem, best.checked().yardstick(), Tolerance.of(problem.options()));
        round++) {
      if (round == MOST_ROUNDS || context.halt() != null) {
        return first;
      }
      error = Math.max(error / ERROR_SHRINKS, LEAST_ERROR);
      Options finer = problem.options().with(ConvertOptions.APPROXIMATION_TOLERANCE, error);
      Model box = boxed(problem.model(), best.checked().point(), radius);
      radius /= BOX_SHRINKS;
      if (!(context.convert(new Problem(box, problem.objective(), finer))
          instanceof Attempt.Converted converted)) {
        return first;
      }
      Chain chain = converted.chain();
      try {
        Result result = context.solveAside(chain.task(), finer);
        if (!Results.isFeasible(result)) {
          return first;
        }
        best = JudgedResult.of(problem, chain, first.choice(), Results.primalOnly(result));
      } catch (EngineException e) {
        return first; // it stands as what it says it is: approximated
      }
    }
    context.notes().add("Found on linear pieces, and verified on the true model.");
    return best.with(Verdict.OPTIMAL).with(Exactness.EXACT);
  }

  private static Model boxed(Model model, double[] x, double radius) {
    Columns columns = model.columns();
    double[] lower = columns.lower().clone();
    double[] upper = columns.upper().clone();
    for (int j = 0; j < x.length; j++) {
      if (!columns.integer()[j]) {
        double reach = radius * Math.max(1, Math.abs(x[j]));
        lower[j] = Math.max(lower[j], x[j] - reach);
        upper[j] = Math.min(upper[j], x[j] + reach);
      }
    }
    return ModelRows.within(model, new Columns(lower, upper, columns.integer()))
        .withSuffixes(model.variableSuffixes())
        .withStart(Start.NONE);
  }
}
