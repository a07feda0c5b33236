package mosekj.linalg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormTest {
  @ParameterizedTest
  @ValueSource(ints = {3, 30})
  void aFormThatWasTestedHasItsSquaresOverOtherLeaves(int size) {
    Triplets entries = new Triplets(0);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        entries.addProduct(i, j, Math.exp(-0.13 * Math.abs(i - j)));
      }
    }
    Form form = new Form(IntStream.range(0, size).map(i -> 7 * i + 2).toArray(), entries.merged());
    assertThat(form.isDiagonallyDominant()).isFalse();
    assertThat(form.isConvex()).isTrue();
    int[] others = IntStream.range(0, size).map(i -> 500 - 3 * i).toArray();
    assertThat(form.withLeaves(others).squares())
        .hasSize(size)
        .usingRecursiveComparison()
        .isEqualTo(Factorization.of(new Form(others, form.matrix())));
  }
}
