package mosekj.solve.followup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import mosekj.convert.TextModel;
import mosekj.convert.chain.Chain;
import mosekj.convert.transform.Problem;
import mosekj.option.Options;
import mosekj.solve.context.Contexts;
import mosekj.solve.context.RunContext;
import mosekj.solve.local.LocalSearch;
import mosekj.solve.verdict.JudgedResult;
import mosekj.task.Result;
import mosekj.task.ResultBuilder;
import mosekj.task.Status;
import mosekj.task.Stop;
import org.junit.jupiter.api.Test;

class LocalDualsTest {
  private static final String CONCAVE_COSTS =
      "var x y in 0 9; min 3*sqrt(x) + 2*y^0.6; linear 1 1 >= 4";

  private final RunContext context = Contexts.of(Options.DEFAULTS);

  /** The duals at a point, or at the end of a search from it. */
  private double[] duals(String model, boolean searches, double... point) {
    Problem problem = new Problem(TextModel.parse(model), 0, Options.DEFAULTS);
    Chain chain = context.convert(problem).orElseThrow();
    double[] x = chain.lowering().completeStart(point);
    Result result =
        searches
            ? new LocalSearch(context, Options.DEFAULTS).from(chain.factorable(), x).orElseThrow()
            : new ResultBuilder(Status.FEASIBLE, Stop.FINISHED).primal(x).build();
    JudgedResult judged =
        JudgedResult.of(problem, chain, context.choose(chain.task(), false), result);
    return LocalDuals.of(context, judged).values().dual();
  }

  @Test
  void aDualIsTheSlopeOfTheLocalOptimum() {
    // On the circle x² + y² = b, the greatest x·y + sin(z) is b/2 + 1.
    String model = "var x y z in -3 3; max x*y + sin(z); row x^2 + y^2 == 5";

    assertThat(duals(model, true, 1, 0.5, 1)).containsExactly(new double[] {0.5}, within(1e-7));
  }

  @Test
  void aSearchCrossesTheZeroOfASquare() {
    String model = "var x y in -3 3; min x + y^2; row x^2 - y == 0.25; linear 1 >= -0.5";

    assertThat(duals(model, true, 0.2, -0.21)).containsExactly(new double[] {0, 1}, within(1e-7));
  }

  @Test
  void aLongChainOfEquationsIsSolvedFromAPointThatBreaksThemAll() {
    // Steers a Van der Pol oscillator to rest. Its states pass through 0, and have no bounds.
    int steps = 40;
    StringBuilder model = new StringBuilder("var x0 in 0 0; var y0 in 1 1;");
    StringBuilder cost = new StringBuilder("min 0");
    for (int k = 0; k < steps; k++) {
      String step =
          "var xN yN in -inf inf; var uK in -0.75 1; row yN == yK + xK/8;"
              + " row xN == xK + ((1 - yK^2)*xK - yK + uK)/8;";
      model.append(step.replace("K", "" + k).replace("N", "" + (k + 1)));
      cost.append(" + xK^2 + yK^2 + uK^2".replace("K", "" + k));
    }
    double[] start = new Random(5).doubles(2 + 3 * steps, -5, 5).toArray();

    assertThat(duals(model.append(cost).toString(), true, start)).hasSize(2 * steps);
  }

  @Test
  void aVerticalTangentAtABoundDoesNotCostTheRowsTheirDuals() {
    assertThat(duals(CONCAVE_COSTS, false, 0, 4))
        .containsExactly(new double[] {1.2 * Math.pow(4, -0.4)}, within(1e-7));
  }

  @Test
  void aPointThatIsNoLocalOptimumGetsNone() {
    assertThat(duals(CONCAVE_COSTS, false, 1, 3)).isEmpty();
    assertThat(duals(CONCAVE_COSTS.replace("3*sqrt(x)", "0 - 3*sqrt(x)"), false, 0, 4)).isEmpty();
  }
}
