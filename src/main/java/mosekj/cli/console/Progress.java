package mosekj.cli.console;

import java.util.Locale;
import mosekj.solve.Observer.Phase;
import mosekj.task.Gap;
import mosekj.text.Words;
import org.jspecify.annotations.Nullable;

/** Where a run stands. The working thread reports here, and the waiting thread reads. */
public final class Progress {
  private static final int DIGITS = 6;

  private volatile @Nullable Phase phase;
  private volatile boolean engineStarted;
  private volatile double gap = Double.NaN;
  private volatile Standing standing = Standing.NONE;

  /** Engines report at every node, so the words wait until a line is shown. */
  private record Standing(double value, double bound) {
    static final Standing NONE = new Standing(Double.NaN, Double.NaN);
  }

  public void enter(Phase next) {
    engineStarted |= next == Phase.SOLVING;
    gap = Double.NaN;
    standing = Standing.NONE;
    phase = next;
  }

  public void gap(double relative) {
    gap = relative;
  }

  /** Shows those of the two that are finite, and the gap between them in place of an engine's. */
  public void standing(double value, double bound) {
    standing = new Standing(value, bound);
  }

  private static String part(String name, double number) {
    return Double.isFinite(number) ? ", " + name + " " + Words.number(number, DIGITS) : "";
  }

  /** Whether a stop now would lose neither an incumbent nor a file that is being written. */
  public boolean hasNothingToSave() {
    return !engineStarted && phase != Phase.WRITING;
  }

  public boolean isExporting() {
    return phase == Phase.WRITING;
  }

  public String activity() {
    Phase current = phase;
    if (current == null) {
      return "reading the model";
    }
    return switch (current) {
      case CONVERTING -> "converting the model";
      case WRITING -> "exporting the model";
      case SOLVING -> "solving";
      case CHECKING -> "checking the solution";
      case DIAGNOSING -> "searching for the conflict";
    };
  }

  /** A line such as "solving, 1:05, gap 2.31%", or "solving, 3 s, value 8, bound 7, gap 12.50%". */
  public String line(double seconds, boolean stopping) {
    long whole = (long) seconds;
    String time =
        whole < 60 ? whole + " s" : String.format(Locale.ROOT, "%d:%02d", whole / 60, whole % 60);
    Standing now = standing;
    String numbers = part("value", now.value()) + part("bound", now.bound());
    double percent =
        100 * (numbers.isEmpty() ? gap : Gap.between(now.value(), now.bound()).relative());
    // With the numbers, the line must still fit 80 columns, or it could not be erased.
    double most = numbers.isEmpty() ? 1e6 : 1e3;
    return (stopping ? "stopping" : numbers.isEmpty() ? activity() : "solving")
        + ", "
        + time
        + numbers
        + (percent >= 0 && percent < most
            ? String.format(Locale.ROOT, ", gap %.2f%%", percent)
            : "");
  }
}
