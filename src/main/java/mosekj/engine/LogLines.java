package mosekj.engine;

import java.util.function.Consumer;

/** Joins the fragments in which an engine prints into whole lines. */
public final class LogLines {
  private final Consumer<String> reader;
  private final StringBuilder pending = new StringBuilder();

  public LogLines(Consumer<String> reader) {
    this.reader = reader;
  }

  public synchronized void append(String fragment) {
    for (int i = 0; i < fragment.length(); i++) {
      char c = fragment.charAt(i);
      if (c == '\n') {
        emit();
      } else if (c != '\r') {
        pending.append(c);
      }
    }
  }

  public synchronized void flush() {
    if (pending.length() > 0) {
      emit();
    }
  }

  private void emit() {
    String line = pending.toString();
    pending.setLength(0);
    reader.accept(line);
  }
}
