package mosekj.solve.global;

import java.util.Optional;
import java.util.function.DoublePredicate;
import mosekj.engine.EngineException;
import mosekj.engine.parameters.AccuracyOptions;
import mosekj.engine.parameters.SafeSettings;
import mosekj.engine.units.UnitPolicy;
import mosekj.option.Options;
import mosekj.solve.SolveOptions;
import mosekj.solve.bounds.DualBound;
import mosekj.solve.context.EngineSource;
import mosekj.solve.context.RunContext;
import mosekj.solve.verdict.Verdict;
import mosekj.task.Result;
import mosekj.task.ResultBuilder;
import mosekj.task.Status;
import mosekj.task.Stop;
import mosekj.task.Task;
import mosekj.task.WarmStart;
import mosekj.task.check.Certificates;
import mosekj.task.derive.Results;
import mosekj.task.derive.Tasks;
import mosekj.task.units.Units;

/**
 * Solves relaxations for their bounds. Envelopes over wide ranges are badly scaled, and engines
 * then cut off the optimum. So an answer that comes without evidence gets a second, cautious solve,
 * and the weaker bound counts.
 */
final class RelaxationSolver {
  /** A solve leaves the rest of the time to the local search from its point. */
  private static final double SHARE_OF_TIME = 0.9;

  /**
   * An engine's answer.
   *
   * @param bound the least cost that it leaves possible; infinite for a task without a point
   */
  record Answer(Result result, double bound) {
    boolean isEmpty() {
      return bound == Double.POSITIVE_INFINITY;
    }
  }

  private final RunContext context;
  private final Options options;
  private EngineSource.Choice choice;
  private boolean chosen;

  /**
   * Whether both solves have called a task infeasible that is not. Then only certificates count.
   */
  private boolean discredited;

  private Optional<String> failure = Optional.empty();

  RelaxationSolver(RunContext context, Options options, EngineSource.Choice first) {
    this.context = context;
    this.options = SafeSettings.withoutObjectiveCuts(options);
    choice = first;
  }

  /** The engine of the first relaxation, which the message names. */
  EngineSource.Choice choice() {
    return choice;
  }

  /** The last of the engine's failures, after which the search went on. */
  Optional<String> failure() {
    return failure;
  }

  /**
   * Solves a task.
   *
   * @param gap the engine's own, if the task is discrete
   * @param isRefuted says of a bound on the cost whether a known point of the task beats it
   */
  Answer solve(Task task, double gap, WarmStart start, DoublePredicate isRefuted) {
    EngineSource.Choice own = context.choose(task, false);
    choice = chosen ? choice : own;
    chosen = true;
    Options usual = options.with(AccuracyOptions.RELATIVE_GAP, gap);
    Units units = UnitPolicy.choose(own.engine(), task, usual);
    Answer first = solve(task, usual, units, start);
    boolean refuted = isRefuted.test(first.bound());
    if (!refuted && isTrusted(task, units, first)) {
      return first;
    }
    if (discredited && first.isEmpty()) {
      return nothing(Stop.NUMERICAL, new double[0]);
    }
    Stop halt = context.halt();
    if (halt != null) {
      return nothing(halt, first.result().primal());
    }
    Options cautious = SafeSettings.withoutPresolve(usual);
    if (!first.isEmpty() && Results.deniesOptimum(first.result())) {
      Answer any = solve(Tasks.withoutGoal(task), cautious, Units.none(), WarmStart.NONE);
      return any.isEmpty() && !isRefuted.test(any.bound()) ? any : withPoint(first, any);
    }
    Answer second = solve(task, cautious, Units.none(), WarmStart.NONE);
    if (isRefuted.test(second.bound())) {
      discredited |= refuted && second.isEmpty();
      return refuted ? nothing(Stop.NUMERICAL, second.result().primal()) : first;
    }
    if (refuted || !isConclusive(first.result())) {
      return second.isEmpty() && !refuted ? first : second;
    }
    return second.bound() < first.bound() ? withPoint(second, first) : first;
  }

  private static boolean isTrusted(Task task, Units units, Answer answer) {
    Result result = answer.result();
    if (answer.isEmpty()) {
      return Tasks.hasLinearRows(task)
          && result.dualRay().length > 0
          && Certificates.provesInfeasible(task, result.dualRay());
    }
    return isConclusive(result) && (units.isNone() || !task.isDiscrete());
  }

  private static boolean isConclusive(Result result) {
    return result.status() == Status.OPTIMAL
        || result.status() == Status.INFEASIBLE
        || Verdict.isLimit(result.stop());
  }

  /** An answer that has a point to go on from, if need be that of the other. */
  private static Answer withPoint(Answer answer, Answer other) {
    Result result = answer.result();
    return result.primal().length > 0
        ? answer
        : new Answer(
            new ResultBuilder(result).primal(other.result().primal()).build(), answer.bound());
  }

  private Answer solve(Task task, Options settings, Units units, WarmStart start) {
    double seconds = SHARE_OF_TIME * context.secondsLeft();
    Options brief =
        Double.isFinite(seconds) ? settings.with(SolveOptions.TIME_LIMIT, seconds) : settings;
    try {
      Result result = context.solveAside(task, brief, units, start);
      return new Answer(result, bound(task, result));
    } catch (EngineException e) {
      if (!context.hasAnswer()) {
        throw e; // such as a missing licence, which the user must hear of
      }
      failure = Optional.ofNullable(e.getMessage());
      return nothing(Stop.NUMERICAL, new double[0]);
    }
  }

  private static Answer nothing(Stop stop, double[] point) {
    Result result = new ResultBuilder(Status.UNKNOWN, stop).primal(point).build();
    return new Answer(result, Double.NEGATIVE_INFINITY);
  }

  private static double bound(Task task, Result result) {
    if (result.status() == Status.INFEASIBLE) {
      return Double.POSITIVE_INFINITY;
    }
    double sign = task.goal().sign();
    double bound = task.isDiscrete() ? sign * result.gap().bound() : Double.NaN;
    if (Double.isNaN(bound) && result.status() == Status.OPTIMAL) {
      bound = sign * task.goal().value(result.primal());
      if (task.isLinearProgram() && result.dual().length == task.constraints().count()) {
        bound = Math.min(bound, sign * DualBound.of(task, result));
      }
    }
    boolean holds = !Results.deniesOptimum(result) && result.stop() != Stop.NUMERICAL;
    return holds && Double.isFinite(bound) ? bound : Double.NEGATIVE_INFINITY;
  }
}
