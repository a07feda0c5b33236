package mosekj.solve.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import mosekj.ampl.ResultCode;
import mosekj.model.Solution;
import mosekj.solve.SolverRig;
import org.junit.jupiter.api.Test;

/** No false claim about a convex model in wild units, and few answers left in doubt. */
class PlantedModelTest {
  private static final int MODELS = Integer.getInteger("mosekj.models", 60);
  private static final long FIRST = Long.getLong("mosekj.seed", 0);

  @Test
  void everyClaimIsTrue() {
    List<String> falseClaims = new ArrayList<>();
    List<String> doubts = new ArrayList<>();
    for (long seed = FIRST; seed < FIRST + MODELS; seed++) {
      PlantedModel model = new PlantedModel(seed);
      Solution solution = new SolverRig("lim:time=5").solve(model.inOtherUnits());
      String report =
          seed + " " + model.truth + ": " + solution.message().replace('\n', '|') + "\n";
      boolean claimsNothing =
          solution.code() / 100 == 1
              || solution.code() >= ResultCode.LIMIT
              || solution.message().contains("approximated");
      if (claimsNothing) {
        doubts.add(report);
      } else if (!isTrue(model, solution)) {
        falseClaims.add(report);
      }
    }
    assertThat(falseClaims).isEmpty();
    assertThat(doubts).hasSizeLessThanOrEqualTo(MODELS / 20);
  }

  private static boolean isTrue(PlantedModel model, Solution solution) {
    return switch (model.truth) {
      case OPTIMAL -> solution.code() == ResultCode.SOLVED && model.error(solution.primal()) < 2e-4;
      case INFEASIBLE -> solution.code() == ResultCode.INFEASIBLE;
      case UNBOUNDED -> solution.code() == ResultCode.UNBOUNDED;
    };
  }
}
