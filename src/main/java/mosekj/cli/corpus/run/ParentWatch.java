package mosekj.cli.corpus.run;

import mosekj.engine.guard.CrashTrap;

/** Ends a model's process once the corpus run is gone, and its time limit with it. */
public final class ParentWatch extends Thread {
  public static final String PROPERTY = "mosekj.parent";

  private static final long PAUSE_MILLIS = 1000;

  private final long parent = Long.getLong(PROPERTY, 0);

  public ParentWatch() {
    super("parent-watch");
    setDaemon(true);
  }

  static String flag() {
    return "-D" + PROPERTY + "=" + ProcessHandle.current().pid();
  }

  /** It polls, since a thread that blocks on a pipe delays every exit of the JVM by 0.3 s. */
  @Override
  public void run() {
    try {
      do {
        Thread.sleep(PAUSE_MILLIS);
      } while (ProcessHandle.current().parent().filter(p -> p.pid() == parent).isPresent());
      CrashTrap.exitAtOnce(1);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
