package mosekj.cli.corpus.report;

import static mosekj.cli.corpus.report.Markup.fill;

import mosekj.cli.corpus.compare.ModelCase;
import mosekj.cli.corpus.compare.Remark.Weight;

/** JUnit's XML, with one test case a model. A known failure is skipped, as pytest reports one. */
public final class JunitReport {
  private JunitReport() {}

  public static String of(CorpusResult result) {
    StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    xml.append("<testsuites>\n");
    xml.append(
        fill(
            "  <testsuite name=\"mosekj\" tests=\"%d\" failures=\"%d\" errors=\"0\" skipped=\"%d\""
                + " time=\"%.3f\">\n",
            result.cases().size(),
            result.count(Weight.FAIL),
            result.count(Weight.KNOWN),
            result.seconds()));
    for (ModelCase model : result.cases()) {
      xml.append(testCase(model));
    }
    return xml.append("  </testsuite>\n</testsuites>\n").toString();
  }

  private static String testCase(ModelCase model) {
    String summary = Markup.line(model.summary());
    String details = (summary + "\n" + Markup.lines(model.message())).strip();
    String output = fill("<system-out>%s</system-out>", details);
    String content =
        switch (model.weight()) {
          case FAIL -> fill("<failure message=\"%s\">%s</failure>", summary, details);
          case KNOWN -> fill("<skipped message=\"%s\"/>%s", summary, output);
          case NOTE, OK -> output;
        };
    return fill(
        "    <testcase classname=\"corpus\" name=\"%s\" time=\"%.3f\">\n      %s\n    </testcase>\n",
        Markup.line(model.key()), Double.isNaN(model.seconds()) ? 0 : model.seconds(), content);
  }
}
