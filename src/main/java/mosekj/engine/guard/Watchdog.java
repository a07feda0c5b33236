package mosekj.engine.guard;

import mosekj.task.Stop;
import org.jspecify.annotations.Nullable;

/**
 * A run's patience with its engines. Once the time is up or the user has interrupted, all of them
 * together get one grace. A run that has left an engine behind starts no other.
 *
 * <p>Solves find it through their thread, since the layers between the command line and an engine
 * make requests and monitors of their own.
 */
public final class Watchdog {
  public static final int GRACE_SECONDS = 3;

  private static final ThreadLocal<Watchdog> OF_THREAD = new InheritableThreadLocal<>();
  private static volatile boolean anyGaveUp;

  /** These two are readings of {@link #now}, or NaN while they do not apply. */
  private volatile double overdueSince = Double.NaN;

  private volatile double waitingSince = Double.NaN;
  private volatile @Nullable Stop gaveUpFor;

  /** That of the calling thread's run. A solve outside any run gets a new one. */
  public static Watchdog current() {
    Watchdog bound = OF_THREAD.get();
    return bound == null ? new Watchdog() : bound;
  }

  /** Whether native code that was left behind may still be running in this process. */
  public static boolean anyGaveUp() {
    return anyGaveUp;
  }

  /** Makes this the watchdog of the calling thread, and of the threads that it goes on to start. */
  public void bindToThread() {
    OF_THREAD.set(this);
  }

  /** Notes whether the work should have ended by now, and tells whether its grace is over too. */
  public boolean isGraceOver(boolean overdue) {
    if (!overdue) {
      overdueSince = Double.NaN;
    } else if (Double.isNaN(overdueSince)) {
      overdueSince = now();
    }
    return now() - overdueSince > GRACE_SECONDS;
  }

  public void giveUp(Stop cause) {
    gaveUpFor = cause;
    anyGaveUp = true;
  }

  /** Why the run left an engine behind, or null if it has not. */
  public @Nullable Stop gaveUpFor() {
    return gaveUpFor;
  }

  /** Marks a call that comes before any solve and can block, such as a request for a licence. */
  public void beginWait() {
    waitingSince = now();
  }

  public void endWait() {
    waitingSince = Double.NaN;
  }

  /** Whether such a call has outlasted this time limit and the grace. */
  public boolean hasWaitedBeyond(double seconds) {
    return now() - waitingSince > seconds + GRACE_SECONDS;
  }

  private static double now() {
    return System.nanoTime() / 1e9;
  }
}
