package mosekj.engine.scip;

import static mosekj.engine.Draft.INF;
import static mosekj.engine.Draft.affine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Sums of convex terms that only their curvature bounds, at scales from 0.1 to 10,000. */
class UnboundedRelaxationTest {
  static IntStream seeds() {
    return IntStream.range(0, 12);
  }

  private static double scale(int seed) {
    return Math.pow(10, seed % 6 - 1);
  }

  private static Draft separable(int seed) {
    Random random = new Random(7919L * seed + 1);
    int n = random.nextInt(3, 10);
    double scale = scale(seed);
    Draft draft = new Draft();
    IntStream.range(0, n).forEach(j -> draft.real(-INF, INF, 0.1 + random.nextDouble()));
    for (int j = 0; j < n; j++) {
      draft.real(-INF, INF, 0.2 + random.nextDouble());
      Affine x = only(j, 1);
      switch (random.nextInt(4)) {
        case 0 -> draft.cone(ConeKind.EXPONENTIAL, affine(scale), x, only(n + j, -1));
        case 1 -> draft.cone(ConeKind.EXPONENTIAL, x, affine(1), only(n + j, -1 / scale));
        case 2 -> draft.cone(ConeKind.ROTATED, only(n + j, 1), affine(scale), x);
        default ->
            draft.cone(
                ConeKind.POWER,
                new double[] {1, 0.5 + random.nextDouble()},
                only(n + j, 1),
                affine(scale),
                x);
      }
    }
    return draft.row(n * scale, n * scale, random.doubles(n, 0.5, 1.5).toArray());
  }

  private static Affine only(int variable, double factor) {
    Affine form = affine(0, new double[variable + 1]);
    form.coefficients()[variable] = factor;
    return form;
  }

  private static double optimum(Rig rig, Draft draft) {
    Task task = draft.task();
    Result result = rig.solve(task, "mip:gap=0");
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    return task.goal().value(result.primal());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theOptimumIsThatOfAnInteriorPointSolver(int seed) {
    double expected = optimum(Rig.MOSEK, separable(seed));
    assertThat(optimum(Rig.SCIP, separable(seed)))
        .isCloseTo(expected, within(1e-5 * (1 + Math.abs(expected))));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aDisjunctionGivesTheBetterOfItsSides(int seed) {
    double low = 0.1 * scale(seed);
    double high = 2 * scale(seed);
    double expected =
        Math.min(
            optimum(Rig.SCIP, separable(seed).row(-INF, low, 1)),
            optimum(Rig.SCIP, separable(seed).row(high, INF, 1)));
    Draft either =
        separable(seed).either(List.of(List.of(affine(-low, 1)), List.of(affine(high, -1))));
    assertThat(optimum(Rig.SCIP, either))
        .isCloseTo(expected, within(1e-5 * (1 + Math.abs(expected))));
  }
}
