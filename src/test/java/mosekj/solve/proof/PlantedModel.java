package mosekj.solve.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import mosekj.convert.TextModel;
import mosekj.model.Evaluator;
import mosekj.model.Model;

/**
 * A random convex model whose answer is known because it was built around it. It is written twice:
 * in plain units about the origin, and with a unit from 1e-8 to 1e9 and an offset for each
 * variable.
 */
final class PlantedModel {
  /** What is true of the model. */
  enum Truth {
    OPTIMAL,
    INFEASIBLE,
    UNBOUNDED
  }

  /** In each form, A and B are positive at the optimum, and Z is 0 there. */
  private static final List<String> FORMS =
      List.of(
          "A^2",
          "Z^2",
          "exp(A)",
          "-log(A)",
          "abs(Z)",
          "abs(A)",
          "sqrt(A^2 + B^2)",
          "sqrt(Z^2 + Z^2)",
          "A^1.5",
          "A^-0.5",
          "max(Z, Z)",
          "A*log(A)",
          "-sqrt(A)",
          "log(exp(A) + exp(Z))",
          "A^4");

  private static final Pattern SLOT = Pattern.compile("[ABZ]");
  private static final Pattern VARIABLE = Pattern.compile("v(\\d)");

  private final Random random;
  private final double[] best;
  private final double[] lower;
  private final double[] upper;
  private final double[] unit;
  private final double[] offset;
  private final List<String> rows = new ArrayList<>();
  private final String objective;
  final Truth truth;

  PlantedModel(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    int kind = random.nextInt(8);
    truth = kind == 0 ? Truth.INFEASIBLE : kind == 1 ? Truth.UNBOUNDED : Truth.OPTIMAL;
    int count = 2 + random.nextInt(4);
    best = random.doubles(count, -2, 2).toArray();
    lower = new double[count + 1];
    upper = new double[count + 1];
    unit = DoubleStream.generate(this::anyUnit).limit(count + 1L).toArray();
    offset =
        DoubleStream.generate(() -> random.nextInt(4) == 0 ? Math.pow(10, random.nextInt(6)) : 0)
            .limit(count + 1L)
            .toArray();
    String curve =
        sum(2 + random.nextInt(3))
            + " + "
            + IntStream.range(0, count)
                .mapToObj(j -> "0.3*v" + j + "^2")
                .collect(Collectors.joining(" + "));
    double[] gradient = gradient(curve);
    for (int i = random.nextInt(count); i > 0; i--) {
      String body = random.nextBoolean() ? affine(0) : sum(1 + random.nextInt(2));
      boolean binds = random.nextInt(3) > 0;
      rows.add(body + " <= " + (value(body, best) + (binds ? 0 : 1)));
      double multiplier = binds ? 0.2 + random.nextDouble() : 0;
      double[] slopes = gradient(body);
      Arrays.setAll(gradient, j -> gradient[j] + multiplier * slopes[j]);
    }
    StringBuilder text = new StringBuilder(curve);
    for (int j = 0; j < count; j++) {
      int bound = random.nextInt(6);
      lower[j] = bound == 0 ? best[j] : bound < 3 ? best[j] - 3 : Double.NEGATIVE_INFINITY;
      upper[j] = bound == 1 ? best[j] + 2 : Double.POSITIVE_INFINITY;
      text.append(" + ").append((bound == 0 ? 0.7 : 0) - gradient[j]).append("*v").append(j);
    }
    // The last variable rests at 0, unless it is the way out.
    upper[count] = Double.POSITIVE_INFINITY;
    objective = text + (truth == Truth.UNBOUNDED ? " - " : " + ") + "0.6*v" + count;
    if (truth == Truth.INFEASIBLE) {
      rows.add("(v0 - 1)^2 + v1^2 <= 4");
      rows.add("v0 + v1 >= 4.1");
    }
  }

  private double anyUnit() {
    return random.nextInt(3) == 0
        ? 1
        : (1 + random.nextInt(8)) * Math.pow(10, random.nextInt(17) - 8);
  }

  private String sum(int terms) {
    List<String> texts = new ArrayList<>();
    for (int k = 0; k < terms; k++) {
      Map<String, String> slots =
          Map.of("A", affine(0.5 + random.nextDouble()), "B", affine(0.5 + random.nextDouble()));
      String form = FORMS.get(random.nextInt(FORMS.size()));
      texts.add(
          (0.2 + random.nextDouble())
              + "*("
              + SLOT.matcher(form).replaceAll(slot -> slots.getOrDefault(slot.group(), affine(0)))
              + ")");
    }
    return String.join(" + ", texts);
  }

  /** Two of the variables, and the constant that gives this value at the optimum. */
  private String affine(double value) {
    int first = random.nextInt(best.length);
    int second = (first + 1) % best.length;
    double a = 0.3 + random.nextDouble();
    double b = random.nextDouble() - 0.7;
    return "("
        + a
        + "*v"
        + first
        + " + "
        + b
        + "*v"
        + second
        + " + "
        + (value - a * best[first] - b * best[second])
        + ")";
  }

  private double value(String expression, double[] at) {
    String names =
        IntStream.range(0, at.length).mapToObj(j -> "v" + j).collect(Collectors.joining(" "));
    return new Evaluator(TextModel.parse("var " + names + " in -inf inf; min " + expression), at)
        .objective(0);
  }

  /** By central differences, which at a kink give one of its subgradients. */
  private double[] gradient(String expression) {
    double[] gradient = new double[best.length];
    for (int j = 0; j < best.length; j++) {
      double[] right = best.clone();
      double[] left = best.clone();
      right[j] += 1e-5;
      left[j] -= 1e-5;
      gradient[j] = (value(expression, right) - value(expression, left)) / 2e-5;
    }
    return gradient;
  }

  Model inOtherUnits() {
    StringBuilder text = new StringBuilder();
    for (int j = 0; j < unit.length; j++) {
      text.append(
          "var x"
              + j
              + " in "
              + unit[j] * (lower[j] + offset[j])
              + " "
              + unit[j] * (upper[j] + offset[j])
              + "; ");
    }
    text.append("min ").append(anyUnit()).append("*(").append(objective).append(")");
    for (String row : rows) {
      double factor = anyUnit();
      text.append("; row ")
          .append(factor)
          .append("*(")
          .append(row.replaceFirst(" ([<>]=) ", ") $1 " + factor + "*"));
    }
    return TextModel.parse(
        VARIABLE
            .matcher(text.toString().replace("Infinity", "inf"))
            .replaceAll(
                name -> {
                  int j = Integer.parseInt(name.group(1));
                  return "(x" + j + "/" + unit[j] + " - " + offset[j] + ")";
                }));
  }

  /** By how much a point in the other units breaks a constraint or misses the optimum. */
  double error(double[] x) {
    double[] plain = new double[x.length];
    Arrays.setAll(plain, j -> x[j] / unit[j] - offset[j]);
    double optimum = value(objective, Arrays.copyOf(best, x.length));
    double error = Math.abs(value(objective, plain) - optimum) / Math.max(1, Math.abs(optimum));
    for (int j = 0; j < x.length; j++) {
      error = Math.max(error, Math.max(lower[j] - plain[j], plain[j] - upper[j]));
    }
    for (String row : rows) {
      error = Math.max(error, value(row.replace("<=", "-"), plain));
    }
    return error;
  }
}
