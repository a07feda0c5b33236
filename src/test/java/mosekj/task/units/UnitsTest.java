package mosekj.task.units;

import static mosekj.task.units.Draft.INF;
import static mosekj.task.units.Draft.affine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import mosekj.task.ConeKind;
import mosekj.task.Quadratic;
import mosekj.task.Task;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnitsTest {
  private static final double NOON = 1.7e9;

  /** Three products whose amounts are about 10. */
  private static Draft plant(double upper) {
    return new Draft()
        .real(0, upper)
        .real(0, upper)
        .real(0, upper)
        .row(-INF, 42, 1.3, 2.1, 0.7)
        .row(11, INF, 0.9, 0.4, 1.6)
        .row(-INF, 0, 1, -1.7, 0);
  }

  private static void assertSound(Task task) {
    assertThat(Units.worst(task)).isEmpty();
    assertThat(Units.automatic(task).apply(task).task()).isSameAs(task);
  }

  private static void assertNear(double unit, double expected) {
    assertThat(SizeFit.log2(unit)).isCloseTo(SizeFit.log2(expected), within(3.0));
  }

  @Test
  void anOrdinaryLinearTaskNeedsNoEstimate() {
    Task task = plant(30).min(-3, -2, 1);

    assertThat(Triage.of(task).passes()).isTrue();
    assertSound(task);
  }

  /** Weights that add up to the budget, each with a cost of its power 1.5. */
  private static Task weights(int count, double budget) {
    Draft draft = new Draft();
    double[] ones = new double[count];
    double[] costs = new double[2 * count];
    for (int j = 0; j < count; j++) {
      ones[j] = 1;
      costs[j] = -1 - j % 7;
      costs[count + j] = 3;
      draft.real(0, Double.POSITIVE_INFINITY);
    }
    for (int j = 0; j < count; j++) {
      double[] cost = new double[count + j + 2];
      double[] trade = new double[j + 2];
      cost[count + j + 1] = 1;
      trade[0] = -budget / count;
      trade[j + 1] = 1;
      draft.real(0, Double.POSITIVE_INFINITY).cone(ConeKind.POWER, Draft.affine(1), cost, trade);
    }
    return draft.row(budget, budget, ones).min(costs);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 1, 1e3})
  void aSampleFindsTheSizesThatTheWholeTaskHas(double budget) {
    Task task = weights(1000, budget);

    double[] sampled = Survey.of(task, Sample.of(task)).variable();
    double[] all = Survey.of(task).variable();

    int known = 0;
    for (int j = 0; j < all.length; j++) {
      if (!Double.isNaN(sampled[j])) {
        known++;
        assertThat(sampled[j]).isCloseTo(all[j], within(1.5));
      }
    }
    assertThat(known).isBetween(200, all.length / 2);
    assertThat(Units.automatic(task).isNone()).isEqualTo(budget >= 1);
  }

  @Test
  void valuesThatAreSmallBecauseTheyAreManyNeedNoOtherUnits() {
    assertSound(weights(1000, 1));
    assertThat(Units.worst(weights(1000, 1e-4))).isPresent();
    assertThat(Units.worst(weights(3, 3e-3))).isPresent();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e6, 1e9, 1e15, 1e30})
  void looseBoundsDoNotMislead(double upper) {
    assertSound(plant(upper).min(-3, -2, 1));
    assertSound(plant(INF).row(-INF, upper, 1, 1, 1).min(-3, -2, 1));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 1e-12, 1e-17})
  void noiseDoesNotMislead(double noise) {
    assertSound(plant(30).row(-INF, 9, 1, noise, -1).min(-3, -2, 1));
    assertSound(plant(30).row(noise, INF, 1, 0, -1).min(-3, -2, 1));
    assertSound(plant(30).min(-3, -2, noise));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e5, 1e7, 1e10})
  void bigMsAndPenaltiesDoNotMislead(double big) {
    Draft switched = plant(INF).whole(0, 1);
    switched.row(-INF, 0, 1, 0, 0, -big).row(-INF, 0, 0, 1, 0, -big).row(-INF, big, 0, 0, 1, big);
    assertSound(switched.min(-3, -2, 1, 20));
    assertSound(plant(30).min(-3, -2, big));
  }

  @Test
  void aBoundThatStoodForInfinityStillDoes() {
    Task task = new Draft().real(0, 1e20).real(0, 1e20).row(3e9, 3e9, 1, 2).min(1, 1);

    assertThat(Units.automatic(task).apply(task).task().variables().upper()).containsOnly(INF);
  }

  @Test
  void theWorstPartIsNamedWithItsMagnitude() {
    Outlier row = Units.worst(plant(30).row(-INF, 9e-9, 1e-9, 0, 1e-9).min(-3, -2, 1)).get();
    Outlier goal = Units.worst(plant(30).min(-3e-8, -2e-8, 1e-8)).get();
    Outlier column = Units.worst(plant(30).real(0, 1e-7).row(0, 9, 1, 0, 0, 1e8).min(1)).get();

    assertThat(row).extracting(Outlier::part, Outlier::index).containsExactly(Outlier.Part.ROW, 3);
    assertNear(row.magnitude(), 9e-9);
    assertThat(goal.part()).isEqualTo(Outlier.Part.OBJECTIVE);
    assertNear(goal.magnitude(), 2e-7);
    assertThat(column.part()).isEqualTo(Outlier.Part.VARIABLE);
    assertThat(column.index()).isEqualTo(3);
  }

  @Test
  void theUnitsFollowAChangeOfTheUsersUnits() {
    Task task =
        plant(30)
            .real(-INF, INF)
            .cone(ConeKind.ROTATED, affine(0, 0, 0, 0, 1), affine(0.5), affine(-4, 1))
            .min(-3, -2, 1, 0.1);
    Units expected = Units.forced(task);
    Random random = new Random(1);
    for (int trial = 0; trial < 50; trial++) {
      double[] column = random.doubles(4, -20, 20).map(Units::powerOfTwo).toArray();
      double[] row = random.doubles(3, -20, 20).map(Units::powerOfTwo).toArray();
      double[] entry = ConeUnits.near(task.cones(), random.doubles(3, -20, 20).toArray());
      Units change = new Units(new double[4], column, row, row[0], entry, new double[0]);
      Units units = Units.forced(change.apply(task).task());

      for (int j = 0; j < 4; j++) {
        assertThat(units.variable[j] * column[j] / expected.variable[j]).isBetween(0.5, 2.0);
      }
      for (int i = 0; i < 3; i++) {
        assertThat(units.row[i] * row[i] / expected.row[i]).isBetween(0.5, 2.0);
        assertThat(units.entry[i] * entry[i] / expected.entry[i]).isBetween(0.5, 2.0);
      }
    }
  }

  @Test
  void integersKeepTheirUnitsAndRowsOfThemStayWhole() {
    Task task = new Draft().whole(0, 9).whole(0, 9).row(-INF, 2e9, 1e9 + 1, 1e9).min(-1e-8, -1e-8);
    Units units = Units.automatic(task);

    assertThat(units.variable).containsOnly(1);
    assertThat(units.row).containsOnly(1);
    assertThat(units.objective()).isLessThan(1e-7);
  }

  @Test
  void narrowBoundsFarAwayAreShifted() {
    Task task = new Draft().real(NOON, NOON + 60).whole(-NOON - 9.5, -NOON).real(0, 9).min(1, 1, 1);

    assertThat(Units.automatic(task).origin).containsExactly(NOON, -NOON, 0);
  }

  @Test
  void timeStampsAreShiftedWithAllThatFollowsThem() {
    Task task =
        new Draft()
            .real(NOON, INF)
            .real(0, INF)
            .real(-INF, INF)
            .row(NOON + 40, INF, 0, 1)
            .row(30, INF, -1, 0, 1)
            .row(50, INF, 0, -1, 1)
            .either(affine(30, 1, -1), affine(50, -1, 1))
            .min(0, 0, 1);
    Units units = Units.automatic(task);

    assertThat(units.origin).containsExactly(affine(NOON, NOON, NOON), within(100.0));
    assertNear(units.variable[2], 4);
  }

  @Test
  void aLargeDemandIsNoReasonToShift() {
    Task task = new Draft().real(2e9, 7e9).real(0, INF).row(5e9, INF, 1, 1).min(1, 2);

    assertThat(Units.automatic(task).origin).containsOnly(0);
  }

  @Test
  void theCentreOfAFarBallBecomesTheOrigin() {
    Task norm =
        new Draft()
            .real(-INF, INF)
            .real(-INF, INF)
            .cone(ConeKind.QUADRATIC, affine(5), affine(-3e6, 1), affine(8e6, 0, 2))
            .min(1, 1);
    Task squares =
        new Draft()
            .real(-INF, INF)
            .real(-INF, INF)
            .row(-INF, 25 - 25e12, -6e6, 8e6)
            .inFirstRow(new Quadratic(new int[] {0, 1}, new int[] {0, 1}, affine(2, 2)))
            .min(1, 1);

    assertThat(Units.automatic(norm).origin).containsExactly(3e6, -4e6);
    assertThat(Units.automatic(squares).origin).containsExactly(3e6, -4e6);
    assertThat(Units.automatic(squares).apply(squares).task().constraints().upper()[0])
        .isBetween(0.1, 10.0);
  }

  @Test
  void anExponentialTakesItsSizeFromTheBoundsOfItsExponent() {
    Task task =
        new Draft()
            .real(30, 100)
            .real(-INF, INF)
            .cone(ConeKind.EXPONENTIAL, affine(0, 0, 1), affine(1), affine(0, 1))
            .min(0, 1);

    assertNear(Units.automatic(task).variable[1], Math.exp(30));
  }

  @Test
  void aPointGivesTheUnitsThatTheNumbersDoNotShow() {
    Task task =
        new Draft()
            .real(0, INF)
            .real(-INF, INF)
            .real(0, 5)
            .real(0, 5)
            .cone(ConeKind.POWER, affine(0, 0, 1), affine(1), affine(0, 1))
            .min(-1, 1, 1, 1);
    Units units = Units.around(task, affine(1e4, 1e12, 3e-10, Double.NaN));

    assertNear(units.variable[0], 1e4);
    assertNear(units.variable[1], 1e12);
    assertNear(units.entry[0], 1e12);
    assertNear(units.entry[2], 1e4);
    assertNear(units.variable[2], 5);
    assertNear(units.variable[3], 5);
  }
}
