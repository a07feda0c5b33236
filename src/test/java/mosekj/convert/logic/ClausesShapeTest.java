package mosekj.convert.logic;

import static mosekj.convert.TaskText.assertTask;

import org.junit.jupiter.api.Test;

class ClausesShapeTest {
  @Test
  void orOfAndIsOneDisjunction() {
    assertTask(
        "var x y in -9 9; logic or(and(2*x <= 3, 5*y >= 4), 3*x + 2*y == 7)",
        """
        (2*x <= 3 and -5*y <= -4) or (3*x + 2*y = 7)
        """);
  }

  @Test
  void indicator() {
    assertTask(
        "var x y in -9 9; int b in 0 1; logic implies(b == 1, 2*x + 3*y <= 5, 1)",
        """
        (b = 0) or (2*x + 3*y <= 5)
        """);
  }

  @Test
  void binariesNeedOnlyARow() {
    assertTask(
        "int a b c in 0 1; logic or(a == 1, b == 0, c == 1)",
        """
        a - b + c >= 0
        """);
  }

  @Test
  void countTiesEachConditionOneWay() {
    assertTask(
        "var x y in -9 9; row count(2*x <= 3, 5*y >= 4, 3*x + 2*y <= 7) >= 2",
        """
        k1 in [0, 1]
        k2 in [0, 1]
        k3 in [0, 1]
        k1 + k2 + k3 >= 2
        (k3 = 0) or (3*x + 2*y <= 7)
        (k2 = 0) or (-5*y <= -4)
        (k1 = 0) or (2*x <= 3)
        """);
  }

  @Test
  void complementarity() {
    assertTask(
        "var x in 0 inf; var y in -9 9; complement x 2*x + 3*y - 5",
        """
        2*x + 3*y >= 5
        (x <= 0) or (2*x + 3*y <= 5)
        """);
  }
}
