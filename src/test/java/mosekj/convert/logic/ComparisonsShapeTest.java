package mosekj.convert.logic;

import static mosekj.convert.TaskText.assertTask;

import org.junit.jupiter.api.Test;

class ComparisonsShapeTest {
  @Test
  void aStrictComparisonGetsAMargin() {
    assertTask(
        "var x y in -9 9; logic 2*x + 3*y != 5",
        "cvt:mip:eps=0.01",
        """
        (2*x + 3*y <= 4.99) or (-2*x - 3*y <= -5.01)
        """);
  }

  @Test
  void overIntegersTheStepIsExact() {
    assertTask(
        "int i j in -9 9; logic 4*i + 6*j != 10",
        """
        (2*i + 3*j <= 4) or (-2*i - 3*j <= -6)
        """);
  }

  @Test
  void aConeHoldsAlwaysAndItsComparisonIsSwitched() {
    assertTask(
        "var x in -9 9; int b in 0 1; logic implies(b == 1, 3*exp(2*x) <= 5, 1)",
        """
        EXPONENTIAL(t1, 1, 2*x)
        (b = 0) or (3*t1 <= 5)
        """);
  }

  @Test
  void aPartialFunctionGetsACopyOfItsVariable() {
    assertTask(
        "var x in -9 9; int b in 0 1; logic implies(b == 1, 3*log(x) >= 5, 1)",
        """
        t1 in [-9, 9]
        EXPONENTIAL(t1, 1, t2)
        (b = 0) or (x - t1 = 0 and -3*t2 <= -5)
        """);
  }
}
