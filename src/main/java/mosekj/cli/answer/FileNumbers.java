package mosekj.cli.answer;

import com.fasterxml.jackson.core.io.NumberOutput;

/** Numbers as the solution files spell them. */
final class FileNumbers {
  private static final double LARGEST_PLAIN_INTEGER = 1e15;

  private FileNumbers() {}

  /**
   * The shortest text that reads back as the number, which must not be NaN. Neither JSON nor a
   * spreadsheet has infinity, so the largest double stands for it.
   */
  static String exact(double value) {
    if (value == Math.rint(value) && Math.abs(value) < LARGEST_PLAIN_INTEGER) {
      return Long.toString((long) value);
    }
    return NumberOutput.toString(
        Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, value)), true);
  }
}
