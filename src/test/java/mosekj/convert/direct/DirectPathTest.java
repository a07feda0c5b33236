package mosekj.convert.direct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mosekj.convert.Conversion;
import mosekj.convert.Converted;
import mosekj.convert.Infeasibility;
import mosekj.convert.Origin;
import mosekj.convert.TextModel;
import mosekj.model.Evaluator;
import mosekj.model.Model;
import mosekj.task.Feature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The one-pass conversion, against the evaluator and the general rules. */
class DirectPathTest {
  private static final Set<Feature> EVERYTHING = EnumSet.allOf(Feature.class);
  private static final String VARIABLES = "var x y z in -4 6; int a b in 0 1; int k in 0 2; ";

  private final Random random = new Random(1);

  @Test
  void theTaskHoldsExactlyWhereTheModelDoes() {
    int feasible = 0;
    for (int round = 0; round < 300; round++) {
      String text = randomModel(round);
      Converted direct = direct(text);
      for (int sample = 0; sample < 20; sample++) {
        double[] point = direct.randomPoint(random);
        double[] full = direct.conversion().completeStart(point);
        boolean holds = Infeasibility.ofModel(direct.model(), point) < 1e-9;
        assertThat(Infeasibility.ofTask(direct.task(), full) < 1e-9).as(text).isEqualTo(holds);
        assertThat(direct.task().goal().value(full))
            .as(text)
            .isCloseTo(direct.objectiveAt(point), within(1e-9));
        assertRowsKeepTheirSlack(direct, point, full);
        feasible += holds ? 1 : 0;
      }
    }
    assertThat(feasible).isBetween(500, 5500);
  }

  @Test
  void theOptimumIsThatOfTheGeneralRules() {
    for (int round = 0; round < 24; round++) {
      String text = randomModel(round);
      Converted general = Converted.of(text);
      double expected = general.optimum();
      assertThat(direct(text).optimum())
          .as(text)
          .isCloseTo(expected, within(1e-4 * Math.max(1, Math.abs(expected))));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "min x; row 2*sqrt(x*x + 3*(y - z)^2 + 4) <= z + 9; linear 1 2 <= 3",
        "max x - (x^2 + y^2)^0.5; row z - sqrt(y^2 + z^2)/2 >= -1",
        "max -x^2 - 2*(y - 1)^2 + x*y; linear 1 1 >= 1",
        "min x; logic implies(a == 1, x + y <= 3, 1); logic implies(b == 0, x == 2*z, 1)"
      })
  void theShapeIsThatOfTheGeneralRules(String text) {
    Converted general = Converted.of(VARIABLES + text);
    Converted direct = direct(VARIABLES + text);
    assertThat(direct.shape()).isEqualTo(general.shape());
    assertThat(totals(direct)).isEqualTo(totals(general));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "row sqrt(x^2 + y^2) >= 1",
        "row sqrt(x^2 + y^2) == 1",
        "range 1 sqrt(x^2 + y^2) 2",
        "row -sqrt(x^2 + y^2) <= -1",
        "row sqrt(x^2 - y^2) <= 1",
        "row sqrt(x^2 + y^2 - 1) <= 1",
        "row sqrt(x^2 + y^2 + z) <= 1",
        "row sqrt(x^2 + x*y) <= 1",
        "row sqrt(x^2 + y^3) <= 1",
        "row sqrt(x^2 + exp(y)^2) <= 1",
        "row sqrt(x^2) <= 1",
        "row (x^2 + y^2)^0.25 <= 1",
        "row sqrt(x^2 + (y/0)^2) <= 1",
        "row x^2 + y^2 <= 1",
        "row x/y <= 1",
        "row x + 1/0 <= 1",
        "max sqrt(x^2 + y^2)",
        "max x^2",
        "min x*y",
        "min x^2 + y^2 + 3*x*y",
        "min x*x*y",
        "min (x + y)^2",
        "min (x - 50000)^2",
        "min (x/5000)^2",
        "min x^2/0",
        "min x^2; row sqrt(y^2 + z^2) <= 1",
        "def d = x + y; min sqrt(d^2 + z^2)",
        "complement x y + 1",
        "logic x + y <= 1",
        "logic implies(k == 1, x <= 1, 1)",
        "logic implies(x == 1, y <= 1, 1)",
        "logic implies(a == b, y <= 1, 1)",
        "logic implies(a <= 1, y <= 1, 1)",
        "logic implies(a == 2, y <= 1, 1)",
        "logic implies(a == 1, y < 1, 1)",
        "logic implies(a == 1, y != 1, 1)",
        "logic implies(a == 1, b == 1, 1)",
        "logic implies(a == 1, x*y <= 1, 1)",
        "logic implies(a == 1, y <= 1, 0)",
        "logic implies(a == 1, y <= 1, x >= 2)"
      })
  void aNearMissIsLeftToTheGeneralRules(String text) {
    Model model = TextModel.parse(VARIABLES + text);
    assertThat(DirectConverter.convert(model, model.objectives().size() - 1, EVERYTHING)).isNull();
  }

  @Test
  void eachPartKnowsItsOrigin() {
    Conversion conversion =
        direct(VARIABLES + "min sqrt(x^2 + 1); linear 1 <= 2; row sqrt(y^2 + z^2) <= 3")
            .conversion();
    assertThat(conversion.originOfCone(0)).isEqualTo(new Origin(Origin.Kind.OBJECTIVE, 0));
    assertThat(conversion.originOfVariable(7)).isEqualTo(new Origin(Origin.Kind.ROW, 1));
    assertThat(conversion.originOfVariable(5)).isEqualTo(new Origin(Origin.Kind.VARIABLE, 5));
  }

  @Test
  void aLargeModelGoesDirectlyUnlessAnOptionOrTheEngineObjects() {
    // Only the general rules notice that the bounds settle this condition, and drop it.
    String settled = "; logic implies(a == 1, x <= 100, 1); min x";
    String open = "logic implies(b == 1, 2*x + 3*y - z <= 1, 1)";
    Model small = TextModel.parse(VARIABLES + open + settled);
    assertThat(Converted.of(small, "").task().disjunctions().count()).isOne();
    Model model = TextModel.parse(VARIABLES + repeat(3000, ";", () -> open) + settled);
    assertThat(Converted.of(model, "").task().disjunctions().count()).isEqualTo(3001);
    assertThat(Converted.of(model, "cvt:bigM=1e4").task().disjunctions().count()).isLessThan(3001);
    assertThat(Converted.of(model, "acc:_all=0").task().features()).isEmpty();
    assertThat(Converted.of(model, "tech:engine=highs").task().features()).isEmpty();
  }

  /** With the same slack for the same bound, the task's dual is the row's. */
  private static void assertRowsKeepTheirSlack(Converted direct, double[] point, double[] full) {
    var evaluator = new Evaluator(direct.model(), point);
    var rows = direct.task().constraints();
    for (int i = 0; i < rows.count(); i++) {
      boolean upper = Double.isFinite(rows.upper()[i]);
      double bound = (upper ? direct.model().rows().upper() : direct.model().rows().lower())[i];
      assertThat((upper ? rows.upper() : rows.lower())[i] - rows.linear().dot(i, full))
          .isCloseTo(bound - evaluator.row(i), within(1e-9));
    }
  }

  private static Converted direct(String text) {
    Converted general = Converted.of(text);
    Conversion conversion = DirectConverter.convert(general.model(), 0, EVERYTHING);
    assertThat(conversion).as(text).isNotNull();
    return new Converted(general.model(), general.options(), conversion);
  }

  private static List<String> totals(Converted converted) {
    return converted.conversion().report().stream().filter(s -> s.startsWith("In all")).toList();
  }

  /** Feasible at x = y = z = 0 if an equality is switched off. */
  private String randomModel(int round) {
    boolean quadratic = round % 2 == 0;
    String convex = affine() + " + " + (quadratic ? quadratic() : number() + "*" + norm());
    String objective = round % 4 < 2 ? "min " + convex : "max 3 - (" + convex + ")/2";
    String row =
        quadratic
            ? "row " + affine() + " <= 9"
            : pick(
                "row " + number() + "*" + norm() + " + " + affine() + " <= 50",
                "row " + affine() + " - " + norm() + " - " + norm() + "*2 >= -60");
    String logic = round % 3 == 0 ? "" : indicator(pick(" <= ", " >= ", " == "));
    return VARIABLES + String.join("; ", objective, row, "linear 1 0 -2 <= 7", logic);
  }

  private String indicator(String relation) {
    String condition = pick("a == 1", "0 == b", "a != 1", "b > 0", "1 <= a", "b < 1", "a <= 0");
    return "logic implies(" + condition + ", x/4 + " + affine() + relation + number() + ", 1)";
  }

  private String quadratic() {
    String squares = "9*(x - " + number() + ")^2 + 8*y*y + (3*z + 1)*(3*z - 2)";
    return squares + " + " + pick("x*y", "(y + 1)*(2 - z)", "-(x*z)/3") + " - " + number() + "*y*x";
  }

  private String norm() {
    Supplier<String> square = () -> pick("y*y", number() + "*(" + affine() + ")^2", "z^2/3");
    String sum = "x^2 + " + repeat(1 + random.nextInt(3), " + ", square) + pick("", " + 1.5");
    return pick("sqrt(" + sum + ")", "(" + sum + ")^0.5");
  }

  private String affine() {
    Supplier<String> term =
        () -> pick(number() + "*y", "z*" + number(), "-(z - " + number() + ")", "y/3");
    return repeat(1 + random.nextInt(3), pick(" + ", " - "), term);
  }

  private String number() {
    return String.valueOf((5 + random.nextInt(20)) / 10.0);
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static String repeat(int count, String separator, Supplier<String> part) {
    return Stream.generate(part).limit(count).collect(Collectors.joining(separator));
  }
}
