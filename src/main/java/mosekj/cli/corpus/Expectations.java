package mosekj.cli.corpus;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import mosekj.cli.corpus.baseline.Baseline;
import mosekj.cli.corpus.baseline.ModelAnswer;
import mosekj.cli.corpus.compare.AnswerComparison;
import mosekj.cli.corpus.compare.ModelCase;
import mosekj.text.Words;
import org.jspecify.annotations.Nullable;

/** The models that were found, matched with those of the baseline, if there is one. */
final class Expectations {
  private final @Nullable Baseline baseline;
  private final AnswerComparison comparison;
  private final SortedMap<String, Path> models;
  private final SortedMap<String, ModelAnswer> expected = new TreeMap<>();
  private final SortedMap<String, ModelAnswer> outside = new TreeMap<>();

  Expectations(ModelSearch search, @Nullable Baseline baseline, double tolerance) {
    this.baseline = baseline;
    comparison = new AnswerComparison(tolerance);
    ModelKeys keys =
        new ModelKeys(search, baseline == null ? Set.of() : baseline.models().keySet());
    models = keys.models();
    if (baseline != null) {
      baseline
          .models()
          .forEach(
              (savedKey, answer) -> {
                String key = keys.current(savedKey);
                boolean due = models.containsKey(key) || keys.covers(savedKey);
                (due ? expected : outside).put(key, answer);
              });
    }
  }

  SortedMap<String, Path> models() {
    return models;
  }

  /** Those of the models that were found, and of those that are missing. */
  SortedSet<String> keys() {
    SortedSet<String> keys = new TreeSet<>(models.keySet());
    keys.addAll(expected.keySet());
    return keys;
  }

  ModelCase judge(String key, @Nullable ModelAnswer now) {
    ModelAnswer before = expected.get(key);
    if (now == null) {
      return AnswerComparison.missing(key, Objects.requireNonNull(before));
    }
    if (before != null) {
      return comparison.compare(key, before, now);
    }
    return baseline == null ? AnswerComparison.alone(key, now) : AnswerComparison.added(key, now);
  }

  List<String> notices(List<String> options) {
    List<String> notices = new ArrayList<>();
    if (baseline != null && !Set.copyOf(baseline.options()).equals(Set.copyOf(options))) {
      String saved = baseline.options().isEmpty() ? "none" : String.join(", ", baseline.options());
      notices.add("The baseline was saved with other options: " + saved + ".");
    }
    if (!outside.isEmpty()) {
      notices.add(
          "Not run: "
              + Words.count(outside.size(), "model")
              + " of the baseline outside these paths.");
    }
    return notices;
  }

  /** A run on a part of the corpus keeps the entries of the rest. */
  Baseline updated(List<ModelCase> cases, List<String> options) {
    SortedMap<String, ModelAnswer> answers = new TreeMap<>(outside);
    for (ModelCase model : cases) {
      if (model.now() != null) {
        answers.put(model.key(), model.now());
      }
    }
    return new Baseline(options, answers);
  }
}
