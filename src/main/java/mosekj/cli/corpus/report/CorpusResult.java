package mosekj.cli.corpus.report;

import java.util.List;
import java.util.Locale;
import mosekj.cli.corpus.compare.ModelCase;
import mosekj.cli.corpus.compare.Remark.Weight;
import mosekj.text.Words;

/**
 * A finished run.
 *
 * @param cases in the order of their keys
 * @param notices what concerns the run as a whole
 */
public record CorpusResult(
    List<ModelCase> cases, List<String> options, List<String> notices, double seconds) {

  public long count(Weight weight) {
    return cases.stream().filter(model -> model.weight() == weight).count();
  }

  public boolean failed() {
    return count(Weight.FAIL) > 0;
  }

  /** Such as "200 models in 31.2 s: 1 failed, 199 passed". */
  public String tally() {
    long known = count(Weight.KNOWN);
    return String.format(
        Locale.ROOT,
        "%s in %.1f s: %d failed, %d passed%s",
        Words.count(cases.size(), "model"),
        seconds,
        count(Weight.FAIL),
        count(Weight.NOTE) + count(Weight.OK),
        known == 0 ? "" : ", " + Words.count(known, "known failure"));
  }
}
