package mosekj.cli.answer;

import static org.assertj.core.api.Assertions.assertThat;

import mosekj.model.Op;
import mosekj.solve.Sketch;
import org.junit.jupiter.api.Test;

class ModelStatsTest {
  @Test
  void everyKindIsCountedAndZerosInfinitiesAndExponentsAreInNoRange() {
    Sketch m = new Sketch().real(0, Sketch.INF).whole(0, 1).whole(-30, 0.5);
    m.row(-Sketch.INF, 700, 0.002, 0, -5)
        .curved(-0.25, 0, m.op(Op.TIMES, m.n(-40), m.square(m.x(0))), 1)
        .complement(0, m.n(1e9), 3)
        .require(m.is(2, Op.LE, 6))
        .objective(true, m.n(1e7), 8, 0, -9)
        .objective(false, m.square(m.x(1)));

    assertThat(String.join("\n", new ModelStats(m.model()).lines()))
        .isEqualTo(
            """
            Model size:
              variables            3 (1 continuous, 1 binary, 1 integer)
              constraints          4 (1 linear, 1 nonlinear, 1 complementarity, 1 logical)
              objectives           2 (1 nonlinear)
              linear terms         4 in constraints, 2 in objectives
            Ranges of magnitudes:
              matrix               0.002 to 5
              objective            8 to 9
              bounds               0.5 to 30
              right-hand sides     0.25 to 700
              nonlinear constants  6 to 40""");
  }

  @Test
  void anEmptyModelHasNoRanges() {
    assertThat(new ModelStats(new Sketch().model()).lines())
        .contains("  variables            0", "  matrix               none");
  }
}
