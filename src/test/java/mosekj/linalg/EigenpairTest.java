package mosekj.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EigenpairTest {
  /** Σ 2·xᵢ·xᵢ₊₁ has the eigenvalues 2·cos(kπ/(n + 1)). */
  @ParameterizedTest
  @ValueSource(ints = {2, 7, 150, 3000})
  void findsTheLeastEigenvalueOfAPath(int size) {
    Triplets entries = new Triplets(size);
    for (int i = 1; i < size; i++) {
      entries.addProduct(i - 1, i, 2);
    }
    Eigenpair pair =
        Eigenpair.least(new Form(IntStream.range(0, size).toArray(), entries.merged()));
    double[] x = pair.vector();
    double least = -2 * Math.cos(Math.PI / (size + 1));
    assertThat(pair.value()).isCloseTo(least, within(size <= 200 ? 1e-9 : 1e-3));
    assertThat(IntStream.range(1, size).mapToDouble(i -> 2 * x[i - 1] * x[i]).sum())
        .isCloseTo(pair.value(), within(1e-9));
  }
}
