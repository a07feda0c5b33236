package mosekj.convert.transform;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import mosekj.ampl.ResultCode;
import mosekj.model.Solution;
import mosekj.solve.SolverRig;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No false claim about a random big-M model. -Dmosekj.bigm.models=1000 makes a longer run. */
class BigMEnumerationTest {
  private static final int MODELS = Integer.getInteger("mosekj.bigm.models", 40);

  @ParameterizedTest(name = "time stamps {0}, logical {1}, options {2}")
  @CsvSource({
    "false, false, ''",
    "true, false, ''",
    "false, true, ''",
    "true, true, ''",
    "false, false, tech:engine=highs",
    "true, false, tech:engine=highs",
    "false, true, tech:engine=highs",
    "true, true, tech:engine=highs"
  })
  void everyClaimAgreesWithEnumeration(boolean stamps, boolean logical, String options) {
    List<String> falseClaims = new ArrayList<>();
    int solved = 0;
    int undecided = 0;
    for (int seed = 0; seed < MODELS; seed++) {
      RandomBigM model = new RandomBigM(seed, stamps, logical);
      Solution solution = SolverRig.solve(model.sketch(), options);
      int code = solution.code();
      double optimum = model.optimum();
      String fault = "";
      if (code < ResultCode.UNCERTAIN) {
        solved++;
        double value = model.objective(solution.primal());
        if (model.violation(solution.primal()) > 1e-3) {
          fault = "off by " + model.violation(solution.primal());
        } else if (!(Math.abs(value - optimum) <= 1e-2 + 2e-4 * Math.abs(value))) {
          fault = value + " for " + optimum;
        }
      } else if (code < ResultCode.INFEASIBLE || code >= ResultCode.LIMIT) {
        undecided++;
      } else if (code >= ResultCode.UNBOUNDED || Double.isFinite(optimum)) {
        fault = "code " + code + " for " + optimum;
      }
      if (!fault.isEmpty()) {
        falseClaims.add("seed " + seed + " (" + model + "): " + fault);
      }
    }
    assertThat(falseClaims).as("%d false claims", falseClaims.size()).isEmpty();
    assertThat(solved).as("models solved").isGreaterThan(MODELS / 2);
    assertThat(undecided).as("models without a claim").isLessThanOrEqualTo(MODELS / 10);
  }
}
