package mosekj.convert.logic;

import static mosekj.convert.TaskText.assertTask;

import org.junit.jupiter.api.Test;

class IntegerProductsShapeTest {
  @Test
  void binaryTimesBounded() {
    assertTask(
        "var x in -2 7; int b in 0 1; row 3*b*x == 5",
        """
        3*t1 = 5
        -2*b - t1 <= 0
        x + 7*b - t1 <= 7
        -7*b + t1 <= 0
        -x + 2*b + t1 <= 2
        """);
  }

  @Test
  void binaryTimesBoundedOneWay() {
    assertTask(
        "var x in -2 7; int b in 0 1; min 3*b*x",
        """
        min 3*t1
        -2*b - t1 <= 0
        x + 7*b - t1 <= 7
        """);
  }

  @Test
  void binaryTimesUnbounded() {
    assertTask(
        "var x in -inf inf; int b in 0 1; min 3*b*x",
        """
        min 3*t1
        (b = 1) or (-t1 <= 0)
        (b = 0) or (x - t1 <= 0)
        """);
  }

  @Test
  void twoBinaries() {
    assertTask(
        "int a b in 0 1; max 3*a*b",
        """
        k1 in [0, 1]
        max 3*t1
        -t1 + k1 >= 0
        a - k1 >= 0
        b - k1 >= 0
        """);
  }

  /** i is 2 + k1 + 2 k2, t2 ≥ k1 x and t3 ≥ k2 x. */
  @Test
  void anIntegerGoesByItsDigits() {
    assertTask(
        "var x in -2 7; int i in 2 5; min 3*i*x",
        """
        k1 in [0, 1]
        k2 in [0, 1]
        min 3*t1
        i - k1 - 2*k2 = 2
        2*x - t1 + t2 + 2*t3 <= 0
        -2*k2 - t3 <= 0
        x + 7*k2 - t3 <= 7
        -2*k1 - t2 <= 0
        x + 7*k1 - t2 <= 7
        """);
  }
}
