package mosekj.option;

import static mosekj.option.SampleOptions.GAP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class OptionParserPropertiesTest {
  @Property(seed = "1", tries = 300)
  void echoedNumbersReadBackExactly(@ForAll long bits) {
    double value = Double.longBitsToDouble(Math.floorMod(bits * 0x9e3779b97f4a7c15L, 0x7ffL << 52));
    String echo = SampleOptions.variable("mipgap=" + value).echo().get(0);

    assertThat(SampleOptions.valid(SampleOptions.variable(echo)).get(GAP)).isEqualTo(value);
  }

  @Property(seed = "2", tries = 2000)
  void anyTextIsAcceptedOrGetsAOneLineMistake(@ForAll("fragments") List<String> fragments) {
    OptionParser parser = SampleOptions.variable(String.join("", fragments));
    parser.readWords(fragments);
    Throwable mistake = catchThrowable(parser::requireNoMistake);

    assertThat(mistake == null ? "" : mistake.getMessage()).doesNotContain("\n");
    assertThat(parser.echo()).noneMatch(line -> line.contains("\n"));
  }

  @Provide
  Arbitrary<List<String>> fragments() {
    return Arbitraries.of(
            "relax",
            "threads",
            "mipgap",
            "logfile",
            "param",
            "ctx:",
            "tech:key",
            "=",
            "=",
            " ",
            " ",
            "\n",
            "'",
            "\"",
            "“",
            "?",
            "#",
            "1",
            "-",
            ".",
            "e",
            ",",
            "://",
            "@",
            "_token",
            "")
        .list()
        .ofMaxSize(10);
  }
}
