package mosekj.solve.global;

import java.util.Locale;
import mosekj.solve.Observer;
import mosekj.solve.context.RunContext;
import mosekj.task.Gap;
import mosekj.task.Task;
import mosekj.text.Words;
import org.jspecify.annotations.Nullable;

/** Shows value and bound as they close: on the progress line, and as a table in the log. */
final class SearchLog {
  static final SearchLog SILENT = new SearchLog(null);

  private static final int DIGITS = 9;

  /** Beside a value near 0, a gap can be any number of per cent. */
  private static final double MOST_PERCENT = 1000;

  private final @Nullable Observer observer;
  private final long start = System.nanoTime();
  private boolean headed;

  SearchLog(@Nullable Observer observer) {
    this.observer = observer;
  }

  void standing(double value, double bound) {
    if (observer != null) {
      observer.standing(value, bound);
    }
  }

  void step(String step, Task relaxation, double value, double bound) {
    standing(value, bound);
    if (observer == null || !observer.wantsLog()) {
      return;
    }
    if (!headed) {
      headed = true;
      row("Step", "Columns", "Discrete", "Value", "Bound", "Gap", "Seconds");
    }
    int discrete = relaxation.disjunctions().count();
    for (boolean integer : relaxation.variables().integer()) {
      discrete += integer ? 1 : 0;
    }
    double percent = 100 * Gap.between(value, bound).relative();
    row(
        step,
        relaxation.variables().count(),
        discrete,
        number(value),
        number(bound),
        percent < MOST_PERCENT ? Words.amount(percent) + "%" : "-",
        String.format(Locale.ROOT, "%.2f", RunContext.secondsSince(start)));
  }

  private static String number(double value) {
    return Double.isFinite(value) ? Words.number(value, DIGITS) : "-";
  }

  private void row(Object... cells) {
    remark(String.format(Locale.ROOT, "%-10s %8s %9s %16s %16s %9s %8s", cells));
  }

  void remark(String line) {
    if (observer != null && observer.wantsLog()) {
      observer.log(line);
    }
  }
}
