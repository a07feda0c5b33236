package mosekj.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mosekj.convert.TextModel;
import mosekj.model.Evaluator;
import mosekj.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The value and the bound that a discrete solve reports are those of the user's objective. */
class StandingTest {
  private static final int ITEMS = 24;

  /** A knapsack of three rows, whose profit stands for P in the objective. */
  private static Model knapsack(String objective) {
    Random random = new Random(3);
    StringBuilder text = new StringBuilder("int");
    IntStream.range(0, ITEMS).forEach(j -> text.append(" x").append(j));
    text.append(" in 0 1; ").append(objective.replace("P", "(" + sum(random) + ")"));
    for (int i = 0; i < 3; i++) {
      text.append("; row ").append(sum(random)).append(" <= 700");
    }
    return TextModel.parse(text.toString());
  }

  private static String sum(Random random) {
    return IntStream.range(0, ITEMS)
        .mapToObj(j -> (40 + random.nextInt(60)) + "*x" + j)
        .collect(Collectors.joining(" + "));
  }

  @ParameterizedTest
  @CsvSource({
    "highs, max P + 5000, ''",
    "scip, max P + 5000, ''",
    "highs, min 5000 - P, ''",
    "scip, min 5000 - P, ''",
    "highs, max 1e-12 * P, Units:",
    "scip, max 1e-12 * P, Units:",
    "highs, max exp(P / 100), monotone",
    "scip, min 7 - exp(P / 100), monotone",
  })
  void theyEncloseTheOptimumAndComeCloseToIt(String engine, String objective, String way) {
    Model model = knapsack(objective);
    SolverRig rig = new SolverRig("tech:outlev_mp=1 tech:engine=" + engine);
    double best = new Evaluator(model, rig.solve(model).primal()).objective(0);
    double sign = model.objective(0).maximize() ? 1 : -1;
    List<Double> values = excesses(rig, 0, best, sign);
    List<Double> bounds = excesses(rig, 1, best, sign);

    assertThat(String.join("\n", rig.printed)).contains(way);
    assertThat(values).allMatch(excess -> excess < 1e-3).anyMatch(excess -> excess > -0.3);
    assertThat(bounds).allMatch(excess -> excess > -1e-3).anyMatch(excess -> excess < 0.5);
  }

  /** By what share each known value, or each bound, is better than the optimum. */
  private static List<Double> excesses(SolverRig rig, int place, double best, double sign) {
    return rig.standings.stream()
        .map(pair -> sign * (pair[place] - best) / Math.abs(best))
        .filter(Double::isFinite)
        .toList();
  }

  @Test
  void theSubproblemsOfARatioReportNone() {
    SolverRig rig = new SolverRig("tech:engine=highs tech:outlev_mp=1");

    assertThat(
            rig.solve(knapsack("var y in 1 inf; row y - x0 - x1 >= 2; max P / (3 + y + x2)"))
                .code())
        .isZero();
    assertThat(String.join("\n", rig.printed)).contains("Dinkelbach");
    assertThat(rig.standings).isEmpty();
  }
}
