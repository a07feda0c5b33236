package mosekj.solve.verdict;

import mosekj.ampl.ResultCode;
import mosekj.solve.check.CheckedResult;
import mosekj.task.Result;
import mosekj.task.Stop;
import mosekj.task.derive.Results;

/**
 * A result code and its words in the message.
 *
 * @param feasible whether the point that goes with it is offered as one that satisfies the model
 */
public record Verdict(int code, String text, boolean feasible) {
  public static final Verdict OPTIMAL = new Verdict(ResultCode.SOLVED, "optimal solution", true);
  static final Verdict INFEASIBLE = new Verdict(ResultCode.INFEASIBLE, "infeasible problem", false);

  /** Not optimal, for a reason that no change of units or tolerances would remove. */
  public static final Verdict HELD_BACK = doubtful("feasible solution, held back by cvt:mip:eps");

  public static Verdict doubtful(String text) {
    return new Verdict(ResultCode.UNCERTAIN, text, true);
  }

  /** For a claim of the engine that the evidence does not bear out, with no point to offer. */
  public static Verdict unconfirmed(String claim) {
    return new Verdict(
        ResultCode.NUMERICAL,
        "the engine calls the problem " + claim + ", but that could not be confirmed",
        false);
  }

  /** For a conversion that is exact, so that what holds of the task holds of the model. */
  public static Verdict ofExact(CheckedResult checked) {
    Result result = checked.result();
    boolean sound = checked.isSound();
    return switch (result.status()) {
      case OPTIMAL -> sound ? OPTIMAL : violating();
      case FEASIBLE, UNKNOWN -> unfinished(result, checked.hasPoint(), sound);
      case INFEASIBLE -> INFEASIBLE;
      case UNBOUNDED ->
          sound
              ? new Verdict(
                  ResultCode.UNBOUNDED, "unbounded problem, feasible solution returned", true)
              : new Verdict(ResultCode.UNBOUNDED_NO_POINT, "unbounded problem", false);
      case INFEASIBLE_OR_UNBOUNDED -> undecided(result.stop());
      case ILL_POSED ->
          new Verdict(
              ResultCode.NUMERICAL,
              "ill-posed problem: the slightest change of its data changes the answer, as when"
                  + " an optimum is approached but never reached",
              false);
    };
  }

  /** For a task that only resembles the model: its having no optimum proves nothing. */
  public static Verdict ofApproximated(CheckedResult checked) {
    Result result = checked.result();
    return switch (result.status()) {
      case OPTIMAL ->
          Double.isFinite(checked.objective())
              ? new Verdict(ResultCode.SOLVED, "optimal solution of the approximated model", true)
              : violating();
      case FEASIBLE -> unfinished(result, true, true);
      case INFEASIBLE ->
          unproved(
              ResultCode.APPROXIMATION_INFEASIBLE,
              "is infeasible; the true model may have solutions");
      case UNBOUNDED ->
          unproved(
              ResultCode.APPROXIMATION_UNBOUNDED,
              "is unbounded; the true model may have an optimum");
      case INFEASIBLE_OR_UNBOUNDED ->
          isLimit(result.stop())
              ? ofLimit(result.stop(), false)
              : unproved(
                  ResultCode.APPROXIMATION_UNBOUNDED,
                  "has no optimum; the true model may have one");
      case UNKNOWN, ILL_POSED -> ofExact(checked);
    };
  }

  /** JuMP looks for the very words "time limit, feasible solution". */
  public static Verdict ofLimit(Stop stop, boolean feasible) {
    return switch (stop) {
      case INTERRUPT ->
          limit("interrupted", feasible, ResultCode.INTERRUPTED, ResultCode.INTERRUPTED_NO_POINT);
      case TIME ->
          limit("time limit", feasible, ResultCode.TIME_LIMIT, ResultCode.TIME_LIMIT_NO_POINT);
      case ITERATIONS ->
          limit(
              "iteration limit",
              feasible,
              ResultCode.ITERATION_LIMIT,
              ResultCode.ITERATION_LIMIT_NO_POINT);
      case NODES ->
          limit("node limit", feasible, ResultCode.NODE_LIMIT, ResultCode.NODE_LIMIT_NO_POINT);
      case OBJECTIVE_LIMIT ->
          limit(
              "objective limit",
              feasible,
              ResultCode.OBJECTIVE_LIMIT,
              ResultCode.OBJECTIVE_LIMIT_NO_POINT);
      case SOLUTIONS ->
          limit("solution limit", feasible, ResultCode.SOLUTION_LIMIT, ResultCode.LIMIT_NO_POINT);
      case MEMORY ->
          limit(
              "memory limit", feasible, ResultCode.MEMORY_LIMIT, ResultCode.MEMORY_LIMIT_NO_POINT);
      case OTHER_LIMIT, FINISHED, STALL, NUMERICAL ->
          limit("stopped at a limit", feasible, ResultCode.LIMIT, ResultCode.LIMIT_NO_POINT);
    };
  }

  public static boolean isLimit(Stop stop) {
    return stop != Stop.FINISHED && stop != Stop.STALL && stop != Stop.NUMERICAL;
  }

  private static Verdict limit(String cause, boolean feasible, int withPoint, int without) {
    String found = feasible ? ", feasible solution" : ", without a feasible point";
    return new Verdict(feasible ? withPoint : without, cause + found, feasible);
  }

  private static Verdict violating() {
    return new Verdict(
        ResultCode.GROSS_VIOLATION, "the engine's point fails the solution check", false);
  }

  private static Verdict unproved(int code, String text) {
    return new Verdict(code, "the approximated model " + text, false);
  }

  private static Verdict unfinished(Result result, boolean hasPoint, boolean sound) {
    if (isLimit(result.stop())) {
      return ofLimit(result.stop(), sound);
    }
    String cause =
        switch (result.stop()) {
          case STALL -> "stalled";
          case NUMERICAL -> "numerical trouble";
          default -> "ended early";
        };
    if (sound) {
      return doubtful(cause + ", feasible solution that may not be the best");
    }
    if (hasPoint && Results.isFeasible(result)) {
      return violating();
    }
    int code = result.stop() == Stop.FINISHED ? ResultCode.FAILURE : ResultCode.NUMERICAL;
    return new Verdict(code, cause + ", without a feasible point", false);
  }

  private static Verdict undecided(Stop stop) {
    if (stop == Stop.INTERRUPT) {
      return new Verdict(
          ResultCode.INTERRUPTED_NO_POINT,
          "interrupted; the problem is infeasible or unbounded",
          false);
    }
    String why = stop == Stop.TIME ? "no time was left to tell" : "a second solve could not tell";
    return new Verdict(
        ResultCode.INFEASIBLE_OR_UNBOUNDED,
        "infeasible or unbounded problem; " + why + " which",
        false);
  }

  public boolean isSolved() {
    return code < ResultCode.UNCERTAIN;
  }

  /** Whether numerical trouble left the matter open, so that another solve might settle it. */
  public boolean isUnconfirmed() {
    return (code == ResultCode.UNCERTAIN && !equals(HELD_BACK))
        || code == ResultCode.GROSS_VIOLATION
        || code == ResultCode.NUMERICAL;
  }

  public boolean isInfeasible() {
    return code >= ResultCode.INFEASIBLE && code < ResultCode.UNBOUNDED;
  }

  public boolean isUnbounded() {
    return code >= ResultCode.UNBOUNDED && code < ResultCode.LIMIT;
  }

  public boolean isUndecided() {
    return code == ResultCode.INFEASIBLE_OR_UNBOUNDED;
  }
}
