package mosekj.ampl;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.AbstractList;
import java.util.RandomAccess;
import mosekj.text.PlainText;

/** The lines of a text that are not blank, trimmed. A name becomes a string only when asked for. */
final class NameList extends AbstractList<String> implements RandomAccess {
  private final String text;

  /** For each name, where it starts and ends. */
  private final IntArrayList limits = new IntArrayList();

  NameList(String text) {
    this.text = text;
    for (int at = 0; at < text.length(); ) {
      at = isBlank(text.charAt(at)) ? at + 1 : addName(at);
    }
  }

  @Override
  public String get(int index) {
    return PlainText.line(text.substring(limits.getInt(2 * index), limits.getInt(2 * index + 1)));
  }

  @Override
  public int size() {
    return limits.size() / 2;
  }

  /** Returns where the name ends. */
  private int addName(int start) {
    int end = start;
    while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
      end++;
    }
    while (isBlank(text.charAt(end - 1))) {
      end--;
    }
    limits.add(start);
    limits.add(end);
    return end;
  }

  private static boolean isBlank(char c) {
    return c <= ' ' || c == '\ufeff' || c == '\u00a0';
  }
}
