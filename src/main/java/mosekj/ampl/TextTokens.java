package mosekj.ampl;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.Arrays;
import java.util.Locale;

/**
 * A text .nl file. Lines end with LF, CRLF or CR; blank lines and comments are skipped. The buffer
 * always holds the current line to its end, so that scanning a number needs no test for a refill.
 */
final class TextTokens extends Tokens {
  private static final int MAX_LINE = 1 << 24;
  private static final int MAX_DIGITS = 18;

  /** The end of the last whole line in the buffer. */
  private int linesEnd;

  private boolean lineEndMissing;

  TextTokens(Source source, long position) {
    super(source, position);
  }

  /** Whether the line that was read last ran into the end of the file. */
  boolean lineEndMissing() {
    return lineEndMissing;
  }

  @Override
  void seek(long position) {
    super.seek(position);
    linesEnd = 0;
  }

  @Override
  int letter() {
    if (at < linesEnd && buffer[at] > '#') {
      return buffer[at++];
    }
    return startLine() ? buffer[at++] & 0xff : END;
  }

  @Override
  long integer() {
    int first = startToken();
    byte[] bytes = buffer;
    boolean negative = bytes[first] == '-';
    int from = negative || bytes[first] == '+' ? first + 1 : first;
    int next = from;
    long value = 0;
    for (int digit; (digit = bytes[next] - '0') >= 0 && digit <= 9; next++) {
      value = 10 * value + digit;
    }
    if (next == from || next - from > MAX_DIGITS || !endsToken(bytes[next])) {
      throw malformed("a whole number");
    }
    at = next;
    return negative ? -value : value;
  }

  @Override
  long opcode() {
    return integer();
  }

  @Override
  long constant(int size) {
    return integer();
  }

  @Override
  double real() {
    int first = startToken();
    byte[] bytes = buffer;
    boolean negative = bytes[first] == '-';
    int from = negative ? first + 1 : first;
    int next = from;
    int point = -1;
    long digits = 0;
    for (; ; next++) {
      int digit = bytes[next] - '0';
      if (digit >= 0 && digit <= 9) {
        digits = 10 * digits + digit;
      } else if (bytes[next] == '.' && point < 0) {
        point = next;
      } else {
        break;
      }
    }
    int count = point < 0 ? next - from : next - from - 1;
    if (count == 0 || count > MAX_DIGITS || !endsToken(bytes[next]) || digits > 1L << 53) {
      return unusualReal();
    }
    at = next;
    // Both operands are exact, so the one rounding of the division is the right one.
    double value = point < 0 ? (double) digits : (double) digits / POWERS_OF_TEN[next - point - 1];
    return negative ? -value : value;
  }

  private static final double[] POWERS_OF_TEN = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17,
    1e18
  };

  @Override
  String name() {
    int from = startToken();
    at = tokenEnd();
    if (at == from) {
      throw malformed("a name");
    }
    return new String(buffer, from, at - from, UTF_8);
  }

  @Override
  String string() {
    long length = 0;
    int from = at;
    while (isDigit(buffer[at]) && at - from < MAX_DIGITS) {
      length = 10 * length + (buffer[at++] - '0');
    }
    if (at == from || buffer[at] != ':') {
      throw malformed("the length of a string and a colon");
    }
    at++;
    return text(length);
  }

  /** Whether another number follows on this line. */
  boolean hasNumber() {
    skipBlanks();
    byte first = buffer[at];
    return isDigit(first)
        || ((first == '-' || first == '+' || first == '.') && isDigit(buffer[at + 1]));
  }

  boolean atLineEnd() {
    skipBlanks();
    return endsToken(buffer[at]);
  }

  @Override
  void endWord() {
    if (!endsToken(buffer[at])) {
      at--;
      throw malformed("a single digit");
    }
  }

  @Override
  void endLine() {
    if (buffer[at] == '\n') {
      at++;
    } else if (hasNumber()) {
      throw malformed("the end of the line");
    } else {
      skipLine();
    }
  }

  /** Passes whatever is left of this line, and its end. True if a comment was among it. */
  boolean skipLine() {
    boolean comment = false;
    while (!endsLine(buffer[at])) {
      comment |= buffer[at++] == '#';
    }
    at += buffer[at] == '\r' && at + 1 < filled && buffer[at + 1] == '\n' ? 2 : 1;
    return comment;
  }

  @Override
  void terms(int limit, int[] index, double[] value, int from, int to) {
    for (int k = from; k < to; k++) {
      index[k] = index(limit, "variable");
      value[k] = finiteReal();
      endLine();
    }
  }

  /** Lines are counted only now, which keeps the count out of the loops that read. */
  @Override
  String place(long position) {
    long end = Math.min(position, source.length() - 1);
    byte[] bytes = new byte[WINDOW];
    long line = 1;
    for (long done = 0; done < end; done += WINDOW - 1) {
      int count = source.read(done, bytes, 0, WINDOW);
      for (int k = 0; k < count - 1 && done + k < end; k++) {
        line += bytes[k] == '\n' || (bytes[k] == '\r' && bytes[k + 1] != '\n') ? 1 : 0;
      }
    }
    return "line " + line;
  }

  @Override
  void skip(int count) {
    if (count < linesEnd - at) {
      at += count;
      return;
    }
    seek(position() + count);
    if (!loadLines()) {
      buffer[0] = '\n';
      filled = 1;
      linesEnd = 1;
    }
  }

  /** Moves to the next token: on this line, or on the next one if this line has been ended. */
  private int startToken() {
    if (at < linesEnd && buffer[at] > '#') {
      return at;
    }
    if (at == 0 || endsLine(buffer[at - 1])) {
      if (!startLine()) {
        throw cutShort();
      }
    } else {
      skipBlanks();
    }
    return at;
  }

  /** Moves to the first token of the next line that has one; false if there is none. */
  private boolean startLine() {
    while (at < linesEnd || loadLines()) {
      skipBlanks();
      if (!endsToken(buffer[at])) {
        return true;
      }
      skipLine();
    }
    return false;
  }

  private boolean loadLines() {
    while (slide()) {
      linesEnd = filled;
      // A CR at the very end waits, since its LF may follow.
      linesEnd -= buffer[linesEnd - 1] == '\r' ? 1 : 0;
      while (linesEnd > 0 && !endsLine(buffer[linesEnd - 1])) {
        linesEnd--;
      }
      if (linesEnd > 0) {
        return true;
      }
      if (buffer.length >= MAX_LINE) {
        throw error("the line is longer than 16 MB");
      }
      buffer = Arrays.copyOf(buffer, 2 * buffer.length);
    }
    if (filled > 0 && buffer[filled - 1] != '\r') {
      buffer[filled++] = '\n';
      lineEndMissing = true;
    }
    linesEnd = filled;
    return filled > 0;
  }

  private double unusualReal() {
    int end = tokenEnd();
    if (end > at && (isDigit(buffer[end - 1]) || buffer[end - 1] == '.')) {
      try {
        double value = JavaDoubleParser.parseDouble(buffer, at, end - at);
        at = end;
        return value;
      } catch (NumberFormatException e) {
        throw malformed("a number");
      }
    }
    double infinity =
        switch (token().toLowerCase(Locale.ROOT)) {
          case "inf", "+inf", "infinity", "+infinity" -> Double.POSITIVE_INFINITY;
          case "-inf", "-infinity" -> Double.NEGATIVE_INFINITY;
          case "nan", "+nan", "-nan" -> throw notANumber();
          default -> throw malformed("a number");
        };
    at = end;
    return infinity;
  }

  private NlException malformed(String wanted) {
    String token = token();
    if (lineEndMissing && tokenEnd() == filled - 1) {
      return cutShort();
    }
    String found = token.isEmpty() ? "the end of the line" : '"' + token + '"';
    String hint = token.indexOf(',') < 0 ? "" : "; write numbers with a decimal point and no comma";
    return error("expected " + wanted + ", found " + found + hint);
  }

  private String token() {
    return PlainText.line(new String(buffer, at, Math.min(tokenEnd() - at, 40), UTF_8));
  }

  private int tokenEnd() {
    int end = at;
    while (!endsToken(buffer[end])) {
      end++;
    }
    return end;
  }

  private void skipBlanks() {
    while (buffer[at] == ' ' || buffer[at] == '\t') {
      at++;
    }
  }

  private static boolean isDigit(byte b) {
    return b >= '0' && b <= '9';
  }

  private static boolean endsLine(byte b) {
    return b == '\n' || b == '\r';
  }

  private static boolean endsToken(byte b) {
    return b == '\n' || b == ' ' || b == '\t' || b == '\r' || b == '#';
  }
}
