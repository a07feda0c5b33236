package mosekj.engine.mosek;

import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import mosekj.engine.EngineException;
import mosekj.engine.OperatingSystem;
import org.jspecify.annotations.Nullable;

/** Finds MOSEK's library by its file name, without loading anything. */
public final class MosekSearch {
  public static final String VARIABLE = "MOSEKJ_LIBRARY";
  static final int SUPPORTED_MAJOR = 11;

  /** A library file, and the version in its name; 0.0 if the name has none. */
  public record Found(File file, int major, int minor) {
    public boolean isOtherVersion() {
      return major != 0 && major != SUPPORTED_MAJOR;
    }

    /** Any supported version comes before all others. */
    private int rank() {
      return (major == SUPPORTED_MAJOR ? 2_000_000 : major == 0 ? 1_000_000 : 0)
          + 1000 * major
          + minor;
    }
  }

  private final Map<String, String> environment;
  private final OperatingSystem system;

  public MosekSearch(Map<String, String> environment, OperatingSystem system) {
    this.environment = environment;
    this.system = system;
  }

  /** The value of MOSEKJ_LIBRARY; empty if it is not set. */
  public String named() {
    return variable(VARIABLE);
  }

  /** The library to use, or null. It is an error if MOSEKJ_LIBRARY is set and leads to none. */
  public @Nullable Found find() {
    File named = new File(named()).getAbsoluteFile();
    if (!named().isEmpty() && named.isFile()) {
      // The user vouches for the name; the library itself will tell its version.
      return new Found(named, 0, 0);
    }
    Found best = null;
    for (File folder : folders()) {
      for (String name : list(folder)) {
        Found found = recognise(folder, name);
        if (found != null && (best == null || found.rank() > best.rank())) {
          best = found;
        }
      }
    }
    if (best == null && !named().isEmpty()) {
      throw new EngineException(
          VARIABLE
              + " is set to "
              + named()
              + ", which "
              + (named.exists() ? "holds no " + exampleName() : "does not exist")
              + ". Set it to MOSEK's library or its folder, or unset it.");
    }
    return best;
  }

  /** The folders that are searched, in order. */
  public Set<File> folders() {
    Set<File> folders = new LinkedHashSet<>();
    if (!named().isEmpty()) {
      folders.add(new File(named()));
      addInstallations(new File(named()), folders);
      return folders;
    }
    for (File root : installationRoots()) {
      folders.add(root);
      addInstallations(root, folders);
    }
    addPath("PATH", folders);
    addPath(system.pick("LD_LIBRARY_PATH", "DYLD_LIBRARY_PATH", "PATH"), folders);
    for (String folder :
        system.pick(
            List.of("/usr/local/lib", "/usr/lib", "/usr/lib64"),
            List.of("/usr/local/lib", "/opt/homebrew/lib"),
            List.<String>of())) {
      folders.add(new File(folder));
    }
    addPythonEnvironment(variable("VIRTUAL_ENV"), folders);
    addPythonEnvironment(variable("CONDA_PREFIX"), folders);
    return folders;
  }

  public File home() {
    String home = variable(system.pick("HOME", "HOME", "USERPROFILE"));
    return new File(home.isEmpty() ? System.getProperty("user.home", "") : home);
  }

  public String exampleName() {
    return system.pick("libmosek64.so.11.x", "libmosek64.11.x.dylib", "mosek64_11_x.dll");
  }

  private List<File> installationRoots() {
    List<File> roots = new ArrayList<>(List.of(new File(home(), "mosek")));
    if (system != OperatingSystem.WINDOWS) {
      roots.addAll(List.of(new File("/opt/mosek"), new File("/usr/local/mosek")));
    } else if (!variable("ProgramFiles").isEmpty()) {
      roots.add(new File(variable("ProgramFiles"), "Mosek"));
    }
    return roots;
  }

  /** MOSEK's archive unpacks to mosek/VERSION/tools/platform/PLATFORM/bin. */
  private static void addInstallations(File root, Set<File> folders) {
    List<File> versions = new ArrayList<>(List.of(root));
    for (String name : list(root)) {
      versions.add(new File(root, name));
    }
    for (File version : versions) {
      File platforms = new File(version, "tools/platform");
      for (String platform : list(platforms)) {
        folders.add(new File(platforms, platform + "/bin"));
      }
    }
  }

  private void addPath(String name, Set<File> folders) {
    String path = variable(name);
    char separator = system == OperatingSystem.WINDOWS ? ';' : ':';
    for (int start = 0; start < path.length(); ) {
      int end = path.indexOf(separator, start);
      File folder = new File(path.substring(start, end < 0 ? path.length() : end));
      // A relative entry would load code from wherever the model happens to lie.
      if (folder.isAbsolute()) {
        folders.add(folder);
      }
      start = end < 0 ? path.length() : end + 1;
    }
  }

  private static void addPythonEnvironment(String prefix, Set<File> folders) {
    if (prefix.isEmpty()) {
      return;
    }
    File lib = new File(prefix, "lib");
    for (String name : list(lib)) {
      if (name.startsWith("python")) {
        folders.add(new File(lib, name + "/site-packages/mosek"));
      }
    }
    folders.addAll(
        List.of(lib, new File(prefix, "Lib/site-packages/mosek"), new File(prefix, "Library/bin")));
  }

  private @Nullable Found recognise(File folder, String name) {
    String prefix = system.pick("libmosek64.so", "libmosek64", "mosek64");
    String suffix = system.pick("", ".dylib", ".dll");
    if (!name.startsWith(prefix) || !name.endsWith(suffix)) {
      return null;
    }
    int[] version = new int[3];
    int part = -1;
    for (int i = prefix.length(); i < name.length() - suffix.length(); i++) {
      char c = name.charAt(i);
      if ((c == '.' || c == '_') && part < 2) {
        part++;
      } else if (c >= '0' && c <= '9' && part >= 0) {
        version[part] = Math.min(999, 10 * version[part] + c - '0');
      } else {
        return null;
      }
    }
    File file = new File(folder, name).getAbsoluteFile();
    return file.isFile() ? new Found(file, version[0], version[1]) : null;
  }

  private String variable(String name) {
    String value = environment.get(name);
    // Windows ignores the case of names, and a copy of its environment does not.
    for (Map.Entry<String, String> entry :
        system == OperatingSystem.WINDOWS
            ? environment.entrySet()
            : Map.<String, String>of().entrySet()) {
      value = value == null && entry.getKey().equalsIgnoreCase(name) ? entry.getValue() : value;
    }
    return value == null ? "" : value;
  }

  private static List<String> list(File folder) {
    String[] names = folder.list();
    return names == null ? List.of() : Arrays.asList(names);
  }
}
