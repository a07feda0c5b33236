package mosekj.ampl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static mosekj.ampl.NlSamples.EVERYTHING;
import static mosekj.ampl.NlSamples.describe;
import static mosekj.ampl.NlSamples.read;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import mosekj.ampl.tokens.Tokens;
import mosekj.model.Evaluator;
import mosekj.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class NlFileTest {
  private static final String DEFINED = "DEFINED(SUM(TIMES(2.5 x0) TIMES(-1.0 x1) LOG(x0)))";
  private static final String EXPECTED =
      """
      real 0.5 Infinity
      integer -Infinity Infinity
      real -Infinity 7.0
      integer 0.0 1.0
      -1.0 <= 0.0*x0 + 0.0*x1 + SUM(DEFINED(TIMES($ $)) -3.0 70000.0) <= 12.125
      3.0 <= 0.30000000000000004*x0 + -4.0*x3 + none <= 3.0
      -Infinity <= 1.0*x2 + 1.5 <= Infinity complements x2
      LE(CALL('gamma' 'a#b' x1) 1.0E30)
      min 1.0*x0 + 0.0*x1 + PIECEWISE(-1.0 0.5 2.0 $)
      max 6.0*x2 + none
      CONSTRAINT weight real [0.0, 0.0, 0.0, 0.25]
      VARIABLE sosno [1.0, 0.0, 0.0, -2.0]
      [0.1, NaN, NaN, 1.0][NaN, -0.75, NaN]
      """
          .replace("$", DEFINED);

  @Test
  void readsEverySegment() {
    assertThat(describe(read(EVERYTHING))).isEqualTo(EXPECTED);
  }

  @ParameterizedTest
  @CsvSource({"b,false", "b,true", "z,false", "z,true", "h,false", "h,true"})
  void readsEveryBinaryFormat(char format, boolean bigEndian) {
    assertThat(describe(read(BinaryForm.of(EVERYTHING, format, bigEndian)))).isEqualTo(EXPECTED);
  }

  @Test
  void readsSegmentsInAnyOrder() {
    var random = new Random(1);
    List<String> segments = new ArrayList<>(NlSamples.SEGMENTS);
    for (int round = 0; round < 200; round++) {
      Collections.shuffle(segments.subList(1, segments.size()), random);
      assertThat(describe(read(NlSamples.HEADER + NlSamples.lines(segments)))).isEqualTo(EXPECTED);
    }
  }

  static Stream<UnaryOperator<String>> untidyForms() {
    return Stream.of(
        text -> text.replace("\n", "\r\n"),
        text -> text.replace("\n", "\r"),
        text -> text.replace("\n", "\r\r\n"),
        text -> text.replace("\n", "\n\n"),
        text -> text.replace("\n", "  \n"),
        text -> text.replace("\n", "\t# größe 1\n"),
        text -> text.replace("\n", "\n  "),
        text -> text.replace(" ", " \t "),
        text -> text.replace("\nr\n", "\n#" + "long ".repeat(50_000) + "\nr\n"),
        text -> text.replace("0.5", ".5").replace("12.125", "+1.2125E+001"),
        text -> text.replace("\n3\n1 7", "\n0 -Infinity inf\n1 7."),
        text -> text.replace("k3", "K3").replace("g3", "G3"),
        text -> text + "\n \n\n",
        text -> "\ufeff" + text,
        String::stripTrailing);
  }

  @ParameterizedTest
  @MethodSource("untidyForms")
  void readsUntidyText(UnaryOperator<String> change) {
    assertThat(describe(read(change.apply(EVERYTHING)))).isEqualTo(EXPECTED);
  }

  @ParameterizedTest
  @CsvSource({"UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsWideEncodingsWithAndWithoutAMark(Charset encoding) {
    assertThat(describe(read(EVERYTHING.getBytes(encoding)))).isEqualTo(EXPECTED);
    assertThat(describe(read(("\ufeff" + EVERYTHING).getBytes(encoding)))).isEqualTo(EXPECTED);
  }

  @Test
  void readsTheSameWhereverTheWindowEnds() {
    String text = EVERYTHING.replace("\n", "\r\n");
    for (int shift = 0; shift < text.length(); shift++) {
      String padded = text.replaceFirst("\r", "#" + "-".repeat(Tokens.WINDOW - shift) + "\r");
      assertThat(describe(read(padded))).isEqualTo(EXPECTED);
    }
  }

  @Test
  void readsAStringWithALineEnd() {
    Model model = read(EVERYTHING.replace("h3:a#b", "h5:ä\nJ0"));
    assertThat(describe(model)).isEqualTo(EXPECTED.replace("a#b", "ä?J0"));
  }

  @Test
  void readsTheShortHeaderOfOldWriters() {
    String text = "g|2 0 0|0 0|0 0|0 0|0 0|0 1|0 0|0 0|0 0 0 0 0|b|3|2 1";
    assertThat(describe(read(NlSamples.lines(List.of(text)))))
        .isEqualTo("real -Infinity Infinity\ninteger 1.0 Infinity\n[][]\n");
  }

  @Test
  void findsTheIntegersAtTheEndOfEachBlock() {
    String header = "g3 1 1 0|9 0 0|0 0|0 0|4 6 2|0 0 0 1|1 1 1 1 1|0 0|0 0|0 0 0 0 0|b";
    assertThat(read(NlSamples.lines(List.of(header + "|3".repeat(9)))).columns().integer())
        .containsExactly(false, true, false, true, false, true, false, true, true);
  }

  @Test
  void readsAndEvaluatesAnExpressionHalfAMillionDeep() {
    Model model = read(NlSamples.objective("o0|n1|".repeat(500_000) + "v0"));
    assertThat(new Evaluator(model, new double[] {2, 0, 0}).objective(0)).isEqualTo(500_002);
  }

  @Test
  void ordersALongChainOfDefinedVariablesThatComesBackwards() {
    int count = 100_000;
    List<String> segments = new ArrayList<>(List.of("v3"));
    for (int k = 3; k < count + 3; k++) {
      segments.add("V" + k + " 0 0|o0|n1|v" + (k == count + 2 ? 0 : k + 1));
    }
    String text = NlSamples.objective(String.join("|", segments)).replace("0\nO0", count + "\nO0");
    assertThat(new Evaluator(read(text), new double[] {2, 0, 0}).objective(0)).isEqualTo(count + 2);
  }

  @Test
  void cautionsWhenTheLastNumberMayBeCut() {
    assertThat(cautions(EVERYTHING)).isEmpty();
    assertThat(cautions(EVERYTHING.strip())).singleElement().asString().contains("no final line");
  }

  @Test
  void acceptsAmplsWrongCountOfObjectiveTermsBesideLogicalConstraints() {
    assertThat(cautions(EVERYTHING.replace(" 5 3\n", " 5 7\n"))).isEmpty();
    assertThat(cautions(EVERYTHING.replace(" 5 3\n", " 5 1\n"))).isEmpty();
    String constant = EVERYTHING.replace("G1 1\n2 6\n", "").replaceFirst("\n", "\t# problem m\n");
    assertThat(cautions(constant)).singleElement().asString().contains("unless that is a constant");
  }

  private static List<String> cautions(String text) {
    NlFile file = NlSamples.open(text.getBytes(UTF_8));
    file.readModel();
    return file.cautions();
  }
}
