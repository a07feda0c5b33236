package mosekj.convert.transform.monotone;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import mosekj.convert.TextModel;
import mosekj.convert.chain.ChainSearch;
import mosekj.convert.transform.Problem;
import mosekj.convert.transform.Transform;
import mosekj.model.Columns;
import mosekj.model.Evaluator;
import mosekj.model.Model;
import mosekj.model.Solution;
import mosekj.option.Options;
import mosekj.solve.SolverRig;
import mosekj.task.Feature;
import org.junit.jupiter.api.Test;

/** Random nests of functions and products, with signs that the bounds often leave open. */
class MonotonePropertiesTest {
  private static final int MODELS = 300;
  private static final int GRID = 40;

  private final Random random = new Random(14);

  @Test
  void noPointOfAGridBeatsAClaimedOptimum() {
    int claimed = 0;
    for (int trial = 0; trial < MODELS; trial++) {
      String text = model();
      Problem problem = new Problem(TextModel.parse(text), 0, Options.DEFAULTS);
      if (!unwraps(problem)) {
        continue;
      }
      // The run stops after its first solve, so a failed condition starts no nonconvex search.
      SolverRig rig = new SolverRig("tech:outlev_mp=1").interruptAfter(1);
      Solution solution = rig.solve(problem.model());
      if (solution.code() == 0 && rig.printed.get(0).contains("monotone")) {
        claimed++;
        double value = new Evaluator(problem.model(), solution.primal()).objective(0);
        assertThat(largestGainOnGrid(problem, value))
            .as(text)
            .isLessThan(1e-4 * Math.max(1, Math.abs(value)));
      }
    }
    assertThat(claimed).isGreaterThan(MODELS / 8);
  }

  private static boolean unwraps(Problem problem) {
    List<Transform> transforms = List.of(MonotoneObjective.values());
    ChainSearch search = new ChainSearch(transforms, EnumSet.allOf(Feature.class));
    return !search.best(problem).orElseThrow().transforms().isEmpty()
        || !search.relaxations(problem).isEmpty();
  }

  private static double largestGainOnGrid(Problem problem, double value) {
    Model model = problem.model();
    Columns box = model.columns();
    double gain = 0;
    for (int k = 0; k < GRID * GRID; k++) {
      double[] point = {k % GRID, Math.floorDiv(k, GRID)};
      for (int j = 0; j < 2; j++) {
        point[j] = box.lower()[j] + (point[j] + 0.5) * (box.upper()[j] - box.lower()[j]) / GRID;
      }
      Evaluator at = new Evaluator(model, point);
      if (at.row(0) <= model.rows().upper()[0] && Double.isFinite(at.objective(0))) {
        gain = Math.max(gain, problem.loss(value, at.objective(0)));
      }
    }
    return gain;
  }

  private String model() {
    return String.format(
        "var x in %s %s; var y in %s %s; %s %s; linear %s %s <= %s",
        pick("0", number(-2, 1)),
        number(1.5, 4),
        pick("0", number(-2, 1)),
        number(1.5, 4),
        pick("min", "max"),
        wrapped(
            wrapped(
                pick(piece(), power() + "*" + power(), power() + "*" + power() + "*" + power()))),
        number(-1, 2),
        number(-1, 2),
        number(1, 4));
  }

  private String wrapped(String inner) {
    String outer =
        pick(
            "%s",
            "%s",
            "-%s",
            "log(%s)",
            "exp(0.1*%s)",
            "1/%s",
            "sqrt(%s)",
            "%s^2",
            "%s^3",
            "atan(%s)",
            "%s - 0.7");
    return outer.replace("%s", "(" + inner + ")");
  }

  private String power() {
    return "(" + piece() + ")^" + pick("1", "1", "1", "2", "3", "1.7", "0.6", "-1", "-2");
  }

  private String piece() {
    String shape =
        pick(
            "x",
            "y",
            "-x",
            "x - y",
            "x + y",
            "x^2 + y^2",
            "-x^2",
            "exp(y)",
            "-abs(y)",
            "log(x + 3)");
    return shape + " + " + pick("0", number(-2, 5));
  }

  private String number(double least, double greatest) {
    return String.format(Locale.ROOT, "%.3f", random.nextDouble(least, greatest));
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
