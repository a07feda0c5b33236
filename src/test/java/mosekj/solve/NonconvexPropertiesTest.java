package mosekj.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import mosekj.convert.TextModel;
import mosekj.model.Columns;
import mosekj.model.Evaluator;
import mosekj.model.Model;
import mosekj.model.Solution;
import mosekj.model.Suffix;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;

/** No claim about a random nonconvex model is refuted by a search of its whole box. */
class NonconvexPropertiesTest {
  private static final int CELLS = 60;
  private static final int ZOOMS = 12;
  private static final double GAP = 1e-3;

  private enum Answer {
    SOLVED,
    INFEASIBLE,
    UNBOUNDED,
    OPEN
  }

  @Property(tries = 30, seed = "20261220", shrinking = ShrinkingMode.OFF)
  void answersAndBoundsAgreeWithAGridSearch(@ForAll long seed) {
    RandomNonconvex random = new RandomNonconvex(seed);

    Statistics.collect(judge(random, random.text(), "lim:time=10"));
    Statistics.coverage(answers -> answers.check(Answer.SOLVED).percentage(share -> share >= 60));
  }

  /** The box is then only a part of the model, but its points still refute a false claim. */
  @Property(tries = 8, seed = "20261220", shrinking = ShrinkingMode.OFF)
  void aMissingBoundLeadsToNoFalseClaim(@ForAll long seed) {
    RandomNonconvex random = new RandomNonconvex(seed);

    Statistics.collect(judge(random, random.textWithoutUpperBoundOfY(), "lim:time=3"));
    Statistics.coverage(answers -> answers.check(Answer.SOLVED).count(count -> count > 0));
  }

  private static Answer judge(RandomNonconvex random, String text, String options) {
    Model model = TextModel.parse(text);
    double sign = model.objective(0).maximize() ? -1 : 1;
    double reference = new Grid(random, TextModel.parse(random.text()), sign).least();
    double size = Math.max(1, Math.abs(reference));

    Solution solution =
        new SolverRig("mip:bestbound=1 mip:gap=" + GAP + " " + options).solve(model);

    String story = text + "\ngrid: " + sign * reference + "\n" + solution.message();
    double[] bound = SolverRig.suffix(solution, Suffix.Kind.OBJECTIVE, "bestbound");
    if (bound != null) {
      assertThat(sign * bound[0]).as(story).isLessThanOrEqualTo(reference + 1e-5 * size);
    }
    assertThat(solution.code() / 100).as(story).isBetween(0, 4);
    if (solution.code() / 100 == 3) {
      assertThat(model.columns().upper()).as(story).contains(Double.POSITIVE_INFINITY);
      return Answer.UNBOUNDED;
    }
    if (solution.code() / 100 == 2) {
      assertThat(reference).as(story).isInfinite();
      return Answer.INFEASIBLE;
    }
    if (solution.code() >= 100) {
      if (System.getenv("V") != null) System.out.println(story); // DEBUG
      return Answer.OPEN;
    }
    double[] x = solution.primal();
    assertThat(holds(model, x, 1e-5)).as(story).isTrue();
    assertThat(sign * new Evaluator(model, x).objective(0))
        .as(story)
        .isLessThanOrEqualTo(reference + 1.1 * GAP * size);
    return Answer.SOLVED;
  }

  private static boolean holds(Model model, double[] x, double tolerance) {
    Columns columns = model.columns();
    Evaluator values = new Evaluator(model, x, tolerance);
    for (int j = 0; j < x.length; j++) {
      double off = Math.max(columns.lower()[j] - x[j], x[j] - columns.upper()[j]);
      off = Math.max(off, columns.integer()[j] ? Math.abs(x[j] - Math.rint(x[j])) : 0);
      if (!(off <= tolerance * Math.min(1, columns.upper()[j] - columns.lower()[j]))) {
        return false;
      }
    }
    for (int i = 0; i < model.rows().count(); i++) {
      double body = values.row(i);
      if (!(body >= model.rows().lower()[i] - tolerance
          && body <= model.rows().upper()[i] + tolerance)) {
        return false;
      }
    }
    return IntStream.range(0, model.logicals().length).allMatch(values::logical);
  }

  /** Tries every k on a grid of x and y, and then ever finer grids about the best point. */
  private record Grid(RandomNonconvex random, Model model, double sign) {
    /** Of sign · objective; infinite if no point is found. */
    double least() {
      double least = Double.POSITIVE_INFINITY;
      for (int k = -1; k <= (random.hasInteger() ? 2 : -1); k++) {
        least = Math.min(least, least(k));
      }
      return least;
    }

    private double least(int k) {
      double[] lower = model.columns().lower();
      double[] upper = model.columns().upper();
      double[] best = {(lower[0] + upper[0]) / 2, (lower[1] + upper[1]) / 2};
      double least = Double.POSITIVE_INFINITY;
      for (int zoom = 0; zoom < ZOOMS; zoom++) {
        int cells = zoom == 0 ? CELLS : 12;
        double step = 1 / (CELLS * Math.pow(2, zoom));
        double[] centre = best;
        for (int cell = 0; cell < (cells + 1) * (cells + 1); cell++) {
          int[] offset = {cell / (cells + 1) - cells / 2, cell % (cells + 1) - cells / 2};
          double[] x = new double[lower.length];
          for (int j = 0; j < 2; j++) {
            double at = centre[j] + offset[j] * step * (upper[j] - lower[j]);
            x[j] = Math.max(lower[j], Math.min(at, upper[j]));
          }
          double value = value(x, k);
          if (value < least) {
            least = value;
            best = x;
          }
        }
      }
      return least;
    }

    private double value(double[] x, int k) {
      if (random.hasInteger()) {
        x[2] = k;
      }
      if (random.hasEquation()) {
        x[x.length - 1] = new Evaluator(model, x).row(0);
      }
      return holds(model, x, 1e-12)
          ? sign * new Evaluator(model, x).objective(0)
          : Double.POSITIVE_INFINITY;
    }
  }
}
