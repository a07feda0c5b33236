package mosekj.option;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** The options as the flags -= and -a list them. */
public final class OptionListing {
  private static final int WIDTH = 78;
  private static final String INDENT = "      ";

  private OptionListing() {}

  /** The options whose main name contains the filter; failing that, any name in any case. */
  public static List<String> byName(OptionRegistry registry, String filter) {
    return list(registry, filter, 0);
  }

  /** The same, each under its first synonym. */
  public static List<String> bySynonym(OptionRegistry registry, String filter) {
    return list(registry, filter, 1);
  }

  /** What the option takes, such as "an integer from 0 to 2". */
  public static String range(Option<?> option) {
    return ValueParser.range(option) + (option.type() == Option.Type.LIST ? ", repeatable" : "");
  }

  /** The default as a user would write it, or words in its place. */
  public static String defaultOf(Option<?> option) {
    if (!option.defaultText().isEmpty()) {
      return option.defaultText();
    }
    Object value = option.defaultValue();
    if (value instanceof String word) {
      return word.isEmpty() ? "none" : word;
    }
    return value instanceof List<?> ? "none" : ValueParser.show(value);
  }

  private record Entry(Option<?> option, String heading, List<String> otherNames) {}

  private static List<String> list(OptionRegistry registry, String filter, int headingIndex) {
    List<Entry> entries = new ArrayList<>();
    boolean exact = registry.all().stream().anyMatch(option -> option.name().contains(filter));
    for (Option<?> option : registry.all()) {
      List<String> names = new ArrayList<>(registry.namesOf(option));
      String searched = String.join(" ", names).toLowerCase(Locale.ROOT);
      if (exact
          ? option.name().contains(filter)
          : searched.contains(filter.toLowerCase(Locale.ROOT))) {
        String heading = names.remove(Math.min(headingIndex, names.size() - 1));
        entries.add(new Entry(option, heading, names));
      }
    }
    entries.sort(Comparator.comparing(Entry::heading, String.CASE_INSENSITIVE_ORDER));
    List<String> lines = new ArrayList<>();
    lines.add(filter.isEmpty() ? "Options:" : filter + " Options:");
    entries.forEach(entry -> lines.addAll(describe(entry)));
    if (entries.isEmpty()) {
      lines.add("No option has \"" + filter + "\" in its name.");
    }
    return lines;
  }

  private static List<String> describe(Entry entry) {
    Option<?> option = entry.option();
    String others = String.join(", ", entry.otherNames());
    List<String> lines = new ArrayList<>(List.of(""));
    lines.add(others.isEmpty() ? entry.heading() : entry.heading() + " (" + others + ")");
    option.help().lines().forEach(paragraph -> wrap(paragraph, lines));
    if (option.hasEffect()) {
      String engines = String.join(", ", option.engines());
      wrap(
          "Takes "
              + range(option)
              + ". Default: "
              + defaultOf(option)
              + "."
              + (engines.isEmpty() ? "" : " Engines: " + engines + "."),
          lines);
    }
    return lines;
  }

  private static void wrap(String paragraph, List<String> lines) {
    String rest = paragraph.stripTrailing();
    String indent = INDENT;
    while (indent.length() + rest.length() > WIDTH) {
      int cut = rest.lastIndexOf(' ', WIDTH - indent.length());
      if (cut <= 0) {
        break;
      }
      lines.add(indent + rest.substring(0, cut));
      rest = rest.substring(cut + 1);
      // The lines of a numbered value hang under its text.
      indent = NumberSyntax.prefixLength(paragraph.strip()) > 0 ? INDENT + "   " : INDENT;
    }
    lines.add(rest.isEmpty() ? "" : indent + rest);
  }
}
