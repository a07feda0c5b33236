package mosekj.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import mosekj.task.Labels;
import mosekj.task.Task;

/** Makes the names of a task complete, unique and legal in a file format. */
public final class ExportNames {
  /** Below the 255 of the LP and MPS formats, which leaves room for a number and for helpers. */
  private static final int LONGEST = 200;

  private static final Set<String> LP_KEYWORDS =
      Set.of(
          "min",
          "minimize",
          "minimise",
          "minimum",
          "max",
          "maximize",
          "maximise",
          "maximum",
          "st",
          "s.t.",
          "st.",
          "subject",
          "such",
          "to",
          "that",
          "bound",
          "bounds",
          "free",
          "gen",
          "general",
          "generals",
          "int",
          "integer",
          "integers",
          "bin",
          "binary",
          "binaries",
          "semi",
          "semis",
          "sos",
          "end");
  private static final Set<String> MPS_KEYWORDS =
      Set.of(
          "name",
          "objsense",
          "objname",
          "rows",
          "columns",
          "rhs",
          "ranges",
          "bounds",
          "bound",
          "marker",
          "endata");

  private final String format;
  private final Map<String, Integer> uses = new HashMap<>();

  private ExportNames(String format) {
    this.format = format;
  }

  /** Names for every item of the task; the format is an extension such as ".lp". */
  public static Labels of(Task task, String format) {
    Labels given = task.labels();
    ExportNames rows = new ExportNames(format);
    return new Labels(
        new ExportNames(format).all(given.variables(), task.variables().count(), "x"),
        rows.all(given.rows(), task.constraints().count(), "c"),
        rows.unique(given.objective(), "obj"));
  }

  private List<String> all(List<String> given, int count, String stem) {
    List<String> names = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      names.add(unique(i < given.size() ? given.get(i) : "", stem + (i + 1)));
    }
    return names;
  }

  private String unique(String given, String generic) {
    String legal = legal(given);
    String stem = legal.isEmpty() ? generic : legal;
    String name = stem;
    while (uses.putIfAbsent(name, 1) != null) {
      name = stem + "_" + uses.merge(stem, 1, Integer::sum);
    }
    return name;
  }

  private String legal(String name) {
    return switch (format) {
      case ".task" -> printable(name, Character.MAX_VALUE);
      // MOSEK 11.2 writes invalid JSON escapes for anything beyond ASCII.
      case ".jtask" -> printable(name, '~');
      case ".mps" -> forMps(name);
      default -> forAlgebra(name);
    };
  }

  private static String printable(String name, char greatest) {
    StringBuilder text = new StringBuilder(name);
    for (int i = 0; i < text.length(); i++) {
      if (Character.isISOControl(text.charAt(i)) || text.charAt(i) > greatest) {
        text.setCharAt(i, '_');
      }
    }
    return text.toString();
  }

  private static String forMps(String name) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < Math.min(name.length(), LONGEST); i++) {
      char c = name.charAt(i);
      text.append(c > ' ' && c <= '~' && c != '$' ? c : '_');
    }
    String lower = text.toString().toLowerCase(Locale.ROOT);
    boolean misread =
        lower.startsWith("*") || lower.startsWith("'") || MPS_KEYWORDS.contains(lower);
    return misread ? "_" + text : text.toString();
  }

  /** For formats in which a name stands between operators: Buy['a b',2] becomes Buy(a_b,2). */
  private static String forAlgebra(String name) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < Math.min(name.length(), LONGEST); i++) {
      char c = name.charAt(i);
      if (c == '[' || c == ']') {
        text.append(c == '[' ? '(' : ')');
      } else if (c != '\'' && c != '"') {
        boolean plain = c <= 'z' && (Character.isLetterOrDigit(c) || "(),.".indexOf(c) >= 0);
        text.append(plain ? c : '_');
      }
    }
    return isMisread(text.toString().toLowerCase(Locale.ROOT)) ? "_" + text : text.toString();
  }

  /** Whether a reader could take the name for a keyword, a number or a number's exponent. */
  private static boolean isMisread(String lower) {
    if (lower.isEmpty()) {
      return false;
    }
    char first = lower.charAt(0);
    boolean exponent =
        first == 'e'
            && (lower.length() == 1
                || lower.charAt(1) == 'e'
                || Character.isDigit(lower.charAt(1)));
    return exponent
        || (first != '_' && !Character.isLetter(first))
        || lower.startsWith("inf")
        || lower.startsWith("nan")
        || LP_KEYWORDS.contains(lower);
  }
}
