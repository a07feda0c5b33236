package mosekj.convert.relax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import mosekj.convert.factorable.NonconvexTerm;
import mosekj.model.Columns;
import mosekj.model.Evaluator;
import mosekj.task.Constraints;
import mosekj.task.Disjunctions;
import mosekj.task.Matrix;
import mosekj.task.Task;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** However a partition was refined, its relaxation keeps every point of the model. */
class RelaxationPropertiesTest {
  private static final long SEED = Long.getLong("mosekj.seed", 20261220);
  private static final int MODELS = Integer.getInteger("mosekj.relaxedModels", 8);
  private static final int ROUNDS = 4;
  private static final int POINTS = 6;

  /** Each # becomes an untidy number. */
  static Stream<String> forms() {
    return Stream.of(
        "sin(#*x + #)",
        "cos(#*x)",
        "tan(x)",
        "asin(x)",
        "acos(#*x)",
        "atan(#*x - #)",
        "atanh(x)",
        "sinh(x)",
        "cosh(#*x)",
        "tanh(#*x)",
        "asinh(x)",
        "acosh(x + #)",
        "logistic(#*x)",
        "signpow(x, 1.852)",
        "signpow(x, 0.54)",
        "sqrt(x)",
        "log(#*x + #)",
        "exp(#*x)",
        "x^3",
        "x^0.6",
        "1/x",
        "1/x^2",
        "x^(-1.3)",
        "#^x",
        "x^x",
        "(x/2000)^5",
        "x*sin(#*x)",
        "exp(-x^2)",
        "x/(# + x^2)",
        "x*log(x)",
        "x^2*log(x)",
        "sqrt(1 - x^2)",
        "log(x - x^2)",
        "#*x^4 - #*x^3 + #*x^2",
        "x^6 - #*x^5 + sin(x)",
        "sqrt((x - #)^2 + #)",
        "x*y",
        "(x + #)*(# - y)",
        "x*y*z",
        "x*(y + #*z) - x*y + #*x*z",
        "#*x*y - x*z + y*z - y^2",
        "x/y",
        "x/(x + y)",
        "(x + #*y)/(z + #)",
        "1/(x*y)",
        "x^0.6*y^(-1.3)*z",
        "x^y",
        "x*exp(y)",
        "sin(x*y)",
        "x*log(x/(x + y))",
        "(x*y - #)^2",
        "(x/2000)^3*y",
        "x*y + x*z - y*z + x^2",
        "sqrt(x^2 + y^2)",
        "x*log(x)*y",
        "x*(y + #*z) - y*log(x)",
        "x*log(#*x + y) + y*log(#*x + y) - x*log(x)");
  }

  @ParameterizedTest
  @MethodSource("forms")
  void everyPointOfTheModelLiesInTheRelaxation(String form) {
    Random random = new Random(SEED + form.hashCode());
    int checked = 0;
    for (int k = 0; k < MODELS; k++) {
      String text = model(form, k, random);
      Factored factored = Factored.of(text, k % 2 == 0 ? Factored.EVERYTHING : Factored.LINEAR);
      for (int round = 0; round < ROUNDS && factored.chain().isApproximation(); round++) {
        Relaxation relaxation = factored.relaxation();
        assertThat(largestNumber(relaxation.task())).as(text).isLessThan(1e15);
        for (int trial = 0; trial < POINTS; trial++) {
          double[] point = truePoint(factored, random);
          if (point.length > 0) {
            assertThat(excess(relaxation.task(), relaxation.lift(point)))
                .as("%s at %s in round %d", text, Arrays.toString(point), round)
                .isLessThan(1e-9);
            checked++;
          }
        }
        refineAtRandom(factored, random);
      }
    }
    assertThat(checked).isGreaterThan(MODELS);
  }

  /** An equality asks for both sides of the form. A linear row gets multiplied by factors. */
  private static String model(String form, int index, Random random) {
    StringBuilder text = new StringBuilder();
    for (String name : new String[] {"x", "y", "z"}) {
      text.append("var ").append(name).append(" in ").append(bounds(index, random)).append("; ");
    }
    String body = form;
    while (body.contains("#")) {
      body = body.replaceFirst("#", number(0.1 + 3 * random.nextDouble()));
    }
    return text
        + "var w in -inf inf; min w; row w == "
        + body
        + (index % 3 == 0 ? "; range -4.3 x - 1.37*y + 0.61*z 1.9" : "");
  }

  /** Within 0 and 1 at first, where every form is defined; then shifted, wide or missing. */
  private static String bounds(int index, Random random) {
    double lower = -3 * random.nextDouble();
    double upper = 0.2 + 4 * random.nextDouble();
    return switch (index < 2 ? index : random.nextInt(8)) {
      case 0 -> number(0.3 * random.nextDouble()) + " " + number(0.6 + 0.3 * random.nextDouble());
      case 1 -> "0 " + number(upper);
      case 2 -> "0 inf";
      case 3 -> "-inf inf";
      case 4 -> "-inf " + number(upper);
      case 5 -> number(1e-4 * upper) + " " + number(1e5 * upper);
      default -> number(lower) + " " + number(upper);
    };
  }

  private static String number(double value) {
    return String.format(Locale.ROOT, "%.9f", value);
  }

  /** A point with all columns at their true values, often at a bound; none if it is undefined. */
  private static double[] truePoint(Factored factored, Random random) {
    Columns columns = factored.model().columns();
    double[] point = new double[columns.count()];
    for (int j = 0; j < point.length; j++) {
      double reach = random.nextBoolean() ? 2 : 40;
      double lower = Math.max(columns.lower()[j], -reach);
      double upper = Math.min(columns.upper()[j], random.nextInt(4) == 0 ? 1e4 : reach);
      int place = random.nextInt(10);
      point[j] =
          place == 0 ? lower : place == 1 ? upper : lower + (upper - lower) * random.nextDouble();
    }
    int w = point.length - 1;
    point[w] = 0;
    point[w] = -new Evaluator(factored.model(), point).row(0);
    double[] complete = factored.complete(point);
    boolean defined =
        Arrays.stream(complete).allMatch(value -> Math.abs(value) < 1e9)
            && excess(factored.factorable().task(), complete) < 1e-12;
    return defined ? complete : new double[0];
  }

  private static void refineAtRandom(Factored factored, Random random) {
    for (int k = 0; k < 2; k++) {
      double[] point = truePoint(factored, random);
      if (point.length > 0) {
        factored.partition().focus(factored.bounds(), point);
        for (NonconvexTerm term : factored.factorable().terms()) {
          point[term.result()] += random.nextGaussian() * (1 + Math.abs(point[term.result()]));
        }
        factored.partition().refine(factored.bounds(), point, 1e-9);
      }
    }
  }

  private static double largestNumber(Task task) {
    Matrix matrix = task.constraints().linear();
    return Arrays.stream(matrix.value(), 0, matrix.nonzeros()).map(Math::abs).max().orElse(0);
  }

  /** The worst violation of a bound, row or disjunction, relative to the numbers that cancel. */
  private static double excess(Task task, double[] x) {
    double worst = 0;
    for (int j = 0; j < x.length; j++) {
      double outside =
          Math.max(task.variables().lower()[j] - x[j], x[j] - task.variables().upper()[j]);
      double fraction = task.variables().integer()[j] ? Math.abs(x[j] - Math.rint(x[j])) : 0;
      worst = Math.max(worst, Math.max(fraction, outside / Math.max(1, Math.abs(x[j]))));
    }
    Constraints rows = task.constraints();
    for (int i = 0; i < rows.count(); i++) {
      if (Arrays.binarySearch(rows.quadraticRow(), i) < 0) {
        double value = rows.linear().dot(i, x);
        double outside = Math.max(rows.lower()[i] - value, value - rows.upper()[i]);
        worst = Math.max(worst, outside / size(rows.linear(), i, x));
      }
    }
    Disjunctions all = task.disjunctions();
    for (int d = 0; d < all.count(); d++) {
      double best = Double.POSITIVE_INFINITY;
      for (int term = all.termStart()[d]; term < all.termStart()[d + 1]; term++) {
        double own = 0;
        for (int i = all.rowStart()[term]; i < all.rowStart()[term + 1]; i++) {
          double value = all.linear().dot(i, x) + all.offset()[i];
          own = Math.max(own, all.equality()[i] ? Math.abs(value) : value);
        }
        best = Math.min(best, own);
      }
      worst = Math.max(worst, best);
    }
    return worst;
  }

  private static double size(Matrix matrix, int row, double[] x) {
    double size = 1;
    for (int k = matrix.start()[row]; k < matrix.start()[row + 1]; k++) {
      size = Math.max(size, Math.abs(matrix.value()[k] * x[matrix.column()[k]]));
    }
    return size;
  }
}
