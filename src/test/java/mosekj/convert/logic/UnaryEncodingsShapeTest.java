package mosekj.convert.logic;

import static mosekj.convert.TaskText.assertTask;

import org.junit.jupiter.api.Test;

class UnaryEncodingsShapeTest {
  @Test
  void comparisonsWithConstantsShareOneEncoding() {
    assertTask(
        "int i in 2 4; min 3*count(i == 2) + 5*count(i == 3) - 7*count(i == 4)",
        """
        k1 in [0, 1]
        k2 in [0, 1]
        k3 in [0, 1]
        min 3*k1 + 5*k2 - 7*k3
        k1 + k2 + k3 = 1
        -i + k2 + 2*k3 = -2
        """);
  }
}
