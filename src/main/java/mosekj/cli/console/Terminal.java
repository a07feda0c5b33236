package mosekj.cli.console;

import java.io.Console;
import java.util.Map;

/** Tells a person's terminal from a pipe or a file. */
public final class Terminal {
  private static final int FIRST_JAVA_WITH_PIPED_CONSOLE = 22;

  private Terminal() {}

  public static boolean isAttached(Map<String, String> environment) {
    Console console = "dumb".equals(environment.get("TERM")) ? null : System.console();
    if (console == null || Runtime.version().feature() < FIRST_JAVA_WITH_PIPED_CONSOLE) {
      return console != null;
    }
    try {
      return Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }
}
