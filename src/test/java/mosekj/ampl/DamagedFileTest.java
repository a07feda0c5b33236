package mosekj.ampl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static mosekj.ampl.NlSamples.EVERYTHING;
import static mosekj.ampl.NlSamples.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class DamagedFileTest {
  private static final String PLACE = "m\\.nl, (line|byte offset) \\d+: .*";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          g3 1 1 0;  g12 1 1 0;        1;  12 options
          4 3 2 0;   4 -3 2 0;         2;  -3 in the header is negative
          4 3 2 0;   4 3e0 2 0;        2;  expected a whole number, found "3e0"
          4 3 2 0;   9876543210 3 2 0; 2;  the limit is 2147483631
          4 3 2 0;   2000000000 3 2 0; 2;  claims more than the file's
          4 3 2 0;   4 3 2000000000 0; 2;  claims more than the file's
          | 5 3|;    | 99999999999 3|; 2;  claims more than the file's
          1 0 1 0 0; 9 0 1 0 0;        7;  integer variables do not fit
          V4 2;      V1 2;             17; redefines an ordinary variable
          o43|v0;    o43|v4;           17; V4 uses itself
          o43|v0;    o43|v5;           22; V5 uses itself
          o43;       o36;              20; no operator with the number 36
          o43;       o81;              20; no operator with the number 81
          o43|v0;    o43|v6;           21; variable index 6 is out of range: they run from 0 to 5
          o43|v0;    o43|v-1;          21; variable index -1 is out of range
          o54|3;     o54|1999999999;   28; does not fit in the file
          o54|3;     o54|4;            32; expected an expression, found 'C'
          o54|3;     o54|2;            31; expected the letter of a segment, found 'l'
          o54|3;     o11|0;            28; min has no arguments
          C1;        C3;               32; constraint index 3 is out of range
          n1.5;      nNaN;             35; NaN stands
          n1.5;      n-nan;            35; NaN stands
          n1.5;      n1,5;             35; a decimal point and no comma
          n1.5;      n1.5d;            35; expected a number, found "1.5d"
          n1.5;      n1.5.2;           35; expected a number
          n1.5;      n|1.5;            35; found the end of the line
          o23;       o62;              41; atleast needs a count
          f0 2;      f1 2;             38; function index 1 is out of range
          h3:;       h999:;            39; does not fit in the file
          n-1|n0.5;  n-1|v0;           48; constant slopes and breakpoints
          4 3|5;     43|5;             58; a single digit
          5 1 3;     5 1 5;            59; complementary variable 5 is out of range
          5 1 3;     5 1 0;            59; complementary variable 0 is out of range
          1 7;       5 1 1;            63; the kind of bound 2 in segment b
          1 7;       1 7 000;          63; expected the end of the line, found "000"
          k3;        k2;               65; 2 entries for 4 variables
          3 -4;      4 -4;             74; variable index 4 is out of range
          3 -4;      0 -4;             72; J1 has variable 0 twice
          3 -4;      3 1e999;          74; coefficient is infinite
          3 -4;      3|-4;             74; found the end of the line
          J2 1;      J2 2;             75; more than the header's 5 terms
          0 1|1 0|G; 0 1|0 0|G;        77; G0 has variable 0 twice
          3 0.25;    4 0.25;           16; suffix index 4 is out of range
          """)
  void namesTheLineAndTheCause(String good, String bad, int line, String cause) {
    String text = EVERYTHING.replace(good.replace('|', '\n'), bad.replace('|', '\n'));
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      assertThatThrownBy(() -> read(text.replace("\n", lineEnd)))
          .isInstanceOf(NlException.class)
          .hasMessageStartingWith("m.nl, line " + line + ": ")
          .hasMessageContaining(cause);
    }
  }

  @ParameterizedTest
  @CsvSource({"3 -4,3 NaN,NaN stands", "3 -4,3 Infinity,infinite", "3 -4,-1 -4,out of range"})
  void namesTheOffsetInABinaryFile(String good, String bad, String cause) {
    assertThatThrownBy(() -> read(BinaryForm.of(EVERYTHING.replace(good, bad), 'b', false)))
        .hasMessageStartingWith("m.nl, byte offset ")
        .hasMessageContaining(cause);
  }

  static List<String> segments() {
    return NlSamples.SEGMENTS;
  }

  @ParameterizedTest
  @MethodSource("segments")
  void refusesARepeatedSegment(String segment) {
    assertThatThrownBy(() -> read(EVERYTHING + NlSamples.lines(List.of(segment))))
        .hasMessageMatching("m.nl, line 82: segment .* is repeated");
  }

  @ParameterizedTest
  @CsvSource({"F0", "V4", "V5", "C1", "L0", "O1", "r", "b", "J1", "G1"})
  void refusesAFileWithoutANeededSegment(String start) {
    List<String> rest = NlSamples.SEGMENTS.stream().filter(s -> !s.startsWith(start)).toList();
    assertThatThrownBy(() -> read(NlSamples.HEADER + NlSamples.lines(rest)))
        .hasMessageMatching(PLACE);
  }

  @Test
  void refusesAWrongCountOfObjectiveTerms() {
    assertThatThrownBy(() -> read(NlSamples.objective("n0|G0 1|0 1")))
        .hasMessageContaining("more than the header's 0 terms");
    String cut = NlSamples.objective("n0|G0 1|0 1").replace("0 0 0 0 0\n0 0", "0 0 0 0 0\n0 2");
    assertThatThrownBy(() -> read(cut)).hasMessageContaining("without 1 of the terms");
  }

  @ParameterizedTest
  @CsvSource({"g", "b", "z", "h"})
  void refusesAFileCutAnywhere(char format) {
    byte[] whole =
        format == 'g'
            ? EVERYTHING.strip().getBytes(UTF_8)
            : BinaryForm.of(EVERYTHING, format, false);
    for (int length = 0; length < whole.length; length++) {
      byte[] cut = Arrays.copyOf(whole, length);
      assertThatThrownBy(() -> read(cut), "cut at %d", length)
          .isInstanceOf(NlException.class)
          .hasMessageMatching(PLACE);
    }
  }

  @Test
  void refusesZerosWhereACrashLostTheEnd() {
    assertThatThrownBy(() -> read(EVERYTHING + "\0\0\0")).hasMessageContaining("found byte 0x0");
  }

  @Test
  void refusesBreakpointsOutOfOrder() {
    assertThatThrownBy(() -> read(NlSamples.objective("o64|3|n1|n5|n2|n4|n3|v0")))
        .hasMessageContaining("out of order");
  }

  @Test
  void refusesNumbersOfOtherMachines() {
    assertThatThrownBy(() -> read(EVERYTHING.replace("g3", "b3").replace("0 1 0 1\n", "0 1 4 1\n")))
        .hasMessageContaining("line 6: the numbers are not in IEEE format");
  }

  @Test
  void refusesSuffixesThatWouldFillTheMemory() {
    var text = new StringBuilder(NlSamples.objective("n0").replace("3 0 1", "50000 0 1"));
    text.append("3\n".repeat(50_000 - 3));
    for (int k = 0; k < 10_000; k++) {
      text.append("S0 0 s").append(k).append('\n');
    }
    assertThatThrownBy(() -> read(text.toString())).hasMessageContaining("too many suffixes");
  }

  @Test
  void keepsTheHeaderOfAFileThatClaimsTooMuch() {
    NlFile file = NlSamples.open(EVERYTHING.replace("4 3 2 0", "2000000000 3 2 0").getBytes(UTF_8));
    assertThat(file.header().variables()).isEqualTo(2_000_000_000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '/',
      textBlock =
          """
          diet.mod / var x >= 0;|minimize z: x;     / AMPL source / write gmodel
          afiro.MPS/ NAME afiro|ROWS| N cost        / an MPS file / model.write
          a.lp     / Maximize| obj: x|Subject To    / an LP file  / model.write
          a.sol    / solved||Options|3              / a solution  / the .nl file that it answers
          a.gz     / BZh91AY                        / compressed  / unpack it
          """)
  void explainsAFileOfAnotherKind(String name, String content, String kind, String remedy)
      throws IOException {
    Path file = Files.writeString(folder.resolve(name), content.replace('|', '\n'));
    Path renamed = Files.copy(file, folder.resolve("renamed.nl"));
    for (Path path : List.of(file, Path.of(file + ".nl"), renamed)) {
      assertThatThrownBy(() -> NlFile.open(path))
          .hasMessageContainingAll(kind, "a .nl file is needed", remedy);
    }
  }

  @Test
  void explainsAMissingFile() throws IOException {
    Path nl = folder.resolve("diet.nl");
    assertThatThrownBy(() -> NlFile.open(nl))
        .hasMessage("cannot read " + nl + ": No such file or directory");
    Files.writeString(folder.resolve("diet.mod"), "var x;");
    assertThatThrownBy(() -> NlFile.open(nl)).hasMessageContaining("diet.mod looks like AMPL");
    assertThatThrownBy(() -> NlFile.open(folder)).hasMessageStartingWith("cannot read " + folder);
  }
}
