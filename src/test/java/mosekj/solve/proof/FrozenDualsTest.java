package mosekj.solve.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import mosekj.convert.TextModel;
import mosekj.model.Model;
import mosekj.model.Solution;
import mosekj.solve.SolverRig;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The duals of mip:basis, against the change of the optimum when a bound moves. */
class FrozenDualsTest {
  private static final int MODELS = Integer.getInteger("mosekj.models", 25);
  private static final double STEP = 1e-3;

  private static final List<String> TERMS =
      List.of(
          "k*X",
          "abs(X - N)",
          "-abs(X - Y - N)",
          "max(X, Y + N)",
          "min(X, 2*Y - N)",
          "less(X, N)",
          "piecewise(1, 0.7, 3, X)",
          "piecewise(2, 0.4, -1, 1.3, 2, X)",
          "if(X >= N, Y, 0.3*X)",
          "if(k >= 2, X, -Y)",
          "floor(X + N)",
          "count(X >= N, Y <= N)",
          "-(X - N)^2",
          "X");

  private static final List<String> CONDITIONS =
      List.of(
          "or(X <= N, Y >= N)",
          "implies(k >= 1, X + Y <= 2 + N, 1)",
          "or(X - Y >= N, k == 0)",
          "k >= 0");

  private static String filled(List<String> forms, Random random) {
    int first = random.nextInt(3);
    String text =
        forms
            .get(random.nextInt(forms.size()))
            .replace("X", "xyz".substring(first, first + 1))
            .replace("Y", "yzx".substring(first, first + 1));
    return Pattern.compile("N")
        .matcher(text)
        .replaceAll(match -> String.valueOf(0.2 + 1.5 * random.nextDouble()));
  }

  /** The rows imply the only upper bounds, so that big-Ms and segments are made from them. */
  private static Model model(Random random) {
    StringBuilder text =
        new StringBuilder("var x y z in -1 inf; int k in 0 3; max 0.1*x + 0.13*y + 0.17*z - 0.4*k");
    for (int term = 0; term < 3; term++) {
      text.append(" + ")
          .append(0.3 + random.nextDouble())
          .append("*(")
          .append(filled(TERMS, random))
          .append(")");
    }
    for (String row : List.of("1 0 0", "0 1.3 0", "0 0 0.8", "0.5 0.4 0.3 0.2")) {
      text.append("; linear ").append(row).append(" <= ").append(1.5 + 2 * random.nextDouble());
    }
    return TextModel.parse(text + "; logic " + filled(CONDITIONS, random));
  }

  private static double optimum(Model model, int row, double step) {
    double[] upper = model.rows().upper().clone();
    upper[row] += step;
    Model moved = model.withRows(model.rows().withBounds(model.rows().lower(), upper));
    Solution solution = new SolverRig("mip:gap=1e-9 mip:basis=1").solve(moved);
    assertThat(solution.code()).as(solution.message()).isZero();
    return Double.parseDouble(
        solution.message().lines().findFirst().orElseThrow().replaceAll(".*objective ", ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "acc:indle=0 acc:indge=0 acc:indeq=0"})
  void aDualIsTheRateOfChangeOfTheOptimum(String options) {
    Random random = new Random(Long.getLong("mosekj.seed", 13) + options.length());
    int compared = 0;
    for (int count = 0; count < MODELS; count++) {
      Model model = model(random);
      Solution solution = new SolverRig("mip:gap=1e-9 mip:basis=1 " + options).solve(model);
      assertThat(solution.dual()).as("model %d: %s", count, solution.message()).hasSize(4);
      int row = random.nextInt(4);
      double value = optimum(model, row, 0);
      double above = (optimum(model, row, STEP) - value) / STEP;
      double below = (value - optimum(model, row, -STEP)) / STEP;
      if (Math.abs(above - below) < 1e-2) {
        compared++;
        assertThat(solution.dual()[row])
            .as("model %d, row %d", count, row)
            .isCloseTo((above + below) / 2, within(1e-2));
      }
    }
    assertThat(compared).isGreaterThan(MODELS * 3 / 4);
  }
}
