package mosekj.cli.console;

import java.io.PrintStream;
import java.util.List;

/**
 * Standard output and error. In a terminal the last line may hold a passing status (the banner, or
 * progress), which gives way to whatever is printed next. A pipe never gets a control character.
 */
public final class Screen {
  /** What the terminal itself may have added to the line. */
  private static final String ECHOED_KEYS = "^C^C";

  private final PrintStream out;
  private final PrintStream err;
  private final boolean terminal;
  private String heading = "";
  private String eraser = "";

  public Screen(PrintStream out, PrintStream err, boolean terminal) {
    this.out = out;
    this.err = err;
    this.terminal = terminal;
  }

  public boolean isTerminal() {
    return terminal;
  }

  /** Says who is running. The text stays, as a line of its own, only if other output follows. */
  public synchronized void banner(String text) {
    heading = text;
    // Backspaces, unlike a carriage return, spare what the caller printed before on this line.
    String back = "\b".repeat(text.length() + 1);
    showPassing(text + " ", back + " ".repeat(back.length()) + back);
  }

  public synchronized void status(String text) {
    showPassing(text, "\r" + " ".repeat(text.length() + ECHOED_KEYS.length()) + "\r");
  }

  private void showPassing(String text, String itsEraser) {
    if (terminal) {
      erase();
      out.print(text);
      out.flush();
      eraser = itsEraser;
    }
  }

  public synchronized void clearStatus() {
    erase();
    out.flush();
  }

  public void print(String line) {
    print(List.of(line));
  }

  public synchronized void print(Iterable<String> lines) {
    erase();
    for (String line : lines) {
      if (!heading.isEmpty()) {
        out.println(heading);
        heading = "";
      }
      out.println(line);
    }
    out.flush();
  }

  public synchronized void error(String message) {
    clearStatus();
    err.println(message);
    err.flush();
  }

  private void erase() {
    out.print(eraser);
    eraser = "";
  }
}
