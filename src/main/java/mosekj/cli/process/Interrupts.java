package mosekj.cli.process;

import java.util.concurrent.atomic.AtomicInteger;

/** Counts the user's requests to stop. */
public final class Interrupts {
  private final AtomicInteger count = new AtomicInteger();

  /** Returns how many requests there have been, this one included. */
  public int request() {
    return count.incrementAndGet();
  }

  public boolean requested() {
    return count.get() > 0;
  }
}
