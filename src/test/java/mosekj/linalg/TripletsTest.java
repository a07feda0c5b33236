package mosekj.linalg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TripletsTest {
  /** A wide stride spreads the indices too far for counting. */
  @ParameterizedTest
  @CsvSource({"6, 1", "6, 100000", "900, 1", "900, 100000"})
  void repeatsAddUpInOrderAndThoseThatCancelGo(int count, int stride) {
    Random random = new Random(count);
    Triplets entries = new Triplets(0);
    TreeMap<Long, Double> expected = new TreeMap<>();
    for (int k = 0; k < count; k++) {
      int i = stride * random.nextInt(20);
      int j = stride * random.nextInt(20);
      double weight = random.nextBoolean() ? 3 : -3;
      entries.addProduct(i, j, weight);
      expected.merge(
          key(Math.max(i, j), Math.min(i, j)), i == j ? weight : weight / 2, Double::sum);
    }
    expected.values().removeIf(value -> value == 0);
    SymmetricMatrix matrix = entries.merged();
    List<Map.Entry<Long, Double>> found = new ArrayList<>();
    for (int k = 0; k < matrix.size(); k++) {
      found.add(Map.entry(key(matrix.first()[k], matrix.second()[k]), matrix.value()[k]));
    }
    assertThat(found).isNotEmpty().containsExactlyElementsOf(expected.entrySet());
  }

  private static long key(int row, int column) {
    return (long) row << 32 | column;
  }
}
