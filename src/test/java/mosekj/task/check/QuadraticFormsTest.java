package mosekj.task.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import mosekj.engine.Draft;
import mosekj.linalg.Form;
import mosekj.linalg.SymmetricMatrix;
import mosekj.linalg.Triplets;
import mosekj.task.Goal;
import mosekj.task.Matrix;
import mosekj.task.Quadratic;
import org.junit.jupiter.api.Test;

class QuadraticFormsTest {
  @Test
  void aFormThatMissesConvexityByRoundingFactorsWithItsRank() {
    Random random = new Random(7);
    double[][] b = {random.doubles(6, -9, 9).toArray(), random.doubles(6, -9, 9).toArray()};
    Goal goal = gram(b, 1 - 5e-8);
    Quadratic q = goal.quadratic();
    Form strict =
        new Form(
            IntStream.range(0, 6).toArray(), new SymmetricMatrix(q.first(), q.second(), q.value()));
    assertThat(strict.isConvex()).isFalse();
    assertThat(QuadraticForms.isConvex(goal)).isTrue();
    assertThat(QuadraticForms.isConvex(gram(b, 1 - 2e-7))).isFalse();
    Matrix factor = QuadraticForms.squares(q, 0, q.size(), 1);
    assertThat(factor.rows()).isEqualTo(2);
    double[] x = random.doubles(6, -1, 1).toArray();
    assertThat(halfSquaredLength(factor, x)).isCloseTo(goal.value(x), within(1e-4));
  }

  /** The converter admits these squares untested, and the engine gets them multiplied out. */
  @Test
  void aLongSumOfSecondDifferencesHasASparseTriangularFactor() {
    int size = 3000;
    double[] stencil = {0.7, -1.4, 0.7};
    Triplets entries = new Triplets(0);
    for (int i = 0; i + 2 < size; i++) {
      for (int k = 0; k < 9; k++) {
        entries.addProduct(i + k / 3, i + k % 3, -stencil[k / 3] * stencil[k % 3]);
      }
    }
    SymmetricMatrix matrix = entries.merged();
    Quadratic q = new Quadratic(matrix.first(), matrix.second(), matrix.value());
    Goal concave = new Goal(true, new double[size], q, 0);
    assertThat(QuadraticForms.isConvex(concave)).isTrue();
    Matrix factor = QuadraticForms.squares(q, 0, q.size(), -1);
    assertThat(factor.nonzeros()).isLessThanOrEqualTo(3 * size);
    double[] x = new Random(3).doubles(size, -1, 1).toArray();
    assertThat(halfSquaredLength(factor, x)).isCloseTo(-concave.value(x), within(1e-3));
    BitSet later = new BitSet();
    for (int i = factor.rows() - 1; i >= 0; i--) {
      assertThat(later.get(factor.column()[factor.start()[i]])).isFalse();
      IntStream.range(factor.start()[i], factor.start()[i + 1])
          .forEach(k -> later.set(factor.column()[k]));
    }
  }

  @Test
  void onlyTheNonzeroTermsOfTheGivenRangeCount() {
    Quadratic q =
        new Quadratic(new int[] {0, 5, 7, 7}, new int[] {0, 5, 5, 7}, new double[] {-1, 0, 0, 9});
    Matrix factor = QuadraticForms.squares(q, 1, 4, 1);
    assertThat(factor.nonzeros()).isOne();
    assertThat(factor.column()[0]).isEqualTo(7);
    assertThat(factor.value()[0]).isEqualTo(3);
    assertThat(QuadraticForms.squares(q, 0, 4, 1)).isNull();
  }

  @Test
  void aSingularFormFactorsAndASlightlyIndefiniteOneDoesNot() {
    Random random = new Random(5);
    double[][] b = {random.doubles(6, -9, 9).toArray(), random.doubles(6, -1, 1).toArray()};
    Goal singular = gram(b, 1);
    Matrix factor = QuadraticForms.squares(singular.quadratic(), 0, singular.quadratic().size(), 1);
    double[] x = random.doubles(6, -1, 1).toArray();
    assertThat(halfSquaredLength(factor, x)).isCloseTo(singular.value(x), within(1e-8));
    assertThat(QuadraticForms.isConvex(singular)).isTrue();
    assertThat(QuadraticForms.isConvex(gram(b, 1 - 1e-5))).isFalse();
    assertThat(
            QuadraticForms.isConvex(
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

  private static double halfSquaredLength(Matrix factor, double[] x) {
    return IntStream.range(0, factor.rows()).mapToDouble(i -> Math.pow(factor.dot(i, x), 2)).sum()
        / 2;
  }
}
