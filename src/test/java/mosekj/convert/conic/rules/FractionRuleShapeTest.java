package mosekj.convert.conic.rules;

import static mosekj.convert.TaskText.assertTask;

import org.junit.jupiter.api.Test;

class FractionRuleShapeTest {
  /** x/(2x + 5) is 0.5 - 2.5/(2x + 5). */
  @Test
  void linearNumerator() {
    assertTask(
        "var x in 0 9; max 3*x/(2*x + 5)",
        """
        max 3*t1
        -t1 - 2.5*t2 >= -0.5
        ROTATED(t2, x + 2.5, 1)
        """);
  }

  /** xy/(3x + 2y) is 0.5x - 1.5x²/(3x + 2y). */
  @Test
  void productOverSum() {
    assertTask(
        "var x y in 1 9; max x*y/(3*x + 2*y)",
        """
        max t1
        0.5*x - t1 - 1.5*t2 >= 0
        ROTATED(t2, 1.5*x + y, x)
        """);
  }
}
