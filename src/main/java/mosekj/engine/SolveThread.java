package mosekj.engine;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import mosekj.task.Result;
import mosekj.task.ResultBuilder;
import mosekj.task.Status;
import mosekj.task.Stop;
import mosekj.task.Task;

/**
 * Runs a solve on a thread of its own, with a stack deep enough for native code. The solve must
 * create and free its native objects itself, so that it is safe to walk away from.
 */
public final class SolveThread {
  private static final long STACK_BYTES = 64L << 20;
  private static final long POLL_MILLIS = 50;
  private static final double SECONDS_TO_REACT = 1;

  /** Time past the limit that a server gets for its queue and for the transfers. */
  private static final double OVERTIME_SECONDS = 10;

  private final FutureTask<Result> outcome;

  public SolveThread(Callable<Result> solve) {
    outcome = new FutureTask<>(solve);
    Thread thread = new Thread(null, outcome, "engine", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
  }

  /** Waits for a solve that heeds interrupts and the time limit. */
  public Result await() {
    try {
      return outcome.get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new IllegalStateException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return abandoned(Stop.INTERRUPT);
    }
  }

  /** Waits for a solve that may be deaf to both, and leaves it behind when it proves so. */
  public Result awaitOrAbandon(Request request) {
    long start = System.nanoTime();
    double deadline = 1.1 * request.seconds() + OVERTIME_SECONDS;
    while (!endsSoon()) {
      double elapsed = (System.nanoTime() - start) / 1e9;
      boolean interrupted = request.monitor().interrupted();
      if (interrupted) {
        deadline = Math.min(deadline, elapsed + SECONDS_TO_REACT);
      }
      if (elapsed > deadline) {
        return abandoned(interrupted ? Stop.INTERRUPT : Stop.TIME);
      }
    }
    return await();
  }

  /** Waits a moment, and tells whether {@link #await} would now return at once. */
  public boolean endsSoon() {
    try {
      outcome.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      return true;
    } catch (TimeoutException e) {
      return false;
    } catch (ExecutionException e) {
      return true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return true;
    }
  }

  /** Whether a task is sure to end in a moment, so that setting up callbacks would dominate. */
  public static boolean isInstant(Task task) {
    return task.constraints().linear().nonzeros() < 2_000 && task.isLinearProgram();
  }

  private static Result abandoned(Stop stop) {
    return new ResultBuilder(Status.UNKNOWN, stop).build();
  }
}
