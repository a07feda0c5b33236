package mosekj.solve;

import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * A small nonconvex model with untidy numbers, as text. Its variables are x, y, perhaps an integer
 * k, and perhaps a last one, z, which the first row equates with a function of the others.
 */
final class RandomNonconvex {
  /** Forms of two arguments that have a value everywhere. */
  private static final List<String> FORMS =
      List.of(
          "A*B",
          "A*B",
          "A^2",
          "A^3",
          "(A^4 - 3.1*A^2 + A)",
          "A^2*B",
          "A*B*(A + B)",
          "sin(1.7*A)",
          "B*cos(A)",
          "exp(0.6*A)",
          "A*exp(-(B^2))",
          "sinh(0.7*A)",
          "tanh(A)",
          "atan(A*B)",
          "A/(1.3 + B^2)",
          "log(0.4 + A^2)",
          "sqrt(0.2 + A^2 + B^2)",
          "abs(A)*B",
          "max(A*B, A)");

  /** Forms of an argument that is 0 at one end of its range. */
  private static final List<String> ONE_SIDED_FORMS =
      List.of("sqrt(P)", "P^0.6", "P^1.5*B", "log(P + 0.05)", "B/(P + 0.3)", "1.4^P");

  private final Random random;
  private final double[] lower = new double[2];
  private final double[] unit = new double[2];
  private final StringBuilder text = new StringBuilder();
  private final boolean hasInteger;
  private final boolean hasEquation;

  RandomNonconvex(long seed) {
    random = new Random(seed);
    hasInteger = random.nextInt(3) == 0;
    hasEquation = random.nextInt(3) == 0;
    for (int j = 0; j < 2; j++) {
      unit[j] = random.nextInt(4) == 0 ? Math.pow(10, random.nextInt(-3, 5)) : 1;
      lower[j] = Double.parseDouble(digits(unit[j] * random.nextDouble(-3, 0.5)));
      String upper = digits(lower[j] + unit[j] * random.nextDouble(1, 5));
      text.append("var %s in %s %s; ".formatted("xy".charAt(j), digits(lower[j]), upper));
    }
    text.append(hasInteger ? "int k in -1 2; " : "");
    if (hasEquation) {
      text.append("var z in -%s %s; ".formatted(size(), size()));
      text.append("row %s - z == 0; ".formatted(sum(2)));
    }
    for (int rows = random.nextInt(3); rows > 0; rows--) {
      text.append("row %s <= %s; ".formatted(sum(2), digits(random.nextDouble(-2, 3))));
    }
    if (random.nextInt(6) == 0) {
      text.append("logic or(%s <= -0.3, %s >= 0.4); ".formatted(argument(), term()));
    }
    text.append(random.nextBoolean() ? "min " : "max ").append(sum(3));
    text.append(hasEquation ? " + " + size() + "*z*" + argument() : "");
  }

  String text() {
    return text.toString();
  }

  String textWithoutUpperBoundOfY() {
    return text().replaceFirst("(var y in \\S+) [^;]+", "$1 inf");
  }

  boolean hasInteger() {
    return hasInteger;
  }

  boolean hasEquation() {
    return hasEquation;
  }

  private String sum(int most) {
    StringBuilder sum = new StringBuilder(size() + "*" + argument());
    for (int terms = random.nextInt(most); terms >= 0; terms--) {
      sum.append(random.nextBoolean() ? " + " : " - ").append(size()).append("*").append(term());
    }
    return sum.toString();
  }

  private String term() {
    List<String> forms = random.nextInt(4) == 0 ? ONE_SIDED_FORMS : FORMS;
    int j = random.nextInt(2);
    String positive = "((%s - %s)/%s)".formatted("xy".charAt(j), digits(lower[j]), digits(unit[j]));
    return forms
        .get(random.nextInt(forms.size()))
        .replace("A", argument())
        .replace("B", argument())
        .replace("P", positive);
  }

  private String argument() {
    return switch (random.nextInt(hasInteger ? 7 : 6)) {
      case 0, 1 -> variable(0);
      case 2, 3 -> variable(1);
      case 4 -> "(%s - %s)".formatted(variable(random.nextInt(2)), size());
      case 5 -> "(0.6*%s - 0.45*%s)".formatted(variable(0), variable(1));
      default -> "k";
    };
  }

  private String variable(int j) {
    return "(%s/%s)".formatted("xy".charAt(j), digits(unit[j]));
  }

  private String size() {
    return digits(random.nextDouble(0.2, 2.5));
  }

  private static String digits(double number) {
    return String.format(Locale.ROOT, "%.7f", number).replaceAll("\\.?0+$", "");
  }
}
