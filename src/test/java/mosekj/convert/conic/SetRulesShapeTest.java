package mosekj.convert.conic;

import static mosekj.convert.TaskText.assertTask;

import org.junit.jupiter.api.Test;

class SetRulesShapeTest {
  /** 2x + 5 ≤ e², and the second row is the domain. */
  @Test
  void aLogarithmIsInverted() {
    assertTask(
        "var x in -9 9; row 3*log(2*x + 5) <= 6",
        """
        2*x <= 2.38906
        -2*x <= 5
        """);
  }

  @Test
  void aDenominatorIsCleared() {
    assertTask(
        "var x y in 1 9; row 3*x/(2*y + 5) <= 2",
        """
        3*x - 4*y <= 10
        """);
  }

  @Test
  void aDenominatorIsClearedFromAnEquality() {
    assertTask(
        "var x y in 1 9; row 3*x/(2*y + 5) == 2",
        """
        3*x - 4*y = 10
        """);
  }

  @Test
  void rootsAreTakenOfSquares() {
    assertTask(
        "var x y in -9 9; var z in 0 9; row 4*x^2 + 9*y^2 <= 25*z^2",
        """
        -5*z + t1 <= 0
        QUADRATIC(t1, 2*x, 3*y)
        """);
  }

  @Test
  void rootsAreTakenOfAProduct() {
    assertTask(
        "var x y in 0 9; row 4*x*y >= 9",
        """
        2*t1 >= 3
        ROTATED(x, 0.5*y, t1)
        """);
  }

  /** (1.43589y + 1.21638)² - (1.03043y - 1.21638)² is y² + 6y. */
  @Test
  void oneSheetOfAHyperbolaIsChosen() {
    assertTask(
        "var x in -9 9; var y in 0 9; row 4*x^2 <= y^2 + 6*y",
        """
        -1.43589*y + t1 <= 1.21638
        QUADRATIC(t1, 2*x, 1.03043*y - 1.21638)
        """);
  }

  @Test
  void aSquareInSmallUnitsStaysInTheCone() {
    assertTask(
        "var x; var y; var z in 0 9; row 1e-12*x^2 + 1e8*y^2 <= z^2",
        """
        -z + t1 <= 0
        QUADRATIC(t1, 1e-06*x, 10000*y)
        """);
  }

  /** The constant is log 20. */
  @Test
  void aLongIntegerProductBecomesLogarithms() {
    assertTask(
        "int a b c d e in 1 9; row 2*a*b*c*d*e >= 40",
        """
        t1 + t2 + t3 + t4 + t5 >= 2.99573
        EXPONENTIAL(e, 1, t5)
        EXPONENTIAL(d, 1, t4)
        EXPONENTIAL(c, 1, t3)
        EXPONENTIAL(b, 1, t2)
        EXPONENTIAL(a, 1, t1)
        """);
  }
}
