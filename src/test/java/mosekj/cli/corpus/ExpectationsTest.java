package mosekj.cli.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import mosekj.cli.corpus.baseline.Baseline;
import mosekj.cli.corpus.baseline.Fate;
import mosekj.cli.corpus.baseline.ModelAnswer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which models are found, what they are called, and which entry of a baseline each gets. */
class ExpectationsTest {
  private static final ModelAnswer ANSWER = ModelAnswer.none(Fate.SOLVED, 0, "");

  @TempDir Path folder;

  @BeforeEach
  void makeCorpus() throws IOException {
    for (String name : List.of("c/x.nl", "c/a/x.nl", "c/a/y.NL", "c/a/y.col", "c/b/x.nl")) {
      Files.createDirectories(folder.resolve(name).getParent());
      Files.createFile(folder.resolve(name));
    }
  }

  private ModelSearch search(String paths) {
    return ModelSearch.under(Stream.of(paths.split(" ")).map(folder::resolve).toList());
  }

  private Expectations against(String paths, String savedKeys) {
    TreeMap<String, ModelAnswer> models = new TreeMap<>();
    Stream.of(savedKeys.split(" ")).forEach(key -> models.put(key, ANSWER));
    return new Expectations(search(paths), new Baseline(List.of("tech:seed=1"), models), 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"c", "./c/", "c/a/..", "c/b c/a c/x.nl", "c c/a c/a/../b/x.nl"})
  void keysDoNotDependOnSpelling(String paths) {
    assertThat(new Expectations(search(paths), null, 0).keys())
        .containsExactly("a/x.nl", "a/y.NL", "b/x.nl", "x.nl");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "links need a privilege")
  void linksAreFollowedButNotInCircles() throws IOException {
    Files.createSymbolicLink(folder.resolve("link"), folder.resolve("c/b"));
    Files.createSymbolicLink(folder.resolve("c/b/loop"), Path.of("."));
    Files.createSymbolicLink(folder.resolve("c/b/more"), Path.of("../a"));
    Files.createSymbolicLink(folder.resolve("c/b/broken.nl"), Path.of("nowhere"));

    assertThat(new Expectations(search("link c/b"), null, 0).keys())
        .containsExactly("broken.nl", "more/x.nl", "more/y.NL", "x.nl");
  }

  /** In the outcome, + marks a new model, - a missing one, and ? one that is not run. */
  @ParameterizedTest
  @CsvSource({
    "c,          a/x.nl b/x.nl gone.nl x.nl, a/x.nl +a/y.NL b/x.nl -gone.nl x.nl",
    "c/b,        a/x.nl b/x.nl b/z.nl x.nl,  b/x.nl -b/z.nl ?a/x.nl ?x.nl",
    "c/a/x.nl,   a/x.nl a/y.NL x.nl,         a/x.nl ?a/y.NL ?x.nl",
    "c/a/y.NL,   a/x.nl b/x.nl,              +a/y.NL ?a/x.nl ?b/x.nl",
    "c,          x.nl y.NL,                  a/x.nl a/y.NL +b/x.nl +x.nl",
    "c/b,        other.nl,                   -other.nl +x.nl",
  })
  void modelsFindTheirEntries(String paths, String savedKeys, String outcome) {
    Expectations expectations = against(paths, savedKeys);

    Stream<String> judged =
        expectations.keys().stream()
            .map(
                key ->
                    expectations.judge(key, expectations.models().containsKey(key) ? ANSWER : null))
            .map(
                model ->
                    (model.now() == null ? "-" : model.before() == null ? "+" : "") + model.key());
    Stream<String> kept =
        expectations.updated(List.of(), List.of()).models().keySet().stream().map(key -> "?" + key);

    assertThat(Stream.concat(judged, kept)).containsExactly(outcome.split(" "));
  }

  @Test
  void otherOptionsAreMentioned() {
    Expectations expectations = against("c", "x.nl");

    assertThat(expectations.notices(List.of("tech:seed=1"))).isEmpty();
    assertThat(expectations.notices(List.of()))
        .containsExactly("The baseline was saved with other options: tech:seed=1.");
  }
}
