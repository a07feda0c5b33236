package mosekj.solve.bounds;

import static mosekj.engine.Draft.INF;
import static mosekj.engine.Draft.affine;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import mosekj.convert.factorable.FactorableTask;
import mosekj.engine.Draft;
import mosekj.option.Options;
import mosekj.solve.context.Contexts;
import mosekj.solve.context.RunContext;
import mosekj.task.ConeKind;
import mosekj.task.Result;
import mosekj.task.ResultBuilder;
import mosekj.task.Status;
import mosekj.task.Stop;
import mosekj.task.Task;
import mosekj.task.Variables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProbingTest {
  /** |x + y| ≤ 1 and |x - y| ≤ 1, of which no single row bounds x. */
  private static final Task DIAMOND =
      new Draft().real(-INF, INF, 1).real(-9, 9, 0).row(-1, 1, 1, 1).row(-1, 1, 1, -1).task();

  private static final int[] FIRST = {0};

  private final RunContext context = Contexts.of(Options.DEFAULTS);

  private Probing probing(Task task) {
    return new Probing(
        context, Options.DEFAULTS, new FactorableTask(task, List.of(), task.variables(), true));
  }

  @Test
  void findsTheBoundsThatRowsImplyOnlyTogetherAndUsesTheCutoff() {
    Variables bounds = probing(DIAMOND).tighten(DIAMOND, DIAMOND.variables(), FIRST, 0.25);

    assertThat(bounds.lower()[0]).isBetween(-1.000001, -1.0);
    assertThat(bounds.upper()[0]).isBetween(0.25, 0.250001);
  }

  @Test
  void roundsAConicOptimumOutwards() {
    Task disc =
        new Draft()
            .real(-50, 50, 0)
            .real(-50, 50, 0)
            .cone(ConeKind.QUADRATIC, affine(1), affine(0, 1, 1), affine(0, 1, -1))
            .task();

    Variables bounds = probing(disc).tighten(disc, disc.variables(), FIRST, Double.NaN);

    assertThat(bounds.upper()[0]).isBetween(Math.sqrt(0.5), Math.sqrt(0.5) + 1e-4);
  }

  @Test
  void spendsNoSolveOnAnEndThatIsReachedOrDidNotPay() {
    Variables tight = new Variables(new double[] {-1, -1}, new double[] {1, 1}, new boolean[2]);
    Probing probing = probing(DIAMOND);

    for (int call = 0; call < 2; call++) {
      probing.tighten(DIAMOND, tight, FIRST, Double.NaN, new double[] {1, 0});
    }

    assertThat(context.tally().solves()).isEqualTo(1);
  }

  @Test
  void takesNoEnginesWordForInfeasibility() {
    Variables bounds = probing(DIAMOND).tighten(DIAMOND, DIAMOND.variables(), FIRST, -2);

    assertThat(bounds.upper()).isEqualTo(DIAMOND.variables().upper());
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, -1})
  void theDualBoundCountsATinyReducedCostOverAWideRange(double sign) {
    Task task =
        new Draft().real(-INF, INF, 1).real(0, 1e9, 0).row(2, INF, 1, 1e-8).sense(sign).task();
    Result early =
        new ResultBuilder(Status.OPTIMAL, Stop.FINISHED)
            .primal(new double[] {2, 0})
            .duals(new double[] {sign}, new double[2])
            .build();

    assertThat(sign * DualBound.of(task, early)).isBetween(-8.000001, -8.0);
  }
}
