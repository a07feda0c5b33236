package mosekj.convert.logic;

import static mosekj.convert.TaskText.assertTask;

import org.junit.jupiter.api.Test;

class OrderedSetsShapeTest {
  @Test
  void typeOne() {
    assertTask(
        "var x y z in -2 7; sos 1 x y z",
        """
        k1 in [0, 1]
        k2 in [0, 1]
        k3 in [0, 1]
        k1 + k2 + k3 <= 1
        x - 7*k1 <= 0
        x + 2*k1 >= 0
        y - 7*k2 <= 0
        y + 2*k2 >= 0
        z - 7*k3 <= 0
        z + 2*k3 >= 0
        """);
  }

  @Test
  void typeTwo() {
    assertTask(
        "var x y z in -2 7; sos 2 x y z",
        """
        k1 in [0, 1]
        k2 in [0, 1]
        k1 + k2 <= 1
        x - 7*k1 <= 0
        x + 2*k1 >= 0
        y - 7*k1 - 7*k2 <= 0
        y + 2*k1 + 2*k2 >= 0
        z - 7*k2 <= 0
        z + 2*k2 >= 0
        """);
  }
}
