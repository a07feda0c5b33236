package mosekj.solve.followup;

import mosekj.engine.EngineException;
import mosekj.engine.parameters.SafeSettings;
import mosekj.option.Options;
import mosekj.solve.SolveOptions;
import mosekj.solve.check.CheckedResult;
import mosekj.solve.check.Tolerance;
import mosekj.solve.context.RunContext;
import mosekj.solve.verdict.JudgedResult;
import mosekj.solve.verdict.Verdict;
import mosekj.task.Matrix;
import mosekj.task.Result;
import mosekj.task.Status;
import mosekj.task.Task;
import mosekj.task.derive.FixedTask;
import mosekj.task.derive.Results;

/**
 * Where no disjunction could stand in for a huge big-M, presolve can cut off the optimum, and no
 * check of the point shows it. So a short second solve without presolve looks for a better point.
 */
final class BigMSecondSolve implements FollowUp {
  /** Coefficients of one row that differ by more have made HiGHS miss the optimum. */
  private static final double WIDEST = 1e6;

  /** The second solve gets as long as all solves so far, and this many seconds more. */
  private static final double GRACE = 2;

  @Override
  public After after() {
    return After.EVERY_SOLVE;
  }

  @Override
  public JudgedResult apply(RunContext context, JudgedResult judged) {
    Task task = judged.task();
    if (!(judged.verdict().isSolved() || judged.verdict().isInfeasible())
        || !judged.needsProof()
        || !task.isDiscrete()
        || context.halt() != null
        || !hasHugeBigM(task)) {
      return judged;
    }
    try {
      Result second = context.solveAside(task, cautious(context, judged.options()));
      if (!Results.isFeasible(second) || !improves(judged, judged.judge(second).checked())) {
        return judged;
      }
      // The better point counts only if it is still there with its integers rounded.
      Result rest = context.solveAside(FixedTask.at(task, second.primal()), judged.options());
      if (rest.status() != Status.OPTIMAL) {
        return judged;
      }
      JudgedResult better = judged.judge(Results.completed(second, rest));
      if (!better.verdict().feasible() || !improves(judged, better.checked())) {
        return judged;
      }
      context
          .notes()
          .add("A big-M misled the engine; this point is from a solve without presolve.");
      double claimed = judged.chain().objective(second.primal());
      return second.status() == Status.OPTIMAL
              && !isWorse(judged, better.checked().objective(), claimed)
          ? better
          : better.with(Verdict.doubtful("feasible solution that may not be the best"));
    } catch (EngineException e) {
      context.notes().add("A second solve, because of a big-M, failed: " + e.getMessage());
      return judged;
    }
  }

  private static boolean improves(JudgedResult first, CheckedResult other) {
    return first.verdict().isInfeasible()
        || isWorse(first, first.checked().objective(), other.objective());
  }

  private static boolean isWorse(JudgedResult judged, double value, double other) {
    return judged.problem().loss(value, other)
        > 2 * Tolerance.OPTIMALITY * Math.max(1, Math.abs(other));
  }

  private static boolean hasHugeBigM(Task task) {
    Matrix rows = task.constraints().linear();
    boolean[] integer = task.variables().integer();
    for (int i = 0; i < rows.rows(); i++) {
      double ofIntegers = 0;
      double ofOthers = 0;
      for (int k = rows.start()[i]; k < rows.start()[i + 1]; k++) {
        double size = Math.abs(rows.value()[k]);
        if (integer[rows.column()[k]]) {
          ofIntegers = size > ofIntegers ? size : ofIntegers;
        } else {
          ofOthers = size > ofOthers ? size : ofOthers;
        }
      }
      if (ofOthers > 0 && ofIntegers > WIDEST * ofOthers) {
        return true;
      }
    }
    return false;
  }

  private static Options cautious(RunContext context, Options given) {
    Options brief = given.with(SolveOptions.TIME_LIMIT, context.solverSeconds() + GRACE);
    return SafeSettings.withoutPresolve(SafeSettings.withTightIntegrality(brief));
  }
}
