package mosekj.cli.corpus.report;

import java.util.Locale;
import mosekj.text.PlainText;

/** The passing line of a terminal. It stays under 80 columns, or it could not be erased. */
public final class ProgressBar {
  private static final int CELLS = 20;
  private static final int NAME_LENGTH = 24;

  private ProgressBar() {}

  /** Such as "[#####...............] 50/200, 0:12, lp/diet.nl". */
  public static String line(int done, int all, double seconds, String awaited) {
    int filled = (int) ((long) CELLS * done / all);
    long whole = (long) seconds;
    // Letters beyond Latin may take two columns.
    String name = PlainText.line(awaited).replaceAll("[^ -\\u052f]", "?");
    return String.format(
        Locale.ROOT,
        "[%s%s] %d/%d, %d:%02d, %s",
        "#".repeat(filled),
        ".".repeat(CELLS - filled),
        done,
        all,
        whole / 60,
        whole % 60,
        name.length() > NAME_LENGTH ? "..." + name.substring(name.length() - NAME_LENGTH) : name);
  }
}
