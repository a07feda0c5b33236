package mosekj.engine.mosek;

import static mosekj.engine.Draft.INF;
import static mosekj.engine.Draft.affine;
import static mosekj.engine.Draft.zero;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import mosekj.engine.Draft;
import mosekj.engine.TinyDisjunctive;
import mosekj.task.Disjunctions;
import mosekj.task.Task;
import mosekj.task.Variables;
import org.junit.jupiter.api.Test;

class DisjunctiveBoundsTest {
  @Test
  void aBoundMustFollowFromEveryTerm() {
    Draft draft = new Draft().real(0, INF, 0).real(-INF, INF, 0).real(-INF, INF, 0);
    draft.either(List.of(List.of(affine(-5, 1, 2)), List.of(affine(-1, 0, 1), affine(-4, 1))));
    draft.either(List.of(List.of(zero(3, 0, 0, 1)), List.of(zero(-14, 0, 0, 2))));
    draft.either(List.of(List.of(affine(-1, 1)), List.of(affine(0, 0, 1)), List.of(affine(-2, 1))));
    Variables narrowed = DisjunctiveBounds.narrowed(draft.task()).variables();
    assertThat(narrowed.lower()).containsExactly(0, -INF, -3);
    assertThat(narrowed.upper()[0]).isEqualTo(INF);
    assertThat(narrowed.upper()[1]).isCloseTo(2.5, within(1e-12));
    assertThat(narrowed.upper()[2]).isEqualTo(7);
  }

  @Test
  void noFeasiblePointIsLost() {
    Random random = new Random(1);
    int pointsInNarrowedTasks = 0;
    for (int seed = 0; seed < 1000; seed++) {
      Task task = new TinyDisjunctive(seed, seed % 5 == 0 ? INF : 8).task();
      Variables narrowed = DisjunctiveBounds.narrowed(task).variables();
      boolean changed = !Arrays.equals(narrowed.upper(), task.variables().upper());
      for (int trial = 0; trial < 200; trial++) {
        double[] x = random.ints(narrowed.count(), -9, 11).asDoubleStream().toArray();
        if (isWithin(task.variables(), x) && satisfies(task.disjunctions(), x)) {
          assertThat(isWithin(narrowed, x)).as("seed %d", seed).isTrue();
          pointsInNarrowedTasks += changed ? 1 : 0;
        }
      }
    }
    assertThat(pointsInNarrowedTasks).isGreaterThan(1000);
  }

  private static boolean isWithin(Variables box, double[] x) {
    return IntStream.range(0, x.length)
        .allMatch(j -> box.lower()[j] - 1e-12 <= x[j] && x[j] <= box.upper()[j] + 1e-12);
  }

  private static boolean satisfies(Disjunctions all, double[] x) {
    return IntStream.range(0, all.count())
        .allMatch(
            k ->
                IntStream.range(all.termStart()[k], all.termStart()[k + 1])
                    .anyMatch(term -> holds(all, term, x)));
  }

  private static boolean holds(Disjunctions all, int term, double[] x) {
    for (int i = all.rowStart()[term]; i < all.rowStart()[term + 1]; i++) {
      double value = all.linear().dot(i, x) + all.offset()[i];
      if (all.equality()[i] ? value != 0 : value > 0) {
        return false;
      }
    }
    return true;
  }
}
