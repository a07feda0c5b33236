package mosekj.engine;

import static mosekj.engine.Draft.INF;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import mosekj.task.Basis;
import mosekj.task.Ranges;
import mosekj.task.Result;
import mosekj.task.Status;
import mosekj.task.Task;
import mosekj.task.WarmStart;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class RangesTest {
  private static Result ranged(Rig rig, Task task) {
    return Rig.solve(
        task, new Request(rig.options(), WarmStart.NONE, Rig.SECONDS, true, Watcher.quiet()));
  }

  @ParameterizedTest
  @EnumSource(names = {"MOSEK", "HIGHS", "SCIP"})
  void theTextbookRangesComeBack(Rig rig) {
    Ranges ranges = ranged(rig, Samples.plant().sense(-1).task()).ranges();
    assertThat(ranges.cost().least()).containsExactly(new double[] {0, 2}, within(1e-9));
    assertThat(ranges.cost().greatest()).containsExactly(new double[] {7.5, INF}, within(1e-9));
    assertThat(ranges.rowUpper().least()).containsExactly(new double[] {2, 6, 12}, within(1e-9));
    assertThat(ranges.rowUpper().greatest())
        .containsExactly(new double[] {INF, 18, 24}, within(1e-9));
    assertThat(ranges.variableLower().greatest())
        .containsExactly(new double[] {2, 6}, within(1e-9));
    assertThat(ranges.rowLower().least()).containsOnly(-INF);
    assertThat(ranges.rowLower().greatest()).containsOnly(INF);
  }

  @ParameterizedTest
  @EnumSource(names = {"MOSEK", "HIGHS", "SCIP"})
  void aTaskWithoutRowsHasRanges(Rig rig) {
    Ranges ranges = ranged(rig, new Draft().real(1, 4, 2).task()).ranges();
    assertThat(ranges.cost().least()).containsExactly(new double[] {0}, within(1e-9));
    assertThat(ranges.variableLower().greatest()).containsExactly(4);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 4096, 8192})
  void theBasisHoldsJustInsideEachRangeAndFailsJustOutside(int seed) {
    Task task = Samples.randomLp(seed, 5, 4).task();
    Result result = ranged(Rig.HIGHS, task);
    Ranges ranges = result.ranges();
    Mover mover = new Mover(task, result.basis());
    for (int j = 0; j < 5; j++) {
      mover.probe(List.of(task.goal().cost()), j, ranges.cost());
      mover.probeBounds(
          task.variables().lower(),
          task.variables().upper(),
          j,
          ranges.variableLower(),
          ranges.variableUpper());
    }
    for (int i = 0; i < 4; i++) {
      mover.probeBounds(
          task.constraints().lower(),
          task.constraints().upper(),
          i,
          ranges.rowLower(),
          ranges.rowUpper());
    }
  }

  private record Mover(Task task, Basis basis) {
    void probeBounds(
        double[] lower, double[] upper, int i, Ranges.Limits ofLower, Ranges.Limits ofUpper) {
      boolean equal = lower[i] == upper[i];
      if (lower[i] > -INF) {
        probe(equal ? List.of(lower, upper) : List.of(lower), i, ofLower);
      }
      if (upper[i] < INF) {
        probe(equal ? List.of(lower, upper) : List.of(upper), i, ofUpper);
      }
    }

    void probe(List<double[]> data, int i, Ranges.Limits limits) {
      IntStream.of(-1, 1)
          .forEach(
              side -> {
                double limit = side < 0 ? limits.least()[i] : limits.greatest()[i];
                if (Double.isInfinite(limit)) {
                  assertThat(holdsAt(data, i, side * 1e3)).as("far out, item " + i).isTrue();
                } else {
                  assertThat(holdsAt(data, i, limit - side * 1e-4))
                      .as("inside, item " + i)
                      .isTrue();
                  assertThat(holdsAt(data, i, limit + side * 1e-4))
                      .as("outside, item " + i)
                      .isFalse();
                }
              });
    }

    private boolean holdsAt(List<double[]> data, int i, double value) {
      double original = data.get(0)[i];
      data.forEach(array -> array[i] = value);
      WarmStart start = new WarmStart(new double[0], new double[0], basis);
      Result result =
          Rig.solve(
              task, new Request(Rig.HIGHS.options(), start, Rig.SECONDS, false, Watcher.quiet()));
      data.forEach(array -> array[i] = original);
      return result.status() == Status.OPTIMAL
          && List.of(result.basis().variables()).equals(List.of(basis.variables()))
          && List.of(result.basis().rows()).equals(List.of(basis.rows()));
    }
  }
}
