package mosekj.convert;

import java.util.Locale;
import java.util.Random;
import mosekj.model.Evaluator;

/**
 * A random convex model in u0, u1 and u2, all near 1, and the same model in variables x with large
 * offsets and divisors. Each u is (x - offset)/divisor wherever it occurs.
 */
final class FarModels {
  private static final int VARIABLES = 3;

  /** A, B and C stand for the variables, which are positive; P for a number; Q for an exponent. */
  private static final String[] CONVEX = {
    "(A - P)^2",
    "(A - P*B)^2",
    "(A - P)^2 + (A - P)*(B - P) + (B - P)^2",
    "A^2 - A*B + B^2",
    "A^Q",
    "A^-Q",
    "A*(1 + 0.15*A^4)",
    "abs(A - P)^Q",
    "1/(A*B)",
    "A^2/B",
    "A^3/B",
    "-sqrt(A)",
    "-sqrt(A*B)",
    "-A^0.3*B^0.5",
    "-(A*B*C)^(1/3)",
    "sqrt((A - P)^2 + (B - P)^2 + 0.1)",
    "sqrt(A^2 + A*B + B^2)",
    "(A^3 + B^3)^(1/3)",
    "-log(A)",
    "exp(A - B)",
    "A*log(A)",
    "A*log(A/B)",
    "B*exp(A/B)",
    "-A*B/(A + B)",
    "-A/(A + P)"
  };

  private static final int QUADRATIC_FORMS = 4;

  /** Convex sets whose functions are not convex. Each holds at u = 1 with room to spare. */
  private static final String[] SETS = {
    "A*B >= 0.9", "A*B + A >= 1.8", "A^2*B >= 0.8", "A^2 + B^2 <= 2.5*C^2",
        "A^2 + A*B + B^2 <= 3.5*C^2",
    "A*B >= 0.8*C^2", "A/B <= 1.1", "A^3 <= 1.2", "A^5 >= 0.7", "log(A) <= 0.1"
  };

  private final Random random;
  private final double[] offset = new double[VARIABLES];
  private final double[] divisor = new double[VARIABLES];
  private final String statements;

  FarModels(long seed) {
    random = new Random(seed);
    boolean shifted = random.nextBoolean();
    for (int j = 0; j < VARIABLES; j++) {
      offset[j] = shifted ? Math.rint(Math.pow(10, 3 + 3 * random.nextDouble())) : 0;
      divisor[j] = shifted ? 1 + random.nextInt(9) : Math.pow(10, -4 + 9 * random.nextDouble());
    }
    int forms = random.nextInt(3) == 0 ? QUADRATIC_FORMS : CONVEX.length;
    StringBuilder text = new StringBuilder("min " + term(forms) + " + " + term(forms));
    for (int j = 0; j < VARIABLES; j++) {
      text.append(String.format(Locale.ROOT, " + %.2f*u%d", 2 * random.nextDouble() - 1, j));
    }
    if (random.nextInt(4) == 0) {
      text.append("; row ").append(filled(SETS[random.nextInt(SETS.length)]));
    } else if (random.nextBoolean()) {
      // The row has some room at u = 1, so the model is feasible.
      String body = term(forms);
      var model = TextModel.parse("var u0 u1 u2 in 0 9; min " + body);
      double value = new Evaluator(model, new double[] {1, 1, 1}).objective(0);
      text.append(String.format(Locale.ROOT, "; row %s <= %.3f", body, value + 0.2));
    }
    statements = text.toString();
  }

  String aboutTheOrigin() {
    return "var u0 u1 u2 in 0.25 4; " + statements;
  }

  String far() {
    StringBuilder text = new StringBuilder();
    String rest = statements;
    for (int j = 0; j < VARIABLES; j++) {
      text.append(
          String.format(
              Locale.ROOT,
              "var x%d in %.14f %.14f; ",
              j,
              offset[j] + 0.25 * divisor[j],
              offset[j] + 4 * divisor[j]));
      String distance = offset[j] == 0 ? "x" + j : "(x" + j + " - " + (long) offset[j] + ")";
      rest = rest.replace("u" + j, String.format(Locale.ROOT, "(%s/%.14f)", distance, divisor[j]));
    }
    return text + rest;
  }

  private String term(int forms) {
    return number(0.5, 3) + "*(" + filled(CONVEX[random.nextInt(forms)]) + ")";
  }

  private String filled(String form) {
    int first = random.nextInt(VARIABLES);
    int step = 1 + random.nextInt(VARIABLES - 1);
    return form.replace("A", "u" + first)
        .replace("B", "u" + (first + step) % VARIABLES)
        .replace("C", "u" + (first + 2 * step) % VARIABLES)
        .replace("P", number(0.5, 2))
        .replace("Q", Double.toString(1.5 + 0.5 * random.nextInt(8)));
  }

  private String number(double least, double greatest) {
    return String.format(Locale.ROOT, "%.2f", least + (greatest - least) * random.nextDouble());
  }
}
