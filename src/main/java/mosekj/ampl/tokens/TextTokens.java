package mosekj.ampl.tokens;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static mosekj.ampl.tokens.Decimals.MAX_DIGITS;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.Locale;
import mosekj.ampl.NlException;
import mosekj.text.PlainText;

/**
 * The numbers and names in the lines of a text .nl file. Most of a large file passes through {@link
 * #integer} and {@link #real} before the JVM optimizes them, so their usual path makes no calls.
 */
public final class TextTokens extends TextLines {
  public TextTokens(Source source, long position) {
    super(source, position);
  }

  @Override
  public long integer() {
    int from = at < linesEnd && buffer[at] > '#' ? at : startToken();
    byte[] bytes = buffer;
    int next = from;
    long value = 0;
    int b;
    while ((b = bytes[next]) >= '0' && b <= '9') {
      value = 10 * value + (b - '0');
      next++;
    }
    if (next == from || next - from > MAX_DIGITS || (b != '\n' && b != ' ' && !endsToken(b))) {
      return signedInteger();
    }
    at = b == ' ' ? next + 1 : next;
    return value;
  }

  @Override
  public long opcode() {
    return integer();
  }

  @Override
  public long constant(int size) {
    return integer();
  }

  @Override
  public double real() {
    int first = at < linesEnd && buffer[at] > '#' ? at : startToken();
    byte[] bytes = buffer;
    int from = bytes[first] == '-' ? first + 1 : first;
    int next = from;
    long digits = 0;
    int b;
    while ((b = bytes[next]) >= '0' && b <= '9') {
      digits = 10 * digits + (b - '0');
      next++;
    }
    int count = next - from;
    double value = (double) digits;
    if (b == '.') {
      int point = next;
      boolean small = count == 0 || (count == 1 && digits == 0);
      while ((b = bytes[++next]) >= '0' && b <= '9') {
        digits = 10 * digits + (b - '0');
      }
      int decimals = next - point - 1;
      count = small && decimals >= MAX_DIGITS ? decimals - zerosAfter(point) : count + decimals;
      value = count > MAX_DIGITS ? Double.NaN : Decimals.nearest(digits, decimals);
    }
    boolean ended = b == '\n' || b == ' ' || endsToken(b);
    if (count == 0 || count > MAX_DIGITS || !ended || Double.isNaN(value)) {
      return unusualReal();
    }
    at = b == ' ' ? next + 1 : next;
    return from == first ? value : -value;
  }

  @Override
  public String name() {
    int from = startToken();
    at = tokenEnd();
    if (at == from) {
      throw malformed("a name");
    }
    return new String(buffer, from, at - from, UTF_8);
  }

  @Override
  public String string() {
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

  @Override
  public void endWord() {
    if (buffer[at] == ' ') {
      at++;
    } else if (!endsToken(buffer[at])) {
      at--;
      throw malformed("a single digit");
    }
  }

  @Override
  public void endLine() {
    if (buffer[at++] != '\n') {
      endUntidyLine();
    }
  }

  @Override
  public void terms(int limit, int[] index, double[] value, int from, int to) {
    for (int k = from; k < to; k++) {
      long column = integer();
      if (column < 0 || column >= limit) {
        throw outOfRange(column, limit, "variable");
      }
      index[k] = (int) column;
      value[k] = real();
      if (Math.abs(value[k]) > Double.MAX_VALUE) {
        throw infiniteCoefficient();
      }
      endLine();
    }
  }

  /** Zeros before the first digit that counts take no room in a long. */
  private int zerosAfter(int point) {
    int next = point + 1;
    while (buffer[next] == '0') {
      next++;
    }
    return next - point - 1;
  }

  /** Words may follow as a comment, but a further number means that lines are out of step. */
  private void endUntidyLine() {
    at--;
    if (hasNumber()) {
      throw malformed("the end of the line");
    }
    skipLine();
  }

  private long signedInteger() {
    int end = tokenEnd();
    try {
      long value = Long.parseLong(new String(buffer, at, end - at, US_ASCII));
      at = end;
      return value;
    } catch (NumberFormatException e) {
      throw malformed("a whole number");
    }
  }

  private double unusualReal() {
    int end = tokenEnd();
    boolean numeric = end > at && (isDigit(buffer[end - 1]) || buffer[end - 1] == '.');
    double value = numeric ? scientific(end) : infinity();
    at = end;
    return value;
  }

  private double scientific(int end) {
    try {
      return JavaDoubleParser.parseDouble(buffer, at, end - at);
    } catch (NumberFormatException e) {
      throw malformed("a number");
    }
  }

  private double infinity() {
    return switch (token().toLowerCase(Locale.ROOT)) {
      case "inf", "+inf", "infinity", "+infinity" -> Double.POSITIVE_INFINITY;
      case "-inf", "-infinity" -> Double.NEGATIVE_INFINITY;
      case "nan", "+nan", "-nan" -> throw notANumber();
      default -> throw malformed("a number");
    };
  }

  private NlException malformed(String wanted) {
    if (lineEndMissing() && tokenEnd() == filled - 1) {
      return cutShort();
    }
    String token = token();
    String found = token.isEmpty() ? "the end of the line" : '"' + token + '"';
    String hint = token.indexOf(',') < 0 ? "" : "; write numbers with a decimal point and no comma";
    return error("expected " + wanted + ", found " + found + hint);
  }

  private String token() {
    return PlainText.line(new String(buffer, at, Math.min(tokenEnd() - at, 40), UTF_8));
  }

  private static boolean isDigit(byte b) {
    return b >= '0' && b <= '9';
  }
}
