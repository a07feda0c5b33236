package mosekj.solve.strategy;

import java.util.Arrays;
import mosekj.convert.Conversion;
import mosekj.convert.ConversionException;
import mosekj.convert.ConvertOptions;
import mosekj.convert.transform.ModelRows;
import mosekj.convert.transform.Problem;
import mosekj.engine.EngineException;
import mosekj.model.Columns;
import mosekj.model.Graph;
import mosekj.model.Model;
import mosekj.model.Objective;
import mosekj.model.Op;
import mosekj.model.Rows;
import mosekj.model.Start;
import mosekj.option.Options;
import mosekj.solve.check.CheckedResult;
import mosekj.solve.check.ModelCheck;
import mosekj.solve.check.Tolerance;
import mosekj.solve.check.TolerantEvaluator;
import mosekj.solve.context.RunContext;
import mosekj.solve.verdict.JudgedResult;
import mosekj.solve.verdict.Verdict;
import mosekj.task.Result;
import mosekj.task.derive.Results;
import mosekj.task.derive.RowsBuilder;

/**
 * Where nothing is to be optimized, any point of the true model is an exact answer. This closes in
 * on one, by ever finer approximations on ever smaller boxes around the last point.
 */
final class BoxRefinement {
  private static final int MOST_ROUNDS = 5;
  private static final double FIRST_RADIUS = 0.1;
  private static final double BOX_SHRINKS = 10;
  private static final double ERROR_SHRINKS = 50;
  private static final double LEAST_ERROR = 1e-9;

  private BoxRefinement() {}

  static boolean isDue(JudgedResult answer) {
    if (!answer.approximated() || !answer.verdict().isSolved()) {
      return false;
    }
    Problem problem = answer.problem();
    if (!problem.hasObjective()) {
      return true;
    }
    Objective objective = problem.model().objectives().get(problem.objective());
    int node = objective.expression();
    return (node == Graph.NONE || problem.model().graph().op(node) == Op.CONSTANT)
        && Arrays.stream(objective.value()).allMatch(cost -> cost == 0);
  }

  /** An exact answer if one is found, else the one given. */
  static JudgedResult refine(RunContext session, JudgedResult first) {
    Problem problem = first.problem();
    Conversion conversion = first.conversion();
    CheckedResult candidate = first.candidate();
    double radius = FIRST_RADIUS;
    double error = problem.options().get(ConvertOptions.APPROXIMATION_TOLERANCE);
    for (int round = 0; !satisfies(problem, candidate.point()); round++) {
      if (round == MOST_ROUNDS || session.halt() != null) {
        return first;
      }
      error = Math.max(error / ERROR_SHRINKS, LEAST_ERROR);
      Options finer = problem.options().with(ConvertOptions.APPROXIMATION_TOLERANCE, error);
      Model box = boxed(problem.model(), candidate.point(), radius);
      radius /= BOX_SHRINKS;
      try {
        conversion = session.convert(new Problem(box, problem.objective(), finer));
        Result result = session.solveAside(conversion.task(), finer);
        if (!Results.isFeasible(result)) {
          return first;
        }
        candidate = CheckedResult.of(problem, conversion, Results.primalOnly(result));
      } catch (ConversionException | EngineException e) {
        return first; // it stands as what it says it is: approximated
      }
    }
    session.notes().add("Found on linear pieces, and verified on the true model.");
    return new JudgedResult(problem, conversion, first.choice(), candidate, Verdict.OPTIMAL, false);
  }

  private static boolean satisfies(Problem problem, double[] x) {
    Tolerance tolerance = Tolerance.of(problem.options());
    return ModelCheck.passes(
        problem, TolerantEvaluator.forgiving(problem.model(), x, tolerance), tolerance);
  }

  /** A complemented variable is boxed by a row, since its bounds are part of the condition. */
  private static Model boxed(Model model, double[] x, double radius) {
    Columns columns = model.columns();
    Rows own = model.rows();
    boolean[] complemented = new boolean[x.length];
    for (int j : own.complement()) {
      if (j >= 0) {
        complemented[j] = true;
      }
    }
    RowsBuilder rows = ModelRows.after(own);
    double[] lower = columns.lower().clone();
    double[] upper = columns.upper().clone();
    for (int j = 0; j < x.length; j++) {
      double reach = radius * Math.max(1, Math.abs(x[j]));
      if (complemented[j]) {
        rows.term(j, 1);
        rows.close(x[j] - reach, x[j] + reach);
      } else if (!columns.integer()[j]) {
        lower[j] = Math.max(lower[j], x[j] - reach);
        upper[j] = Math.min(upper[j], x[j] + reach);
      }
    }

    return new Model(
        new Columns(lower, upper, columns.integer()),
        ModelRows.of(rows, own.expression(), own.complement()),
        model.logicals(),
        model.objectives(),
        model.graph(),
        model.variableSuffixes(),
        Start.NONE,
        model.names());
  }
}
