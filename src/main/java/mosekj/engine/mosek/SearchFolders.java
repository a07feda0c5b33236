package mosekj.engine.mosek;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import mosekj.engine.OperatingSystem;

/** The folders in which MOSEK's installer, pip and conda put the library. No program is run. */
final class SearchFolders {
  private final Surroundings surroundings;
  private final OperatingSystem system;
  private final Set<File> folders = new LinkedHashSet<>();

  private SearchFolders(Surroundings surroundings) {
    this.surroundings = surroundings;
    this.system = surroundings.system();
  }

  /** A folder that the user named: itself, and the installations in it. */
  static Set<File> under(File root, Surroundings surroundings) {
    SearchFolders search = new SearchFolders(surroundings);
    search.addInstallations(root);
    return search.folders;
  }

  static Set<File> usual(Surroundings surroundings) {
    SearchFolders search = new SearchFolders(surroundings);
    search.addInstalled();
    search.addPythons();
    return search.folders;
  }

  /** The wheel of the Python environment that mosekj itself is installed in. */
  static Set<File> beside(String driverHome) {
    Set<File> wheels = new LinkedHashSet<>();
    File folder = driverHome.isEmpty() ? null : new File(driverHome).getAbsoluteFile();
    for (int level = 0; level < 2 && folder != null; level++) {
      folder = folder.getParentFile();
      if (folder != null && new File(folder, "mosek").isDirectory() && !isOpenToAll(folder)) {
        wheels.add(new File(folder, "mosek"));
      }
    }
    return wheels;
  }

  static List<String> list(File folder) {
    String[] names = folder.list();
    return names == null ? List.of() : Arrays.asList(names);
  }

  /** Beside a release that was unpacked in /tmp, anyone could plant a library. */
  private static boolean isOpenToAll(File folder) {
    try {
      return Files.getPosixFilePermissions(folder.toPath())
          .contains(PosixFilePermission.OTHERS_WRITE);
    } catch (IOException | UnsupportedOperationException e) {
      return false;
    }
  }

  private void addInstalled() {
    addInstallations(new File(surroundings.home(), "mosek"));
    if (system != OperatingSystem.WINDOWS) {
      addInstallations(new File("/opt/mosek"));
      addInstallations(new File("/usr/local/mosek"));
    }
    for (File programs : surroundings.path("ProgramFiles")) {
      addInstallations(new File(programs, "Mosek"));
    }
    folders.addAll(surroundings.path("PATH"));
    folders.addAll(surroundings.path(system.pick("LD_LIBRARY_PATH", "DYLD_LIBRARY_PATH", "PATH")));
    for (String folder :
        system.pick(
            List.of("/usr/local/lib", "/usr/lib", "/usr/lib64"),
            List.of("/usr/local/lib", "/opt/homebrew/lib"),
            List.<String>of())) {
      folders.add(new File(folder));
    }
  }

  /** MOSEK's archive unpacks to mosek/VERSION/tools/platform/PLATFORM/bin. */
  private void addInstallations(File root) {
    folders.add(root);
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

  private void addPythons() {
    Set<File> prefixes = new LinkedHashSet<>();
    for (String variable : List.of("VIRTUAL_ENV", "CONDA_PREFIX")) {
      if (!surroundings.variable(variable).isEmpty()) {
        File prefix = new File(surroundings.variable(variable));
        prefixes.add(prefix);
        folders.add(new File(prefix, system.pick("lib", "lib", "Library/bin")));
      }
    }
    for (File entry : surroundings.path("PATH")) {
      String name = entry.getName();
      if (name.equals("bin") || name.equalsIgnoreCase("Scripts")) {
        prefixes.add(entry.getParentFile());
      } else if (system == OperatingSystem.WINDOWS && new File(entry, "python.exe").isFile()) {
        prefixes.add(entry);
      }
    }
    for (File prefix : prefixes) {
      addPrefix(prefix);
    }
    for (File entry : surroundings.path("PYTHONPATH")) {
      folders.add(new File(entry, "mosek"));
    }
    addUserSites();
  }

  /** Where pip installs with --user, and by itself when it may not write elsewhere. */
  private void addUserSites() {
    List<File> bases = new ArrayList<>(surroundings.path("PYTHONUSERBASE"));
    if (system == OperatingSystem.WINDOWS) {
      for (File data : surroundings.path("APPDATA")) {
        bases.add(new File(data, "Python"));
      }
      for (File base : bases) {
        addSites(base);
      }
      return;
    }
    bases.add(new File(surroundings.home(), ".local"));
    if (system == OperatingSystem.MACOS) {
      File frameworks = new File(surroundings.home(), "Library/Python");
      for (String version : list(frameworks)) {
        bases.add(new File(frameworks, version));
      }
    }
    for (File base : bases) {
      addPrefix(base);
    }
  }

  private void addPrefix(File prefix) {
    if (system == OperatingSystem.WINDOWS) {
      folders.add(new File(prefix, "Lib/site-packages/mosek"));
    } else {
      addSites(new File(prefix, "lib"));
      addSites(new File(prefix, "lib64"));
    }
  }

  /** The folder holds one for each version of Python. Debian calls the site dist-packages. */
  private void addSites(File folder) {
    for (String name : list(folder)) {
      if (name.startsWith("python") || name.startsWith("Python")) {
        folders.add(new File(folder, name + "/site-packages/mosek"));
        File debian = new File(folder, name + "/dist-packages/mosek");
        if (debian.isDirectory()) {
          folders.add(debian);
        }
      }
    }
  }
}
