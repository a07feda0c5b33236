package mosekj.cli.corpus.compare;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import mosekj.cli.corpus.baseline.ModelAnswer;
import mosekj.cli.corpus.compare.Remark.Weight;
import org.jspecify.annotations.Nullable;

/**
 * A model, judged.
 *
 * @param before null if no baseline has the model
 * @param now null if the model is missing
 */
public record ModelCase(
    String key, @Nullable ModelAnswer before, @Nullable ModelAnswer now, List<Remark> remarks) {

  public Weight weight() {
    return remarks.stream().map(Remark::weight).min(Comparator.naturalOrder()).orElse(Weight.OK);
  }

  public String summary() {
    return remarks.stream().map(Remark::text).collect(Collectors.joining("; "));
  }

  /** The solve message. */
  public String message() {
    return now == null ? "" : now.message();
  }

  /** NaN for a missing model. */
  public double seconds() {
    return now == null ? Double.NaN : now.times().total();
  }

  public double secondsBefore() {
    return before == null ? Double.NaN : before.times().total();
  }
}
