package mosekj.cli.console;

import static org.assertj.core.api.Assertions.assertThat;

import mosekj.solve.Observer.Phase;
import org.junit.jupiter.api.Test;

class ProgressTest {
  @Test
  void aSearchShowsWhatItHasOfValueAndBoundUntilItsPhaseEnds() {
    Progress progress = new Progress();
    progress.enter(Phase.SOLVING);
    progress.standing(Double.NaN, 7);
    assertThat(progress.line(3, false)).isEqualTo("solving, 3 s, bound 7");
    progress.standing(8, 7);
    assertThat(progress.line(3, false)).isEqualTo("solving, 3 s, value 8, bound 7, gap 12.50%");
    progress.enter(Phase.CHECKING);
    assertThat(progress.line(4, false)).isEqualTo("checking the solution, 4 s");
  }

  @Test
  void anEnginesOwnGapShowsOnlyWhereValueAndBoundDoNot() {
    Progress progress = new Progress();
    progress.enter(Phase.SOLVING);
    progress.gap(0.5);
    assertThat(progress.line(65, false)).isEqualTo("solving, 1:05, gap 50.00%");
    progress.standing(-8, -7);
    progress.gap(0.5);
    assertThat(progress.line(65, true)).isEqualTo("stopping, 1:05, value -8, bound -7, gap 12.50%");
    progress.standing(0, -7);
    assertThat(progress.line(65, false)).isEqualTo("solving, 1:05, value 0, bound -7");
  }
}
