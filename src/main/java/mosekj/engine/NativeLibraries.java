package mosekj.engine;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import mosekj.engine.guard.VisualCppRuntime;

/** Opens native libraries for the bindings, which hold every C pointer in a {@code long}. */
public final class NativeLibraries {
  /** JNA closes a library that nothing refers to. */
  private static final List<NativeLibrary> OPEN = new ArrayList<>();

  /** The one engine for Windows that is not written in C++. */
  private static final String WITHOUT_CPP = "mosekj_clarabel.dll";

  private NativeLibraries() {}

  /** Throws {@link UnsatisfiedLinkError} if the system cannot load the file. */
  public static synchronized NativeLibrary open(String file) {
    if (Native.POINTER_SIZE != Long.BYTES) {
      throw new EngineException("the engines need a 64-bit Java runtime");
    }
    if (OPEN.isEmpty() && OperatingSystem.current() == OperatingSystem.WINDOWS) {
      useDecimalPoint();
    }
    if (new File(file).isAbsolute()) {
      ElfFile.requireWhole(new File(file));
    }
    NativeLibrary library =
        NativeLibrary.getInstance(file, Map.of(Library.OPTION_STRING_ENCODING, "UTF-8"));
    OPEN.add(library);
    return library;
  }

  /** Whether this build holds the library of that file name. */
  public static boolean isEmbedded(String file) {
    return new File(embeddedFolder(), file).isFile();
  }

  /** Binds a class to an engine that ships with the driver; files before the last are its needs. */
  public static void bindEmbedded(Class<?> binding, String engine, List<String> files) {
    File folder = embeddedFolder();
    File file = folder;
    try {
      prepareSystemRuntime(engine, files);
      for (int i = 0; i < files.size(); i++) {
        file = new File(folder, files.get(i));
        if (!file.isFile()) {
          throw new EngineException(
              "the built-in " + engine + " needs " + file + ", which is missing; reinstall mosekj");
        }
        NativeLibrary library = open(file.getPath());
        if (i == files.size() - 1) {
          Native.register(binding, library);
        }
      }
    } catch (LinkageError e) {
      throw new EngineException(
          "cannot load the built-in " + engine + " from " + file + ": " + cause(e));
    }
  }

  /** The system's own words from JNA's account of everything that it tried. */
  public static String cause(LinkageError e) {
    List<String> lines = String.valueOf(e.getMessage()).lines().toList();
    return lines.size() > 1 && lines.get(0).endsWith(":") ? lines.get(1) : String.join(" ", lines);
  }

  /** Gives a POSIX signal its default effect, which Java needs before it will handle one. */
  public static synchronized void stopIgnoring(int signal) {
    open(Platform.C_LIBRARY_NAME).getFunction("signal").invokePointer(new Object[] {signal, null});
  }

  /** The text of a C string. */
  public static String text(long address) {
    return address == 0 ? "" : new Pointer(address).getString(0, "UTF-8");
  }

  private static File embeddedFolder() {
    return new File(System.getProperty("mosekj.home", "."), "native").getAbsoluteFile();
  }

  private static void prepareSystemRuntime(String engine, List<String> files) {
    OperatingSystem system = OperatingSystem.current();
    if (system == OperatingSystem.LINUX) {
      // HiGHS's run path names the current folder; what is already loaded is not looked for there.
      open("libstdc++.so.6");
      open("libpthread.so.0");
    } else if (system == OperatingSystem.WINDOWS && !files.contains(WITHOUT_CPP)) {
      Path javaFolder = Path.of(System.getProperty("java.home"), "bin");
      VisualCppRuntime.require(engine, javaFolder, VisualCppRuntime.systemFolder());
    }
  }

  /**
   * The engines read and write numbers in the C library's locale, which Java sets to the user's. On
   * other systems the launcher sees to that.
   */
  private static void useDecimalPoint() {
    int numericCategory = 4;
    NativeLibrary.getInstance("ucrtbase")
        .getFunction("setlocale")
        .invokePointer(new Object[] {numericCategory, "C"});
  }
}
