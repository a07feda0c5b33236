package mosekj.engine.mosek;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import java.io.File;
import mosekj.engine.ElfFile;
import mosekj.engine.EngineException;
import mosekj.engine.NativeLibraries;
import mosekj.engine.OperatingSystem;
import org.jspecify.annotations.Nullable;

/** MOSEK's library once loaded, with the one environment that all tasks of a process share. */
public final class MosekLibrary {
  private static final String REMEDY =
      ". Set "
          + MosekSearch.VARIABLE
          + " to the library of MOSEK "
          + MosekSearch.SUPPORTED
          + ", or use tech:engine=highs or scip.";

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

  public Licence licence() {
    return new Licence(new NativeDesk(environment));
  }

  /** The number behind a symbolic name, which moves between versions; -1 if this one lacks it. */
  int constant(String name) {
    byte[] digits = new byte[MosekApi.MAX_TEXT];
    return MosekApi.MSK_symnamtovalue(name, digits) == 0
        ? -1
        : Integer.parseInt(Native.toString(digits, "UTF-8"));
  }

  /** Whether this version has the parameter or the symbolic value. */
  boolean has(String name) {
    return MosekApi.MSK_symnamtovalue(name, new byte[MosekApi.MAX_TEXT]) != 0;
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
    if (!MosekSearch.supports(major[0])) {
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

  private record NativeDesk(long environment) implements Licence.Desk {
    @Override
    public int checkOut(int feature) {
      return MosekApi.MSK_checkoutlicense(environment, feature);
    }

    @Override
    public void checkIn(int feature) {
      MosekApi.MSK_checkinlicense(environment, feature);
    }

    @Override
    public String explain(int code) {
      return Responses.explain(code, "");
    }
  }
}
