package mosekj.option;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OptionFamilyTest {
  private static final Option<String> FAMILY = Option.family("MSK_").onlyOn("mosek");
  private static final OptionRegistry REGISTRY =
      new OptionRegistry(List.of(FAMILY, SampleOptions.NATIVE, SampleOptions.RELAX));

  private final OptionParser parser = new OptionParser(REGISTRY, SampleOptions.FILE, new Secrets());

  @Test
  void eachNameIsAnOptionOfItsOwnInAnyLetterCase() {
    Option<?> member = REGISTRY.require("msk_ipar_log");
    assertThat(member)
        .isSameAs(REGISTRY.require("MSK_IPAR_LOG"))
        .isNotSameAs(REGISTRY.require("MSK_IPAR_NG"));
    assertThat(member.belongsTo(FAMILY)).isTrue();
    assertThat(member.engines()).containsExactly("mosek");
    assertThat(REGISTRY.require("MSK_*")).isNotSameAs(FAMILY);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "MSK_A=MSK_ON relax MSK_B=2",
        "MSK_A MSK_ON relax MSK_B 2",
        "msk_a = MSK_ON relax=1 MSK_B='2'"
      })
  void aValueMayBeginLikeAName(String line) {
    parser.readVariable("mosek_options", line);
    OptionParser ofWords = new OptionParser(REGISTRY, SampleOptions.FILE, new Secrets());
    ofWords.readWords(List.of(line.split(" ", -1)));
    assertThat(parser.echo())
        .containsExactly("  MSK_A = \"MSK_ON\"", "  alg:relax = 1", "  MSK_B = \"2\"")
        .isEqualTo(ofWords.echo());
  }

  @Test
  void afterAnotherTextOptionANameIsTheValue() {
    parser.readVariable("mosek_options", "param MSK_A=1");
    parser.readWords(List.of("param", "MSK_B 2"));
    assertThat(SampleOptions.valid(parser).get(SampleOptions.NATIVE))
        .containsExactly("MSK_A=1", "MSK_B 2");
  }

  @Test
  void aTokenStaysHiddenUnderAMisspeltName() {
    parser.readWords(List.of("MSK_SPAR_REMOTE_ACCESS_TOKN=s3cret"));
    assertThat(parser.echo()).singleElement().asString().doesNotContain("s3cret");
  }
}
