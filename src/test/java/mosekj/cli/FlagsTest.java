package mosekj.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import mosekj.cli.console.Version;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
    "-AMPL, right after the model's name",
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
  void twoDashesEndTheFlags() {
    assertThat(Transcript.of("--", "-v").err()).contains("-v.nl");
  }

  @Test
  void versionIsThatOfTheBuild() throws IOException {
    assertThat(Files.readAllLines(Path.of("pom.xml")))
        .contains("  <version>" + Version.NUMBER + "</version>");
  }
}
