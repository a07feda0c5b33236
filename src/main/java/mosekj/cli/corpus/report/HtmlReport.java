package mosekj.cli.corpus.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static mosekj.cli.corpus.report.Markup.fill;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import mosekj.cli.console.Version;
import mosekj.cli.corpus.baseline.ModelAnswer;
import mosekj.cli.corpus.compare.ModelCase;
import mosekj.text.Words;

/** Fills page.html. All is drawn here, so the page needs its script only to sort. */
public final class HtmlReport {
  private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");
  private static final int OBJECTIVE_DIGITS = 8;

  private HtmlReport() {}

  public static String of(CorpusResult result) {
    List<ModelCase> gravestFirst =
        result.cases().stream().sorted(Comparator.comparing(ModelCase::weight)).toList();
    Map<String, String> slots =
        Map.of(
            "tally", Markup.line(result.tally()),
            "verdict", result.failed() ? "FAIL" : "ok",
            "about", about(result),
            "plot", TimePlot.of(gravestFirst),
            "rows", gravestFirst.stream().map(HtmlReport::row).collect(Collectors.joining("\n")));
    // One pass, so that a name cannot pose as a slot.
    return SLOT.matcher(template())
        .replaceAll(slot -> Matcher.quoteReplacement(slots.getOrDefault(slot.group(1), "")));
  }

  private static String template() {
    try (InputStream in = HtmlReport.class.getResourceAsStream("page.html")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String about(CorpusResult result) {
    String options =
        result.options().isEmpty() ? "no options" : String.join(", ", result.options());
    return Markup.line(Version.TITLE + ", with " + options + ".")
        + result.notices().stream()
            .map(notice -> "<br>" + Markup.line(notice))
            .collect(Collectors.joining());
  }

  private static String row(ModelCase model) {
    ModelAnswer now = model.now();
    ModelAnswer before = model.before();
    String label = CaseLines.label(model.weight());
    return fill(
            "<tr class=\"%s\"><td data-value=\"%d\">%s</td>",
            label, model.weight().ordinal(), label)
        + text(model.key())
        + text(model.summary())
        + (now == null ? text("") : status(now))
        + number(now == null ? Double.NaN : now.objective(), OBJECTIVE_DIGITS)
        + number(before == null ? Double.NaN : before.objective(), OBJECTIVE_DIGITS)
        + number(now == null ? Double.NaN : now.violation(), 2)
        + text(now == null ? "" : now.exactness())
        + text(now == null ? "" : now.engine())
        + fixed(model.seconds(), "%.3f")
        + fixed(model.secondsBefore(), "%.3f")
        + fixed(model.seconds() / model.secondsBefore(), "%.2f")
        + "</tr>";
  }

  private static String status(ModelAnswer answer) {
    return fill(
        "<td data-value=\"%d\"><details><summary>%s</summary><pre>%s</pre></details></td>",
        answer.code(), Markup.line(answer.status()), Markup.lines(answer.message()));
  }

  private static String text(String text) {
    return "<td>" + Markup.line(text) + "</td>";
  }

  private static String number(double value, int digits) {
    return numeric(value, Words.number(value, digits));
  }

  private static String fixed(double value, String format) {
    return numeric(value, fill(format, value));
  }

  private static String numeric(double value, String shown) {
    return Double.isFinite(value)
        ? fill("<td class=\"number\" data-value=\"%s\">%s</td>", value, shown)
        : text("");
  }
}
