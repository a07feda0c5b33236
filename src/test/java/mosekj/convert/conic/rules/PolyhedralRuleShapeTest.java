package mosekj.convert.conic.rules;

import static mosekj.convert.TaskText.assertTask;

import org.junit.jupiter.api.Test;

class PolyhedralRuleShapeTest {
  @Test
  void absoluteValue() {
    assertTask(
        "var x in -9 9; min 3*abs(2*x - 5)",
        """
        min 3*t1
        2*x - t1 <= 5
        -2*x - t1 <= -5
        """);
  }

  @Test
  void maximum() {
    assertTask(
        "var x y in -9 9; min 3*max(2*x + 1, 5*y, 4)",
        """
        min 3*t1
        2*x - t1 <= -1
        5*y - t1 <= 0
        -t1 <= -4
        """);
  }

  /** t1 stands for the negated minimum. */
  @Test
  void minimum() {
    assertTask(
        "var x y in -9 9; row 3*min(2*x + 1, 5*y) >= 7",
        """
        -3*t1 >= 7
        -2*x - t1 <= 1
        -5*y - t1 <= 0
        """);
  }

  /** Slopes -2, 3 and 5, with corners at 1 and 4. */
  @Test
  void convexPiecewiseTerm() {
    assertTask(
        "var x in -9 9; min piecewise(-2, 1, 3, 4, 5, x)",
        """
        min t1
        -2*x - t1 <= 0
        3*x - t1 <= 5
        5*x - t1 <= 13
        """);
  }
}
