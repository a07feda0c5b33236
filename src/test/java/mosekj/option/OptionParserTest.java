package mosekj.option;

import static mosekj.option.SampleOptions.ENGINE;
import static mosekj.option.SampleOptions.FAMILY;
import static mosekj.option.SampleOptions.GAP;
import static mosekj.option.SampleOptions.LOG;
import static mosekj.option.SampleOptions.NATIVE;
import static mosekj.option.SampleOptions.PRESOLVE;
import static mosekj.option.SampleOptions.RELAX;
import static mosekj.option.SampleOptions.THREADS;
import static mosekj.option.SampleOptions.valid;
import static mosekj.option.SampleOptions.variable;
import static mosekj.option.SampleOptions.words;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OptionParserTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "threads=4 presolve=1",
        "TECH:Threads = 4\n\tPreSolve 1",
        "threads 4presolve 1",
        "threads=4presolve",
        "presolve threads=+4",
        "threads='4' presolve=\"True\"",
        "threads=4.0 presolve true",
        "threads=0.4e1 presolve=0 presolve=1",
        "\"threads=4 presolve=1\"",
        "threads=“4”\u00a0presolve=1 # threads=5",
      })
  void spellingsOfTheSameAssignments(String text) {
    Options options = valid(variable(text));

    assertThat(options.get(THREADS)).isEqualTo(4);
    assertThat(options.get(PRESOLVE)).isEqualTo(1);
  }

  @Test
  void bareSwitchMeansOneAndTakesNothingFromItsNeighbour() {
    assertThat(valid(variable("relax threads 2")).get(RELAX)).isTrue();
    assertThat(valid(words("relax", "threads=2")).get(RELAX)).isTrue();
    assertThat(valid(words("relax", "relax=False")).get(RELAX)).isFalse();
  }

  @Test
  void wordsThatTheShellSplitAreJoined() {
    Options options = valid(words("threads", "3", "mipgap", "=", "0.5", "logfile", "a b"));

    assertThat(options.get(THREADS)).isEqualTo(3);
    assertThat(options.get(GAP)).isEqualTo(0.5);
    assertThat(options.get(LOG)).isEqualTo("a b");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"a b.log", "\"a b.log\"", "'a b.log'", "\"\"a b.log\"\"", "\"'a b.log'\""})
  void quotesAreStrippedFromCommandLineText(String value) {
    assertThat(valid(words("logfile=" + value)).get(LOG)).isEqualTo("a b.log");
  }

  @Test
  void textKeepsBackslashesApostrophesAndEqualsSigns() {
    assertThat(valid(variable("logfile=C:\\o'neil\\n=1#2")).get(LOG))
        .isEqualTo("C:\\o'neil\\n=1#2");
    assertThat(valid(variable("logfile relax")).get(LOG)).isEqualTo("relax");
  }

  @Test
  void emptyTextDoesNotSwallowTheNextOption() {
    Options options = valid(variable("logfile=x logfile= threads=2"));

    assertThat(options.get(LOG)).isEmpty();
    assertThat(options.get(THREADS)).isEqualTo(2);
  }

  @Test
  void listsAccumulateButWhatPyomoRepeatsCountsOnce() {
    OptionParser parser = variable("param='A 1' param=\"B 2\" threads=2");
    parser.readWords(List.of("param=A 1", "threads=2"));

    assertThat(valid(parser).get(NATIVE)).containsExactly("B 2", "A 1");
    assertThat(parser.echo()).hasSize(3);
  }

  @Test
  void echoGivesTheMainNameAndTheStoredValue() {
    OptionParser parser =
        variable("mipgap=? MIPGAP=.50 relax tech:engine=HiGHS logfile=a mipgap ?");

    assertThat(valid(parser).get(ENGINE)).isEqualTo("highs");
    assertThat(parser.echo())
        .containsExactly(
            "  mip:gap = 1e-4",
            "  mip:gap = 0.5",
            "  alg:relax = 1",
            "  tech:engine = \"highs\"",
            "  tech:logfile = \"a\"",
            "  mip:gap = 0.5");
  }

  @Test
  void queryAssignsNothing() {
    assertThat(valid(variable("threads=?")).given()).isEmpty();
  }

  @Test
  void familyTakesAnyNameThatBeginsLikeIt() {
    assertThat(valid(variable("cvt:ctx:abs=3 CTX:min")).given()).containsExactly(FAMILY);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          presolve -2       | pre:solve (presolve) takes an integer from 0 to 2; "-2"
          threads=0.5       | takes an integer from 0 up; "0.5"
          threads=abc       | "abc"
          threads=4x        | "4x"
          threads=1e10      | "1e10"
          threads=inf       | "inf"
          threads           | the value is missing
          threads= relax    | the value is missing
          relax=2           | takes 0 or 1
          mipgap=NaN        | "NaN"
          mipgap=1f         | "1f"
          mipgap=0,01       | comma; the decimal mark is a point
          threads=4,relax   | comma belongs neither
          tech:engine=cplex | one of auto, mosek, highs
          thraeds=4         | Unknown option "thraeds"; did you mean "threads"?
          engine=highs      | did you mean "tech:engine"?
          zzzzzz=1          | "mosekj -=" lists the options
          -s                | is not an option: options are written name=value, and "mosekj --help" lists the flags
          logfile='a b      | closing quotation mark of option logfile
          =3                | name is missing
          """)
  void mistakeIsOneLineThatSaysWhatWouldDo(String text, String expected) {
    assertThatThrownBy(variable(text)::requireNoMistake)
        .isInstanceOf(OptionException.class)
        .hasMessageContaining(expected)
        .hasMessageEndingWith("(in mosek_options)")
        .hasMessageNotContaining("\n");
  }

  @Test
  void laterWordsAreStillReadAfterAMistakeButNotEchoed() {
    OptionParser parser = words("relax", "bad=1", "worse=1", "threads=2");

    assertThatThrownBy(parser::requireNoMistake).hasMessageContaining("\"bad\"");
    assertThat(parser.options().get(THREADS)).isEqualTo(2);
    assertThat(parser.echo()).containsExactly("  alg:relax = 1");
  }
}
