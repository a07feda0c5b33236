package mosekj.engine.mosek;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import java.io.File;
import mosekj.engine.ElfFile;
import mosekj.engine.EngineException;
import mosekj.engine.NativeLibraries;
import mosekj.engine.OperatingSystem;
import mosekj.engine.guard.Watchdog;
import org.jspecify.annotations.Nullable;

/** MOSEK's library once loaded, with the one environment that all tasks of a process share. */
public final class MosekLibrary {
  private static final String REMEDY =
      ". Set "
          + MosekSearch.VARIABLE
          + " to the library of MOSEK "
          + MosekSearch.SUPPORTED_MAJOR
          + ".x, or use tech:engine=highs or scip.";

  private static @Nullable MosekLibrary loaded;

  private final String version;
  private final long environment;

  private MosekLibrary(String version, long environment) {
    this.version = version;
    this.environment = environment;
  }

  /** Checks the file and binds to it. A process stays with the first library that passes. */
  public static synchronized MosekLibrary open(MosekSearch.Found found) {
    File file = found.file();
    if (found.isOtherVersion()) {
      throw otherVersion(file, found.major() + "." + found.minor());
    }
    try {
      ElfFile.requireWhole(new File(file.getParentFile(), "libtbb.so.12"));
      openNeighbours(file);
      NativeLibrary library = NativeLibraries.open(file.getPath());
      String version = supportedVersion(library, file);
      if (loaded == null) {
        Native.register(MosekApi.class, library);
        loaded = new MosekLibrary(version, makeEnvironment());
      }
      return loaded;
    } catch (LinkageError e) {
      throw new EngineException(
          "cannot load MOSEK from " + file + ": " + NativeLibraries.cause(e) + REMEDY);
    }
  }

  public String version() {
    return version;
  }

  /** Asks MOSEK for its licence, and tells whether there is not even a licence file. */
  public boolean lacksLicenceFile() {
    return checkOutLicence() == Responses.NO_LICENCE_FILE;
  }

  /** Asks MOSEK for its licence, and describes the fault; empty if there is none. */
  public String licenceFault() {
    int code = checkOutLicence();
    return code == MosekApi.OK ? "" : Responses.explain(code, "");
  }

  /** A licence server can keep this waiting for ever. */
  private int checkOutLicence() {
    Watchdog watchdog = Watchdog.current();
    watchdog.beginWait();
    try {
      return MosekApi.MSK_checkoutlicense(environment, MosekApi.FEATURE_BASE_SYSTEM);
    } finally {
      watchdog.endWait();
    }
  }

  long environment() {
    return environment;
  }

  /** Windows does not look for a library's needs in the library's own folder. */
  private static void openNeighbours(File file) {
    File threading = new File(file.getParentFile(), "tbb12.dll");
    if (OperatingSystem.current() == OperatingSystem.WINDOWS && threading.isFile()) {
      NativeLibraries.open(threading.getPath());
    }
  }

  private static String supportedVersion(NativeLibrary library, File file) {
    int[] major = new int[1];
    int[] minor = new int[1];
    int[] revision = new int[1];
    try {
      // Versions before 9 write a fourth number.
      library
          .getFunction("MSK_getversion")
          .invokeInt(new Object[] {major, minor, revision, new int[1]});
    } catch (UnsatisfiedLinkError e) {
      throw new EngineException(file + " is not MOSEK's library" + REMEDY);
    }
    String version = major[0] + "." + minor[0] + "." + revision[0];
    if (major[0] != MosekSearch.SUPPORTED_MAJOR) {
      throw otherVersion(file, version);
    }
    return version;
  }

  private static long makeEnvironment() {
    long[] environment = new long[1];
    int code = MosekApi.MSK_makeenv(environment, 0);
    if (code != MosekApi.OK) {
      throw new EngineException(Responses.explain(code, ""));
    }
    return environment[0];
  }

  private static EngineException otherVersion(File file, String version) {
    return new EngineException(
        file + " is MOSEK " + version + ", which mosekj does not support" + REMEDY);
  }
}
