package mosekj.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import mosekj.cli.corpus.CorpusOptions;
import mosekj.option.Options;
import mosekj.solve.SolveOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CorpusFlagsTest {
  /** A word that begins with ~ is a path in a folder that holds only the file "kept". */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --corpus                                   | name a folder
          --corpus threads=1                         | name a folder
          --corpus ~                                 | there is no .nl file under
          --corpus ~/absent                          | absent: no such file or folder
          --corpus models ~/kept                     | is neither a folder nor a .nl file
          --corpus models thraeds=2 --save ~/kept    | did you mean "threads"
          --corpus models pre:solve -2               | from 0 to 2
          --corpus models logfile=a.log              | does not take tech:logfile
          --corpus models writeprob=a.lp             | does not take tech:writemodel,
          --corpus models justwriteprob=a.lp         | does not take tech:writemodelonly
          --corpus models writegraph=a.jsonl         | does not take tech:writegraph
          --corpus models param:write=a.par          | does not take tech:optionnativewrite
          --corpus models writesol=a.json            | does not take tech:writesolution
          --corpus models --jobs 0                   | --jobs takes an integer from 1 up; "0"
          --corpus models --jobs 1.5                 | --jobs takes an integer
          --corpus models --timeout 1d               | --timeout takes a number above 0; "1d"
          --corpus models --tolerance 0,1            | --tolerance takes a number from 0 to 1
          --corpus models --save                     | --save needs a value
          --corpus models --save --html ~/a          | --save needs a value
          --corpus models --save=                    | --save needs the name of a file
          --corpus models --save ~/a --save ~/b      | --save is given twice
          --corpus models --sav ~/a                  | --corpus has no flag --sav
          --corpus models -AMPL                      | --corpus has no flag -AMPL
          --corpus models --save ~                   | a folder has that name
          --corpus models --junit ~/kept/a.xml       | kept is not a folder
          --corpus models --save ~/a.nl              | that is the name of a model
          --corpus models --save ~/a --html ~/./a    | another flag names the same file
          --corpus models --compare ~/absent         | no such file or folder. --save makes one
          --corpus models --compare ~/kept --save ~/kept | cannot read the baseline
          --compare ~/kept models                    | --compare belongs to: mosekj --corpus
          """)
  void mistakeIsOneLineBeforeAnySolve(String line, String expected, @TempDir Path folder)
      throws IOException {
    Path kept = Files.writeString(folder.resolve("kept"), "precious");

    Transcript run =
        Transcript.of(
            Stream.of(line.split(" "))
                .map(word -> word.startsWith("~") ? folder + word.substring(1) : word)
                .toArray(String[]::new));

    assertThat(run.err()).startsWith("Error: ").contains(expected).hasLineCount(1);
    assertThat(run.out()).isEmpty();
    assertThat(run.status()).isOne();
    assertThat(folder.toFile().list()).containsExactly("kept");
    assertThat(kept).hasContent("precious");
  }

  @Test
  void emptyWordIsNotTheWorkingFolder() {
    assertThat(Transcript.of("--corpus", "").err()).contains("an argument is empty");
  }

  @Test
  void helpAndManualHaveTheSameFlags() throws IOException {
    Transcript help = Transcript.of("--corpus", "--help");

    assertThat(help.status()).isZero();
    assertThat(flagsIn(help.out().lines(), " +(--\\w+)=.*"))
        .hasSize(7)
        .containsExactly(
            flagsIn(Files.readAllLines(Path.of("docs/corpus.md")).stream(), "\\| `(--\\w+) .*"));
    assertThat(Transcript.of("--help").out()).contains(CorpusFlags.SYNOPSIS);
  }

  private static String[] flagsIn(Stream<String> lines, String pattern) {
    return lines
        .filter(line -> line.matches(pattern))
        .map(line -> line.replaceAll(pattern, "$1"))
        .toArray(String[]::new);
  }

  @Test
  void timeoutLeavesRoomForTheTimeLimit() {
    assertThat(CorpusOptions.timeout(Options.DEFAULTS)).isEqualTo(600);
    assertThat(CorpusOptions.timeout(Options.DEFAULTS.with(SolveOptions.TIME_LIMIT, 1000.0)))
        .isEqualTo(2060);
  }
}
