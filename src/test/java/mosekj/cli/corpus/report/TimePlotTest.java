package mosekj.cli.corpus.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import mosekj.cli.corpus.baseline.Fate;
import mosekj.cli.corpus.baseline.ModelAnswer;
import mosekj.cli.corpus.compare.ModelCase;
import org.junit.jupiter.api.Test;

class TimePlotTest {
  private static ModelCase timed(double before, double now) {
    return new ModelCase(
        "m.nl",
        ModelAnswer.none(Fate.SOLVED, before, ""),
        ModelAnswer.none(Fate.SOLVED, now, ""),
        List.of());
  }

  @Test
  void aSlowerModelLiesAboveTheDiagonal() {
    assertThat(TimePlot.of(List.of(timed(1, 100), timed(10, 10))))
        .contains("class=\"same\" x1=\"64.0\" y1=\"312.0\" x2=\"364.0\" y2=\"12.0\"")
        .contains("cx=\"64.0\" cy=\"12.0\"", "cx=\"214.0\" cy=\"162.0\"");
  }

  @Test
  void timesOfZeroAreDrawnAndUnknownOnesLeftOut() {
    assertThat(TimePlot.of(List.of(timed(0, 0), timed(Double.NaN, 1))))
        .containsOnlyOnce("<circle")
        .doesNotContain("NaN", "Infinity");
    assertThat(TimePlot.of(List.of(timed(Double.NaN, 1)))).doesNotContain("<svg");
  }
}
