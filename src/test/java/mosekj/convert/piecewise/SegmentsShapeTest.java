package mosekj.convert.piecewise;

import static mosekj.convert.TaskText.assertTask;

import org.junit.jupiter.api.Test;

class SegmentsShapeTest {
  /** Slopes 2, 3 and -5, with corners at 1 and 4. t2 to t4 are the filled shares of the pieces. */
  @Test
  void onlyTheConcaveCornerGetsABinary() {
    assertTask(
        "var x in 0 9; min piecewise(2, 1, 3, 4, -5, x)",
        """
        t2 in [0, 1]
        t3 in [0, 1]
        k1 in [0, 1]
        t4 in [0, 1]
        min t1
        -t3 + k1 <= 0
        -t2 + k1 <= 0
        -k1 + t4 <= 0
        -x + t2 + 3*t3 + 5*t4 = 0
        -t1 + 2*t2 + 9*t3 - 25*t4 <= 0
        """);
  }

  @Test
  void anEqualityNeedsABinaryAtEachCorner() {
    assertTask(
        "var x in 0 9; row piecewise(2, 1, 3, 4, -5, x) == 7",
        """
        t2 in [0, 1]
        k1 in [0, 1]
        t3 in [0, 1]
        k2 in [0, 1]
        t4 in [0, 1]
        t1 = 7
        -t2 + k1 <= 0
        -k1 + t3 <= 0
        -t3 + k2 <= 0
        -k2 + t4 <= 0
        -x + t2 + 3*t3 + 5*t4 = 0
        -t1 + 2*t2 + 9*t3 - 25*t4 = 0
        """);
  }
}
