package mosekj.engine.guard;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import mosekj.engine.EngineException;
import mosekj.engine.NativeLibraries;
import mosekj.engine.OperatingSystem;
import org.jspecify.annotations.Nullable;

/**
 * Holds a thread that crashes in native code, so that another can still write the answer.
 *
 * <p>Every crash ends in SIGABRT: abort() raises it, and so does the JVM after SIGSEGV, SIGBUS,
 * SIGFPE or SIGILL. The handler cannot be Java code, since the crashed thread may hold the lock of
 * malloc or have no stack left. So it is the C library's sleep(), which takes the signal's number
 * for six seconds, after which the process dies as it would have. It is set to run only once, so
 * that its absence tells of the crash.
 *
 * <p>Windows has no such signal. There mosekj.cmd waits for the JVM, and sees the crash itself.
 */
public final class CrashTrap {
  private static final boolean LINUX = OperatingSystem.current() == OperatingSystem.LINUX;

  private static final int SIGABRT = 6;
  private static final int SIGSEGV = 11;

  /** struct sigaction holds the handler, a set of signals to block while it runs, and flags. */
  private static final int MASK_AT = 8;

  private static final int FLAGS_AT = LINUX ? 136 : 12;
  private static final int ACTION_BYTES = 152;
  private static final int SA_RESETHAND = LINUX ? 0x80000000 : 0x4;

  /** Linux only. stack_t holds an address, flags and a size, in a word each. */
  private static final int SA_ONSTACK = 0x08000000;

  private static final int SS_DISABLE = 2;
  private static final long SIGNAL_STACK_BYTES = 256 << 10;

  /** Room to read the action of SIGABRT into; null until the trap is set. */
  private static volatile @Nullable Memory reading;

  private static boolean tried;

  private CrashTrap() {}

  /** Sets the trap, once in a process. */
  public static synchronized void set() {
    if (tried || OperatingSystem.current() == OperatingSystem.WINDOWS) {
      return;
    }
    tried = true;
    try {
      NativeLibrary library = NativeLibraries.open(LINUX ? "libc.so.6" : "libSystem.B.dylib");
      Native.register(Libc.class, library);
      Memory action = new Memory(ACTION_BYTES);
      action.clear();
      action.setPointer(0, library.getFunction("sleep"));
      // Any other signal would end the sleep.
      action.setMemory(MASK_AT, FLAGS_AT - MASK_AT, (byte) -1);
      action.setInt(FLAGS_AT, SA_RESETHAND);
      if (Libc.sigaction(SIGABRT, action, null) == 0) {
        reading = action;
      }
      if (LINUX) {
        handleFaultsOnSignalStack();
      }
      rehearse();
    } catch (LinkageError | EngineException e) {
      // The run meets the same fault when it loads an engine, and reports it then.
    }
  }

  /** Whether a thread has crashed. The process then has a few seconds left. */
  public static boolean isSprung() {
    Memory action = reading;
    return action != null && Libc.sigaction(SIGABRT, null, action) == 0 && action.getLong(0) == 0;
  }

  /**
   * Runs native code with a second stack for signals, without which the system would end the
   * process at once if the first overflowed.
   */
  public static void runWithSignalStack(Runnable work) {
    if (!LINUX || reading == null) {
      work.run();
      return;
    }
    try (Memory stack = new Memory(SIGNAL_STACK_BYTES)) {
      Libc.sigaltstack(new long[] {Pointer.nativeValue(stack), 0, SIGNAL_STACK_BYTES}, null);
      try {
        work.run();
      } finally {
        Libc.sigaltstack(new long[] {0, SS_DISABLE, 0}, null);
      }
    }
  }

  /** Ends the process, at once if an engine has crashed or was left behind. */
  public static void exit(int status) {
    if (Watchdog.anyGaveUp() || isSprung()) {
      exitAtOnce(status);
    }
    Runtime.getRuntime().halt(status);
  }

  /** Skips the libraries' destructors, which could wait for an engine or free what it uses. */
  public static void exitAtOnce(int status) {
    if (reading != null) {
      Libc._exit(status);
    }
    Runtime.getRuntime().halt(status);
  }

  /**
   * A library that crashes as it is loaded keeps the loader's lock, which the JVM needs for the
   * first call of each native method. So those that see the crash and report it are called now.
   */
  private static void rehearse() {
    isSprung();
    Path nowhere = Path.of("/dev/null");
    try (OutputStream likeTheScreen = new FileOutputStream(nowhere.toFile())) {
      likeTheScreen.write(new byte[1]);
      Files.write(nowhere, new byte[1], StandardOpenOption.WRITE);
      Files.readAttributes(nowhere, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
      Files.move(nowhere.resolve("a"), nowhere.resolve("b"), StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException expected) {
      // There is no such file to move.
    }
  }

  /** The JVM's handler stays. Threads without a signal stack notice no change. */
  private static void handleFaultsOnSignalStack() {
    try (Memory action = new Memory(ACTION_BYTES)) {
      if (Libc.sigaction(SIGSEGV, null, action) == 0) {
        action.setInt(FLAGS_AT, action.getInt(FLAGS_AT) | SA_ONSTACK);
        Libc.sigaction(SIGSEGV, action, null);
      }
    }
  }

  private static final class Libc {
    static native int sigaction(int signal, @Nullable Pointer next, @Nullable Pointer previous);

    static native int sigaltstack(long[] next, @Nullable Pointer previous);

    static native void _exit(int status);
  }
}
