package mosekj.solve;

import mosekj.engine.Monitor;
import mosekj.solve.report.Findings;

/**
 * What a run tells its caller while it works. Warnings of a run that ends normally are in its
 * message already; {@link #warn} gets them only when the run fails.
 */
public interface Observer extends Monitor {
  /** The stages of a run. They can repeat. */
  enum Phase {
    CONVERTING,
    WRITING,
    SOLVING,
    CHECKING,
    /** The search for an irreducible infeasible subset. */
    DIAGNOSING
  }

  void phase(Phase phase);

  /** Here the numbers are in the user's objective, for a discrete or a nonconvex search. */
  @Override
  default void standing(double value, double bound) {}

  /** What the solve came to, just before its solution is returned. A failure has no findings. */
  default void found(Findings findings) {}

  /** One line that the user asked for, to be shown whatever tech:outlev says. */
  void print(String line);
}
