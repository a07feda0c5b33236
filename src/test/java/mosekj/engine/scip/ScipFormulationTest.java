package mosekj.engine.scip;

import static mosekj.engine.Draft.INF;
import static mosekj.engine.Draft.affine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import mosekj.engine.Draft;
import mosekj.engine.Draft.Affine;
import mosekj.engine.Rig;
import mosekj.task.ConeKind;
import mosekj.task.Result;
import mosekj.task.Status;
import mosekj.task.Task;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Our formulations for SCIP, against enumeration and against another solver. */
class ScipFormulationTest {
  private static final int VARIABLES = 4;
  private static final int[] LOWER = {0, 0, -1, -2};
  private static final int[] UPPER = {1, 1, 2, 1};

  @Test
  void disjunctionsAgreeWithEnumeration() {
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(977L * seed);
      Draft draft = new Draft();
      IntStream.range(0, VARIABLES)
          .forEach(j -> draft.integer(LOWER[j], UPPER[j], random.nextInt(-9, 10)));
      List<List<List<Affine>>> all = new ArrayList<>();
      for (int k = 0; k < 4; k++) {
        all.add(
            IntStream.range(0, random.nextInt(1, 4) + k % 2)
                .mapToObj(t -> randomTerm(random))
                .toList());
        draft.either(all.get(k));
      }
      Task task = draft.task();
      double best = enumerate(task, all, new double[VARIABLES], 0);
      Result result = Rig.SCIP.solve(task);
      assertThat(result.status())
          .as("seed " + seed)
          .isEqualTo(best == INF ? Status.INFEASIBLE : Status.OPTIMAL);
      if (best < INF) {
        assertThat(task.goal().value(result.primal()))
            .as("seed " + seed)
            .isCloseTo(best, within(1e-6));
      }
    }
  }

  @Test
  void randomConesAgreeWithMosekOrItsMock() {
    for (int seed = 0; seed < 20; seed++) {
      Task task = randomCones(new Random(977L * seed));
      Result expected = Rig.MOSEK.solve(task);
      Result result = Rig.SCIP.solve(task);
      assertThat(result.status())
          .as("seed " + seed)
          .isEqualTo(expected.status())
          .isEqualTo(Status.OPTIMAL);
      double value = task.goal().value(expected.primal());
      assertThat(task.goal().value(result.primal()))
          .as("seed " + seed)
          .isCloseTo(value, within(1e-5 * (1 + Math.abs(value))));
    }
  }

  @Test
  void anExponentialConeIsClosedAtItsApex() {
    // With b = 0 the cone says c ≤ 0, however large a is.
    Draft draft = new Draft().real(0, 100, 0).integer(0, 1, 10).real(-5, 5, -1);
    Result result =
        Rig.SCIP.solve(
            draft
                .cone(ConeKind.EXPONENTIAL, affine(0, 1), affine(0, 0, 1), affine(0, 0, 0, 1))
                .task());
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.primal()[1]).isZero();
    assertThat(result.primal()[2]).isCloseTo(0, within(1e-6));
  }

  @Test
  void aLogarithmKeepsRisingOverTenOrdersOfMagnitude() {
    Draft draft = new Draft().real(0, 1e10, 0).real(-INF, INF, -1);
    Result result =
        Rig.SCIP.solve(
            draft.cone(ConeKind.EXPONENTIAL, affine(0, 1), affine(1), affine(0, 0, 1)).task());
    assertThat(result.primal()[1]).isCloseTo(Math.log(1e10), within(1e-6));
  }

  @Test
  void aLogarithmWithoutEndIsNotCalledOptimal() {
    Draft draft = new Draft().real(1, INF, 0).real(-INF, INF, -1);
    draft.cone(ConeKind.EXPONENTIAL, affine(0, 1), affine(1), affine(0, 0, 1));
    assertThat(Rig.SCIP.solve(draft.task()).status()).isNotIn(Status.OPTIMAL, Status.INFEASIBLE);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 1e3, 1e5, 1e7, 1e8})
  void aSquareIsMinimizedNearAndFar(double centre) {
    Result result = Rig.SCIP.solve(new Draft().real(-INF, INF, -2 * centre).q(0, 0, 2).task());
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.primal()[0]).isCloseTo(centre, within(1e-4 * (1 + centre)));
  }

  @Test
  void squaresWrittenOutAroundAFarCentreKeepTheirAccuracy() {
    double centre = 1e5 + 0.3;
    for (int sense = 1; sense >= -1; sense -= 2) {
      Draft nearest = new Draft().integer(-INF, INF, -2 * centre).q(0, 0, 2).plus(centre * centre);
      assertThat(Rig.SCIP.solve(nearest.sense(sense).task()).primal()[0])
          .isCloseTo(1e5, within(1e-6));
    }
    Draft within2 =
        new Draft().real(-INF, INF, 1).row(centre * centre - 4, INF, 2 * centre).rowQ(0, 0, -2);
    assertThat(Rig.SCIP.solve(within2.task()).primal()[0]).isCloseTo(centre - 2, within(1e-4));
  }

  @Test
  void aLargeNormEndsAtTheRoot() {
    int n = 60;
    Draft draft = new Draft();
    Affine[] coordinates = new Affine[n + 1];
    coordinates[0] = affine(1);
    for (int j = 0; j < n; j++) {
      draft.real(-INF, INF, 1);
      coordinates[j + 1] = affine(0, new double[n]);
      coordinates[j + 1].coefficients()[j] = 1;
    }
    Task task = draft.cone(ConeKind.QUADRATIC, coordinates).task();
    assertThat(task.goal().value(Rig.SCIP.solve(task).primal()))
        .isCloseTo(-Math.sqrt(n), within(1e-5));
  }

  /** Free variables, held by a ball alone, with 0 inside a cone of every kind. */
  private static Task randomCones(Random random) {
    Draft draft = new Draft();
    IntStream.range(0, VARIABLES).forEach(j -> draft.real(-INF, INF, random.nextGaussian()));
    draft.cone(
        ConeKind.QUADRATIC,
        affine(Math.pow(10, random.nextInt(3))),
        form(random, 0),
        form(random, 0),
        form(random, 0),
        form(random, 0));
    draft.cone(
        ConeKind.ROTATED, form(random, 5), form(random, 2), form(random, 1), form(random, -1));
    draft.cone(ConeKind.EXPONENTIAL, form(random, 9), form(random, 1), form(random, 0));
    draft.cone(
        ConeKind.POWER,
        random.doubles(3, 0.1, 2).toArray(),
        form(random, 3),
        form(random, 4),
        form(random, 5),
        form(random, 1));
    return draft
        .cone(ConeKind.GEOMETRIC_MEAN, form(random, 3), form(random, 9), form(random, 1))
        .task();
  }

  private static Affine form(Random random, double constant) {
    return affine(constant, random.doubles(VARIABLES, -1, 1).toArray());
  }

  /** Many rows have one variable or none, so that terms fix a binary or are constant. */
  private static List<Affine> randomTerm(Random random) {
    List<Affine> term = new ArrayList<>();
    for (int row = random.nextInt(1, 3); row > 0; row--) {
      double[] coefficients = new double[VARIABLES];
      for (int used = random.nextInt(4); used > 0; used--) {
        coefficients[random.nextInt(VARIABLES)] = random.nextInt(-2, 3);
      }
      term.add(new Affine(random.nextInt(-2, 2), coefficients, random.nextInt(4) == 0));
    }
    return term;
  }

  private static double enumerate(Task task, List<List<List<Affine>>> all, double[] x, int next) {
    if (next == VARIABLES) {
      boolean feasible =
          all.stream()
              .allMatch(
                  terms ->
                      terms.stream()
                          .anyMatch(term -> term.stream().allMatch(row -> holds(row, x))));
      return feasible ? task.goal().value(x) : INF;
    }
    double best = INF;
    for (int value = LOWER[next]; value <= UPPER[next]; value++) {
      x[next] = value;
      best = Math.min(best, enumerate(task, all, x, next + 1));
    }
    return best;
  }

  private static boolean holds(Affine row, double[] x) {
    double value =
        row.constant()
            + IntStream.range(0, VARIABLES).mapToDouble(j -> row.coefficients()[j] * x[j]).sum();
    return row.equality() ? value == 0 : value <= 0;
  }
}
