package mosekj.solve.global;

import java.util.function.Supplier;
import mosekj.solve.context.RunContext;
import mosekj.task.Stop;

/**
 * The time for the parts of a search that may lead nowhere, so that none starves the others. A part
 * gets as long as the search has taken so far, which suits models of any size.
 */
final class Allowance {
  /** A part may take these seconds even of a young search, unless lim:time is short. */
  enum Part {
    PROBING(1, 0.25),
    LOCAL_SEARCH(30, 0.5),
    /** Steps on a box that lacks bounds, or that has stand-ins for them. */
    WITHOUT_BOUNDS(10, 0.3),
    /** Steps that the answer can do without. Duals and later objectives still need time. */
    OPTIONAL(2, 0.3);

    private final double leastSeconds;
    private final double shareOfLimit;

    Part(double leastSeconds, double shareOfLimit) {
      this.leastSeconds = leastSeconds;
      this.shareOfLimit = shareOfLimit;
    }
  }

  private final RunContext context;
  private final long start = System.nanoTime();

  Allowance(RunContext context) {
    this.context = context;
  }

  /** The seconds since the search began. */
  double spent() {
    return RunContext.secondsSince(start);
  }

  <T> T spend(Part part, Supplier<T> work) {
    double seconds = Math.max(part.leastSeconds, spent());
    return context.within(Math.min(seconds, part.shareOfLimit * context.secondsLeft()), work);
  }

  /** The same for steps with an ending. Using up the allowance is then no limit of the user's. */
  Ending steps(Part part, Supplier<Ending> work) {
    Ending ending = spend(part, work);
    return ending.stop() == Stop.TIME && context.halt() == null ? Ending.STALLED : ending;
  }
}
