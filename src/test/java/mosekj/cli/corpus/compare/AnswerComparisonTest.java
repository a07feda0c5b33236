package mosekj.cli.corpus.compare;

import static org.assertj.core.api.Assertions.assertThat;

import mosekj.cli.corpus.baseline.Fate;
import mosekj.cli.corpus.baseline.ModelAnswer;
import mosekj.cli.corpus.compare.Remark.Weight;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnswerComparisonTest {
  private static final double NONE = Double.NaN;

  private static ModelAnswer answer(
      int code, double objective, double bound, String exactness, String engine, double seconds) {
    ModelAnswer.Seconds times = new ModelAnswer.Seconds(0, 0, 0, seconds);
    return new ModelAnswer(code, Fate.of(code), objective, bound, 0, exactness, engine, times, "");
  }

  private static ModelAnswer answer(int code, double objective, double bound) {
    return answer(code, objective, bound, "exact", "highs", 1);
  }

  private static ModelAnswer fate(String word) {
    return word.matches("\\d+")
        ? answer(Integer.parseInt(word), 1, NONE)
        : ModelAnswer.none(Fate.valueOf(word), 1, "");
  }

  private static ModelCase compare(ModelAnswer before, ModelAnswer now) {
    return new AnswerComparison(1e-6).compare("m.nl", before, now);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0, OK",
    "0, 100, FAIL",
    "0, 402, FAIL",
    "0, 150, FAIL",
    "0, 200, FAIL",
    "0, CRASH, FAIL",
    "200, 0, FAIL",
    "300, 0, FAIL",
    "200, 300, FAIL",
    "300, 200, FAIL",
    "200, 450, FAIL",
    "402, 200, FAIL",
    "100, 300, FAIL",
    "450, 0, FAIL",
    "402, 472, FAIL",
    "472, TIMEOUT, FAIL",
    "500, CRASH, FAIL",
    "100, 0, NOTE",
    "402, 0, NOTE",
    "472, 200, NOTE",
    "450, 200, NOTE",
    "200, 202, NOTE",
    "500, 0, NOTE",
    "TIMEOUT, 472, NOTE",
    "500, 500, KNOWN",
    "150, 150, KNOWN",
    "150, 550, KNOWN",
    "TIMEOUT, TIMEOUT, KNOWN",
    "CRASH, 500, KNOWN",
  })
  void statusFailsIfItFallsOrContradicts(String before, String now, Weight weight) {
    assertThat(compare(fate(before), fate(now)).weight()).isEqualTo(weight);
  }

  @ParameterizedTest
  @CsvSource({
    "0, false",
    "149, false",
    "150, true",
    "159, true",
    "160, false",
    "200, false",
    "499, false",
    "500, true",
    "599, true",
    "CRASH, true",
    "TIMEOUT, true",
  })
  void withoutAnEntryOnlyABrokenModelFails(String word, boolean fails) {
    assertThat(AnswerComparison.alone("m.nl", fate(word)).weight())
        .isEqualTo(fails ? Weight.FAIL : Weight.OK);
    assertThat(AnswerComparison.added("m.nl", fate(word)).weight())
        .isEqualTo(fails ? Weight.FAIL : Weight.NOTE);
  }

  /** Each run's code, objective and bound. */
  @ParameterizedTest
  @CsvSource({
    "0, 1e9, NaN,     0, 1.0000009e9, NaN, OK",
    "0, 1e9, NaN,     0, 1.0000011e9, NaN, FAIL",
    "0, 1e-5, NaN,    0, 1.01e-5, NaN,     FAIL",
    "0, 3e-9, NaN,    0, -2e-9, NaN,       OK",
    "0, 100, 99,      0, 99.5, 99.5,       OK",
    "0, 100, 99,      0, 98.5, 98,         FAIL",
    "0, NaN, NaN,     0, NaN, NaN,         OK",
    "0, 5, NaN,       0, NaN, NaN,         FAIL",
    "402, 100, 50,    402, 120, 50,        NOTE",
    "402, 100, NaN,   402, 120, NaN,       NOTE",
    "402, 100, 90,    402, 220, 200,       FAIL",
    "402, 100, 90,    0, 95, 95,           NOTE",
    "402, 100, 90,    0, 80, 80,           FAIL",
    "100, 100, 50,    100, 90, 50,         NOTE",
    "100, 100, 50,    100, 110, 50,        FAIL",
    "100, 100, NaN,   100, 90, NaN,        FAIL",
    "100, 100, NaN,   0, 90, NaN,          NOTE",
    "300, 100, NaN,   300, 1e9, NaN,       OK",
  })
  void objectiveIsJudgedBySizeAndGapInEitherSense(
      int code,
      double value,
      double bound,
      int codeNow,
      double valueNow,
      double boundNow,
      Weight weight) {
    for (int sign : new int[] {1, -1}) {
      ModelAnswer before = answer(code, sign * value, sign * bound);
      ModelAnswer now = answer(codeNow, sign * valueNow, sign * boundNow);

      assertThat(compare(before, now).weight()).isEqualTo(weight);
    }
  }

  @Test
  void objectivesAreSpeltWithEnoughDigitsToDiffer() {
    ModelCase model =
        new AnswerComparison(0).compare("m.nl", answer(0, 1, NONE), answer(0, 1 + 1e-11, NONE));

    assertThat(model.summary()).isEqualTo("objective 1 -> 1.00000000001");
  }

  @ParameterizedTest
  @CsvSource({
    "exact, 1,        approximated, highs, 1, FAIL, exact -> approximated",
    "approximated, 1, exact, highs, 1,        NOTE, approximated -> exact",
    "exact, 1,        exact, scip, 1,         NOTE, engine highs -> scip",
    "exact, 1,        exact, highs, 50,       NOTE, 'slower, 1 s -> 50 s'",
    "exact, 0.01,     exact, highs, 0.9,      OK, ''",
    "exact, 100,      exact, highs, 190,      OK, ''",
  })
  void ofTheRestOnlyLostExactnessFails(
      String exactness,
      double seconds,
      String exactnessNow,
      String engineNow,
      double secondsNow,
      Weight weight,
      String summary) {
    ModelCase model =
        compare(
            answer(0, 1, NONE, exactness, "highs", seconds),
            answer(0, 1, NONE, exactnessNow, engineNow, secondsNow));

    assertThat(model.weight()).isEqualTo(weight);
    assertThat(model.summary()).isEqualTo(summary);
  }
}
