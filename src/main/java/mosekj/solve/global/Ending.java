package mosekj.solve.global;

import mosekj.solve.verdict.Verdict;
import mosekj.task.Status;
import mosekj.task.Stop;

/** Why a search ended, in the terms that an engine would use. */
record Ending(Status status, Stop stop) {
  /** The gap is as small as was asked. */
  static final Ending CLOSED = new Ending(Status.OPTIMAL, Stop.FINISHED);

  /** It is proved that there is no point, or none better than the incumbent. */
  static final Ending EMPTY = new Ending(Status.INFEASIBLE, Stop.FINISHED);

  /** The relaxation has no optimum, which says nothing of the model. */
  static final Ending NO_BOUND = new Ending(Status.INFEASIBLE_OR_UNBOUNDED, Stop.FINISHED);

  /** The model itself is unbounded. */
  static final Ending UNBOUNDED = new Ending(Status.UNBOUNDED, Stop.FINISHED);

  /** Further rounds would not narrow the gap. */
  static final Ending STALLED = at(Stop.STALL);

  /** No limit was set, and the gap was closing too slowly. */
  static final Ending GAVE_UP = at(Stop.FINISHED);

  static Ending at(Stop stop) {
    return new Ending(Status.UNKNOWN, stop);
  }

  boolean isLimit() {
    return Verdict.isLimit(stop);
  }

  /** Whether nothing is settled, and nothing forbids trying another way. */
  boolean isOpen() {
    return equals(NO_BOUND) || (status == Status.UNKNOWN && !isLimit());
  }
}
