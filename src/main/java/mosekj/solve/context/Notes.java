package mosekj.solve.context;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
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
}
