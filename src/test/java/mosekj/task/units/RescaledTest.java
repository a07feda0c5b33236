package mosekj.task.units;

import static mosekj.task.units.Draft.INF;
import static mosekj.task.units.Draft.affine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import mosekj.task.Basis;
import mosekj.task.ConeKind;
import mosekj.task.Gap;
import mosekj.task.Quadratic;
import mosekj.task.Ranges;
import mosekj.task.Ranges.Limits;
import mosekj.task.Result;
import mosekj.task.ResultBuilder;
import mosekj.task.Status;
import mosekj.task.Stop;
import mosekj.task.Task;
import mosekj.task.WarmStart;
import mosekj.task.check.Certificates;
import mosekj.task.check.Duals;
import mosekj.task.check.Residuals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Any units and any origin, however ill chosen, state the same problem. */
class RescaledTest {
  private static final double[] NONE = {};

  private static Units arbitrary(Task task, Random random) {
    int columns = task.variables().count();
    return new Units(
        random.doubles(columns, -9, 9).toArray(),
        powers(random, columns),
        powers(random, task.constraints().count()),
        powers(random, 1)[0],
        ConeUnits.near(task.cones(), random.doubles(task.cones().linear().rows(), -9, 9).toArray()),
        powers(random, task.disjunctions().linear().rows()));
  }

  private static double[] powers(Random random, int count) {
    return random.doubles(count, -9, 9).map(Units::powerOfTwo).toArray();
  }

  private static ResultBuilder result() {
    return new ResultBuilder(Status.OPTIMAL, Stop.FINISHED);
  }

  private static Draft box() {
    return new Draft().real(-0.7, 1.3).real(-1.1, 0.9);
  }

  @ParameterizedTest
  @EnumSource
  void aPointMeetsTheSameConstraintsAndHasTheSameValue(ConeKind kind) {
    Random random = new Random(5);
    Quadratic form = new Quadratic(new int[] {0, 1, 1}, new int[] {0, 0, 1}, affine(2.1, 0.7, 1.3));
    Task task =
        box()
            .row(-INF, 1.7, 0.3, -1.1)
            .row(-0.4, 0.8, 1.9, 0.6)
            .inFirstRow(form)
            .inGoal(form)
            .cone(kind, affine(1.9, 0.4, 0.3), affine(1.2, -0.2, 0.5), affine(0.3, 1.3, -0.9))
            .either(affine(0.4, 1.2, 0), affine(0.7, -0.3, 1.4))
            .min(0.9, -1.7);
    int inCone = 0;
    for (int trial = 0; trial < 400; trial++) {
      Units units = arbitrary(task, random);
      Rescaled rescaled = units.apply(task);
      double[] x = random.doubles(2, -2, 2).toArray();
      double[] scaled = rescaled.start(new WarmStart(x, NONE, Basis.NONE)).primal();
      Residuals before = new Residuals(task, x);
      Residuals after = new Residuals(rescaled.task(), scaled);

      for (int i = 0; i < 2; i++) {
        assertThat(after.row(i).amount() * units.row[i])
            .isCloseTo(before.row(i).amount(), within(1e-10));
        assertThat(after.variable(i, 0).amount() > 0).isEqualTo(before.variable(i, 0).amount() > 0);
      }
      assertThat(after.cone(0).amount() > 0).isEqualTo(before.cone(0).amount() > 0);
      assertThat(after.disjunction(0).amount() > 0).isEqualTo(before.disjunction(0).amount() > 0);
      assertThat(rescaled.task().goal().value(scaled) * units.objective())
          .isCloseTo(task.goal().value(x), within(1e-10));
      assertThat(rescaled.postsolve(result().primal(scaled).build()).primal())
          .containsExactly(x, within(1e-12));
      inCone += before.cone(0).amount() > 0 ? 0 : 1;
    }
    assertThat(inCone).isBetween(40, 360);
  }

  @Test
  void dualsAndReducedCostsStillBalanceTheGradient() {
    Random random = new Random(6);
    Task task = box().row(0, 1, 0.3, -1.1).row(-0.4, 0.8, 1.9, 0.6).min(0.9, -1.7);
    double[] x = {0.2, 0.4};
    double[] y = {1.3, -0.6};
    for (int trial = 0; trial < 20; trial++) {
      Rescaled rescaled = arbitrary(task, random).apply(task);
      WarmStart start = rescaled.start(new WarmStart(x, y, Basis.NONE));
      double[] reduced = Duals.reducedCosts(rescaled.task(), start.primal(), start.dual());
      Result back = rescaled.postsolve(result().duals(start.dual(), reduced).build());

      assertThat(back.dual()).containsExactly(y);
      assertThat(back.reducedCost()).containsExactly(Duals.reducedCosts(task, x, y), within(1e-12));
      assertThat(back.primal()).isEmpty();
    }
  }

  @Test
  void raysStillProveWhatTheyProved() {
    Draft free = new Draft().real(-INF, INF).real(-INF, INF);
    Task task = free.row(1, INF, 3, -1).row(-INF, 0, 6, -2).min(-1, 0);
    Rescaled rescaled = arbitrary(task, new Random(7)).apply(task);
    double[] a = rescaled.task().constraints().linear().value();
    double[] direction = {-a[1], a[0]};
    double[] multipliers = {a[2], -a[0]};
    Result back = rescaled.postsolve(result().primalRay(direction).dualRay(multipliers).build());

    assertThat(Certificates.isImprovingRay(task, back.primalRay())).isTrue();
    assertThat(Certificates.provesInfeasible(task, back.dualRay())).isTrue();
  }

  @Test
  void rangesBoundsAndGapsComeBackAsTheNumbersTheyStoodFor() {
    Task task = box().row(0.1, 1, 0.3, -1.1).min(0.9, -1.7);
    Units units = arbitrary(task, new Random(8));
    Task scaled = units.apply(task).task();
    Limits columns = new Limits(scaled.variables().lower(), scaled.variables().upper());
    Limits rows = new Limits(scaled.constraints().lower(), scaled.constraints().upper());
    Limits costs = new Limits(scaled.goal().cost(), affine(INF, INF));
    double value = scaled.goal().value(columns.least());
    Result back =
        units
            .apply(task)
            .postsolve(
                result()
                    .primal(columns.least())
                    .gap(Gap.between(value, 1.5 * value))
                    .ranges(new Ranges(costs, columns, columns, rows, rows))
                    .build());

    assertThat(back.primal()).containsExactly(-0.7, -1.1);
    assertThat(back.gap().bound()).isCloseTo(1.86, within(1e-12));
    assertThat(back.gap().absolute()).isCloseTo(0.62, within(1e-12));
    assertThat(back.gap().relative()).isCloseTo(0.5, within(1e-12));
    assertThat(back.ranges().cost().least()).containsExactly(0.9, -1.7);
    assertThat(back.ranges().cost().greatest()).containsOnly(INF);
    assertThat(back.ranges().variableUpper().greatest())
        .containsExactly(affine(1.3, 0.9), within(1e-12));
    assertThat(back.ranges().rowLower().least()).containsExactly(affine(0.1), within(1e-12));
  }

  @Test
  void unitsFitOnlyATaskOfTheirShape() {
    Units units = Units.forced(box().min(1, 1));

    assertThatIllegalArgumentException().isThrownBy(() -> units.apply(box().real(0, 1).min(1)));
  }
}
