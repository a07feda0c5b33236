package mosekj.convert.conic.rules;

import static mosekj.convert.TaskText.assertTask;

import org.junit.jupiter.api.Test;

class LogarithmRuleShapeTest {
  @Test
  void logarithm() {
    assertTask(
        "var x in 0 9; max 3*log(2*x + 5)",
        """
        max 3*t1
        EXPONENTIAL(2*x + 5, 1, t1)
        """);
  }

  @Test
  void logarithmOfAProduct() {
    assertTask(
        "var x y in 1 9; max log(x^2*(2*y + 5)^3)",
        """
        max t1
        -t1 + 2*t2 + 3*t3 >= 0
        EXPONENTIAL(2*y + 5, 1, t3)
        EXPONENTIAL(x, 1, t2)
        """);
  }

  /** The constants are log 7, log 5 and log 2. */
  @Test
  void logSumExp() {
    assertTask(
        "var x y in -9 9; min log(2*exp(3*x) + 5*exp(y) + 7)",
        """
        min t1
        t2 + t3 + t4 <= 1
        EXPONENTIAL(t4, 1, -t1 + 1.94591)
        EXPONENTIAL(t3, 1, y - t1 + 1.60944)
        EXPONENTIAL(t2, 1, 3*x - t1 + 0.693147)
        """);
  }
}
