package mosekj.cli.console;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Locale;
import mosekj.ampl.NlException;
import mosekj.ampl.NlHeader;
import mosekj.ampl.ResultCode;
import mosekj.convert.ConversionException;
import mosekj.engine.EngineException;
import mosekj.model.Solution;
import mosekj.option.OptionException;
import mosekj.solve.SolveException;
import mosekj.text.FileFaults;

/** Puts whatever was thrown into words for the user. */
public final class Failures {
  private static final int LAST_CHECK_FAILURE = 159;
  private static final int MOST_CAUSES = 10;

  /** How SCIP, MOSEK and the system's loader say that they got no memory. */
  private static final List<String> SHORTAGES =
      List.of("out of memory", "out of space", "cannot allocate memory");

  private Failures() {}

  /** Whether the code says that the solution check rejected the point. */
  public static boolean isRejection(int code) {
    return code >= ResultCode.CHECK_FAILED && code <= LAST_CHECK_FAILURE;
  }

  /** An answer with no values. */
  public static Solution solution(NlHeader header, int code, String reason) {
    double[] none = {};
    int objective = header.objectives() > 0 ? 0 : -1;
    return new Solution(code, Version.TITLE + ": " + reason, objective, none, none, List.of());
  }

  /**
   * The failure to throw when native code has crashed. HiGHS and Clarabel do for lack of memory.
   */
  public static RunException crash() {
    MemoryLimits limits = MemoryLimits.ofThisProcess();
    String remedy = "pre:solve=0 or another tech:engine, and please report this, with the model.";
    return new RunException(
        limits.isCapped()
            ? "the engine crashed, probably out of memory, and there is no solution. "
                + limits.adviceOnEngine()
                + " If more memory does not help, try "
                + remedy
            : "the engine crashed, and there is no solution. Try " + remedy);
  }

  public static String describe(Throwable thrown) {
    Throwable fault = unwrapped(thrown);
    if (isShortage(fault)) {
      String said = String.valueOf(fault.getMessage());
      return said
          + (said.endsWith(".") ? " " : ". ")
          + MemoryLimits.ofThisProcess().adviceOnEngine();
    }
    if (speaksToUser(fault)) {
      return String.valueOf(fault.getMessage());
    }
    if (fault instanceof OutOfMemoryError error) {
      return MemoryLimits.ofThisProcess().describe(error);
    }
    if (fault instanceof StackOverflowError) {
      return "out of stack space" + place(fault) + ". Please report this, with the model.";
    }
    if (fault instanceof InvalidPathException path) {
      return badFileName(path.getInput());
    }
    if (fault instanceof IOException io) {
      String file = io instanceof FileSystemException named ? named.getFile() : "a file";
      return "cannot use " + file + ": " + FileFaults.reason(io) + ".";
    }
    if (fault instanceof LinkageError) {
      return "a part of mosekj cannot be loaded (" + fault.getMessage() + "). Install it again.";
    }
    String kind = fault.getClass().getSimpleName().replace("Exception", "");
    String detail = fault.getMessage() == null ? "" : ": " + fault.getMessage().replace('\n', ' ');
    return "internal error"
        + place(fault)
        + " ("
        + kind
        + detail
        + "). Please report this, with the model.";
  }

  public static String badFileName(String name) {
    return "cannot use the file name \""
        + name
        + "\". Letters beyond ASCII need a UTF-8 locale, such as LC_ALL=C.UTF-8.";
  }

  /** Work on other threads and in class initialisers arrives wrapped. */
  private static Throwable unwrapped(Throwable thrown) {
    Throwable fault = thrown;
    for (int depth = 0; depth < MOST_CAUSES; depth++) {
      Throwable cause = fault.getCause();
      if (cause == null || speaksToUser(fault) || fault instanceof IOException) {
        break;
      }
      fault = cause;
    }
    return fault;
  }

  private static boolean isShortage(Throwable fault) {
    if (!(fault instanceof EngineException)) {
      return false;
    }
    String said = String.valueOf(fault.getMessage()).toLowerCase(Locale.ROOT);
    // Without a cap, a library that cannot be mapped lies on a disk that is mounted noexec.
    if (said.contains("failed to map segment")) {
      return MemoryLimits.ofThisProcess().isCapped();
    }
    return SHORTAGES.stream().anyMatch(said::contains);
  }

  private static boolean speaksToUser(Throwable fault) {
    return fault instanceof RunException
        || fault instanceof OptionException
        || fault instanceof NlException
        || fault instanceof ConversionException
        || fault instanceof EngineException
        || fault instanceof SolveException;
  }

  private static String place(Throwable fault) {
    for (StackTraceElement frame : fault.getStackTrace()) {
      if (frame.getClassName().startsWith("mosekj.")) {
        return " in " + frame.getFileName() + ", line " + frame.getLineNumber();
      }
    }
    return "";
  }
}
