package mosekj.convert.conic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import mosekj.convert.Converted;
import mosekj.convert.Infeasibility;
import org.junit.jupiter.api.Test;

/**
 * Random formulas with branches in one variable. Their numbers are halves, so that branches often
 * meet, touch or switch at a bound, and each such point is among those tested.
 */
class RandomBranchesTest {
  private static final int FORMULAS = 2000;
  private static final String[] COMPARISONS = {"<=", "<", ">=", ">", "==", "!="};

  private final Random random = new Random(20);

  @Test
  void whatIsTakenForConvexHasItsValueAtEveryPoint() {
    int taken = 0;
    for (int trial = 0; trial < FORMULAS; trial++) {
      String formula = formula(2) + " + " + formula(2);
      Converted converted = Converted.of("var x in -1 1.5; min " + formula);
      String report = converted.conversion().report().toString();
      if (converted.isConvex() && (report.contains("as a whole") || report.contains("together"))) {
        taken++;
        assertValues(converted, formula);
      }
    }
    assertThat(taken).isGreaterThan(FORMULAS / 30);
  }

  private static void assertValues(Converted converted, String formula) {
    for (double x = -1; x <= 1.5; x += 0.25) {
      double[] point = {x};
      converted.assertStartIsComplete(point);
      assertThat(Infeasibility.objective(converted.task(), converted.solvePinned(point).primal()))
          .as("%s at %s", formula, x)
          .isCloseTo(converted.objectiveAt(point), within(1e-4));
    }
  }

  private String formula(int depth) {
    int next = depth - 1;
    return switch (depth == 0 ? random.nextInt(3) : random.nextInt(11)) {
      case 0 -> half();
      case 1 -> line();
      case 2 -> line() + "^2";
      case 3 -> "abs(" + formula(next) + ")";
      case 4 -> "max(" + formula(next) + ", " + formula(next) + ")";
      case 5 -> "min(" + formula(next) + ", " + formula(next) + ")";
      case 6 -> "(" + formula(next) + " - " + formula(next) + ")";
      case 7 -> line() + "*" + formula(next);
      case 8 -> "exp(" + line() + ")";
      default -> "if(" + condition() + ", " + formula(next) + ", " + formula(next) + ")";
    };
  }

  private String condition() {
    String left = random.nextBoolean() ? line() : random.nextBoolean() ? "abs(x)" : "x^2";
    return left + COMPARISONS[random.nextInt(COMPARISONS.length)] + half();
  }

  private String line() {
    return (random.nextBoolean() ? "(x + " : "(-x + ") + half() + ")";
  }

  private String half() {
    return "(" + (random.nextInt(4) - 1) / 2.0 + ")";
  }
}
