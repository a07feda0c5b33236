package mosekj.cli.console;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * What limits this process's memory, and so what helps when it runs out. Sizes are in MB.
 *
 * @param heapVariable the environment variable in which the user sized the heap, or empty
 * @param cap the cap on address space, or 0
 * @param heapShare the part of that cap which the launcher offered the heap
 */
public record MemoryLimits(long heap, String heapVariable, long cap, long heapShare) {
  /** The one whose flags win comes first. */
  private static final List<String> VARIABLES =
      List.of("_JAVA_OPTIONS", "MOSEKJ_JAVA_OPTS", "JDK_JAVA_OPTIONS", "JAVA_TOOL_OPTIONS");

  /** The JVM does not count a survivor space in the heap that it reports. */
  private static final double REPORTED_PART = 0.85;

  public static MemoryLimits ofThisProcess() {
    return new MemoryLimits(
        Runtime.getRuntime().maxMemory() >> 20,
        heapVariableIn(System.getenv()),
        Long.getLong("mosekj.addressCap", 0),
        Long.getLong("mosekj.heapShare", 0));
  }

  static String heapVariableIn(Map<String, String> environment) {
    Pattern sizing = Pattern.compile("-Xmx|-XX:MaxHeapSize|-XX:MaxRAM");
    for (String variable : VARIABLES) {
      if (sizing.matcher(environment.getOrDefault(variable, "")).find()) {
        return variable;
      }
    }
    return "";
  }

  public boolean isCapped() {
    return cap > 0;
  }

  /** The whole message for one of the JVM's own errors. */
  String describe(OutOfMemoryError error) {
    String kind = error.getMessage() == null ? "heap" : error.getMessage();
    if (kind.contains("array")) {
      return "out of memory: the model needs a longer array than Java has, on any machine. Make the"
          + " model smaller.";
    }
    boolean inHeap = kind.contains("heap") || kind.contains("GC overhead");
    return inHeap
        ? "out of memory, with a heap limit of " + heap + " MB. " + adviceOnHeap()
        : "out of memory, outside the Java heap. " + adviceOnEngine();
  }

  private String adviceOnHeap() {
    if (!heapVariable.isEmpty()) {
      return heapVariable
          + " sets that limit: raise it there (-Xmx), or remove it."
          + (isCapped() ? " It must stay well below the cap of " + cap + " MB (ulimit -v)." : "");
    }
    return isCapped() && heap >= REPORTED_PART * heapShare
        ? raiseTheCap() + "."
        : "That is all that this machine or container has to give; the model needs a larger one.";
  }

  /** For the memory that engines, libraries and threads take. */
  public String adviceOnEngine() {
    if (!isCapped()) {
      return "The machine or container has no more to give: free some, or use a larger one.";
    }
    return raiseTheCap()
        + ". Fewer threads (tech:threads) need less"
        + (heapVariable.isEmpty() ? "." : ", and so does a smaller heap in " + heapVariable + ".");
  }

  private String raiseTheCap() {
    return "The address space is capped at "
        + cap
        + " MB (ulimit -v): raise the cap, or ask the batch queue for more memory";
  }
}
