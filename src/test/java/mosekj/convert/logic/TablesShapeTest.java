package mosekj.convert.logic;

import static mosekj.convert.TaskText.assertTask;

import org.junit.jupiter.api.Test;

class TablesShapeTest {
  @Test
  void aFunctionOfAnIntegerIsATable() {
    assertTask(
        "int i in 2 4; max 5*i^3",
        """
        k1 in [0, 1]
        k2 in [0, 1]
        k3 in [0, 1]
        max 5*t1
        k1 + k2 + k3 = 1
        -i + k2 + 2*k3 = -2
        -t1 + 8*k1 + 27*k2 + 64*k3 >= 0
        """);
  }
}
