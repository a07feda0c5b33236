package mosekj.engine.guard;

import mosekj.engine.Request;
import mosekj.task.Result;

/** A solve that creates and frees its native objects itself, so that it can be left behind. */
public interface NativeSolve {
  /** Runs on a thread of its own, and tells the request's monitor of each better point. */
  Result solve(Request request);

  /** Called from another thread, again and again, once the user has asked the run to stop. */
  default void interrupt() {}

  /** The seconds after which a solve with this time limit is overdue. */
  default double dueAfter(double timeLimit) {
    return timeLimit;
  }
}
