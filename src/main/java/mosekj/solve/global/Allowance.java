package mosekj.solve.global;

import java.util.function.Supplier;
import mosekj.solve.context.RunContext;
import mosekj.task.Stop;

/**
 * The time for the parts of a search that may lead nowhere, so that none starves the others. It
 * goes by the time of the first round, which suits models of any size.
 */
final class Allowance {
  /** A part may take its least seconds even of a tiny model, unless lim:time is short. */
  enum Part {
    PROBING(1, 0.25),
    /** A local search, or a first round that lacks bounds. */
    FIRST_TRY(30, 0.5),
    /** Steps on a box that lacks bounds, or that has stand-ins for them. */
    WITHOUT_BOUNDS(3, 0.3),
    /** Steps that the answer can do without. Duals and later objectives still need time. */
    OPTIONAL(2, 0.3);

    private final double leastSeconds;
    private final double shareOfLimit;

    Part(double leastSeconds, double shareOfLimit) {
      this.leastSeconds = leastSeconds;
      this.shareOfLimit = shareOfLimit;
    }
  }

  private static final double FIRST_ROUNDS = 3;

  private final RunContext context;
  private final long start = System.nanoTime();
  private double firstRound;

  Allowance(RunContext context) {
    this.context = context;
  }

  void endFirstRound() {
    firstRound = RunContext.secondsSince(start);
  }

  /** Its seconds. */
  double firstRound() {
    return firstRound;
  }

  <T> T spend(Part part, Supplier<T> work) {
    double seconds = Math.max(part.leastSeconds, FIRST_ROUNDS * firstRound);
    return context.within(Math.min(seconds, part.shareOfLimit * context.secondsLeft()), work);
  }

  /** The same for steps with an ending. Using up the allowance is then no limit of the user's. */
  Ending steps(Part part, Supplier<Ending> work) {
    Ending ending = spend(part, work);
    return ending.stop() == Stop.TIME && context.halt() == null ? Ending.STALLED : ending;
  }
}
