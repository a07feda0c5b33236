package mosekj.solve.followup;

import mosekj.convert.chain.Steps;
import mosekj.engine.EngineException;
import mosekj.solve.context.RunContext;
import mosekj.solve.verdict.JudgedResult;
import mosekj.solve.verdict.Verdict;
import mosekj.task.Constraints;
import mosekj.task.Goal;
import mosekj.task.Labels;
import mosekj.task.Result;
import mosekj.task.Task;
import mosekj.task.derive.Results;
import mosekj.task.derive.RowsBuilder;
import mosekj.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * An engine finds no end to the logarithm of the objective. Upwards, the model is then unbounded.
 * Downwards, its objective tends to 0 and never gets there. A walk along the ray would overflow, so
 * a second solve supplies the evidence: a point of the model whose objective is far better.
 */
final class EndlessLogarithm {
  /** What the second solve may gain: a factor of a thousand million in the objective. */
  private static final double GAIN = Math.log(1e9);

  /** The factor that it has to gain. */
  private static final double CONVINCING = 1e6;

  private EndlessLogarithm() {}

  /** Whether the model's objective stays finite, however far that of the task goes. */
  static boolean hasLimit(JudgedResult judged) {
    return Double.isFinite(objectiveAtInfinity(judged, -1));
  }

  /** The direction is -1 for the way in which the task improves, and 1 for the other. */
  private static double objectiveAtInfinity(JudgedResult judged, int direction) {
    double endless = direction * judged.task().goal().sign() * Double.POSITIVE_INFINITY;
    return Steps.objectiveBefore(judged.chain().steps(), endless);
  }

  /** Null unless the objective was transformed, and such a point is found. */
  static @Nullable JudgedResult settle(RunContext context, JudgedResult judged) {
    if (Steps.keepObjective(judged.chain().steps())
        || judged.task().goal().quadratic().size() > 0
        || !judged.checked().isSound()
        || context.halt() != null) {
      return null;
    }
    JudgedResult far = farPoint(context, judged);
    if (far == null) {
      return null;
    }
    double start = judged.checked().objective();
    double end = far.checked().objective();
    double limit = objectiveAtInfinity(judged, -1);
    if (!hasLimit(judged)) {
      double origin = objectiveAtInfinity(judged, 1);
      return Math.abs(end - origin) > CONVINCING * Math.abs(start - origin) ? judged : null;
    }
    String text = "there is no optimum, since the objective tends to " + Words.amount(limit);
    return CONVINCING * Math.abs(end - limit) < Math.abs(start - limit)
        ? far.with(Verdict.doubtful("feasible solution; " + text))
        : null;
  }

  private static @Nullable JudgedResult farPoint(RunContext context, JudgedResult judged) {
    Task task = judged.task();
    double target = task.goal().value(judged.result().primal()) - task.goal().sign() * GAIN;
    try {
      Result far = context.solveAside(stoppedAt(task, target), judged.options());
      if (!Results.isFeasible(far)) {
        return null;
      }
      JudgedResult point = judged.judgePoint(far.primal());
      return point.checked().isSound() ? point : null;
    } catch (EngineException e) {
      context
          .notes()
          .add("A second solve, to confirm that there is no optimum, failed: " + e.getMessage());
      return null;
    }
  }

  /** The task with a further row that keeps its goal from passing a value. */
  private static Task stoppedAt(Task task, double target) {
    Constraints own = task.constraints();
    Goal goal = task.goal();
    RowsBuilder rows = new RowsBuilder();
    rows.copyAll(own.linear(), own.lower(), own.upper());
    for (int j = 0; j < goal.cost().length; j++) {
      if (goal.cost()[j] != 0) {
        rows.term(j, goal.sign() * goal.cost()[j]);
      }
    }
    rows.close(goal.sign() * (target - goal.constant()), Double.POSITIVE_INFINITY);
    return task.withLabels(Labels.NONE)
        .withConstraints(
            new Constraints(
                rows.lower(), rows.upper(), rows.matrix(), own.quadratic(), own.quadraticRow()));
  }
}
