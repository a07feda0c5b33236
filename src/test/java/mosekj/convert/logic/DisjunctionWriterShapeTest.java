package mosekj.convert.logic;

import static mosekj.convert.TaskText.assertTask;

import org.junit.jupiter.api.Test;

class DisjunctionWriterShapeTest {
  /** 2x + 3y is at most 45 within the bounds. */
  @Test
  void anIndicatorIsOneBigMRow() {
    assertTask(
        "var x y in -9 9; int b in 0 1; logic implies(b == 1, 2*x + 3*y <= 5, 1)",
        "acc:_all=0",
        """
        2*x + 3*y + 40*b <= 45
        """);
  }

  @Test
  void twoTermsShareOneBinary() {
    assertTask(
        "var x y in -9 9; logic or(2*x <= 3, 5*y >= 4)",
        "acc:_all=0",
        """
        k1 in [0, 1]
        2*x + 15*k1 <= 18
        -5*y - 49*k1 <= -4
        """);
  }
}
