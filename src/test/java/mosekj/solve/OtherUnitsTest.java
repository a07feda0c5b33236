package mosekj.solve;

import static mosekj.solve.Sketch.INF;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import mosekj.model.Evaluator;
import mosekj.model.Graph;
import mosekj.model.Op;
import mosekj.model.Solution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The same model in other units gives the same answer and the same duals. */
class OtherUnitsTest {
  private static final int MODELS = 25;
  private static final int COLUMNS = 4;
  private static final int ROWS = 3;

  enum Family {
    LINEAR,
    INTEGER,
    QUADRATIC,
    BALL,
    NORM,
    POWER,
    EXPONENTIAL,
    LOGARITHM
  }

  /** The factors by which the variables, the rows and the objective are multiplied. */
  private record Factors(double[] column, double[] row, double goal) {
    static Factors ones() {
      double[] ones = new double[COLUMNS];
      Arrays.fill(ones, 1);
      return new Factors(ones, ones, 1);
    }

    /** Untidy ones, from 1e-7 to 1e7. */
    static Factors random(Random random, Family family) {
      double[] all = random.doubles(COLUMNS + ROWS + 1, -7, 7).map(e -> Math.pow(10, e)).toArray();
      for (int j = 0; j < COLUMNS; j++) {
        all[j] = isInteger(family, j) ? 1 : all[j];
      }
      return new Factors(all, Arrays.copyOfRange(all, COLUMNS, all.length), all[all.length - 1]);
    }
  }

  @ParameterizedTest
  @EnumSource
  void theAnswerDoesNotDependOnUnits(Family family) {
    int prices = 0;
    for (int seed = 0; seed < MODELS; seed++) {
      Factors factors = Factors.random(new Random(7919L * seed + 1), family);
      Sketch plain = model(family, seed, Factors.ones());
      Solution expected = SolverRig.solve(plain, "cvt:units=0 mip:gap=0");
      Solution other = SolverRig.solve(model(family, seed, factors), "mip:gap=0");
      String name = family + " " + seed + ": " + other.message();

      assertThat(other.code()).as(name).isZero();
      double[] x = new double[COLUMNS];
      Arrays.setAll(x, j -> other.primal()[j] / factors.column()[j]);
      assertThat(new Evaluator(plain.model(), x).objective(0))
          .as(name)
          .isCloseTo(RandomLp.value(plain, expected), within(2e-5));
      assertThat(x).as(name).containsExactly(expected.primal(), within(5e-3));
      if (family != Family.INTEGER) {
        assertThat(other.dual()).as(name).hasSize(ROWS);
        double[] y = new double[ROWS];
        Arrays.setAll(y, i -> other.dual()[i] * factors.row()[i] / factors.goal());
        assertThat(y).as(name).containsExactly(expected.dual(), within(5e-3));
        prices += (int) Arrays.stream(y).filter(dual -> Math.abs(dual) > 0.05).count();
      }
    }
    assertThat(family == Family.INTEGER || prices >= MODELS / 2).as("rows that bind").isTrue();
  }

  private static boolean isInteger(Family family, int j) {
    return family == Family.INTEGER && j < 2;
  }

  /** A model with generic data and a unique optimum, in which the point 1 is feasible. */
  private static Sketch model(Family family, int seed, Factors factors) {
    Random random = new Random(104729L * seed + 3);
    Sketch s = new Sketch();
    for (int j = 0; j < COLUMNS; j++) {
      double unit = factors.column()[j];
      double upper = 2 + 4 * random.nextDouble();
      if (isInteger(family, j)) {
        s.whole(0, Math.floor(upper));
      } else {
        s.real(0.2 * random.nextDouble() * unit, upper * unit);
      }
    }
    for (int i = 0; i < ROWS; i++) {
      double unit = factors.row()[i];
      double[] terms = random.doubles(COLUMNS, -1, 2).toArray();
      double level = Arrays.stream(terms).sum() + random.nextDouble();
      if (family == Family.BALL && i == 0) {
        int squares = s.op(Op.TIMES, s.n(unit), curve(s, family, random, factors));
        s.curved(-INF, 4 * unit, squares);
      } else {
        s.row(-INF, level * unit, inUnits(terms, unit, factors));
      }
    }
    double[] costs = inUnits(random.doubles(COLUMNS, -3, 0.5).toArray(), factors.goal(), factors);
    boolean linear = family == Family.LINEAR || family == Family.INTEGER || family == Family.BALL;
    int curve =
        linear
            ? Graph.NONE
            : s.op(Op.TIMES, s.n(factors.goal()), curve(s, family, random, factors));
    return s.objective(false, curve, costs);
  }

  private static double[] inUnits(double[] terms, double unit, Factors factors) {
    return IntStream.range(0, COLUMNS)
        .mapToDouble(j -> terms[j] * unit / factors.column()[j])
        .toArray();
  }

  private static int curve(Sketch s, Family family, Random random, Factors factors) {
    int[] terms = new int[COLUMNS];
    for (int j = 0; j < COLUMNS; j++) {
      double unit = factors.column()[j] * (0.7 + random.nextDouble());
      int x = s.op(Op.DIVIDE, s.x(j), s.n(unit));
      terms[j] =
          switch (family) {
            case POWER -> s.op(Op.POWER, x, s.n(2.7));
            case EXPONENTIAL -> s.op(Op.EXP, x);
            case LOGARITHM -> s.op(Op.NEGATE, s.op(Op.LOG, x));
            default -> s.square(s.op(Op.MINUS, x, s.n(0.8)));
          };
    }
    int sum = s.op(Op.SUM, terms);
    return family == Family.NORM ? s.op(Op.SQRT, sum) : sum;
  }
}
