package mosekj.cli.corpus.baseline;

import mosekj.ampl.ResultCode;
import mosekj.cli.console.Failures;

/** How a run ended: the range of its result code, or one of the two ways to give no answer. */
public enum Fate {
  SOLVED("solved"),
  UNPROVED("solved?"),
  LIMIT("limit"),
  INFEASIBLE("infeasible"),
  UNBOUNDED("unbounded"),
  INFEASIBLE_OR_UNBOUNDED("infeasible or unbounded"),
  LIMIT_NO_POINT("limit, no point"),
  REJECTED("rejected"),
  FAILURE("failure"),
  CRASH("crash"),
  TIMEOUT("timeout");

  static final int LAST_CODE = 599;

  private final String word;

  Fate(String word) {
    this.word = word;
  }

  public static Fate of(int code) {
    return switch (code / 100) {
      case 0 -> SOLVED;
      case 1 -> Failures.isRejection(code) ? REJECTED : UNPROVED;
      case 2 -> INFEASIBLE;
      case 3 -> UNBOUNDED;
      case 4 -> ofLimit(code);
      default -> FAILURE;
    };
  }

  private static Fate ofLimit(int code) {
    if (code < ResultCode.INFEASIBLE_OR_UNBOUNDED) {
      return LIMIT;
    }
    return code < ResultCode.LIMIT_NO_POINT ? INFEASIBLE_OR_UNBOUNDED : LIMIT_NO_POINT;
  }

  /** Baselines hold these words, so they must not change. */
  public String word() {
    return word;
  }

  /** Whether this fails a run that has no baseline. */
  public boolean isBroken() {
    return this == REJECTED || this == FAILURE || this == CRASH || this == TIMEOUT;
  }

  /** Whether the objective is that of a feasible point, and so can be compared. */
  public boolean hasPoint() {
    return this == SOLVED || this == UNPROVED || this == LIMIT;
  }

  public boolean deniesOptimum() {
    return this == INFEASIBLE || this == UNBOUNDED || this == INFEASIBLE_OR_UNBOUNDED;
  }
}
