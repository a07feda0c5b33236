package mosekj.cli;

import java.util.concurrent.atomic.AtomicInteger;

/** Counts the user's requests to stop. */
final class Interrupts {
  private final AtomicInteger count = new AtomicInteger();

  /** Returns how many requests there have been, this one included. */
  int request() {
    return count.incrementAndGet();
  }

  boolean requested() {
    return count.get() > 0;
  }
}
