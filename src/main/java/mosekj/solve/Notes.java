package mosekj.solve;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import mosekj.engine.Monitor;

/** The remarks that end the solve message, each once. Engines add to them from any thread. */
final class Notes {
  private final Set<String> lines = new LinkedHashSet<>();

  synchronized void add(String line) {
    lines.add(line);
  }

  synchronized List<String> lines() {
    return List.copyOf(lines);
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
          add(message);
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
