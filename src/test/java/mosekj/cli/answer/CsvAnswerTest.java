package mosekj.cli.answer;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvAnswerTest {
  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+1", "-1", "@SUM(A1)", "\t=1", "\r=1", "  =1", "\uff1d1"})
  void textThatCouldBeAFormulaGetsAnApostrophe(String name) {
    assertThat(CsvAnswer.text(name)).isEqualTo("\"'" + name + "\"");
  }

  @Test
  void otherTextIsOnlyQuoted() {
    assertThat(CsvAnswer.text("x[\"a\",-1];=2")).isEqualTo("\"x[\"\"a\"\",-1];=2\"");
    assertThat(CsvAnswer.text("")).isEqualTo("\"\"");
  }
}
