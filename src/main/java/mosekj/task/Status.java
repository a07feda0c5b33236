package mosekj.task;

/** What an engine established about a task. */
public enum Status {
  OPTIMAL,
  /** The point is feasible, but not proved optimal. */
  FEASIBLE,
  INFEASIBLE,
  /** Proved feasible, with no finite optimum. */
  UNBOUNDED,
  /** No finite optimum, and feasibility is open; this includes a dual infeasibility certificate. */
  INFEASIBLE_OR_UNBOUNDED,
  ILL_POSED,
  /** Nothing is claimed, though a point may come with it. */
  UNKNOWN
}
