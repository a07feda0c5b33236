package mosekj.ampl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import mosekj.ampl.sol.SolText;
import mosekj.ampl.tokens.MemorySource;
import mosekj.ampl.tokens.TextTokens;
import org.junit.jupiter.api.Test;

/** Numbers go in and out bit for bit; the JDK's parser is the judge. */
class ExactNumbersTest {
  private final Random random = new Random(1);

  @Test
  void readsDecimalsOfEveryLength() {
    List<String> numbers = new ArrayList<>();
    for (int round = 0; round < 200_000; round++) {
      var text = new StringBuilder("0".repeat(random.nextInt(4) == 0 ? random.nextInt(9) : 0));
      random.ints(1 + random.nextInt(21), 0, 10).forEach(text::append);
      text.insert(random.nextInt(random.nextBoolean() ? 2 : text.length() + 1), '.');
      numbers.add((random.nextBoolean() ? "-" : "") + text);
    }
    assertReadExactly(numbers);
  }

  @Test
  void readsDecimalsBesideTheMiddleBetweenTwoDoubles() {
    List<String> numbers = new ArrayList<>();
    for (int round = 0; round < 20_000; round++) {
      double power = Math.scalb(1.0, random.nextInt(80) - 20);
      double low = round % 4 == 0 ? Math.nextDown(power) : power * (1 + random.nextDouble());
      BigDecimal middle = new BigDecimal(low).add(new BigDecimal(Math.ulp(low) / 2));
      for (RoundingMode mode : List.of(RoundingMode.UP, RoundingMode.DOWN)) {
        numbers.add(middle.round(new MathContext(17 + round % 3, mode)).toPlainString());
      }
    }
    assertReadExactly(numbers);
  }

  @Test
  void readsTheExtremes() {
    assertReadExactly(
        List.of(
            "-0",
            "9007199254740993",
            "999999999999999999",
            "18446744073709551616",
            "4.9e-324",
            "1.7976931348623157e308",
            "1e-400",
            "1e400",
            "0.000000000000000000000000",
            "1e23"));
  }

  @Test
  void writesWhatReadsBackTheSame() throws IOException {
    for (int round = 0; round < 2_000; round++) {
      double any = Double.longBitsToDouble(random.nextLong());
      double[] values = {any, random.nextGaussian(), (double) (random.nextLong() >> round)};
      for (double value : values) {
        var bytes = new ByteArrayOutputStream();
        new SolText(bytes).real(value).flush();
        assertEquals(value, Double.parseDouble(bytes.toString(UTF_8)));
      }
    }
  }

  private static void assertReadExactly(List<String> numbers) {
    var tokens = new TextTokens(new MemorySource("", NlSamples.lines(numbers).getBytes(UTF_8)), 0);
    for (String number : numbers) {
      assertEquals(Double.parseDouble(number), tokens.real(), number);
      tokens.endLine();
    }
  }
}
