package mosekj.solve.check;

import mosekj.convert.chain.Chain;
import mosekj.convert.transform.Problem;
import mosekj.model.Model;
import mosekj.task.Result;
import mosekj.task.derive.Results;

/**
 * An engine's result, with its point carried back to the model and checked there.
 *
 * @param result in the terms of the task
 * @param values the same in the terms of the model
 * @param point the user's variables as they would be returned; empty if the result has none
 * @param objective the model's own objective at the point
 * @param engineObjective the same as the task has it at the engine's point
 * @param violations those that decide whether the point stands
 */
public record CheckedResult(
    Result result,
    Result values,
    boolean hasPoint,
    double[] point,
    double objective,
    double engineObjective,
    Rounding rounding,
    Violations violations) {

  public static CheckedResult of(Problem problem, Chain chain, Result result) {
    Model model = problem.model();
    Result values = chain.postsolve(result);
    boolean noVariables = chain.task().variables().count() == 0;
    if (result.primal().length == 0 && !(noVariables && Results.isFeasible(result))) {
      return new CheckedResult(
          result,
          values,
          false,
          new double[0],
          Double.NaN,
          Double.NaN,
          new Rounding(0, 0, 0),
          new Violations());
    }
    double[] x = Points.snapped(model, values.primal());
    Rounding rounding = Rounding.of(model, x, problem.options());
    double[] whole = Points.withWholeIntegers(model, x);
    CheckedResult given =
        at(problem, chain, result, values, rounding.moves() ? whole : x, rounding);
    if (given.violations().isGross()
        || chain.isApproximation()
        || !Points.differ(given.point(), whole)) {
      return given;
    }
    // A binary at 0.0000005 passes for 0, yet lets 0.5 through "x <= 1000000 b" for nothing.
    CheckedResult rounded = at(problem, chain, result, values, whole, rounding.done());
    return rounded.violations().isGross() ? rounded : given;
  }

  public CheckedResult with(Rounding other) {
    return new CheckedResult(
        result, values, hasPoint, point, objective, engineObjective, other, violations);
  }

  public CheckedResult withValues(Result other) {
    return new CheckedResult(
        result, other, hasPoint, other.primal(), objective, engineObjective, rounding, violations);
  }

  private static CheckedResult at(
      Problem problem, Chain chain, Result result, Result values, double[] x, Rounding rounding) {
    TolerantEvaluator evaluator =
        TolerantEvaluator.forgiving(problem.model(), x, Tolerance.of(problem.options()));
    SolutionCheck check = new SolutionCheck(problem, chain, result);
    double objective = check.objective(evaluator);
    Violations violations = check.decisive(evaluator, objective);
    return new CheckedResult(
        result, values, true, x, objective, check.engineObjective(), rounding, violations);
  }
}
