package mosekj.engine.guard;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import mosekj.engine.EngineException;

/**
 * Microsoft's C++ library. A process has one copy, which is the JDK's own if it ships one, and with
 * a copy older than 14.40 HiGHS and SCIP crash as they take their first lock.
 */
public final class VisualCppRuntime {
  private static final String LIBRARY = "msvcp140.dll";

  private static final int NEEDED = 14 << 16 | 40;

  /** VS_FIXEDFILEINFO begins with this signature and its own version, then the file's. */
  private static final long VERSION_RECORD = 0x00010000_FEEF04BDL;

  private VisualCppRuntime() {}

  /** Where Microsoft's installer puts the library. */
  public static Path systemFolder() {
    // Only this form of getenv ignores case, and Git's shell spells the name in capitals.
    String root = System.getenv("SystemRoot");
    return Path.of(root == null ? "C:\\Windows" : root, "System32");
  }

  /** Throws unless the copy that Windows takes, from the first folder that has one, will do. */
  public static void require(String engine, Path javaFolder, Path systemFolder) {
    boolean shipped = Files.exists(javaFolder.resolve(LIBRARY));
    Path file = (shipped ? javaFolder : systemFolder).resolve(LIBRARY);
    int version = version(file);
    if (version == 0 || version >= NEEDED) {
      return; // The loader itself reports a missing library.
    }
    throw new EngineException(
        "the built-in "
            + engine
            + " needs the Visual C++ runtime 14.40 or newer, but "
            + file
            + " is "
            + (version >> 16)
            + "."
            + (version & 0xFFFF)
            + ". Install Microsoft's latest Visual C++ Redistributable"
            + (shipped ? ", and delete that file and vcruntime140*.dll beside it." : "."));
  }

  /** A DLL's major and minor version, in 16 bits each; 0 if it cannot be told. */
  public static int version(Path file) {
    try {
      ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
      // The record is aligned, and among the resources near the end.
      for (int at = (bytes.limit() & -4) - 12; at >= 0; at -= 4) {
        if (bytes.getLong(at) == VERSION_RECORD) {
          return bytes.getInt(at + 8);
        }
      }
      return 0;
    } catch (IOException e) {
      return 0;
    }
  }
}
