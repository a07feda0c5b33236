package mosekj.option;

/** A position in a line of options, which knows blanks, words and quotation marks. */
final class Cursor {
  // Text pasted from a web page or a word processor has typeset marks.
  private static final String OPENING = "\"'“‘„";
  private static final String CLOSING = "\"'”’“";
  private static final char BYTE_ORDER_MARK = '\uFEFF';
  private static final char ZERO_WIDTH_SPACE = '\u200B';

  private final String text;
  private int at;

  Cursor(String text) {
    this.text = text;
  }

  /** Skips blanks, and tells whether anything follows them. */
  boolean hasMore() {
    while (at < text.length() && isBlank(text.charAt(at))) {
      at++;
    }
    return at < text.length();
  }

  boolean atBlank() {
    return at < text.length() && isBlank(text.charAt(at));
  }

  boolean atQuote() {
    return hasMore() && OPENING.indexOf(text.charAt(at)) >= 0;
  }

  boolean skip(char mark) {
    boolean found = hasMore() && text.charAt(at) == mark;
    at += found ? 1 : 0;
    return found;
  }

  void skipLine() {
    int end = text.indexOf('\n', at);
    at = end < 0 ? text.length() : end;
  }

  /** The next word, up to a blank, without moving past it. */
  String peekWord() {
    int end = hasMore() ? at : text.length();
    while (end < text.length() && !isBlank(text.charAt(end))) {
      end++;
    }
    return text.substring(at, end);
  }

  String take(int length) {
    at += length;
    return text.substring(at - length, at);
  }

  String takeName() {
    int end = hasMore() ? at : text.length();
    while (end < text.length() && !isBlank(text.charAt(end)) && text.charAt(end) != '=') {
      end++;
    }
    return take(end - at);
  }

  String takeRest() {
    return take(text.length() - at).strip();
  }

  /** What stands between the quotation marks; the owner is named if the closing one is missing. */
  String takeQuoted(String owner) {
    char opening = text.charAt(at);
    // Pyomo quotes a value with blanks even when the user already has.
    boolean doubled =
        at + 2 < text.length() && text.charAt(at + 1) == opening && !isBlank(text.charAt(at + 2));
    String closing =
        String.valueOf(CLOSING.charAt(OPENING.indexOf(opening))).repeat(doubled ? 2 : 1);
    int start = at + closing.length();
    int end = text.indexOf(closing, start);
    if (end < 0) {
      throw new OptionException("The closing quotation mark of " + owner + " is missing.");
    }
    at = end + closing.length();
    return unquoted(text.substring(start, end));
  }

  private static String unquoted(String value) {
    int kind = value.length() < 2 ? -1 : OPENING.indexOf(value.charAt(0));
    boolean quoted = kind >= 0 && value.indexOf(CLOSING.charAt(kind), 1) == value.length() - 1;
    return quoted ? value.substring(1, value.length() - 1) : value;
  }

  private static boolean isBlank(char c) {
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || c == BYTE_ORDER_MARK
        || c == ZERO_WIDTH_SPACE;
  }
}
