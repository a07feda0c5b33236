package mosekj.ampl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import mosekj.ampl.sol.SolMessage;
import mosekj.model.Solution;
import mosekj.model.Suffix;
import mosekj.model.Suffix.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolWriterTest {
  private static final double[] NONE = {};

  @TempDir Path folder;

  @Test
  void writesValuesThenSuffixesWithTablesLast() throws IOException {
    List<Suffix> suffixes =
        List.of(
            new Suffix("iis", Kind.VARIABLE, false, new double[] {0, 4}, "\n0 non ä\n\n4 mem in\n"),
            new Suffix("gap", Kind.PROBLEM, true, new double[] {Double.POSITIVE_INFINITY}, ""),
            new Suffix("sstatus", Kind.CONSTRAINT, false, new double[] {0, 0, 0}, ""));
    double[] primal = {0.1 + 0.2, -0.0, 1e22, -3};
    var solution = new Solution(0, "solved", 1, primal, new double[] {1.5, 0, -2e-9}, suffixes);
    assertThat(write("g3 1 1 0", solution))
        .isEqualTo(
            "solved||Options|3|1|1|0|3|3|4|4|1.5|0|-2.0E-9|0.30000000000000004|0|1.0E22|-3|"
                + "objno 1 0|suffix 1 0 8 0 0|sstatus|suffix 7 1 4 0 0|gap|0 Infinity|"
                + "suffix 0 1 4 18 2|iis|0 non ä|4 mem in|1 4|");
    assertThat(folder.toFile().list()).containsExactly("m.sol");
  }

  @ParameterizedTest
  @CsvSource({
    "g0, 3|1|1|0|3|0|4|0",
    "g2 0 3 1e-7, 3|1|1|0|3|0|4|0",
    "g5 0 1 0 4 20130906, 5|0|1|0|4|20130906|3|0|4|0",
    "g3 2 3 0 0.125, 5|2|3|0|3|0|4|0|0.125"
  })
  void returnsTheCallersOptions(String firstLine, String expected) throws IOException {
    assertThat(write(firstLine, bare(200, "no")))
        .isEqualTo("no||Options|" + expected + "|objno -1 200|");
  }

  @Test
  void aFailureNamesTheFirstObjectiveAsJumpExpects() throws IOException {
    assertThat(write("g3 1 1 0", bare(500, "failed"))).endsWith("|objno 0 500|");
  }

  @Test
  void noLineOfTheMessageEndsIt() throws IOException {
    String message = "a\r\n\nOptions\n \u00a0Options[1] is violated\nb\rOptions\0\n\n";
    assertThat(write("g3 1 1 0", bare(0, message)))
        .startsWith("a| |> Options|>  \u00a0Options[1] is violated|b?Options?||Options|3|");
  }

  @Test
  void longLinesAreWrappedWithoutLoss() {
    String message = "x".repeat(500) + "Options " + "größe😀 ".repeat(200) + "😀".repeat(300);
    List<String> lines = SolMessage.lines(message);
    assertThat(lines).allMatch(line -> line.getBytes(UTF_8).length < 511);
    assertThat(lines).allMatch(UTF_8.newEncoder()::canEncode);
    assertThat(String.join("", lines)).isEqualTo(message.replace("Options", "> Options"));
  }

  @Test
  void writesALongListInOrder() throws IOException {
    double[] primal = new Random(1).doubles(60_001, -1e-200, 1e-200).toArray();
    String text = write("g3 1 1 0", new Solution(0, "ok", 0, primal, NONE, List.of()));
    List<String> lines = List.of(text.split("\\|", -1)).subList(11, 11 + primal.length);
    assertThat(lines.stream().mapToDouble(Double::parseDouble).toArray()).isEqualTo(primal);
  }

  @Test
  void aFailureLeavesNoDraft() throws IOException {
    Files.createDirectories(folder.resolve("m.sol/inside"));
    assertThatThrownBy(() -> write("g3 1 1 0", bare(0, "ok")))
        .isInstanceOf(IOException.class)
        .hasMessageStartingWith("cannot write " + folder.resolve("m.sol") + ": ");
    assertThat(folder.toFile().list()).containsExactly("m.sol");
  }

  @Test
  void removesAnOldAnswerButNoFolder() throws IOException {
    SolWriter.removeStale(Files.writeString(folder.resolve("old.sol"), "solved"));
    SolWriter.removeStale(folder.resolve("absent.sol"));
    SolWriter.removeStale(Files.createDirectory(folder.resolve("folder.sol")));
    assertThat(folder.toFile().list()).containsExactly("folder.sol");
  }

  private static Solution bare(int code, String message) {
    return new Solution(code, message, -1, NONE, NONE, List.of());
  }

  private String write(String firstLine, Solution solution) throws IOException {
    byte[] nl = NlSamples.EVERYTHING.replace("g3 1 1 0", firstLine).getBytes(UTF_8);
    Path path = folder.resolve("m.sol");
    SolWriter.write(path, NlSamples.open(nl).header(), solution);
    return Files.readString(path).replace('\n', '|');
  }
}
