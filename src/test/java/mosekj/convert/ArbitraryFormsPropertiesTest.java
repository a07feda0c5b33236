package mosekj.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import mosekj.model.Evaluator;
import mosekj.model.Graph;
import mosekj.model.Model;
import mosekj.model.Op;
import mosekj.task.Result;
import mosekj.task.Status;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterProperty;

/**
 * Expressions written with no care for convexity, signs or domains. Whichever of them convert
 * exactly must agree with the evaluator, also on where they are undefined.
 */
class ArbitraryFormsPropertiesTest {
  private static final String VARIABLES =
      "var p q in 0.3 3; var x y in -2 2; var n in -3 -0.3; int b in 0 1; int k in -2 3;";
  private static final List<String> LEAVES =
      List.of("p", "q", "x", "y", "n", "b", "k", "p", "(x + 1)", "(2*p + q)", "(1 - q)", "1.5");
  private static final List<String> FORMS =
      List.of(
          "(_ + _)",
          "(_ - _)",
          "(-_)",
          "(0.7*_)",
          "(_*_)",
          "(_*_)",
          "(_/_)",
          "(1/_)",
          "_^2",
          "_^2",
          "_^3",
          "_^1.5",
          "_^0.3",
          "_^-2",
          "_^-0.5",
          "sqrt(_)",
          "sqrt(_)",
          "exp(0.3*_)",
          "log(_)",
          "log(_)",
          "abs(_)",
          "max(_, _)",
          "min(_, _)",
          "if(_ >= _, _, _)",
          "floor(_)",
          "piecewise(1, -1, -2, 0.5, 3, _)",
          "count(_ > _, _ <= _)");

  private int feasiblePoints;
  private int infeasiblePoints;

  /** Refused, approximated and delicate cases are passed over, so enough others must remain. */
  @AfterProperty
  void enoughPointsWereCompared() {
    assertThat(feasiblePoints).as("feasible points").isGreaterThan(350);
    assertThat(infeasiblePoints).as("infeasible points").isGreaterThan(150);
  }

  @Property(tries = 500, seed = "20261220", shrinking = ShrinkingMode.OFF)
  void exactConversionsAgreeWithTheEvaluator(@ForAll long seed) {
    Random random = new Random(seed);
    String form = expression(random, random.nextInt(2, 5));
    String text =
        List.of("min " + form, "max " + form, "row " + form + " <= 1.1", "row " + form + " >= 0.9")
            .get(random.nextInt(4));
    Converted converted = exactly(text);
    for (int trial = 0; converted != null && trial < 3; trial++) {
      double[] point = converted.randomPoint(random);
      try {
        compare(converted, point);
      } catch (AssertionError | RuntimeException failure) {
        throw new AssertionError(text + " at " + Arrays.toString(point), failure);
      }
    }
  }

  private static Converted exactly(String text) {
    try {
      Converted converted = Converted.of(VARIABLES + text);
      return converted.isExact() ? converted : null;
    } catch (ConversionException refusal) {
      return null;
    }
  }

  private void compare(Converted converted, double[] point) {
    Model model = converted.model();
    Evaluator at = new Evaluator(model, point);
    // Poles, ties and huge values are for the engines' tolerances, not for the rules.
    if (IntStream.range(0, model.graph().size())
        .anyMatch(node -> isDelicate(model.graph(), at, node))) {
      return;
    }
    double value = converted.objectiveAt(point);
    double violation = Infeasibility.ofModel(model, point);
    Result result = converted.solvePinned(point);
    // An undefined comparison is only "not true" to the rules; the solution check catches that.
    boolean compares =
        IntStream.range(0, model.graph().size())
            .anyMatch(
                node -> model.graph().op(node) == Op.COUNT || model.graph().op(node) == Op.IF);
    if ((Double.isNaN(value + violation) && !compares) || violation > 1e-3) {
      assertThat(result.status()).isIn(Status.INFEASIBLE, Status.INFEASIBLE_OR_UNBOUNDED);
      infeasiblePoints++;
    } else if (violation == 0 && !Double.isNaN(value)) {
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(Infeasibility.objective(converted.task(), result.primal()))
          .isCloseTo(value, within(2e-3 * Math.max(1, Math.abs(value))));
      feasiblePoints++;
    }
  }

  private static boolean isDelicate(Graph graph, Evaluator at, int node) {
    boolean singular = List.of(Op.DIVIDE, Op.POWER, Op.SQRT, Op.LOG).contains(graph.op(node));
    int last = singular ? graph.argument(node, graph.op(node) == Op.DIVIDE ? 1 : 0) : node;
    return Math.abs(at.value(node)) > 1e3 || (singular && Math.abs(at.value(last)) < 1e-2);
  }

  private static String expression(Random random, int depth) {
    if (depth <= 0) {
      return LEAVES.get(random.nextInt(LEAVES.size()));
    }
    String[] parts = FORMS.get(random.nextInt(FORMS.size())).split("_", -1);
    StringBuilder text = new StringBuilder("(" + parts[0]);
    for (int k = 1; k < parts.length; k++) {
      text.append(expression(random, depth - 1 - random.nextInt(2))).append(parts[k]);
    }
    return text.append(')').toString();
  }
}
