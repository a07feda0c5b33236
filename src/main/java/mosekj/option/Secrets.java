package mosekj.option;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * Keeps access tokens out of what the driver prints and writes. A token is known by its place: in a
 * URL before the host, or after a name that ends in "token". Once seen there, or given to a secret
 * option, it is hidden wherever it turns up.
 */
public final class Secrets {
  static final String MASK = "***";

  /** Hiding a shorter text everywhere would garble ordinary words and numbers. */
  private static final int SHORTEST_RECOGNISABLE = 4;

  private static final String KEY = "token";
  private static final String NATIVE_KEY = "access_token";

  private final List<String> known = new CopyOnWriteArrayList<>();

  private record Span(int start, int end) {}

  /** Notes the tokens that stand in the text. */
  public void learnFrom(String text) {
    for (Span span : spans(text)) {
      String secret = text.substring(span.start(), span.end());
      add(secret);
      add(secret.substring(secret.indexOf(':') + 1));
    }
  }

  void add(String secret) {
    if (secret.length() >= SHORTEST_RECOGNISABLE && !known.contains(secret)) {
      known.add(secret);
    }
  }

  public String hide(String text) {
    String hidden = hideIn(text);
    for (String secret : known) {
      hidden = hidden.replace(secret, MASK);
    }
    return hidden;
  }

  /** Hides the tokens that are known by their place alone. */
  static String hideIn(String text) {
    StringBuilder hidden = new StringBuilder();
    int copied = 0;
    for (Span span : spans(text)) {
      hidden.append(text, copied, span.start()).append(MASK);
      copied = span.end();
    }
    return copied == 0 ? text : hidden.append(text, copied, text.length()).toString();
  }

  private static List<Span> spans(String text) {
    List<Span> spans = new ArrayList<>();
    int at = 0;
    while (at < text.length()) {
      Span span =
          text.startsWith("://", at)
              ? credentials(text, at + 3)
              : endsTokenName(text, at) ? valueAfter(text, at + KEY.length()) : new Span(at, at);
      if (span.end() > span.start()) {
        spans.add(span);
      }
      at = Math.max(at + 1, span.end());
    }
    return spans;
  }

  private static Span credentials(String text, int start) {
    int end = start;
    for (int at = start; at < text.length() && !endsWord(text.charAt(at)); at++) {
      if (text.charAt(at) == '@') {
        end = at;
      } else if (text.startsWith("://", at)) {
        break;
      }
    }
    return new Span(start, end);
  }

  private static boolean endsTokenName(String text, int at) {
    return at > 0
        && "_:-?&".indexOf(text.charAt(at - 1)) >= 0
        && text.regionMatches(true, at, KEY, 0, KEY.length());
  }

  private static Span valueAfter(String text, int nameEnd) {
    int start = nameEnd;
    while (start < text.length() && " \t=".indexOf(text.charAt(start)) >= 0) {
      start++;
    }
    // Messages name our own option too, and ordinary words follow it there.
    boolean assigned =
        text.substring(nameEnd, start).contains("=")
            || (start > nameEnd
                && text.regionMatches(
                    true, nameEnd - NATIVE_KEY.length(), NATIVE_KEY, 0, NATIVE_KEY.length()));
    if (start < text.length() && "\"'".indexOf(text.charAt(start)) >= 0) {
      start++;
    }
    int end = start;
    while (assigned && end < text.length() && !endsWord(text.charAt(end))) {
      end++;
    }
    return new Span(start, end);
  }

  private static boolean endsWord(char c) {
    return Character.isWhitespace(c) || c == '"' || c == '\'';
  }
}
