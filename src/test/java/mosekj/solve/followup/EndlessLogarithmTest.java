package mosekj.solve.followup;

import static org.assertj.core.api.Assertions.assertThat;

import mosekj.convert.TextModel;
import mosekj.model.Solution;
import mosekj.solve.SolverRig;
import mosekj.task.Status;
import mosekj.task.Stop;
import org.junit.jupiter.api.Test;

/** Geometric programs whose logarithm has no optimum. */
class EndlessLogarithmTest {
  private static final String XYZ = "var x y z in 0 inf;";

  private final SolverRig rig = new SolverRig("");

  @Test
  void aProductThatGrowsWithoutEndIsUnbounded() {
    Solution solution = rig.solve(TextModel.parse(XYZ + "max x*y*z; row x*y + x/y + y/x <= 4"));
    assertThat(solution.code()).isEqualTo(300);
  }

  @Test
  void aCostThatTendsToZeroIsNeitherUnboundedNorOptimal() {
    Solution solution = rig.solve(TextModel.parse(XYZ + "min x*y + x^2*y; row x*y^2 >= 1"));
    assertThat(solution.code()).isEqualTo(100);
    assertThat(solution.message()).contains("the objective tends to 0");
    assertThat(solution.primal()[0] * solution.primal()[1]).isLessThan(1e-6);
  }

  @Test
  void norIsItWithIntegersOrWithoutChecks() {
    Solution solution =
        new SolverRig("sol:chk:mode=0")
            .solve(TextModel.parse(XYZ + "int n in 1 3; min n*x*y*z; row x*y^2*z >= n"));
    assertThat(solution.code()).isEqualTo(100);
  }

  @Test
  void anEngineIsNotBelievedIfNoFarPointExists() {
    rig.at(1, SolverRig.ending(Status.UNBOUNDED, Stop.FINISHED));
    Solution solution = rig.solve(TextModel.parse(XYZ + "max x*y*z; row x*y + y*z + x*z <= 12"));
    assertThat(solution.code()).isZero();
    assertThat(solution.primal()[0]).isBetween(1.999, 2.001);
  }
}
