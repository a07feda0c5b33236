package mosekj.engine.highs;

import static mosekj.engine.Draft.INF;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import mosekj.engine.Draft;
import mosekj.engine.Rig;
import mosekj.task.Result;
import mosekj.task.Status;
import mosekj.task.Task;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Piecewise-linear functions as a convex combination for each piece, which mislead HiGHS. */
class SplitEquationsTest {
  /** Ways to say that the weights a and b of a piece add up to its binary y. */
  enum Link {
    EQUATION,
    TWO_INEQUALITIES,
    THROUGH_A_THIRD_VARIABLE
  }

  /** Piece k has the columns a, b, y and a spare one, from 4k on. */
  private static Task valueAt(double point, int[] at, int[] value, double upper, Link link) {
    int pieces = at.length - 1;
    Draft draft = new Draft();
    double[] position = new double[4 * pieces];
    double[] choice = new double[4 * pieces];
    for (int k = 0; k < pieces; k++) {
      draft.real(0, upper, value[k]).real(0, upper, value[k + 1]).integer(0, 1, 0).real(0, INF, 0);
      position[4 * k] = at[k];
      position[4 * k + 1] = at[k + 1];
      choice[4 * k + 2] = 1;
      switch (link) {
        case EQUATION -> draft.row(0, 0, of(k, 1, 1, -1, 0));
        case TWO_INEQUALITIES ->
            draft.row(0, INF, of(k, 1, 1, -1, 0)).row(0, INF, of(k, -2, -2, 2, 0));
        case THROUGH_A_THIRD_VARIABLE ->
            draft.row(0, 0, of(k, 1, 1, 0, -1)).row(0, 0, of(k, 0, 0, 1, -1));
      }
    }
    return draft.row(point, point, position).row(1, 1, choice).task();
  }

  private static double[] of(int piece, double... factors) {
    double[] row = new double[4 * piece + 4];
    System.arraycopy(factors, 0, row, 4 * piece, 4);
    return row;
  }

  private static double leastValueAt(double point, int[] at, int[] value) {
    double least = INF;
    for (int k = 0; k + 1 < at.length; k++) {
      if (at[k] == point && at[k + 1] == point) {
        least = Math.min(least, Math.min(value[k], value[k + 1]));
      } else if (at[k] <= point && point <= at[k + 1]) {
        double slope = (double) (value[k + 1] - value[k]) / (at[k + 1] - at[k]);
        least = Math.min(least, value[k] + slope * (point - at[k]));
      }
    }
    return least;
  }

  @ParameterizedTest
  @EnumSource
  void theFunctionsValueIsFound(Link link) {
    int solved = 0;
    for (int seed = 0; seed < 150; seed++) {
      Random random = new Random(7919L * seed + 1);
      int[] at = random.ints(random.nextInt(3, 7), 0, 4).sorted().toArray();
      int[] value = random.ints(at.length, -1, 3).toArray();
      double point = random.nextInt(5) / 2.0;
      Task task = valueAt(point, at, value, seed % 2 == 0 ? INF : 1, link);
      Result result = Rig.HIGHS.solve(task);
      double expected = leastValueAt(point, at, value);
      assertThat(result.status())
          .as("seed %d", seed)
          .isEqualTo(expected == INF ? Status.INFEASIBLE : Status.OPTIMAL);
      if (expected < INF) {
        assertThat(task.goal().value(result.primal()))
            .as("seed %d", seed)
            .isCloseTo(expected, within(1e-5));
        solved++;
      }
    }
    assertThat(solved).isGreaterThan(75);
  }

  @Test
  void equationsOfIntegersOrOfTwoVariablesStayWhole() {
    Draft draft = new Draft().integer(0, 1, 0).integer(0, 1, 0).integer(0, 1, 0).real(0, 9, 1);
    draft.row(1, 1, 1, 1, 1).row(0, 0, 5, 0, 0, -1).row(0, 4, 1, 1, 1, 1).row(2, 2, 0, 1, 1, 1);
    Task split = SplitEquations.of(draft.task());
    assertThat(split.constraints().lower()).containsExactly(1, 0, 0, 2, -INF);
    assertThat(split.constraints().upper()).containsExactly(1, 0, 4, INF, 2);
  }
}
