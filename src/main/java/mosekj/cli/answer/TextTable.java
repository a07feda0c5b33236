package mosekj.cli.answer;

import java.util.ArrayList;
import java.util.List;
import mosekj.text.PlainText;

/** A few lines in aligned columns, after a blank line. */
final class TextTable {
  /** A longer cell pushes only its own line to the right. */
  private static final int WIDEST = 40;

  private final List<String[]> rows = new ArrayList<>();
  private final int[] widths;

  TextTable(String... headings) {
    widths = new int[headings.length];
    add(headings);
  }

  /** Cells beyond the headings are dropped. */
  void add(String... cells) {
    String[] row = new String[widths.length];
    for (int k = 0; k < row.length; k++) {
      row[k] = harmless(cells[k]);
      widths[k] = Math.max(widths[k], width(row[k]) > WIDEST ? 0 : width(row[k]));
    }
    rows.add(row);
  }

  int size() {
    return rows.size() - 1;
  }

  /** None if nothing was added. */
  List<String> lines() {
    List<String> lines = new ArrayList<>();
    if (size() == 0) {
      return lines;
    }
    lines.add("");
    for (String[] row : rows) {
      StringBuilder line = new StringBuilder();
      for (int k = 0; k < row.length; k++) {
        line.append(row[k]).append(" ".repeat(Math.max(0, widths[k] - width(row[k])) + 2));
      }
      lines.add(line.toString().stripTrailing());
    }
    return lines;
  }

  /** A mark that turns the direction of writing would reverse the number beside the name. */
  private static String harmless(String text) {
    return PlainText.line(text).replaceAll("[\u202a-\u202e\u2066-\u2069]", "?");
  }

  private static int width(String text) {
    return text.codePoints().map(TextTable::columns).sum();
  }

  private static int columns(int character) {
    if (Character.getType(character) == Character.NON_SPACING_MARK) {
      return 0;
    }
    boolean kana = character >= 0x3040 && character <= 0x30ff;
    boolean hangul = character >= 0xac00 && character <= 0xd7a3;
    return kana || hangul || Character.isIdeographic(character) ? 2 : 1;
  }
}
