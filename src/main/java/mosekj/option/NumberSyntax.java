package mosekj.option;

import java.util.Locale;

/** Numbers as option values are written, the same in every locale. */
final class NumberSyntax {
  private static final char TYPESET_MINUS = '−';
  private static final String[] ONE = {"true", "yes", "on"};
  private static final String[] ZERO = {"false", "no", "off"};

  private NumberSyntax() {}

  /** The value of a number, an infinity or a truth word; NaN for any other text. */
  static double parse(String text) {
    String plain = text.replace(TYPESET_MINUS, '-');
    if (!plain.isEmpty() && prefixLength(plain) == plain.length()) {
      return Double.parseDouble(plain) + 0.0;
    }
    if (isOneOf(plain, "inf", "+inf", "infinity", "+infinity")) {
      return Double.POSITIVE_INFINITY;
    }
    if (isOneOf(plain, "-inf", "-infinity")) {
      return Double.NEGATIVE_INFINITY;
    }
    return isOneOf(plain, ONE) ? 1 : isOneOf(plain, ZERO) ? 0 : Double.NaN;
  }

  /** The length of the decimal number with which the text begins, or 0. */
  static int prefixLength(String text) {
    int start = afterSign(text, 0);
    int end = afterDigits(text, start);
    int digits = end - start;
    if (text.startsWith(".", end)) {
      int fractionEnd = afterDigits(text, end + 1);
      digits += fractionEnd - end - 1;
      end = fractionEnd;
    }
    if (digits == 0) {
      return 0;
    }
    if (text.regionMatches(true, end, "e", 0, 1)) {
      int exponent = afterSign(text, end + 1);
      int exponentEnd = afterDigits(text, exponent);
      return exponentEnd > exponent ? exponentEnd : end;
    }
    return end;
  }

  static String show(double value) {
    if (value == Math.rint(value) && Math.abs(value) < 1e6) {
      return Long.toString((long) value);
    }
    if (Double.isInfinite(value)) {
      return Double.toString(value);
    }
    String text = Double.toString(value).replace(".0E", "E").toLowerCase(Locale.ROOT);
    return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
  }

  private static int afterSign(String text, int at) {
    boolean signed = at < text.length() && ("+-" + TYPESET_MINUS).indexOf(text.charAt(at)) >= 0;
    return signed ? at + 1 : at;
  }

  private static int afterDigits(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }

  private static boolean isOneOf(String text, String... words) {
    for (String word : words) {
      if (word.equalsIgnoreCase(text)) {
        return true;
      }
    }
    return false;
  }
}
