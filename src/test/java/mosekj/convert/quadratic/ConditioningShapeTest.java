package mosekj.convert.quadratic;

import static mosekj.convert.TaskText.assertTask;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.StringJoiner;
import mosekj.convert.Converted;
import mosekj.convert.TextModel;
import mosekj.task.Task;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Squares are not multiplied out where that would lose digits or fill the matrix. */
class ConditioningShapeTest {
  private static final String FREE = "var x y in -inf inf; ";

  @Test
  void aLargeShiftGetsAResidual() {
    assertTask(
        FREE + "min (x - 50000)^2 + (y - 3)^2",
        """
        min y^2 + t1^2 - 6*y + 9
        x - t1 = 50000
        """);
  }

  @Test
  void theCostOfAShiftedVariableMovesToItsResidual() {
    assertTask(
        FREE + "max x - 50000; row (x - 50000)^2 + y^2 <= 1",
        """
        max t1
        y^2 + t1^2 <= 1
        x - t1 = 50000
        """);
  }

  @Test
  void aLargeDivisorStaysInside() {
    assertTask(
        FREE + "min (x/5000)^2 + y^2",
        """
        min y^2 + t1^2
        0.0002*x - t1 = 0
        """);
  }

  @Test
  void aShiftedFormIsMultipliedOutAboutItsCentre() {
    assertTask(
        FREE + "min (x - 50000)^2 + (50000 - x)*(2*y - 14000) + 3*(y - 7000)^2",
        """
        min t1^2 - 2*t1*t2 + 3*t2^2
        y - t2 = 7000
        x - t1 = 50000
        """);
  }

  @Test
  void aFormKeepsItsLargeDivisors() {
    assertTask(
        FREE + "min (x/5000)^2 + (x/5000)*(y/2) + (y/2)^2",
        """
        min 0.25*y^2 + 0.5*y*t1 + t1^2
        0.0002*x - t1 = 0
        """);
  }

  @Test
  void aLimitThatTheUserSetsDecidesAlone() {
    assertTask(
        FREE + "min (x - 500)^2",
        "cvt:multoutcard=1e9",
        """
        min x^2 - 1000*x + 250000
        """);
  }

  @ParameterizedTest(name = "{1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0     | var a b in -inf inf; min (a + 1700000000*b)^2 + (a + 1700000100*b - 1)^2 + (a + 1700000200*b - 2)^2
          -0.25 | var x y in -9 9; min 1e9*(x - y)^2 + x^2 - y
          -0.25 | var x y in -9 9; min 1e9*(x - y)^2 + x*y - y
          1     | var x y in -inf inf; min sqrt((x - 1e6)^2 + (x - 1e6)*(y - 1e6) + (y - 1e6)^2 + 1)
          5     | int j k in 0 inf; min (j - 1e8)^2 + (k - 1e8)^2; linear 1 1 == 200000003
          """)
  void hasItsOptimum(double optimum, String model) {
    Converted converted = Converted.of(model);
    assertThat(converted.isConvex()).isTrue();
    assertThat(converted.optimum()).isCloseTo(optimum, within(1e-5));
  }

  @Test
  void integerSquaresKeepTheirShiftWithoutQuadratics() {
    String model =
        "int j k in 99999000 100001000; min (j - 1e8)^2 + (k - 1e8)^2; linear 1 1 == 200000003";
    assertThat(Converted.of(model, "tech:engine=highs").optimum()).isCloseTo(5, within(1e-5));
  }

  @ParameterizedTest
  @CsvSource({
    "min 1e8*(x - y)^2 - 0.01*x*y",
    "min sqrt((x - 1e6)^2 + (x - 1e6)*(y - 1e6) + (y - 1e6)^2 - 1)"
  })
  void largeNumbersDoNotHideASmallNonconvexTerm(String objective) {
    assertThat(Converted.of("var x y in 999990 1000010; " + objective).isExact()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "max sqrt(((y + 777.7)/0.01)^2 - ((x + 777.7)/0.01)^2)",
    "max sqrt((x + 777.7)*(y + 777.7) - (z + 777.7)^2)",
    "row (x + 777.7)^2 + (y + 777.7)^2 <= (z + 777.7)^2 + 2*(z + 777.7)"
  })
  void aBoundAtTheShiftSelectsASheet(String statement) {
    assertThat(Converted.of("var x y z in -777.7 -770; " + statement).isConvex()).isTrue();
  }

  @Test
  void denseLeastSquaresGetsADiagonalMatrix() {
    Task task = Converted.of(leastSquares(100, 30)).task();
    assertThat(task.goal().quadratic().size()).isEqualTo(100);
    assertThat(task.constraints().count()).isEqualTo(100);
  }

  @Test
  void smallLeastSquaresIsMultipliedOut() {
    assertThat(Converted.of(leastSquares(20, 30)).task().variables().count()).isEqualTo(30);
  }

  @Test
  void aMeanThatEveryResidualUsesKeepsOneColumn() {
    StringJoiner names = new StringJoiner(" ", "var ", " in 0 1; ");
    StringJoiner mean = new StringJoiner(" + ", "def m = (", ")/400; ");
    StringJoiner spread = new StringJoiner(" + ", "min ", "");
    for (int j = 0; j < 400; j++) {
      names.add("x" + j);
      mean.add("x" + j);
      spread.add("(x" + j + " - m)^2");
    }
    Task task = Converted.of(TextModel.parse("" + names + mean + spread), "").task();
    assertThat(task.constraints().linear().nonzeros()).isEqualTo(401);
    assertThat(task.goal().quadratic().size()).isEqualTo(801);
  }

  private static String leastSquares(int rows, int columns) {
    StringJoiner names = new StringJoiner(" ", "var ", " in -9 9; min ");
    for (int j = 0; j < columns; j++) {
      names.add("x" + j);
    }
    StringJoiner squares = new StringJoiner(" + ");
    for (int i = 0; i < rows; i++) {
      StringJoiner residual = new StringJoiner(" + ", "(", " - " + i + ")^2");
      for (int j = 0; j < columns; j++) {
        residual.add((1 + (i * j) % 7) + "*x" + j);
      }
      squares.add(residual.toString());
    }
    return names.toString() + squares;
  }
}
