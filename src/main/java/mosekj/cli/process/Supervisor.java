package mosekj.cli.process;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import mosekj.cli.console.Failures;
import mosekj.cli.console.Progress;
import mosekj.cli.console.RunException;
import mosekj.cli.console.Stopwatch;
import mosekj.engine.guard.CrashTrap;
import mosekj.engine.guard.Watchdog;
import mosekj.task.Stop;
import org.jspecify.annotations.Nullable;

/**
 * Runs the work on a thread of its own, so that this one can show progress, can answer an interrupt
 * while the reader or the converter, which never poll, are busy, and outlives a crash of an engine.
 * A solve that hangs is dealt with on the working thread, which then has a point to finish with.
 */
public final class Supervisor {
  /** Native solvers recurse deeply; only the pages that are touched cost memory. */
  private static final long STACK_BYTES = 64L << 20;

  private static final long POLL_MILLISECONDS = 100;
  private static final double QUIET_SECONDS = 1;

  private final ProcessContext surroundings;
  private final Progress progress;
  private final Stopwatch stopwatch;
  private final boolean showProgress;
  private final Watchdog watchdog = new Watchdog();

  public Supervisor(
      ProcessContext surroundings, Progress progress, Stopwatch stopwatch, boolean quiet) {
    this.surroundings = surroundings;
    this.progress = progress;
    this.stopwatch = stopwatch;
    this.showProgress = !quiet && surroundings.screen().isTerminal();
  }

  /**
   * The work's result, or null if it was left behind: the user stopped it while there was nothing
   * to save, or an engine hung outside a solve. Throws a {@link RunException} after a crash.
   *
   * @param timeLimit the seconds that an engine may spend waiting for its licence
   */
  public <T> @Nullable T run(Callable<T> work, double timeLimit)
      throws ExecutionException, InterruptedException {
    FutureTask<T> task = new FutureTask<>(work);
    Thread worker = new Thread(null, new Watched(watchdog, task), "mosekj-work", STACK_BYTES);
    worker.setDaemon(true);
    worker.start();
    while (!isHopeless(timeLimit)) {
      try {
        return task.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException stillWorking) {
        if (CrashTrap.isSprung()) {
          throw Failures.crash();
        }
        tick();
      }
    }
    watchdog.giveUp(surroundings.interrupts().requested() ? Stop.INTERRUPT : Stop.TIME);
    return null;
  }

  private boolean isHopeless(double timeLimit) {
    if (surroundings.interrupts().requested()) {
      return progress.hasNothingToSave() || (progress.isExporting() && watchdog.isGraceOver(true));
    }
    return watchdog.hasWaitedBeyond(timeLimit);
  }

  private void tick() {
    if (showProgress && stopwatch.seconds() >= QUIET_SECONDS) {
      boolean stopping = surroundings.interrupts().requested();
      surroundings.screen().status("mosekj: " + progress.line(stopwatch.seconds(), stopping));
    }
  }

  private record Watched(Watchdog watchdog, Runnable work) implements Runnable {
    @Override
    public void run() {
      watchdog.bindToThread();
      work.run();
    }
  }
}
