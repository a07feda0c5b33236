package mosekj.cli.corpus.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import mosekj.cli.corpus.baseline.Fate;
import mosekj.cli.corpus.baseline.ModelAnswer;
import mosekj.cli.corpus.compare.ModelCase;
import mosekj.cli.corpus.compare.Remark.Weight;
import mosekj.text.PlainText;

/** What the screen says of one model: nothing, if there is no remark. */
public final class CaseLines {
  private static final int MESSAGE_LINES = 3;

  private CaseLines() {}

  public static List<String> of(ModelCase model) {
    if (model.weight() == Weight.OK) {
      return List.of();
    }
    List<String> lines = new ArrayList<>();
    lines.add("%-5s %s: %s".formatted(label(model.weight()), model.key(), model.summary()));
    ModelAnswer now = model.now();
    if (model.weight() == Weight.FAIL && now != null && now.fate() != Fate.SOLVED) {
      now.message().lines().limit(MESSAGE_LINES).forEach(line -> lines.add("      " + line));
    }
    return lines.stream().map(PlainText::line).toList();
  }

  /** Only a failure stands out in capitals. */
  static String label(Weight weight) {
    return weight == Weight.FAIL ? weight.name() : weight.name().toLowerCase(Locale.ROOT);
  }
}
