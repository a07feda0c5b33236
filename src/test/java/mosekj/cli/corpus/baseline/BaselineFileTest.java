package mosekj.cli.corpus.baseline;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import mosekj.cli.console.Failures;
import mosekj.cli.console.RunException;
import mosekj.cli.console.Version;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BaselineFileTest {
  /** Written by mosekj 0.1.0. Every later release must read it, so it is never edited. */
  private static final Path VERSION_1 =
      Path.of("src/test/resources/mosekj/cli/corpus/baseline/version-1.json");

  @TempDir Path folder;

  private Baseline read(String text, Charset encoding) throws IOException {
    return BaselineFile.read(Files.writeString(folder.resolve("b.json"), text, encoding));
  }

  @Test
  void versionOneIsRead() {
    Baseline baseline = BaselineFile.read(VERSION_1);

    assertThat(baseline.options()).containsExactly("lim:time=1");
    assertThat(baseline.models().entrySet())
        .map(model -> model.getKey() + ": " + model.getValue().status())
        .containsExactly(
            "broken/cut.nl: failure (500)",
            "broken/hang.nl: timeout",
            "broken/junk.nl: failure (500)",
            "größe \"1\".nl: solved (0)",
            "lp/diet.nl: solved (0)",
            "mip/knapsack.nl: solved (0)",
            "mip/none.nl: infeasible (200)",
            "mip/split.nl: limit (402)",
            "wavy.nl: solved (0)");
    ModelAnswer.Seconds times = new ModelAnswer.Seconds(0.05, 0.001, 1.021, 1.121);
    assertThat(baseline.models().get("mip/split.nl"))
        .isEqualTo(new ModelAnswer(402, Fate.LIMIT, 134, 1, 0, "exact", "highs", times, ""));
  }

  @Test
  void whatIsReadIsWrittenAgainByteForByte() throws IOException {
    assertThat(new String(BaselineFile.bytes(BaselineFile.read(VERSION_1)), UTF_8))
        .isEqualTo(Files.readString(VERSION_1).replace("\"0.1.0\"", '"' + Version.NUMBER + '"'));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
  void anEditorMaySaveItWithAMarkAndOtherLineEnds(String encoding) throws IOException {
    String text = "\uFEFF" + Files.readString(VERSION_1).replace("\n", "\r\n");

    assertThat(read(text, Charset.forName(encoding))).isEqualTo(BaselineFile.read(VERSION_1));
  }

  @Test
  void unknownMembersArePassedOver() throws IOException {
    String text =
        Files.readString(VERSION_1).replace("\"code\"", "\"new\": [{\"a\": [1]}], \"code\"");

    assertThat(read(text, UTF_8)).isEqualTo(BaselineFile.read(VERSION_1));
  }

  /** A ~ stands for the start of a sound file, up to its models. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                                      | it is empty
          [1]                                     | it does not begin with {
          {"format_version": 2, "cases": 1}       | it has format version 2
          {"format_version": "one", "models": {}} | "format_version" must be a number
          {"format_version": 1, "code": 0}        | --save did not write it
          ~[]}                                    | "models" must be an object
          ~{"a.nl": {"code": 0                    | it breaks off in line 2
          ~{<<<<<<< HEAD                          | line 2 is not JSON
          ~{}} {}                                 | line 2 comes after the closing }
          ~{"a.nl": {}}}                          | "code" must be an integer from 0 to 599, in the object from line 2
          ~{"a.nl": {"code": 600}}}               | "code" must be an integer
          ~{"a.nl": {"code": 0, "objective": "1,5"}}} | "objective" must be a number
          ~{"a.nl": {"code": 0}, "a.nl": {}}}     | has "a.nl" a second time
          ~{"größe.nl": {"code": 0}}}             | UTF-8
          """)
  void damageIsNamed(String text, String cause) {
    assertThatThrownBy(
            () -> read(text.replace("~", "{\"format_version\": 1,\n\"models\": "), ISO_8859_1))
        .isInstanceOf(RunException.class)
        .hasMessageContainingAll("b.json", cause);
  }

  @Test
  void aSolutionFileIsReadUpToItsValuesAndTellsACrash() throws IOException {
    for (String message : List.of(Failures.crash().getMessage(), "no licence")) {
      Path file = folder.resolve("answer.json");
      Files.writeString(
          file, "{\"code\": 500, \"message\": \"" + message + "\", \"variables\": {?");

      assertThat(ChildAnswer.read(file, text -> text).fate())
          .isEqualTo(message.equals("no licence") ? Fate.FAILURE : Fate.CRASH);
    }
  }
}
