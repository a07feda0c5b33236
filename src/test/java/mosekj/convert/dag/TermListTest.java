package mosekj.convert.dag;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TermListTest {
  @ParameterizedTest
  @CsvSource({"9, 4", "300, 1", "300, 40", "300, 2000", "3000, 100000"})
  void sortingKeepsTheOrderOfEqualNodes(int size, int spread) {
    int[] nodes = new Random(size + spread).ints(size, 500, 500 + spread).toArray();
    TermList list = new TermList();
    for (int k = 0; k < size; k++) {
      list.add(nodes[k], k);
    }
    list.sort();
    List<Integer> expected =
        IntStream.range(0, size).boxed().sorted(Comparator.comparing(k -> nodes[k])).toList();
    for (int k = 0; k < size; k++) {
      assertThat(list.node[k]).isEqualTo(nodes[expected.get(k)]);
      assertThat((int) list.weight[k]).isEqualTo(expected.get(k));
    }
  }
}
