package mosekj.convert.conic.rules;

import static mosekj.convert.TaskText.assertTask;

import org.junit.jupiter.api.Test;

class ExponentialRuleShapeTest {
  @Test
  void exponential() {
    assertTask(
        "var x in -9 9; min 3*exp(2*x - 5)",
        """
        min 3*t1
        EXPONENTIAL(t1, 1, 2*x - 5)
        """);
  }

  @Test
  void hyperbolicCosine() {
    assertTask(
        "var x in -9 9; min 3*cosh(2*x - 5)",
        """
        min 3*t1
        -t1 + 0.5*t2 + 0.5*t3 <= 0
        EXPONENTIAL(t3, 1, -2*x + 5)
        EXPONENTIAL(t2, 1, 2*x - 5)
        """);
  }

  @Test
  void inverseHyperbolicCosine() {
    assertTask(
        "var x in 0 9; max 3*acosh(2*x + 5)",
        """
        max 3*t1
        -2*x + 0.5*t2 + 0.5*t3 <= 5
        EXPONENTIAL(t3, 1, -t1)
        EXPONENTIAL(t2, 1, t1)
        """);
  }

  @Test
  void exponentialOfLogarithms() {
    assertTask(
        "var x y in 1 9; max 3*exp(0.2*log(x) + 0.7*log(y))",
        """
        max 3*t1
        -t1 + t2 >= 0
        POWER[0.2, 0.7, 0.1](x, y, 1, t2)
        """);
  }
}
