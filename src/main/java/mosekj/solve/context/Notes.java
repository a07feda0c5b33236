package mosekj.solve.context;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import mosekj.engine.Monitor;
import mosekj.solve.Observer;

/** The remarks that end the solve message, each once. Engines add to them from any thread. */
public final class Notes {
  private static final String WARNING = "Warning: ";

  private final Set<String> lines = new LinkedHashSet<>();

  public synchronized void add(String line) {
    lines.add(line);
  }

  void warn(String message) {
    add(WARNING + message);
  }

  public synchronized List<String> lines() {
    return List.copyOf(lines);
  }

  /** After a failure there is no message of ours; the observer labels each line itself. */
  public void handTo(Observer observer) {
    for (String line : lines()) {
      observer.warn(line.startsWith(WARNING) ? line.substring(WARNING.length()) : line);
    }
  }

  /**
   * A monitor whose warnings become notes.
   *
   * @param heard false for a solve that the user did not ask for, whose warnings would mislead
   */
  Monitor monitor(Observer observer, boolean heard) {
    return new Monitor() {
      @Override
      public boolean wantsLog() {
        return heard && observer.wantsLog();
      }

      @Override
      public void log(String line) {
        if (heard) {
          observer.log(line);
        }
      }

      @Override
      public void warn(String message) {
        if (heard) {
          Notes.this.warn(message);
        }
      }

      @Override
      public void gap(double relative) {
        if (heard) {
          observer.gap(relative);
        }
      }

      @Override
      public boolean interrupted() {
        return observer.interrupted();
      }
    };
  }
}
