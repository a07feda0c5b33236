package mosekj.thread;

import org.jspecify.annotations.Nullable;

/** Runs one job beside the caller, which must not touch the job's data until it has finished. */
public final class SecondThread {
  /** A job on fewer items is done before a thread would have started. */
  private static final int LEAST_ITEMS = 20_000;

  private final @Nullable Worker worker;

  private SecondThread(@Nullable Worker worker) {
    this.worker = worker;
  }

  /** Starts a job on about so many items. A small one runs at once, on the caller's thread. */
  public static SecondThread start(Runnable job, long items) {
    if (items < LEAST_ITEMS) {
      job.run();
      return new SecondThread(null);
    }
    Worker worker = new Worker(job);
    worker.start();
    return new SecondThread(worker);
  }

  /** Waits for the job, and throws what it threw. An interrupt is kept for the caller to see. */
  public void finish() {
    if (worker == null) {
      return;
    }
    boolean interrupted = false;
    while (worker.isAlive()) {
      try {
        worker.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    if (worker.failure instanceof Error error) {
      throw error;
    } else if (worker.failure instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private static final class Worker extends Thread {
    private final Runnable job;
    private @Nullable Throwable failure;

    Worker(Runnable job) {
      super("mosekj-second");
      this.job = job;
      setDaemon(true);
    }

    @Override
    public void run() {
      try {
        job.run();
      } catch (RuntimeException | Error e) {
        failure = e;
      }
    }
  }
}
