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

  /** Proved within the gap that was asked for, which is wider than that of an exact solve. */
  public static final Verdict APPROXIMATED =
      new Verdict(ResultCode.SOLVED, "optimal solution, approximated within a proved gap", true);

  /** The search of a nonconvex model ended with neither a point nor a proof that there is none. */
  public static final Verdict NONE_FOUND = noPoint(ResultCode.LIMIT_NO_POINT, "");

  /** The same for a model that lacks bounds. */
  public static final Verdict NONE_IN_DOMAIN =
      noPoint(ResultCode.APPROXIMATION_INFEASIBLE, " within cvt:plapprox:domain");

  /** The same where the relaxation has no optimum. */
  public static final Verdict RELAXATION_UNBOUNDED =
      noPoint(ResultCode.APPROXIMATION_UNBOUNDED, ", and no bound on the objective");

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

  /** For a result whose status holds of the model, as that of an exact task does. */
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

  private static Verdict noPoint(int code, String detail) {
    return new Verdict(
        code, "no feasible point was found" + detail + "; the model may have one", false);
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
