package mosekj.ampl.segments;

import static java.nio.charset.StandardCharsets.UTF_8;
import static mosekj.ampl.NlSamples.describe;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import mosekj.ampl.NlSamples;
import mosekj.ampl.tokens.MemorySource;
import mosekj.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TailReaderTest {
  private final Random random = new Random(1);

  @ParameterizedTest
  @ValueSource(ints = {1, 7, 64, 1000})
  void aloneItReadsBackToTheLastExpression(int blockSize) throws InterruptedException {
    String text = "#".repeat(blockSize) + "\n" + linearModel(50);
    byte[] bytes = text.getBytes(UTF_8);
    var segments = new LinearSegments(NlSamples.open(bytes).header());
    var tail = new TailReader(new MemorySource("m.nl", bytes), segments, blockSize);
    tail.start();
    tail.join();
    assertThat(tail.meets(text.indexOf("\nr\n") + 1, 0)).isTrue();
    assertThat(segments.rows.value()).isEqualTo(NlSamples.read(text).rows().value());
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\t#J1 2\n", "\n\n"})
  void twoThreadsReadWhatOneReads(String lineEnd) {
    String text = linearModel(2000).replace("\n", lineEnd);
    String expected = describe(NlSamples.read(text));
    for (int blockSize = 100; blockSize < 100_000; blockSize *= 3) {
      assertThat(describe(fromBothEnds(text, blockSize))).isEqualTo(expected);
    }
  }

  @Test
  void aDamagedFileGivesNoModelOrThatOfOneThread() {
    String text = linearModel(300);
    for (int round = 0; round < 300; round++) {
      int at = random.nextInt(text.indexOf("C0"), text.length());
      String damaged =
          text.substring(0, at) + "J1\n 9".charAt(round % 5) + text.substring(at + round % 2);
      Model model = fromBothEnds(damaged, 200);
      if (model != null) {
        assertThat(describe(model)).isEqualTo(describe(NlSamples.read(damaged)));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"J39990 3, J5 3, segment J5 is repeated", "J39990 3, J39990 2, letter of a segment"})
  void damageNearTheEndOfALargeFileGetsItsMessage(String good, String bad, String cause) {
    String text = linearModel(40_000).replace(good, bad);
    assertThatThrownBy(() -> NlSamples.read(text)).hasMessageContainingAll("m.nl, line ", cause);
  }

  @Test
  void aLargeFileThatMisleadsTheScanIsStillRead() {
    String text = linearModel(40_000);
    assertThat(NlSamples.read(text.replace("J39990 3", " J39990  3")).rows().value())
        .isEqualTo(NlSamples.read(text).rows().value());
  }

  private static Model fromBothEnds(String text, int blockSize) {
    return NlSamples.readFromBothEnds(NlSamples.open(text.getBytes(UTF_8)), blockSize);
  }

  private String linearModel(int rows) {
    var text = new StringBuilder("g3 1 1 0|9 " + rows + " 1|0 0|0 0|0 0 0|0 0 0 1|0 0 0 0 0|");
    text.append(3 * rows).append(" 1|0 0|0 0 0 0 0|");
    for (int i = 0; i < rows; i++) {
      text.append('C').append(i).append("|n0|");
    }
    text.append("O0 0|n0|r|").append("1 5|".repeat(rows)).append("b|").append("2 0|".repeat(9));
    text.append("k8|").append("0|".repeat(8));
    for (int i = 0; i < rows; i++) {
      text.append('J').append(i).append(" 3|");
      for (int k = 0; k < 3; k++) {
        text.append(3 * k + random.nextInt(3)).append(' ').append(random.nextDouble()).append('|');
      }
    }
    return text.append("G0 1|4 1|").toString().replace('|', '\n');
  }
}
