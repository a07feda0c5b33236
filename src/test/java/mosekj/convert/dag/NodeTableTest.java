package mosekj.convert.dag;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class NodeTableTest {
  private static final int VARIABLES = 12;

  private final Map<String, Integer> numbers = new HashMap<>();

  /** Ascending runs pass the hash table by, and the random nodes must find them all the same. */
  @Property(tries = 50, seed = "1", shrinking = ShrinkingMode.OFF)
  void equalNodesHaveOneNumberInWhateverOrderTheyCome(@ForAll long seed) {
    Random random = new Random(seed);
    NodeTable table = new NodeTable(VARIABLES, 0, 0);
    numbers.clear();
    for (int step = 0; step < 400; step++) {
      int highest = random.nextInt(random.nextBoolean() ? VARIABLES : table.size);
      if (random.nextInt(10) == 0) {
        for (int other = 0; other < Math.min(highest, VARIABLES); other += random.nextInt(1, 3)) {
          intern(table, 0, other, highest);
        }
      } else {
        intern(table, random.nextInt(2), random.ints(random.nextInt(3), 0, highest + 1).toArray());
      }
    }
    assertThat(table.size).isEqualTo(VARIABLES + numbers.size());
  }

  private void intern(NodeTable table, double constant, int... children) {
    int expected = numbers.computeIfAbsent(constant + Arrays.toString(children), key -> table.size);
    assertThat(table.intern(1, constant, children, new double[children.length], children.length))
        .isEqualTo(expected);
  }
}
