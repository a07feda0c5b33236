package mosekj.solve.followup;

import mosekj.solve.context.RunContext;
import mosekj.solve.verdict.JudgedResult;

/** A step after a solve. It may solve again, and returns the result with what it found out. */
interface FollowUp {
  /** Which solves a step follows. */
  enum After {
    /** Each solve of a strategy. */
    EVERY_SOLVE,
    /** Only the one whose result goes back to the caller. */
    LAST_SOLVE
  }

  After after();

  /** Returns the result as it is if there is nothing to do. */
  JudgedResult apply(RunContext context, JudgedResult judged);
}
