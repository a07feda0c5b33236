package mosekj.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mosekj.cli.console.Version;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FlagsTest {
  @ParameterizedTest
  @CsvSource({
    "-=, tech:wantsol (wantsol)",
    "-=wantsol, wantsol Options:",
    "-=nothing, No option has",
    "-a, wantsol (tech:wantsol)",
    "-!, 200-299",
    "-c, cone",
    "-?, Usage: mosekj [flags] STUB",
    "--help, --doctor",
    "-v, driver(",
    "--version, driver(",
  })
  void listingPrintsAndIgnoresWhatFollows(String flag, String expected) {
    Transcript run = Transcript.of("-e", flag, "--nonsense", "missing.nl");

    assertThat(run.out()).contains(expected);
    assertThat(run.err()).isEmpty();
    assertThat(run.status()).isZero();
  }

  @Test
  void noStubGivesTheUsage() {
    assertThat(Transcript.of()).isEqualTo(Transcript.of("--help"));
  }

  @ParameterizedTest
  @CsvSource({
    "-se, unknown flag -se",
    "-x, unknown flag -x",
    "-, unknown flag -",
    "-1, unknown flag -1",
    "-s=1, unknown flag -s=1",
    "--threads=4, name=value",
  })
  void badFlagIsOneLineOfError(String flag, String expected) {
    Transcript run = Transcript.of(flag, "models/diet.nl");

    assertThat(run.err()).startsWith("Error: ").contains(expected).hasLineCount(1);
    assertThat(run.out()).isEmpty();
    assertThat(run.status()).isOne();
  }

  @Test
  void amplWithoutAStubIsOneLineOfError() {
    Transcript run = Transcript.of("-AMPL");

    assertThat(run.err()).contains("the model's name is missing").hasLineCount(1);
    assertThat(run.status()).isOne();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"-=", "-=wantsol", "-a", "-!", "-c", "-?", "-h", "--help", "-v", "--version"})
  void listingAfterTheStubIsTheSame(String flag) {
    assertThat(Transcript.of("missing.nl", "threads=1", flag)).isEqualTo(Transcript.of(flag));
  }

  @Test
  void doctorAfterTheStubSeesTheOptionsOnBothSides() {
    assertThat(Transcript.of("missing.nl", "seed=7", "--doctor", "threads=1").out())
        .contains("tech:seed = 7", "tech:threads = 1", "Built-in engines");
  }

  @ParameterizedTest
  @CsvSource({
    "STUB -s -e threads=1, -s -e STUB threads=1",
    "STUB threads=1 -s, -s STUB threads=1",
    "STUB -e threads 1 -s, -e -s STUB threads=1",
    "STUB threads=1 -AMPL, STUB -AMPL threads=1",
    "-AMPL STUB threads=1, STUB -AMPL threads=1",
    "STUB -AMPL -e threads=1, -e STUB -AMPL threads=1",
    "-e -- STUB -AMPL, -e STUB -AMPL",
  })
  void flagMeansTheSameAnywhere(String line, String usual, @TempDir Path folder)
      throws IOException {
    Path nl = Files.copy(Path.of("models", "diet.nl"), folder.resolve("diet.nl"));

    Transcript run = runOn(nl, line);

    assertThat(folder.resolve("diet.sol")).content().contains("objno 0 0");
    assertThat(run).isEqualTo(runOn(nl, usual));
  }

  private static Transcript runOn(Path nl, String line) {
    return Transcript.of(
        Stream.of(line.split(" "))
            .map(word -> word.equals("STUB") ? nl.toString() : word)
            .toArray(String[]::new));
  }

  @Test
  void negativeValueIsNoFlag() {
    assertThat(Transcript.of("models/diet.nl", "pre:solve", "-2").err()).contains("from 0 to 2");
  }

  @Test
  void helpListsTenOptionsThatWorkAsWritten() {
    List<String> examples =
        Transcript.of("--help")
            .out()
            .lines()
            .filter(line -> line.matches("  \\w+=\\S+ .*"))
            .map(line -> line.strip().split(" ", 2)[0])
            .toList();
    Settings settings = new Settings(examples, false, Map.of());

    settings.requireNoMistake();
    assertThat(settings.echo()).hasSize(10).doesNotHaveDuplicates();
    assertThat(settings.warnings()).isEmpty();
  }

  @Test
  void twoDashesEndTheFlags() {
    assertThat(Transcript.of("--", "-v").err()).contains("-v.nl");
    assertThat(Transcript.of("models/diet.nl", "--", "-v").err()).contains("is not an option");
  }

  @Test
  void versionIsThatOfTheBuild() throws IOException {
    assertThat(Files.readAllLines(Path.of("pom.xml")))
        .contains("  <version>" + Version.NUMBER + "</version>");
  }
}
