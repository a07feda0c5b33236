package mosekj.convert.logic;

import static mosekj.convert.TaskText.assertTask;

import org.junit.jupiter.api.Test;

class SelectionsShapeTest {
  @Test
  void ifThenElse() {
    assertTask(
        "var x y in -9 9; int b in 0 1; min if(b == 1, 2*x + 1, 3*y - 5)",
        """
        t1 in [-32, 22]
        min t1
        (b = 1) or (3*y - t1 <= 5)
        (b = 0) or (2*x - t1 <= -1)
        """);
  }

  @Test
  void aMaximumPushedUp() {
    assertTask(
        "var x y in -9 9; max 3*max(2*x + 1, 5*y)",
        """
        t1 in [-17, 45]
        max 3*t1
        (-2*x + t1 <= 1) or (-5*y + t1 <= 0)
        """);
  }

  @Test
  void anAbsoluteValuePushedUp() {
    assertTask(
        "var x in -9 9; row abs(2*x - 5) >= 3",
        """
        t1 in [0, 23]
        t1 >= 3
        (-2*x + t1 <= -5) or (2*x + t1 <= 5)
        """);
  }

  @Test
  void aFloorPushedUp() {
    assertTask(
        "var x in -9 9; max 3*floor(0.4*x + 2)",
        """
        k1 in [-2, 5]
        max 3*k1
        -0.4*x + k1 <= 2
        """);
  }

  @Test
  void aFloorPushedDown() {
    assertTask(
        "var x in -9 9; min 3*floor(0.4*x + 2)",
        "cvt:mip:eps=0.01",
        """
        k1 in [-2, 5]
        min 3*k1
        0.4*x - k1 <= -1.01
        """);
  }

  /** Slopes 3 and -5, with the corner at 2. */
  @Test
  void aPiecewiseTermOfAnUnboundedArgument() {
    assertTask(
        "var x in -inf inf; min piecewise(3, 2, -5, x)",
        """
        t1 in [-inf, 6]
        min t1
        (x <= 2 and 3*x - t1 <= 0) or (-x <= -2 and -5*x - t1 <= -16)
        """);
  }
}
