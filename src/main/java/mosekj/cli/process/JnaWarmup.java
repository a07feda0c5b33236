package mosekj.cli.process;

import java.util.logging.Logger;

/**
 * Starts the parts of the JDK that JNA will need, on the core that is idle while options and header
 * are read. JNA's start is the longest step of a small solve, and most of it is these.
 */
public final class JnaWarmup extends Thread {
  private JnaWarmup() {
    super("head-start");
    setDaemon(true);
  }

  public static void begin() {
    new JnaWarmup().start();
  }

  @Override
  public void run() {
    try {
      Logger.getLogger("");
      Class.forName("java.lang.SecurityManager");
    } catch (ClassNotFoundException e) {
      // A JDK without the class has nothing to start.
    }
  }
}
