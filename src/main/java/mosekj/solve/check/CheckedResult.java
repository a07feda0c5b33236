package mosekj.solve.check;

import mosekj.convert.Conversion;
import mosekj.convert.transform.Problem;
import mosekj.model.Model;
import mosekj.task.Result;
import mosekj.task.derive.Results;

/**
 * An engine's result, with its point carried back to the model and checked there.
 *
 * @param point the user's variables as they would be returned; empty if the result has none
 * @param objective the model's own objective at the point
 * @param engineObjective the task's objective at the engine's point
 * @param findings those that decide whether the point stands
 */
public record CheckedResult(
    Result result,
    boolean hasPoint,
    double[] point,
    double objective,
    double engineObjective,
    Rounding rounding,
    Violations findings) {

  public static CheckedResult of(Problem problem, Conversion conversion, Result result) {
    Model model = problem.model();
    boolean noVariables = conversion.task().variables().count() == 0;
    if (result.primal().length == 0 && !(noVariables && Results.isFeasible(result))) {
      return new CheckedResult(
          result,
          false,
          new double[0],
          Double.NaN,
          Double.NaN,
          new Rounding(0, 0, 0),
          new Violations());
    }
    double[] x = Points.snapped(model, conversion.primal(result));
    Rounding rounding = Rounding.of(model, x, problem.options());
    double[] whole = Points.withWholeIntegers(model, x);
    CheckedResult given = at(problem, conversion, result, rounding.moves() ? whole : x, rounding);
    if (given.findings().isGross()
        || !conversion.approximations().isEmpty()
        || !Points.differ(given.point(), whole)) {
      return given;
    }
    // A binary at 0.0000005 passes for 0, yet lets 0.5 through "x <= 1000000 b" for nothing.
    CheckedResult rounded = at(problem, conversion, result, whole, rounding.done());
    return rounded.findings().isGross() ? rounded : given;
  }

  public CheckedResult with(Rounding other) {
    return new CheckedResult(result, hasPoint, point, objective, engineObjective, other, findings);
  }

  private static CheckedResult at(
      Problem problem, Conversion conversion, Result result, double[] x, Rounding rounding) {
    TolerantEvaluator readings =
        TolerantEvaluator.forgiving(problem.model(), x, Tolerance.of(problem.options()));
    SolutionCheck check = new SolutionCheck(problem, conversion, result);
    double objective = check.objective(readings);
    Violations findings = check.decisive(readings, objective);
    return new CheckedResult(
        result, true, x, objective, check.engineObjective(), rounding, findings);
  }
}
