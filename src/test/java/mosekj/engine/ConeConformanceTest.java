package mosekj.engine;

import static mosekj.engine.Draft.INF;
import static mosekj.engine.Draft.affine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import mosekj.task.ConeKind;
import mosekj.task.Result;
import mosekj.task.Status;
import mosekj.task.Task;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each kind of cone, saying that x is at least some convex, increasing f(y) for y ≥ 0. */
@ParameterizedClass
@MethodSource("rigsAndKinds")
class ConeConformanceTest {
  @Parameter(0)
  Rig rig;

  @Parameter(1)
  ConeKind kind;

  static Stream<Arguments> rigsAndKinds() {
    return Stream.of(Rig.MOSEK, Rig.CLARABEL, Rig.SCIP)
        .flatMap(rig -> Stream.of(ConeKind.values()).map(kind -> Arguments.of(rig, kind)));
  }

  private Draft withCone(Draft draft) {
    Draft.Affine x = affine(0, 1);
    Draft.Affine y = affine(1, 0, 2);
    return switch (kind) {
      case QUADRATIC -> draft.cone(kind, x, y, affine(3), affine(0, 0, -1));
      case ROTATED -> draft.cone(kind, x, affine(3), y, affine(2));
      case EXPONENTIAL -> draft.cone(kind, x, affine(3), y);
      case POWER -> draft.cone(kind, new double[] {2, 1, 3}, x, affine(2), affine(3), y);
      case GEOMETRIC_MEAN -> draft.cone(kind, x, affine(2), affine(3), y);
    };
  }

  private double f(double y) {
    double z = 2 * y + 1;
    return switch (kind) {
      case QUADRATIC -> Math.sqrt(z * z + 9 + y * y);
      case ROTATED -> (z * z + 4) / 6;
      case EXPONENTIAL -> 3 * Math.exp(z / 3);
      case POWER -> Math.pow(z, 3) / Math.sqrt(2 * 27);
      case GEOMETRIC_MEAN -> Math.pow(z, 3) / 6;
    };
  }

  private double slope(double y) {
    return (f(y + 1e-5) - f(y - 1e-5)) / 2e-5;
  }

  @Test
  void optimalInBothSenses() {
    for (int sense = 1; sense >= -1; sense -= 2) {
      Result result =
          rig.solve(
              withCone(new Draft().real(-INF, INF, 1).real(-INF, INF, 0).row(1.5, INF, 0, 1))
                  .sense(sense)
                  .task());
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(result.primal()).containsExactly(new double[] {f(1.5), 1.5}, within(1e-5));
      double[] expected = rig == Rig.SCIP ? new double[0] : new double[] {sense * slope(1.5)};
      assertThat(result.dual()).containsExactly(expected, within(2e-3));
    }
  }

  @Test
  void optimalWhereOnlyCurvatureStopsTheDescent() {
    Result result =
        rig.solve(withCone(new Draft().real(-INF, INF, 1).real(0, INF, -slope(2))).task());
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.primal()[1]).isCloseTo(2, within(2e-3));
    assertThat(result.primal()[0]).isCloseTo(f(result.primal()[1]), within(1e-5));
  }

  @Test
  void optimalWithAnIntegerVariable() {
    Task task = withCone(new Draft().real(-INF, f(3.7), 0).integer(0, 9, -1)).task();
    Result result = rig.solveDiscrete(task);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.primal()[1]).isCloseTo(3, within(1e-5));
  }

  @Test
  void infeasible() {
    Result result =
        rig.solve(
            withCone(new Draft().real(-INF, 0.99 * f(2), 1).real(-INF, INF, 0).row(2, INF, 0, 1))
                .sense(-1)
                .task());
    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.primal()).isEmpty();
    if (rig != Rig.SCIP) {
      assertThat(result.dualRay()[0]).isPositive();
    }
  }

  @Test
  void unbounded() {
    Result result = rig.solve(withCone(new Draft().real(-INF, INF, -1).real(0, INF, 0)).task());
    assertThat(result.status()).isIn(Status.UNBOUNDED, Status.INFEASIBLE_OR_UNBOUNDED);
    if (rig != Rig.SCIP) {
      assertThat(result.primalRay()[0]).isPositive();
    }
  }
}
