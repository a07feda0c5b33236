package mosekj.convert;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import mosekj.model.Evaluator;
import mosekj.model.Model;
import mosekj.model.Solution;
import mosekj.solve.SolverRig;
import org.junit.jupiter.api.Test;

/** Offsets and divisors that the user keeps inside each term do not change the answer. */
class ConditioningPropertiesTest {
  private static final int MODELS = Integer.getInteger("mosekj.farModels", 60);
  private static final long SEED = Long.getLong("mosekj.seed", 20261220);
  private static final double TOLERANCE = 2e-4;

  @Test
  void aFarModelHasTheOptimumOfItsTwinAboutTheOrigin() {
    List<String> falseClaims = new ArrayList<>();
    int right = 0;
    for (int k = 0; k < MODELS; k++) {
      FarModels pair = new FarModels(SEED + 7919L * k);
      double optimum = Converted.of(pair.aboutTheOrigin()).optimum();
      Model model = TextModel.parse(pair.far());
      assertThat(Converted.of(pair.far()).isConvex()).as(pair.far()).isTrue();
      Solution solution = new SolverRig("lim:time=5").solve(model);
      int code = solution.code();
      if (code < 100 && isOptimal(model, solution.primal(), optimum)) {
        right++;
      } else if (code < 100 || (code >= 200 && code < 400)) {
        falseClaims.add(pair.far() + " has the optimum " + optimum + ": " + solution.message());
      }
    }
    System.out.printf(
        "%d far models: %d right, %d false claims%n", MODELS, right, falseClaims.size());
    assertThat(falseClaims).isEmpty();
    assertThat(right).isGreaterThanOrEqualTo(MODELS * 95 / 100);
  }

  private static boolean isOptimal(Model model, double[] point, double optimum) {
    double error = new Evaluator(model, point).objective(0) - optimum;
    return Infeasibility.ofModel(model, point) < TOLERANCE
        && Math.abs(error) < TOLERANCE * Math.max(1, Math.abs(optimum));
  }
}
