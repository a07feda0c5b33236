package mosekj.convert.transform.geometric;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import mosekj.convert.Exactness;
import mosekj.convert.TextModel;
import mosekj.convert.chain.Attempt;
import mosekj.convert.chain.ChainSearch;
import mosekj.convert.transform.Stage;
import mosekj.convert.transform.Transforms;
import mosekj.model.Evaluator;
import mosekj.model.Model;
import mosekj.model.Solution;
import mosekj.solve.SolverRig;
import org.junit.jupiter.api.Test;

/**
 * Random models of products, many of them degenerate and many no geometric program at all. No point
 * of a grid that includes 0 may refute what is claimed of one that was solved in logarithms.
 */
class ZerosPropertiesTest {
  private static final List<String> NAMES = List.of("x", "y", "z", "n");
  private static final double[] GRID = {0, 0.05, 0.3, 0.7, 1, 1.6, 3, 8};
  private static final double[] WHOLE = {0, 1, 2, 3};

  @Test
  void noGridPointRefutesAClaim() {
    int optimal = 0;
    int infeasible = 0;
    for (int seed = 0; seed < 200; seed++) {
      Draw draw = new Draw(new Random(seed));
      String text = draw.model();
      Model model = TextModel.parse(text);
      if (!takesLogarithms(model)) {
        continue;
      }
      Solution solution = new SolverRig("").solve(model);
      double best = draw.bestOnGrid(model, text);
      if (solution.code() == 0) {
        optimal++;
        double found = cost(model, new Evaluator(model, solution.primal()));
        assertThat(found).as(text).isLessThanOrEqualTo(best + 2e-4 * (1 + Math.abs(found)));
      } else if (solution.code() == 200) {
        infeasible++;
        assertThat(best).as(text).isInfinite();
      }
    }
    assertThat(optimal).isGreaterThan(60);
    assertThat(infeasible).isGreaterThan(2);
  }

  private static boolean takesLogarithms(Model model) {
    Stage stage = LogVariablesTest.stage(model);
    Attempt best = new ChainSearch(Transforms.ALL, stage.accepted()).best(stage.problem());
    return best.reaches(Exactness.EXACT)
        && best.orElseThrow().steps().stream().anyMatch(LogStep.class::isInstance);
  }

  private static double cost(Model model, Evaluator values) {
    return model.objective(0).maximize() ? -values.objective(0) : values.objective(0);
  }

  private static final class Draw {
    private final Random random;
    private final int variables;

    Draw(Random random) {
      this.random = random;
      random.nextInt(); // The first numbers of nearby seeds are alike.
      variables = random.nextInt(4) == 0 ? 4 : 3;
    }

    String model() {
      StringBuilder text = new StringBuilder();
      for (String name : NAMES.subList(0, 3)) {
        text.append("var " + name + " in " + pick("0 8", "0 8", "0 inf", "0.3 8") + ";");
      }
      text.append(variables == 4 ? "int n in 0 3;" : "");
      text.append(pick("min " + posynomial(), "min " + posynomial(), "max " + monomial()));
      for (int row = random.nextInt(3); row >= 0; row--) {
        String large = pick(monomial(), monomial(), monomial(), "2.3", "2.3", posynomial());
        text.append("; row " + posynomial() + pick(" <= ", " <= ", " <= ", " == ", " >= ") + large);
      }
      return text.toString();
    }

    private String posynomial() {
      return pick(
          monomial(),
          monomial(),
          monomial() + " + " + monomial(),
          monomial() + " + " + monomial(),
          monomial() + " + 0.7",
          "max(" + monomial() + ", " + monomial() + ")",
          "(" + monomial() + " + " + monomial() + ")^" + pick("0.5", "2"));
    }

    private String monomial() {
      List<String> factors = new ArrayList<>(List.of(pick("1", "1", "0.43", "1.9")));
      for (int k = random.nextInt(2); k >= 0; k--) {
        factors.add(NAMES.get(random.nextInt(variables)) + pick("", "", "", "^2", "^0.5"));
      }
      String divisor = random.nextInt(8) == 0 ? "/" + NAMES.get(random.nextInt(variables)) : "";
      return String.join("*", factors) + divisor;
    }

    private String pick(String... choices) {
      return choices[random.nextInt(choices.length)];
    }

    /** Infinite if no point is feasible. A point that divides by 0 is not. */
    double bestOnGrid(Model model, String text) {
      double best = Double.POSITIVE_INFINITY;
      int points = (int) Math.pow(GRID.length, 3) * (variables == 4 ? WHOLE.length : 1);
      for (int code = 0; code < points; code++) {
        double[] point = new double[variables];
        boolean feasible = true;
        for (int j = 0, rest = code; j < variables; j++, rest /= GRID.length) {
          point[j] = (j < 3 ? GRID : WHOLE)[rest % GRID.length];
          feasible &= point[j] >= model.columns().lower()[j];
          feasible &= point[j] > 0 || !text.contains("/" + NAMES.get(j));
        }
        Evaluator values = new Evaluator(model, point);
        for (int i = 0; i < model.rows().count(); i++) {
          feasible &=
              values.row(i) >= model.rows().lower()[i] && values.row(i) <= model.rows().upper()[i];
        }
        best = feasible ? Math.min(best, cost(model, values)) : best;
      }
      return best;
    }
  }
}
