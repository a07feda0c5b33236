package mosekj.engine;

import static mosekj.engine.Draft.INF;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import mosekj.task.Goal;
import mosekj.task.Matrix;
import mosekj.task.Task;
import org.junit.jupiter.api.Test;

/** The checks must turn down near misses, or the tests that rely on them mean nothing. */
class ProofsTest {
  private static double[] of(double... values) {
    return values;
  }

  @Test
  void onlyTheOptimumWithItsDualsHasNoError() {
    Task task = Samples.plant().task();
    assertThat(Proofs.optimalityError(task, of(2, 6), of(0, -1.5, -1))).isZero();
    assertThat(Proofs.optimalityError(task, of(2, 6), of(0, 1.5, 1))).isGreaterThan(0.1);
    assertThat(Proofs.optimalityError(task, of(2, 6), of(0, -1.5, -1.01))).isGreaterThan(1e-3);
    assertThat(Proofs.optimalityError(task, of(1.9, 6), of(0, -1.5, -1))).isGreaterThan(1e-3);
    assertThat(Proofs.optimalityError(task, of(2.1, 6), of(0, -1.5, -1))).isGreaterThan(1e-3);
    assertThat(Proofs.optimalityError(task, of(Double.NaN, 6), of(0, -1.5, -1))).isNaN();
  }

  @Test
  void raysAreCheckedWithTheirSigns() {
    Task infeasible = new Draft().real(0, INF, 0).row(3, INF, 1).row(-INF, 4, 2).task();
    assertThat(Proofs.provesInfeasible(infeasible, of(2, -1))).isTrue();
    assertThat(Proofs.provesInfeasible(infeasible, of(-2, 1))).isFalse();
    assertThat(Proofs.provesInfeasible(infeasible, of(3, -1))).isFalse();
    assertThat(Proofs.provesInfeasible(infeasible, of(0, 0))).isFalse();
    Draft open = new Draft().real(0, INF, -1).real(-INF, INF, 0).row(-INF, 1, 1, 1);
    assertThat(Proofs.isImprovingRay(open.task(), of(1, -1))).isTrue();
    assertThat(Proofs.isImprovingRay(open.task(), of(1, -0.9))).isFalse();
    assertThat(Proofs.isImprovingRay(open.task(), of(0, -1))).isFalse();
    assertThat(Proofs.isImprovingRay(open.q(1, 1, 1).task(), of(1, -1))).isFalse();
  }

  @Test
  void aSingularFormFactorsAndASlightlyIndefiniteOneDoesNot() {
    Random random = new Random(5);
    double[][] b = {random.doubles(6, -9, 9).toArray(), random.doubles(6, -1, 1).toArray()};
    Goal singular = gram(b, 1);
    Matrix factor = Convexity.squares(singular.quadratic(), 0, singular.quadratic().size(), 1);
    double[] x = random.doubles(6, -1, 1).toArray();
    double squares = 0;
    for (int i = 0; i < factor.rows(); i++) {
      squares += factor.dot(i, x) * factor.dot(i, x);
    }
    assertThat(squares / 2).isCloseTo(singular.value(x), within(1e-8));
    assertThat(Convexity.isConvex(singular)).isTrue();
    assertThat(Convexity.isConvex(gram(b, 1 - 1e-5))).isFalse();
    assertThat(
            Convexity.isConvex(
                new Draft().real(0, 1, 0).real(0, 1, 0).q(0, 0, 9).q(1, 0, 1e-3).task().goal()))
        .isFalse();
  }

  private static Goal gram(double[][] b, double diagonalFactor) {
    Draft draft = new Draft();
    for (int i = 0; i < 6; i++) {
      draft.real(0, 1, 0);
      for (int j = 0; j <= i; j++) {
        draft.q(i, j, (b[0][i] * b[0][j] + b[1][i] * b[1][j]) * (i == j ? diagonalFactor : 1));
      }
    }
    return draft.task().goal();
  }
}
