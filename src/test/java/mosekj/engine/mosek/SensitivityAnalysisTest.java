package mosekj.engine.mosek;

import static mosekj.engine.Draft.INF;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import mosekj.engine.Draft;
import mosekj.task.Ranges;
import mosekj.task.Ranges.Limits;
import org.junit.jupiter.api.Test;

/** MOSEK's analysis needs a licence, so a fake checks our arguments and our arithmetic. */
class SensitivityAnalysisTest {
  private final List<String> calls = new ArrayList<>();

  private final class FakeAnalysis implements SensitivityAnalysis.Analysis {
    @Override
    public void bounds(
        int mark, int[] rows, int[] variables, Limits rowOffsets, Limits variableOffsets) {
      calls.add(
          "mark "
              + mark
              + " rows "
              + Arrays.toString(rows)
              + " variables "
              + Arrays.toString(variables));
      Arrays.setAll(rowOffsets.least(), k -> -1 - rows[k]);
      Arrays.setAll(rowOffsets.greatest(), k -> mark == 0 ? 0.5 : 1e30);
      Arrays.setAll(variableOffsets.least(), k -> mark == 0 ? -1e30 : -0.25);
      Arrays.setAll(variableOffsets.greatest(), k -> 2 + variables[k]);
    }

    @Override
    public void costs(int[] variables, Limits offsets) {
      calls.add("costs " + Arrays.toString(variables));
      Arrays.setAll(offsets.least(), k -> k == 0 ? -INF : -1);
      Arrays.fill(offsets.greatest(), 3);
    }
  }

  @Test
  void offsetsOfExistingBoundsBecomeAbsoluteLimits() {
    Draft draft =
        new Draft()
            .real(-INF, 8, 5)
            .real(1, INF, -7)
            .row(-INF, 10, 1)
            .row(20, 20, 1)
            .row(30, INF, 1);
    Ranges ranges = SensitivityAnalysis.analyse(draft.task(), new FakeAnalysis());
    assertThat(calls)
        .containsExactly(
            "costs [0, 1]", "mark 0 rows [1, 2] variables [1]", "mark 1 rows [0, 1] variables [0]");
    assertThat(ranges.cost().least()).containsExactly(-INF, -8);
    assertThat(ranges.cost().greatest()).containsExactly(8, -4);
    assertThat(ranges.rowLower().least()).containsExactly(-INF, 18, 27);
    assertThat(ranges.rowLower().greatest()).containsExactly(INF, 20.5, 30.5);
    assertThat(ranges.rowUpper().least()).containsExactly(9, 18, -INF);
    assertThat(ranges.rowUpper().greatest()).containsOnly(INF);
    assertThat(ranges.variableLower().least()).containsOnly(-INF);
    assertThat(ranges.variableLower().greatest()).containsExactly(INF, 4);
    assertThat(ranges.variableUpper().least()).containsExactly(7.75, -INF);
    assertThat(ranges.variableUpper().greatest()).containsExactly(10, INF);
  }
}
