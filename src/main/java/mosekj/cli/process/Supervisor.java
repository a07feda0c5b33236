package mosekj.cli.process;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import mosekj.cli.console.Progress;
import mosekj.cli.console.Stopwatch;
import org.jspecify.annotations.Nullable;

/**
 * Runs the work on a thread of its own, so that this one can show progress and can answer an
 * interrupt while the reader or the converter, which never poll, are busy.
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

  public Supervisor(
      ProcessContext surroundings, Progress progress, Stopwatch stopwatch, boolean underAmpl) {
    this.surroundings = surroundings;
    this.progress = progress;
    this.stopwatch = stopwatch;
    this.showProgress = !underAmpl && surroundings.screen().isTerminal();
  }

  /** The work's result, or null if the user stopped it while there was nothing to save. */
  public <T> @Nullable T run(Callable<T> work) throws ExecutionException, InterruptedException {
    FutureTask<T> task = new FutureTask<>(work);
    Thread worker = new Thread(null, task, "mosekj-work", STACK_BYTES);
    worker.setDaemon(true);
    worker.start();
    while (!(surroundings.interrupts().requested() && progress.hasNothingToSave())) {
      try {
        return task.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException stillWorking) {
        tick();
      }
    }
    return null;
  }

  private void tick() {
    if (showProgress && stopwatch.seconds() >= QUIET_SECONDS) {
      boolean stopping = surroundings.interrupts().requested();
      surroundings.screen().status("mosekj: " + progress.line(stopwatch.seconds(), stopping));
    }
  }
}
