package mosekj.cli.corpus.report;

import java.util.Locale;
import java.util.stream.Collectors;

/** Keeps text text in XML and HTML. The JDK's XML writer would add megabytes to the runtime. */
final class Markup {
  private Markup() {}

  /** For an element or a quoted attribute. What XML forbids is spelt out, so names stay apart. */
  static String line(String text) {
    StringBuilder safe = new StringBuilder();
    text.codePoints().forEach(c -> safe.append(escaped(c)));
    return safe.toString();
  }

  /** The same, but line ends stay. */
  static String lines(String text) {
    return text.lines().map(Markup::line).collect(Collectors.joining("\n"));
  }

  private static String escaped(int c) {
    return switch (c) {
      case '&' -> "&amp;";
      case '<' -> "&lt;";
      case '>' -> "&gt;";
      case '"' -> "&quot;";
      case '\'' -> "&#39;";
      default -> isForbidden(c) ? String.format(Locale.ROOT, "\\u%04x", c) : Character.toString(c);
    };
  }

  private static boolean isForbidden(int c) {
    return Character.isISOControl(c)
        || Character.getType(c) == Character.SURROGATE
        || c == 0xfffe
        || c == 0xffff;
  }

  /** Fills a template with a decimal point in every locale. Text must be escaped already. */
  @SuppressWarnings("AnnotateFormatMethod") // The annotation's library is no dependency.
  static String fill(String template, Object... values) {
    return String.format(Locale.ROOT, template, values);
  }
}
