package mosekj.engine.mosek;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import mosekj.engine.EngineException;
import mosekj.engine.OperatingSystem;
import org.jspecify.annotations.Nullable;

/** Finds MOSEK's library by its file name, without loading anything. */
public final class MosekSearch {
  public static final String VARIABLE = "MOSEKJ_LIBRARY";
  public static final String SUPPORTED = "10, 11 or 12";

  private static final int OLDEST_MAJOR = 10;
  private static final int NEWEST_MAJOR = 12;

  /** A library file, and the version in its name; 0.0 if the name has none. */
  public record Found(File file, int major, int minor) {
    public boolean isOtherVersion() {
      return major != 0 && !supports(major);
    }
  }

  private final Surroundings surroundings;
  private final OperatingSystem system;
  private final String driverHome;

  public MosekSearch(Map<String, String> environment, OperatingSystem system) {
    this(environment, system, System.getProperty("mosekj.home", ""));
  }

  MosekSearch(Map<String, String> environment, OperatingSystem system, String driverHome) {
    this.surroundings = new Surroundings(environment, system);
    this.system = system;
    this.driverHome = driverHome;
  }

  /** The value of MOSEKJ_LIBRARY; empty if it is not set. */
  public String named() {
    return surroundings.variable(VARIABLE);
  }

  /** The library to use, or null. It is an error if MOSEKJ_LIBRARY is set and leads to none. */
  public @Nullable Found find() {
    File named = new File(named()).getAbsoluteFile();
    if (!named().isEmpty() && named.isFile()) {
      // The user vouches for the name; the library itself will tell its version.
      return new Found(named, 0, 0);
    }
    Set<File> own = SearchFolders.beside(driverHome);
    Found best = null;
    for (Found found : candidates()) {
      if (best == null || rank(found, own) > rank(best, own)) {
        best = found;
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

  /** Every library in the folders. MOSEK's installer adds a second name without the version. */
  public List<Found> candidates() {
    List<Found> all = new ArrayList<>();
    for (File folder : folders()) {
      int before = all.size();
      Found plain = null;
      for (String name : SearchFolders.list(folder)) {
        Found found = recognise(folder, name);
        if (found != null && found.major() == 0) {
          plain = found;
        } else if (found != null) {
          all.add(found);
        }
      }
      if (plain != null && all.size() == before) {
        all.add(behindLink(plain));
      }
    }
    return all;
  }

  /** Why a library that other programs find may be missed; empty if there is no such cause. */
  public String blindSpot() {
    return system.pick(
        "",
        "macOS hides DYLD_LIBRARY_PATH from mosekj; put that folder in " + VARIABLE + " or PATH.",
        "");
  }

  /** The folders that are searched, in order. */
  public Set<File> folders() {
    if (!named().isEmpty()) {
      return SearchFolders.under(new File(named()), surroundings);
    }
    Set<File> folders = SearchFolders.beside(driverHome);
    folders.addAll(SearchFolders.usual(surroundings));
    return folders;
  }

  public File home() {
    return surroundings.home();
  }

  public String exampleName() {
    return system.pick("libmosek64.so.*", "libmosek64.*.dylib", "mosek64_*.dll");
  }

  static boolean supports(int major) {
    return major >= OLDEST_MAJOR && major <= NEWEST_MAJOR;
  }

  private Found behindLink(Found plain) {
    try {
      File target = plain.file().getCanonicalFile();
      File folder = target.getParentFile();
      Found found = folder == null ? null : recognise(folder, target.getName());
      return found == null || found.major() == 0 ? plain : found;
    } catch (IOException e) {
      return plain;
    }
  }

  /** A supported version, then the wheel beside mosekj, then the newest. */
  private static int rank(Found found, Set<File> own) {
    return (supports(found.major()) ? 8_000_000 : found.major() == 0 ? 4_000_000 : 0)
        + (own.contains(found.file().getParentFile()) ? 1_000_000 : 0)
        + 1000 * found.major()
        + found.minor();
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
}
