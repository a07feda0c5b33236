package mosekj.cli;

import java.io.PrintStream;
import java.util.List;

/**
 * Standard output and error. In a terminal the last line may hold a passing status (the banner, or
 * progress), which gives way to whatever is printed next. A pipe never gets a control character.
 */
final class Screen {
  private final PrintStream out;
  private final PrintStream err;
  private final boolean terminal;
  private String heading = "";
  private int statusWidth;

  Screen(PrintStream out, PrintStream err, boolean terminal) {
    this.out = out;
    this.err = err;
    this.terminal = terminal;
  }

  boolean isTerminal() {
    return terminal;
  }

  /** Says who is running. The text stays, as a line of its own, only if other output follows. */
  synchronized void banner(String text) {
    heading = text;
    status(text + " ");
  }

  synchronized void status(String text) {
    if (terminal) {
      erase();
      out.print(text);
      out.flush();
      statusWidth = text.length();
    }
  }

  synchronized void clearStatus() {
    erase();
    out.flush();
  }

  void print(String line) {
    print(List.of(line));
  }

  synchronized void print(Iterable<String> lines) {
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

  synchronized void error(String message) {
    clearStatus();
    err.println(message);
    err.flush();
  }

  /** Backspaces, unlike a carriage return, spare what the caller printed before on this line. */
  private void erase() {
    String back = "\b".repeat(statusWidth);
    out.print(back + " ".repeat(statusWidth) + back);
    statusWidth = 0;
  }
}
