package mosekj.convert.conic.rules;

import static mosekj.convert.TaskText.assertTask;

import org.junit.jupiter.api.Test;

class EntropyRuleShapeTest {
  /** t1 ≥ x log x + x log 2. */
  @Test
  void entropy() {
    assertTask(
        "var x in 0 9; min 3*x*log(2*x)",
        """
        min 3*t1
        EXPONENTIAL(1, x, 0.693147*x - t1)
        """);
  }

  @Test
  void relativeEntropy() {
    assertTask(
        "var x y in 0 9; min 3*x*log(x/(2*y + 5))",
        """
        min 3*t1
        EXPONENTIAL(2*y + 5, x, -t1)
        """);
  }

  /** The objective is 2x log(x/y) + 3y log(y/x), and t2 ≥ y log(y/x). */
  @Test
  void bothDirections() {
    assertTask(
        "var x y in 1 9; min (2*x - 3*y)*log(x/y)",
        """
        min t1
        EXPONENTIAL(x, y, -t2)
        EXPONENTIAL(y, x, -0.5*t1 + 1.5*t2)
        """);
  }
}
