package mosekj.solve.global;

import static mosekj.solve.Sketch.INF;
import static mosekj.solve.SolverRig.ofProblem;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import mosekj.model.Evaluator;
import mosekj.model.Model;
import mosekj.model.Op;
import mosekj.model.Solution;
import mosekj.solve.Sketch;
import mosekj.solve.SolverRig;
import org.junit.jupiter.api.Test;

/** Holds the claims on random models of two variables against the best point of a grid. */
class GridComparisonTest {
  private static final int MODELS = Integer.getInteger("grid.models", 25);
  private static final int STEPS = 120;

  @Test
  void noPointOfAGridBeatsABoundOrRefutesAClaim() {
    int proved = 0;
    for (long seed = 0; seed < MODELS; seed++) {
      Model model = randomModel(new Random(seed * 7919));
      Solution solution = new SolverRig("mip:bestbound=1 mip:gap=0.01 lim:time=20").solve(model);
      String label = seed + ": " + solution.message();
      double sign = model.objective(0).maximize() ? -1 : 1;
      double least = leastCostOnGrid(model, sign);
      if (solution.code() == 200) {
        assertThat(least).as(label).isInfinite();
        proved++;
        continue;
      }
      double slack = 1e-5 * (1 + Math.abs(least));
      assertThat(sign * ofProblem(solution, "bestbound")[0])
          .as(label)
          .isLessThanOrEqualTo(least + slack);
      if (solution.code() == 0) {
        Evaluator at = new Evaluator(model, solution.primal(), 0);
        assertThat(at.row(0)).as(label).isLessThanOrEqualTo(model.rows().upper()[0] + 1e-5);
        assertThat(sign * at.objective(0))
            .as(label)
            .isLessThanOrEqualTo(least + 0.01 * Math.abs(least) + slack);
        proved++;
      }
    }
    assertThat(proved).isGreaterThanOrEqualTo(MODELS * 9 / 10);
  }

  private static Model randomModel(Random random) {
    Sketch s = new Sketch();
    double lower = -3.1 * random.nextDouble();
    s.real(lower, lower + 1 + 4.3 * random.nextDouble());
    if (random.nextInt(3) == 0) {
      s.whole(-2, 3);
    } else {
      s.real(-1.7, 2.9 * random.nextDouble());
    }
    s.curved(
        -INF, random.nextGaussian(), sum(s, random), random.nextGaussian(), random.nextGaussian());
    return s.objective(random.nextBoolean(), sum(s, random), random.nextGaussian(), 0.37).model();
  }

  private static int sum(Sketch s, Random random) {
    return s.op(Op.SUM, term(s, random), term(s, random), term(s, random));
  }

  private static int term(Sketch s, Random random) {
    int x = s.x(random.nextInt(2));
    int mixed = s.op(Op.MINUS, s.op(Op.TIMES, s.n(0.3 + random.nextDouble()), s.x(0)), s.x(1));
    int term =
        switch (random.nextInt(7)) {
          case 0 -> Nonconvex.product(s, 0, 1);
          case 1 -> s.op(Op.SIN, s.op(Op.TIMES, s.n(2.3), mixed));
          case 2 -> s.op(Op.POWER, x, s.n(3));
          case 3 -> s.op(Op.EXP, s.op(Op.TIMES, s.n(0.6), mixed));
          case 4 -> s.op(Op.DIVIDE, x, s.op(Op.PLUS, s.n(0.8), s.square(mixed)));
          case 5 -> s.op(Op.TIMES, x, s.op(Op.TANH, mixed));
          default -> s.op(Op.SQRT, s.op(Op.PLUS, s.n(3.2), x));
        };
    return s.op(Op.TIMES, s.n(random.nextGaussian()), term);
  }

  /** Infinite if no point of the grid is feasible. */
  private static double leastCostOnGrid(Model model, double sign) {
    double least = INF;
    for (int i = 0; i <= STEPS; i++) {
      for (int k = 0; k <= STEPS; k++) {
        Evaluator at =
            new Evaluator(model, new double[] {onGrid(model, 0, i), onGrid(model, 1, k)}, 0);
        if (at.row(0) <= model.rows().upper()[0]) {
          least = Math.min(least, sign * at.objective(0));
        }
      }
    }
    return least;
  }

  private static double onGrid(Model model, int j, int step) {
    double lower = model.columns().lower()[j];
    double value = lower + (model.columns().upper()[j] - lower) * step / STEPS;
    return model.columns().integer()[j] ? Math.rint(value) : value;
  }
}
