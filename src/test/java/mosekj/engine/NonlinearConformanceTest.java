package mosekj.engine;

import static mosekj.engine.Draft.INF;
import static mosekj.engine.Draft.affine;
import static mosekj.engine.Draft.zero;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import mosekj.task.ConeKind;
import mosekj.task.Result;
import mosekj.task.Status;
import mosekj.task.Task;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Quadratics and disjunctions, on each engine that takes them. */
class NonlinearConformanceTest {
  /** x² + xy + y² - 3x, with x + y ≥ 3: optimal at (3, 0), where the row's dual is 3. */
  private static Draft bowl() {
    return new Draft()
        .real(-INF, INF, -3)
        .real(-INF, INF, 0)
        .q(0, 0, 2)
        .q(1, 0, 1)
        .q(1, 1, 2)
        .row(3, INF, 1, 1);
  }

  /** x² + y² - 4xy on a box, with a positive diagonal and yet no convexity. */
  private static Task saddle() {
    return new Draft().real(-1, 2, 0).real(-1, 2, 0).q(0, 0, 2).q(1, 0, -4).q(1, 1, 2).task();
  }

  @ParameterizedTest
  @EnumSource
  void quadraticObjective(Rig rig) {
    for (int sense = 1; sense >= -1; sense -= 2) {
      Result result = rig.solve(bowl().sense(sense).task());
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(result.primal()).containsExactly(new double[] {3, 0}, within(1e-3));
      assertThat(result.dual())
          .containsExactly(
              rig == Rig.SCIP ? new double[0] : new double[] {3 * sense}, within(1e-4));
    }
  }

  @ParameterizedTest
  @EnumSource
  void quadraticObjectiveInfeasibleOrUnbounded(Rig rig) {
    assertThat(rig.solve(bowl().row(-INF, 1, 1, 1).task()).status()).isEqualTo(Status.INFEASIBLE);
    assertThat(rig.solve(bowl().real(0, INF, -1).task()).status())
        .isIn(Status.UNBOUNDED, Status.INFEASIBLE_OR_UNBOUNDED);
  }

  @ParameterizedTest
  @EnumSource(names = {"MOSEK", "CLARABEL", "SCIP"})
  void quadraticRow(Rig rig) {
    Result result =
        rig.solve(
            new Draft()
                .real(-INF, INF, -3)
                .real(-INF, INF, -4)
                .row(0, 99, 1)
                .row(-INF, 25)
                .rowQ(0, 0, 2)
                .rowQ(1, 1, 2)
                .task());
    assertThat(result.primal()).containsExactly(new double[] {3, 4}, within(1e-3));
    assertThat(result.dual())
        .containsExactly(rig == Rig.SCIP ? new double[0] : new double[] {0, -0.5}, within(1e-4));
  }

  @ParameterizedTest
  @EnumSource(names = {"MOSEK", "CLARABEL", "SCIP"})
  void quadraticObjectiveOverIntegers(Rig rig) {
    Result result = rig.solveDiscrete(new Draft().integer(-9, 9, -5.2).q(0, 0, 2).task());
    assertThat(result.primal()).containsExactly(new double[] {3}, within(1e-5));
  }

  @ParameterizedTest
  @EnumSource(names = {"MOSEK", "SCIP"})
  void disjunctionsNeedNoBounds(Rig rig) {
    Draft draft = new Draft().real(1, INF, 1).real(-INF, INF, 0).row(-INF, 1e7, 0, 1);
    draft.either(
        List.of(
            List.of(affine(0, 1)), List.of(affine(9, -1)), List.of(zero(-4, 1), zero(0, 1e6, -1))));
    Result result = rig.solve(draft.task());
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.primal()[0]).isCloseTo(4, within(1e-6));
    assertThat(result.primal()[1]).isCloseTo(4e6, within(1.0));
    assertThat(rig.solve(draft.row(-INF, 3, 1).task()).status()).isEqualTo(Status.INFEASIBLE);
  }

  @ParameterizedTest
  @EnumSource(names = {"MOSEK", "CLARABEL", "SCIP"})
  void conesAndDisjunctionsTogether(Rig rig) {
    Draft draft = new Draft().real(-INF, INF, 1).real(-9, 9, 0);
    draft.cone(ConeKind.QUADRATIC, affine(0, 1), affine(0, 0, 1), affine(4));
    draft.either(List.of(List.of(affine(5, 0, 1)), List.of(affine(3, 0, -1))));
    assertThat(rig.solveDiscrete(draft.task()).primal())
        .containsExactly(new double[] {5, 3}, within(1e-4));
  }

  @ParameterizedTest
  @EnumSource(names = {"MOSEK", "CLARABEL", "SCIP"})
  void conesOfConstantsAndOfOneCoordinate(Rig rig) {
    Draft draft = new Draft().real(-9, 9, 1).cone(ConeKind.QUADRATIC, affine(2, 1));
    draft.cone(ConeKind.EXPONENTIAL, affine(3), affine(1), affine(1));
    assertThat(rig.solve(draft.task()).primal()).containsExactly(new double[] {-2}, within(1e-6));
    draft.cone(ConeKind.EXPONENTIAL, affine(2.5), affine(1), affine(1));
    assertThat(rig.solve(draft.task()).status()).isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void onlyScipSolvesANonconvexObjective() {
    assertThat(Rig.SCIP.solve(saddle()).primal())
        .containsExactly(new double[] {2, 2}, within(1e-6));
    assertThatThrownBy(() -> Rig.HIGHS.solve(saddle()))
        .hasMessageContainingAll("nonconvex", "tech:engine=scip");
    assertThatThrownBy(() -> Rig.MOSEK.solve(saddle()))
        .hasMessageContainingAll("1295", "tech:engine=scip");
  }

  @Test
  void clarabelRefusesWhatItWouldGetWrong() {
    Rig.assumeClarabel();
    assertThatThrownBy(() -> Rig.CLARABEL.solve(saddle()))
        .hasMessageContainingAll("nonconvex", "tech:engine=scip");
    assertThatThrownBy(() -> Rig.CLARABEL.solve(bowl().row(1, 9).rowQ(0, 0, 2).task()))
        .hasMessageContaining("nonconvex");
    assertThatThrownBy(() -> Rig.CLARABEL.solve(bowl().integer(0, 1, 1).task()))
        .hasMessageContainingAll("continuous", "auto");
  }

  @Test
  void highsRefusesWhatItWouldDrop() {
    assertThatThrownBy(() -> Rig.HIGHS.solve(bowl().integer(0, 1, 1).task()))
        .hasMessageContaining("tech:engine=scip");
  }
}
