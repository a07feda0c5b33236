package mosekj.option;

import java.util.ArrayList;
import java.util.List;

/** Turns the text of a value into its typed form and back, and words an option's range. */
final class ValueParser {
  private static final int LONGEST_QUOTATION = 80;

  private ValueParser() {}

  @SuppressWarnings("unchecked") // Each Type is made by one factory of Option, which fixes T.
  static Options assign(Options current, Option<?> option, String typedName, String text) {
    Object value =
        switch (option.type()) {
          case SWITCH -> number(option, typedName, text) != 0;
          case INTEGER -> (int) number(option, typedName, text);
          case REAL -> number(option, typedName, text);
          case TEXT -> text;
          case CHOICE -> choice(option, typedName, text);
          case LIST -> appended(current.get((Option<List<String>>) option), text);
        };
    return current.with((Option<Object>) option, value);
  }

  private static double number(Option<?> option, String typedName, String text) {
    double value = NumberSyntax.parse(text.strip());
    boolean whole = option.type() == Option.Type.REAL || value == Math.rint(value);
    if (whole && value >= option.least() && value <= option.greatest()) {
      return value;
    }
    throw mistake(option, typedName, quoted(text) + " will not do" + commaAdvice(text));
  }

  private static String commaAdvice(String text) {
    int comma = text.indexOf(',');
    if (comma < 0) {
      return "";
    }
    String withPoint = text.replace(',', '.');
    if (!Double.isNaN(NumberSyntax.parse(withPoint)) && comma + 1 < text.length()) {
      return " (write numbers without a comma; the decimal mark is a point, as in 0.01)";
    }
    return " (a comma belongs neither in a number nor between options)";
  }

  private static String choice(Option<?> option, String typedName, String text) {
    for (String word : option.choices()) {
      if (word.equalsIgnoreCase(text.strip())) {
        return word;
      }
    }
    throw mistake(option, typedName, quoted(text) + " will not do");
  }

  /** Pyomo sends every option twice, so a repeated entry only moves to the end. */
  private static List<String> appended(List<String> earlier, String text) {
    if (text.isEmpty()) {
      return earlier;
    }
    List<String> entries = new ArrayList<>(earlier);
    entries.remove(text);
    entries.add(text);
    return List.copyOf(entries);
  }

  static OptionException mistake(Option<?> option, String typedName, String fault) {
    String alias = typedName.equalsIgnoreCase(option.name()) ? "" : " (" + typedName + ")";
    return new OptionException(
        "Option " + option.name() + alias + " takes " + range(option) + "; " + fault + ".");
  }

  /** What the option takes, such as "an integer from 0 to 2". */
  static String range(Option<?> option) {
    return switch (option.type()) {
      case SWITCH -> "0 or 1";
      case INTEGER -> "an integer" + limits(option, Integer.MAX_VALUE);
      case REAL -> "a number" + limits(option, Double.MAX_VALUE);
      case TEXT, LIST -> "text";
      case CHOICE -> "one of " + String.join(", ", option.choices());
    };
  }

  private static String limits(Option<?> option, double unlimited) {
    String least = NumberSyntax.show(option.least());
    String greatest = NumberSyntax.show(option.greatest());
    boolean hasLeast = option.least() > -unlimited;
    if (option.greatest() < unlimited) {
      return hasLeast ? " from " + least + " to " + greatest : " up to " + greatest;
    }
    if (option.least() == Double.MIN_VALUE || option.least() == Double.MIN_NORMAL) {
      return " above 0";
    }
    return hasLeast ? " from " + least + " up" : "";
  }

  /** A value as the echo prints it. */
  static String show(Object value) {
    if (value instanceof Boolean on) {
      return on ? "1" : "0";
    }
    if (value instanceof Double real) {
      return NumberSyntax.show(real);
    }
    if (value instanceof List<?> entries) {
      List<String> shown = new ArrayList<>();
      for (Object entry : entries) {
        shown.add(show(entry));
      }
      return shown.isEmpty() ? "\"\"" : String.join(", ", shown);
    }
    return value instanceof String text ? '"' + oneLine(Secrets.hideIn(text)) + '"' : "" + value;
  }

  /** The user's text, made fit for a one-line message. */
  static String quoted(String text) {
    String line = oneLine(Secrets.hideIn(text));
    return line.codePointCount(0, line.length()) <= LONGEST_QUOTATION
        ? '"' + line + '"'
        : '"' + line.substring(0, line.offsetByCodePoints(0, LONGEST_QUOTATION)) + "...\"";
  }

  private static String oneLine(String text) {
    StringBuilder line = new StringBuilder(text);
    for (int i = 0; i < line.length(); i++) {
      if (Character.isISOControl(line.charAt(i))) {
        line.setCharAt(i, ' ');
      }
    }
    return line.toString();
  }
}
