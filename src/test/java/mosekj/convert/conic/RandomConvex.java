package mosekj.convert.conic;

import java.util.Random;
import mosekj.convert.TextModel;
import mosekj.model.Evaluator;

/** Writes random smooth convex models by the composition rule, with a point in their interior. */
public final class RandomConvex {
  private static final String VARIABLES = "var p q r in 0.3 3; var x y in -2 2;";
  private static final double[] INTERIOR = {1.4, 0.9, 1.1, 0.3, -0.4};

  private final Random random;

  public RandomConvex(long seed) {
    random = new Random(seed);
  }

  public String model() {
    boolean maximize = random.nextBoolean();
    String goal = fill(maximize ? "C - 0.3*V" : "0.3*V - C", 2) + fill(" + A + #*p - #*q - #*r", 0);
    StringBuilder text = new StringBuilder(VARIABLES);
    text.append(
        switch (random.nextInt(3)) {
          case 0 ->
              "var z in -inf inf; row 2*z == " + goal + ";" + (maximize ? "max z;" : "min z;");
          case 1 -> "def d = " + goal + (maximize ? "; max 2*d;" : "; min 2*d;");
          default -> (maximize ? "max " : "min ") + goal + ";";
        });
    text.append(row(fill("V", 2), 1)).append(row(fill("C + A", 2), -1));
    text.append(
        row(
            fill(
                pick("A + #*p", "-#*p*q", "-p^2*q*r^0.5", "A/S", "#*x^2 + y^2 - #*q*r", "log(S)"),
                0),
            1));
    return text.toString();
  }

  /** Leaves a little slack at the interior point, and keeps the sign that makes a set convex. */
  private String row(String body, int sign) {
    double value = new Evaluator(TextModel.parse(VARIABLES + "min " + body), INTERIOR).objective(0);
    double limit = value + sign * 0.2 * Math.abs(value) + (body.contains("q*r") ? 0 : sign * 0.01);
    return body.contains("y^2 -") && limit > 0
        ? ""
        : "row " + body + (sign > 0 ? " <= " : " >= ") + (float) limit + ";";
  }

  /**
   * A is affine and S affine and positive. V is convex and N convex and positive. C is concave and
   * P concave and positive. # is a positive number.
   */
  private String fill(String template, int depth) {
    StringBuilder text = new StringBuilder();
    for (int k = 0; k < template.length(); k++) {
      char symbol = template.charAt(k);
      text.append(
          symbol == '#'
              ? random.nextInt(3, 16) / 10.0
              : Character.isUpperCase(symbol)
                  ? "(" + fill(expand(symbol, depth), depth - 1) + ")"
                  : symbol);
    }
    return text.toString();
  }

  private String expand(char symbol, int depth) {
    boolean leaf = depth < 0;
    return switch (symbol) {
      case 'A' -> pick("#*x - #*y", "#*y + 0.2", "#*p - #*x - 1", "x - #*q");
      case 'S' -> pick("p", "#*q", "#*r + 0.3", "p + #*q");
      case 'V' ->
          leaf
              ? "A"
              : pick(
                  "N",
                  "V + #*V",
                  "-C",
                  "log(exp(V) + #*exp(A))",
                  "log(1 + exp(V))",
                  "p*log(p/S)",
                  "#*r*log(r)",
                  "q*log(1 + exp(A/q))",
                  "x^2 + 0.7*x*y + y^2");
      case 'N' ->
          leaf
              ? "S"
              : pick(
                  "exp(0.2*V)",
                  "N^1.5",
                  "A^2 + #",
                  "sqrt(A^2 + N^2 + #)",
                  "#/P",
                  "P^-0.7",
                  "(A^2 + #)/P",
                  "cosh(0.5*A)",
                  "N^2/P^0.5",
                  "1/(P*P^0.5)",
                  "(N^3 + S^3)^(1/3)",
                  "r*exp(0.2*A/r)");
      case 'C' -> leaf ? "A" : pick("P", "log(P)", "C + #*C", "-V", "log(S*S^2)", "r*log(1 + S/r)");
      default ->
          leaf
              ? "S"
              : pick(
                  "sqrt(P)",
                  "P^0.3*S^0.5",
                  "log(1 + P)",
                  "1/(1/P + #/S)",
                  "p/(p + #)",
                  "(S*S*r)^(1/3)",
                  "P + S");
    };
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
