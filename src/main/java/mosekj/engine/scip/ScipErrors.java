package mosekj.engine.scip;

import mosekj.engine.NativeLibraries;

/** Keeps SCIP's error messages, for which there is one printer in a process, off the console. */
final class ScipErrors implements ScipApi.Printer {
  static final ScipErrors PRINTER = new ScipErrors();

  private static final ThreadLocal<String> FIRST = new ThreadLocal<>();

  private ScipErrors() {}

  /** The cause of this thread's latest failure; the messages after it only trace the stack. */
  static String take() {
    String message = FIRST.get();
    FIRST.remove();
    return message == null ? "" : message;
  }

  @Override
  public void invoke(long owner, long file, long text) {
    String message = NativeLibraries.text(text).strip();
    boolean isLocation = message.startsWith("[") && message.endsWith("ERROR:");
    if (FIRST.get() == null && !isLocation && !message.isEmpty()) {
      FIRST.set(message);
    }
  }
}
