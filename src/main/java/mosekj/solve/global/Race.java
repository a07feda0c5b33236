package mosekj.solve.global;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import mosekj.solve.context.RunContext;
import mosekj.task.Stop;

/**
 * Lets several ways to close the gap take turns, since which is faster differs by orders of
 * magnitude from model to model. The one with the best bound gets most of the time.
 */
final class Race {
  /** The leader gets this many times the seconds of another. */
  private static final double LEAD = 4;

  /** While others wait, a step gets as long as all earlier ones of its closer, or at least this. */
  private static final double LEAST_TURN = 0.5;

  private static final class Runner {
    final GapCloser closer;
    double seconds;

    Runner(GapCloser closer) {
      this.closer = closer;
    }
  }

  private final RunContext context;
  private final double leastTurn;
  private final List<Runner> runners = new ArrayList<>();

  /** Takes the seconds that the first round needed, which no turn falls short of. */
  Race(RunContext context, double firstRound, List<GapCloser> closers) {
    this.context = context;
    leastTurn = Math.max(LEAST_TURN, firstRound);
    for (GapCloser closer : closers) {
      runners.add(new Runner(closer));
    }
  }

  Ending close(GapTarget target) {
    List<Runner> running = new ArrayList<>(runners);
    while (true) {
      Runner next = next(running);
      double turn =
          running.size() > 1 ? Math.max(leastTurn, next.seconds) : Double.POSITIVE_INFINITY;
      long start = System.nanoTime();
      Optional<Ending> ending = context.within(turn, () -> next.closer.step(target));
      next.seconds += RunContext.secondsSince(start);
      if (ending.isEmpty() || (ending.get().stop() == Stop.TIME && context.halt() == null)) {
        continue;
      }
      running.remove(next);
      if (!ending.get().isOpen() || running.isEmpty()) {
        return ending.get();
      }
    }
  }

  private static Runner next(List<Runner> running) {
    double best = running.stream().mapToDouble(runner -> runner.closer.bound()).max().orElseThrow();
    return Collections.min(
        running,
        Comparator.comparingDouble(
            runner -> runner.seconds / (runner.closer.bound() == best ? LEAD : 1)));
  }
}
