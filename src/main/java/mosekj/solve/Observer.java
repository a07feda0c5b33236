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

  /**
   * Where the search of a nonconvex model stands.
   *
   * @param value the objective of the best point so far; not finite if there is none
   * @param bound the value that no point can beat; not finite if none is proved
   */
  default void standing(double value, double bound) {}

  /** What the solve came to, just before its solution is returned. A failure has no findings. */
  default void found(Findings findings) {}

  /** One line that the user asked for, to be shown whatever tech:outlev says. */
  void print(String line);
}
