package mosekj.engine;

import static mosekj.engine.Draft.INF;

import java.util.Random;
import java.util.stream.IntStream;

/** Tasks that several tests use. */
public final class Samples {
  private Samples() {}

  /** Optimal at (2, 6), value -36 + 7, with row duals 0, -1.5 and -1. */
  public static Draft plant() {
    return new Draft()
        .real(0, INF, -3)
        .real(0, INF, -5)
        .plus(7)
        .row(-INF, 4, 1, 0)
        .row(-INF, 12, 0, 2)
        .row(-INF, 18, 3, 2);
  }

  /** Optimal at (0, 1, 1, 1), value -21; the relaxation reaches -22. */
  public static Draft knapsack() {
    return new Draft()
        .integer(0, 1, -8)
        .integer(0, 1, -11)
        .integer(0, 1, -6)
        .integer(0, 1, -4)
        .row(-INF, 14, 5, 7, 4, 3);
  }

  /** A market split problem with slack: solutions are easy to find, and the proof takes hours. */
  public static Draft hard() {
    Random random = new Random(1);
    int items = 50;
    int markets = 6;
    Draft draft = new Draft().plus(1);
    IntStream.range(0, items).forEach(j -> draft.integer(0, 1, 0));
    for (int i = 0; i < markets; i++) {
      draft.real(0, INF, 1).real(0, INF, 1);
      double[] row = new double[items + 2 * markets];
      double total = 0;
      for (int j = 0; j < items; j++) {
        row[j] = random.nextInt(100);
        total += row[j];
      }
      row[items + 2 * i] = 1;
      row[items + 2 * i + 1] = -1;
      draft.row(Math.floor(total / 2), Math.floor(total / 2), row);
    }
    return draft;
  }

  /** A feasible, bounded LP with every kind of bound on its rows and, but for free, its columns. */
  public static Draft randomLp(long seed, int columns, int rows) {
    Random random = new Random(seed);
    Draft draft = new Draft().sense(random.nextBoolean() ? 1 : -1);
    double[] inside = random.doubles(columns, -2, 2).toArray();
    for (double value : inside) {
      boolean fixed = random.nextInt(8) == 0;
      draft.real(
          fixed ? value : value - 3 * random.nextDouble(),
          fixed ? value : value + 3 * random.nextDouble(),
          random.nextGaussian());
    }
    for (int i = 0; i < rows; i++) {
      double[] row = random.doubles(columns, -3, 3).toArray();
      double value = IntStream.range(0, columns).mapToDouble(j -> row[j] * inside[j]).sum();
      double lower = value - random.nextDouble();
      double upper = value + random.nextDouble();
      switch (i < 1 ? 0 : 1 + random.nextInt(4)) {
        case 0 -> draft.row(value, value, row);
        case 1 -> draft.row(lower, INF, row);
        case 2 -> draft.row(-INF, upper, row);
        case 3 -> draft.row(lower, upper, row);
        default -> draft.row(-INF, INF, row);
      }
    }
    return draft;
  }
}
