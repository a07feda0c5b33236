package mosekj.solve.check;

import mosekj.convert.chain.Chain;
import mosekj.convert.transform.Problem;
import mosekj.model.Model;
import mosekj.task.Result;
import mosekj.task.ResultBuilder;
import mosekj.task.derive.Results;

/**
 * An engine's result, with its point carried back to the model and checked there.
 *
 * @param result in the terms of the task
 * @param values the same in the terms of the model
 * @param point the user's variables as they would be returned; empty if the result has none
 * @param objective the model's own objective at the point
 * @param engineObjective the same as the task has it at the engine's point
 * @param yardstick the model's sizes at the point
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
    Yardstick yardstick,
    Violations violations) {

  public static CheckedResult of(Problem problem, Chain chain, Result result) {
    return of(problem, chain, result, Yardstick.Method.of(chain.task(), result));
  }

  /** For a result whose point may come from a variant of the task, and so by another method. */
  public static CheckedResult of(
      Problem problem, Chain chain, Result result, Yardstick.Method method) {
    Model model = problem.model();
    Result values = chain.postsolve(result);
    boolean noVariables = chain.task().variables().count() == 0;
    if (result.primal().length == 0 && !(noVariables && Results.isFeasible(result))) {
      Yardstick none = yardstick(problem, chain, result.primal(), method);
      return new CheckedResult(
          result,
          values,
          false,
          result.primal(),
          Double.NaN,
          Double.NaN,
          new Rounding(0, 0, 0),
          none,
          new Violations());
    }
    double[] x = Points.snapped(model, values.primal());
    Rounding rounding = Rounding.of(model, x, problem.options());
    double[] whole = Points.withWholeIntegers(model, x);
    SolutionCheck check = new SolutionCheck(problem, chain, result);
    CheckedResult given =
        at(
            check,
            result,
            values,
            yardstick(problem, chain, rounding.moves() ? whole : x, method),
            rounding);
    if (given.violations().isGross() || !Points.differ(given.point(), whole)) {
      return given;
    }
    // A binary at 0.0000005 passes for 0, yet lets 0.5 through "x <= 1000000 b" for nothing.
    CheckedResult rounded =
        at(check, result, values, yardstick(problem, chain, whole, method), rounding.done());
    return rounded.violations().isGross() ? rounded : given;
  }

  /** Whether there is a point, and it can be offered as feasible. */
  public boolean isSound() {
    return hasPoint && !violations.isGross();
  }

  public CheckedResult with(Rounding other) {
    return new CheckedResult(
        result, values, hasPoint, point, objective, engineObjective, other, yardstick, violations);
  }

  /** The same with other values for the model; their point becomes the one that is returned. */
  public CheckedResult withValues(Result other) {
    return new CheckedResult(
        result,
        other,
        hasPoint,
        other.primal(),
        objective,
        engineObjective,
        rounding,
        yardstick,
        violations);
  }

  public CheckedResult withDuals(double[] duals, double[] reducedCosts) {
    return withValues(new ResultBuilder(values).primal(point).duals(duals, reducedCosts).build());
  }

  private static Yardstick yardstick(
      Problem problem, Chain chain, double[] x, Yardstick.Method method) {
    Tolerance tolerance = Tolerance.of(problem.options());
    return new Yardstick(
        problem, chain.task(), TolerantEvaluator.forgiving(problem.model(), x, tolerance), method);
  }

  private static CheckedResult at(
      SolutionCheck check, Result result, Result values, Yardstick yardstick, Rounding rounding) {
    double objective = check.objective(yardstick.evaluator());
    Violations violations = check.decisive(yardstick, objective);
    double[] x = yardstick.evaluator().point();
    return new CheckedResult(
        result,
        values,
        true,
        x,
        objective,
        check.engineObjective(),
        rounding,
        yardstick,
        violations);
  }
}
