package mosekj.solve.strategy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import mosekj.convert.TextModel;
import mosekj.model.Solution;
import mosekj.solve.SolverRig;
import org.junit.jupiter.api.Test;

/** Maximized products that cannot be positive. */
class ZeroObjectiveTest {
  private static final String BOX = "var x y z in 0 inf; max 7 + x*y*z; row x*y + x*z + y*z <= 3;";

  private final SolverRig rig = new SolverRig("");

  @Test
  void aPointWithAZeroIsOptimalIfThereIsNoOther() {
    Solution solution = rig.solve(TextModel.parse(BOX + "row x >= 2*y; row y >= 2*x"));
    assertThat(solution.code()).isZero();
    assertThat(solution.message()).contains("objective 7");
    assertThat(solution.primal()).startsWith(0, 0);
  }

  @Test
  void theModelIsInfeasibleIfItsRowsAre() {
    Solution solution = rig.solve(TextModel.parse(BOX + "var a b in 2 3; row a*b^2 + a*b <= 11"));
    assertThat(solution.code()).isEqualTo(200);
  }

  @Test
  void aFreeVariableMayEndBelowZero() {
    Solution solution =
        rig.solve(
            TextModel.parse(
                "var p q in 1 5; var t in -inf inf; max t;"
                    + "row t <= 1.3*p*q/(0.2 + p*q + p); row t + p*q^2 <= 0.5"));
    assertThat(solution.code()).isZero();
    assertThat(solution.primal()[2]).isCloseTo(-0.5, within(1e-3));
  }
}
