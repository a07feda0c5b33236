package mosekj.solve.ratio;

import java.util.Optional;
import java.util.function.Function;
import mosekj.convert.ConversionException;
import mosekj.convert.Exactness;
import mosekj.convert.transform.Problem;
import mosekj.convert.transform.ratio.Subproblem;
import mosekj.engine.parameters.AccuracyOptions;
import mosekj.engine.parameters.SafeSettings;
import mosekj.option.Options;
import mosekj.solve.SolveOptions;
import mosekj.solve.context.RunContext;
import mosekj.solve.verdict.JudgedResult;
import org.jspecify.annotations.Nullable;

/**
 * Solves subproblems.
 *
 * @param options the user's
 * @param exact gives an answer only for a problem that needs no approximation
 */
record SubproblemSolver(
    RunContext context, Function<Problem, Optional<JudgedResult>> exact, Options options) {
  /** Whether the subproblem has an exact task, or a relaxation that may settle it. */
  boolean canSolve(Subproblem subproblem) {
    return canSolve(subproblem.stage().problem());
  }

  private boolean canSolve(Problem problem) {
    return context.convert(problem).reaches(Exactness.RESTRICTION)
        || !context.relaxations(problem).isEmpty();
  }

  /** Null if the subproblem has no exact answer. A discrete one stops at the relative gap. */
  @Nullable Round solve(Subproblem subproblem, double gap) {
    Options own =
        SafeSettings.withoutObjectiveCuts(options)
            .with(SolveOptions.REPORT_CONVERSION, false)
            .with(SolveOptions.SENSITIVITY, false)
            .with(AccuracyOptions.RELATIVE_GAP, gap)
            .with(AccuracyOptions.ABSOLUTE_GAP, 0.0);
    Problem problem = subproblem.stage().problem().withOptions(own);
    try {
      return canSolve(problem)
          ? exact.apply(problem).map(judged -> Round.of(subproblem, judged)).orElse(null)
          : null;
    } catch (ConversionException refusal) {
      return null; // its relaxations did not settle it
    }
  }

  /** Prints a line under tech:outlev_mp. */
  void report(String line) {
    if (options.get(SolveOptions.REPORT_CONVERSION)) {
      context.observer().print(line);
    }
  }
}
