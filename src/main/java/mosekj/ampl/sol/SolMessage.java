package mosekj.ampl.sol;

import java.util.ArrayList;
import java.util.List;
import mosekj.text.PlainText;

/** Shapes a solve message so that no line of it can end it early, in any caller's reader. */
public final class SolMessage {
  /** AMPL's readers take 511 bytes at a time, and see a line end after those as an empty line. */
  private static final int MAX_BYTES = 500;

  private SolMessage() {}

  public static List<String> lines(String message) {
    List<String> lines = new ArrayList<>();
    String text = message.stripTrailing().replace("\r\n", "\n");
    for (int from = 0; from <= text.length(); ) {
      int end = text.indexOf('\n', from);
      end = end < 0 ? text.length() : end;
      wrap(PlainText.line(text.substring(from, end)), lines);
      from = end + 1;
    }
    return lines;
  }

  private static void wrap(String line, List<String> lines) {
    int from = 0;
    do {
      int end = breakAfter(line, from);
      lines.add(harmless(line.substring(from, end)));
      from = end;
    } while (from < line.length());
  }

  /** Where the piece that starts here ends: after a blank if possible, never within a character. */
  private static int breakAfter(String line, int from) {
    int afterBlank = from;
    int bytes = 0;
    for (int at = from; at < line.length(); ) {
      int c = line.codePointAt(at);
      bytes += c < 0x80 ? 1 : c < 0x800 ? 2 : c < 0x10000 ? 3 : 4;
      if (bytes > MAX_BYTES) {
        return afterBlank > from ? afterBlank : at;
      }
      at += Character.charCount(c);
      afterBlank = c == ' ' ? at : afterBlank;
    }
    return line.length();
  }

  /** An empty line ends the message for AMPL; the word Options does for Pyomo and JuMP. */
  private static String harmless(String line) {
    int first = 0;
    while (first < line.length() && Character.isSpaceChar(line.charAt(first))) {
      first++;
    }
    return line.isEmpty() ? " " : line.startsWith("Options", first) ? "> " + line : line;
  }
}
