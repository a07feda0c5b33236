package mosekj.cli.answer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import mosekj.cli.answer.Items.Item;
import mosekj.model.Model;
import mosekj.model.Solution;
import mosekj.model.Suffix;

/** Writes an answer as one table for a spreadsheet, by RFC 4180. */
public final class CsvAnswer {
  /** Without it, Excel reads the names in the system's code page. */
  private static final char BYTE_ORDER_MARK = '\ufeff';

  private static final String LINE_END = "\r\n";
  private static final String FORMULA_STARTS = "=+-@\t\r\n";
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final Writer out;
  private final List<Suffix> suffixes;
  private final List<String> columns;

  private CsvAnswer(Writer out, List<Suffix> suffixes) {
    this.out = out;
    this.suffixes = suffixes;
    columns = suffixes.stream().map(Suffix::name).distinct().toList();
  }

  public static void write(Answer answer, OutputStream stream) throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8), 1 << 16);
    new CsvAnswer(out, answer.solution().suffixes()).writeAll(answer);
    out.flush();
  }

  private void writeAll(Answer answer) throws IOException {
    out.write(BYTE_ORDER_MARK + "name,kind,type,value,lower,upper,dual");
    for (String column : columns) {
      out.write("," + text(column));
    }
    out.write(LINE_END);
    Solution solution = answer.solution();
    String verdict = solution.message().lines().findFirst().orElse("");
    Item result =
        new Item(verdict, answer.status(), solution.code(), -INFINITY, INFINITY, Double.NaN);
    line(result, "result", valuesOf(Suffix.Kind.PROBLEM), 0);
    Model model = answer.model();
    if (model != null) {
      Items items = new Items(model, answer);
      lines(items, Suffix.Kind.OBJECTIVE);
      lines(items, Suffix.Kind.VARIABLE);
      lines(items, Suffix.Kind.CONSTRAINT);
    }
  }

  private void lines(Items items, Suffix.Kind kind) throws IOException {
    String word = kind.name().toLowerCase(Locale.ROOT);
    double[][] values = valuesOf(kind);
    for (int index = 0; index < items.count(kind); index++) {
      line(items.get(kind, index), word, values, index);
    }
  }

  /** For each column of a suffix, its values for this kind of item, if it has any. */
  private double[][] valuesOf(Suffix.Kind kind) {
    double[][] values = new double[columns.size()][0];
    for (Suffix suffix : suffixes) {
      if (suffix.kind() == kind) {
        values[columns.indexOf(suffix.name())] = suffix.values();
      }
    }
    return values;
  }

  private void line(Item item, String kind, double[][] values, int index) throws IOException {
    out.write(text(item.name()) + "," + kind + "," + item.type());
    number(item.value());
    number(item.lower() == -INFINITY ? Double.NaN : item.lower());
    number(item.upper() == INFINITY ? Double.NaN : item.upper());
    number(item.dual());
    for (double[] suffix : values) {
      number(Items.at(suffix, index));
    }
    out.write(LINE_END);
  }

  private void number(double value) throws IOException {
    out.write(',');
    if (!Double.isNaN(value)) {
      out.write(FileNumbers.exact(value));
    }
  }

  /**
   * Always quoted. As the first cell of its line, a name then stays whole even where a spreadsheet
   * splits at semicolons, and so no later part of it can begin a formula.
   */
  static String text(String text) {
    return (beginsFormula(text) ? "\"'" : "\"") + text.replace("\"", "\"\"") + '"';
  }

  /** Some spreadsheets skip leading blanks, and take the full-width signs for the plain ones. */
  private static boolean beginsFormula(String text) {
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      char plain =
          c < 0x80 ? c : Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKC).charAt(0);
      if (plain != ' ') {
        return FORMULA_STARTS.indexOf(plain) >= 0;
      }
    }
    return false;
  }
}
