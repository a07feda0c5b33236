package mosekj.engine.mosek;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import mosekj.engine.OperatingSystem;

/** The environment variables of a run, read as its operating system would. */
record Surroundings(Map<String, String> environment, OperatingSystem system) {
  /** Empty if it is not set. */
  String variable(String name) {
    String value = environment.get(name);
    if (value == null && system == OperatingSystem.WINDOWS) {
      // Windows ignores the case of names, and a copy of its environment does not.
      for (Map.Entry<String, String> entry : environment.entrySet()) {
        value = entry.getKey().equalsIgnoreCase(name) ? entry.getValue() : value;
      }
    }
    return value == null ? "" : value;
  }

  /** The entries of a variable that is a list, such as PATH. */
  List<String> entries(String name) {
    List<String> entries = new ArrayList<>();
    String path = variable(name);
    char separator = system == OperatingSystem.WINDOWS ? ';' : ':';
    for (int start = 0; start < path.length(); ) {
      int found = path.indexOf(separator, start);
      int end = found < 0 ? path.length() : found;
      if (end > start) {
        entries.add(path.substring(start, end));
      }
      start = end + 1;
    }
    return entries;
  }

  /** The absolute entries. A relative one would load code from wherever the model lies. */
  List<File> path(String name) {
    List<File> folders = new ArrayList<>();
    for (String entry : entries(name)) {
      File folder = new File(entry);
      if (folder.isAbsolute()) {
        folders.add(folder);
      }
    }
    return folders;
  }

  File home() {
    String home = variable(system.pick("HOME", "HOME", "USERPROFILE"));
    return new File(home.isEmpty() ? System.getProperty("user.home", "") : home);
  }
}
