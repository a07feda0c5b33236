package mosekj.convert.quadratic;

import static mosekj.convert.TaskText.assertTask;

import org.junit.jupiter.api.Test;

class QuadraticsShapeTest {
  @Test
  void anObjectiveStaysQuadratic() {
    assertTask(
        "var x y in -9 9; min 3*(2*x - 5)^2 + 4*y^2 + 7*y",
        """
        min 12*x^2 + 4*y^2 - 60*x + 7*y + 75
        """);
  }

  @Test
  void aRowStaysQuadratic() {
    assertTask(
        "var x y in -9 9; row 4*x^2 + 4*x*y + 10*y^2 + 3*x <= 7",
        """
        4*x^2 + 4*x*y + 10*y^2 + 3*x <= 7
        """);
  }

  @Test
  void besideAConeARowIsFactored() {
    assertTask(
        "var x y in -9 9; min exp(x); row 4*x^2 + 4*x*y + 10*y^2 + 3*x <= 7",
        """
        min t1
        3*x + t2 <= 7
        EXPONENTIAL(t1, 1, x)
        ROTATED(t2, 0.5, 2*x + y, 3*y)
        """);
  }

  @Test
  void besideAConeSquaresAreNotMultipliedOut() {
    assertTask(
        "var x y in -9 9; max log(y) - 9*(2*x - 5)^2 - 4*y^2",
        """
        max t1 - t2
        EXPONENTIAL(y, 1, t1)
        ROTATED(t2, 0.5, 6*x - 15, 2*y)
        """);
  }

  @Test
  void aSingularFormGivesOneSquare() {
    assertTask(
        "var x y in -9 9; row 4*x^2 + 12*x*y + 9*y^2 <= 7",
        "acc:quadle=0",
        """
        t1 <= 7
        ROTATED(t1, 0.5, 2*x + 3*y)
        """);
  }
}
