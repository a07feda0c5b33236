package mosekj.convert.conic.rules;

import static mosekj.convert.TaskText.assertTask;

import org.junit.jupiter.api.Test;

class ProductRuleShapeTest {
  @Test
  void multipliedOut() {
    assertTask(
        "var x in 1 9; min x*(2*x^2 + 3*sqrt(x))",
        """
        min t1
        -t1 + 2*t2 + 3*t3 <= 0
        POWER[1, 0.5](t3, 1, x)
        POWER[1, 2](t2, 1, x)
        """);
  }

  /** t2 ≥ log cosh 2x and t3 ≥ log cosh 3y; the constant is log 2. */
  @Test
  void logConvex() {
    assertTask(
        "var x y in -9 9; min 5*cosh(2*x)*cosh(3*y)",
        """
        min 5*t1
        t4 + t5 <= 1
        t6 + t7 <= 1
        EXPONENTIAL(t1, 1, t2 + t3)
        EXPONENTIAL(t5, 1, -3*y - t3 - 0.693147)
        EXPONENTIAL(t4, 1, 3*y - t3 - 0.693147)
        EXPONENTIAL(t7, 1, -2*x - t2 - 0.693147)
        EXPONENTIAL(t6, 1, 2*x - t2 - 0.693147)
        """);
  }
}
