package mosekj.solve;

import static mosekj.solve.Sketch.INF;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import mosekj.model.Evaluator;
import mosekj.model.Graph;
import mosekj.model.Solution;

/** Small linear models with generic data, so that their optima are unique and not degenerate. */
public final class RandomLp {
  public static final int COLUMNS = 5;

  private RandomLp() {}

  /** Boxed variables, and rows of every kind around the origin. */
  public static Sketch bounded(Random random) {
    Sketch s = new Sketch();
    for (int j = 0; j < COLUMNS; j++) {
      s.real(-1 - 3 * random.nextDouble(), 1 + 3 * random.nextDouble());
    }
    s.row(-INF, 1 + random.nextDouble(), terms(random));
    s.row(-1 - random.nextDouble(), INF, terms(random));
    s.row(-1 - random.nextDouble(), 1 + random.nextDouble(), terms(random));
    double level = 0.1 * random.nextDouble();
    s.row(level, level, terms(random));
    return s.objective(random.nextBoolean(), Graph.NONE, terms(random));
  }

  /** Sparse rows with no regard for feasibility or boundedness. */
  public static Sketch any(Random random, int rows, boolean integers) {
    Sketch s = new Sketch();
    for (int j = 0; j < COLUMNS; j++) {
      double lower = random.nextInt(3) == 0 ? -INF : -random.nextInt(3);
      double upper = random.nextInt(3) == 0 ? INF : 1 + random.nextInt(3);
      s.variables.add(new Sketch.Variable(lower, upper, integers && j < 2));
    }
    for (int i = 0; i < rows; i++) {
      double[] terms =
          random.doubles(COLUMNS).map(u -> u < 0.5 ? 0 : Math.rint(12 * u - 9)).toArray();
      double level = random.nextInt(13) - 6.5;
      switch (random.nextInt(6)) {
        case 0 -> s.row(level, level, terms);
        case 1 -> s.row(level, level + 2, terms);
        case 2, 3 -> s.row(level, INF, terms);
        default -> s.row(-INF, level, terms);
      }
    }
    return s.objective(random.nextBoolean(), Graph.NONE, terms(random));
  }

  public static double value(Sketch sketch, Solution solution) {
    assertThat(solution.code()).as(solution.message()).isZero();
    return new Evaluator(sketch.model(), solution.primal()).objective(0);
  }

  public static double dot(double[] terms, double[] x) {
    return IntStream.range(0, terms.length).mapToDouble(j -> terms[j] * x[j]).sum();
  }

  private static double[] terms(Random random) {
    return random.doubles(COLUMNS, -2, 2).toArray();
  }
}
