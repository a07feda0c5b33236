package mosekj.convert.conic.rules;

import static mosekj.convert.TaskText.assertTask;

import org.junit.jupiter.api.Test;

class PowerRuleShapeTest {
  @Test
  void convexPower() {
    assertTask(
        "var x in 0 9; min 3*(2*x + 5)^2.5",
        """
        min 3*t1
        POWER[1, 1.5](t1, 1, 2*x + 5)
        """);
  }

  @Test
  void fractionalPowerKeepsItsDomain() {
    assertTask(
        "var x in -9 9; min (2*x + 5)^1.5",
        """
        min t1
        -2*x <= 5
        POWER[1, 0.5](t1, 1, 2*x + 5)
        """);
  }

  @Test
  void squareRoot() {
    assertTask(
        "var x in 0 9; max 3*sqrt(2*x + 5)",
        """
        max 3*t1
        ROTATED(2*x + 5, 0.5, t1)
        """);
  }

  @Test
  void reciprocal() {
    assertTask(
        "var x in 0 9; min 3/(2*x + 5)",
        """
        min 3*t1
        ROTATED(t1, x + 2.5, 1)
        """);
  }

  @Test
  void sumOfSquaresOverLinear() {
    assertTask(
        "var x y in -9 9; var z in 0 9; min (4*x^2 + 9*y^2)/(3*z + 5)",
        """
        min t1
        ROTATED(t1, 1.5*z + 2.5, 2*x, 3*y)
        """);
  }

  @Test
  void concaveProduct() {
    assertTask(
        "var x y in 0 9; max 3*x^0.2*(2*y + 5)^0.7",
        """
        max 3*t1
        POWER[0.2, 0.7, 0.1](x, 2*y + 5, 1, t1)
        """);
  }

  @Test
  void geometricMean() {
    assertTask(
        "var x y z in 0 9; max 3*(x*(2*y + 5)*z)^(1/3)",
        """
        max 3*t1
        GEOMETRIC_MEAN(x, z, 2*y + 5, t1)
        """);
  }

  @Test
  void negativePowers() {
    assertTask(
        "var x y in 1 9; min 3/(x^2*(2*y + 5)^0.5)",
        """
        min 3*t1
        POWER[1, 2, 0.5](t1, x, 2*y + 5, 1)
        """);
  }
}
