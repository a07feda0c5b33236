package mosekj.convert.conic.rules;

import static mosekj.convert.TaskText.assertTask;

import org.junit.jupiter.api.Test;

class NormRuleShapeTest {
  @Test
  void euclideanNorm() {
    assertTask(
        "var x y in -9 9; row 3*sqrt(4*x^2 + 9*(y - 2)^2 + 25) <= 7*y + 30",
        """
        -7*y + 3*t1 <= 30
        QUADRATIC(t1, 2*x, 3*y - 6, 5)
        """);
  }

  @Test
  void rootOfAQuadraticIsCompletedToSquares() {
    assertTask(
        "var x in -9 9; min sqrt(4*x^2 + 12*x + 25)",
        """
        min t1
        QUADRATIC(t1, 2*x + 3, 4)
        """);
  }

  /** t2 ≥ |x|³/t1² and t3 ≥ |y - 2|³/t1². */
  @Test
  void threeNorm() {
    assertTask(
        "var x y in -9 9; min (8*abs(x)^3 + 5*abs(y - 2)^3)^(1/3)",
        """
        min t1
        -t1 + 8*t2 + 5*t3 <= 0
        POWER[1, 2](t3, t1, y - 2)
        POWER[1, 2](t2, t1, x)
        """);
  }

  /** t2 ≥ t1²/x and t3 ≥ t1²/y. */
  @Test
  void harmonicMean() {
    assertTask(
        "var x y in 1 9; max 1/(2/x + 3/y)",
        """
        max t1
        -t1 + 2*t2 + 3*t3 <= 0
        ROTATED(t3, 0.5*y, t1)
        ROTATED(t2, 0.5*x, t1)
        """);
  }

  @Test
  void rootOfADifferenceOfSquares() {
    assertTask(
        "var x in -9 9; var y in 0 9; max sqrt(9*y^2 - 4*x^2)",
        """
        max t1
        QUADRATIC(3*y, t1, 2*x)
        """);
  }
}
