package mosekj.engine;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import mosekj.engine.guard.CrashTrap;
import mosekj.engine.guard.IncumbentKeeper;
import mosekj.engine.guard.NativeSolve;
import mosekj.engine.guard.Watchdog;
import mosekj.task.Result;
import mosekj.task.ResultBuilder;
import mosekj.task.Status;
import mosekj.task.Stop;
import mosekj.task.Task;
import org.jspecify.annotations.Nullable;

/**
 * Runs a solve on a thread of its own, with a stack deep enough for native code, and leaves it
 * behind if it heeds neither the time limit nor an interrupt. The solve must create and free its
 * native objects itself, so that this is safe.
 */
public final class SolveThread {
  private static final long STACK_BYTES = 64L << 20;
  private static final long POLL_MILLIS = 50;

  private final Watchdog watchdog = Watchdog.current();
  private final FutureTask<Result> outcome;

  /** Starts the solve, unless the run has already left one behind. */
  public SolveThread(Callable<Result> solve) {
    outcome = new FutureTask<>(solve);
    if (watchdog.gaveUpFor() == null) {
      Thread thread = new Thread(null, new WithSignalStack(outcome), "engine", STACK_BYTES);
      thread.setDaemon(true);
      thread.start();
    }
  }

  /** The solve's answer or, if it has to be left behind, the best point that it told of. */
  public static Result run(Task task, Request request, NativeSolve solve) {
    IncumbentKeeper keeper = new IncumbentKeeper(task.goal(), request.monitor());
    Request watched =
        new Request(
            request.options(), request.start(), request.seconds(), request.wantRanges(), keeper);
    SolveThread thread = new SolveThread(new Call(solve, watched));
    Stop cause = thread.watch(request.monitor(), solve.dueAfter(request.seconds()), solve);
    return cause == null ? thread.await() : keeper.abandon(cause);
  }

  /** The same for a solve that has no point before its last. */
  public Result awaitOrAbandon(Request request) {
    Stop cause = watch(request.monitor(), request.seconds(), null);
    return cause == null ? await() : abandoned(cause);
  }

  /** Waits however long the solve takes. Engines use {@link #run} or {@link #awaitOrAbandon}. */
  public Result await() {
    Stop refusal = watchdog.gaveUpFor();
    if (refusal != null && !outcome.isDone()) {
      return abandoned(refusal);
    }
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

  /** Waits a moment, and tells whether {@link #await} would now return at once. */
  public boolean endsSoon() {
    if (watchdog.gaveUpFor() != null) {
      return true;
    }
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

  /** Waits for the solve to end; returns null if it did, and otherwise why it was given up. */
  private @Nullable Stop watch(Monitor monitor, double dueSeconds, @Nullable NativeSolve solve) {
    long start = System.nanoTime();
    while (!endsSoon()) {
      boolean interrupted = monitor.interrupted();
      if (interrupted && solve != null) {
        solve.interrupt();
      }
      if (watchdog.isGraceOver(interrupted || (System.nanoTime() - start) / 1e9 > dueSeconds)) {
        Stop cause = interrupted ? Stop.INTERRUPT : Stop.TIME;
        watchdog.giveUp(cause);
        monitor.warn("the engine did not stop in time, and the run ended without it.");
        return cause;
      }
    }
    return null;
  }

  private static Result abandoned(Stop stop) {
    return new ResultBuilder(Status.UNKNOWN, stop).build();
  }

  // Classes, since the first lambda of a process costs start-up time.
  private record Call(NativeSolve solve, Request request) implements Callable<Result> {
    @Override
    public Result call() {
      return solve.solve(request);
    }
  }

  private record WithSignalStack(Runnable work) implements Runnable {
    @Override
    public void run() {
      CrashTrap.runWithSignalStack(work);
    }
  }
}
