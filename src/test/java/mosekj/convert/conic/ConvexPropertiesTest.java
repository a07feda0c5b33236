package mosekj.convert.conic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.ToDoubleFunction;
import mosekj.convert.Converted;
import mosekj.convert.Infeasibility;
import mosekj.engine.Rig;
import mosekj.model.Evaluator;
import mosekj.model.Model;
import mosekj.task.Basis;
import mosekj.task.Effort;
import mosekj.task.Gap;
import mosekj.task.Result;
import mosekj.task.Status;
import mosekj.task.Stop;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Convex models go through MOSEK's library as cones, and come back with valid multipliers. */
class ConvexPropertiesTest {
  private static final double TOLERANCE = 1e-3;

  @Property(tries = 150, seed = "20261220", shrinking = ShrinkingMode.OFF)
  void compositionsMeetTheOptimalityConditions(@ForAll long seed) {
    String model = new RandomConvex(seed).model();
    try {
      assertOptimal(model);
    } catch (AssertionError | RuntimeException failure) {
      throw new AssertionError(model, failure);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "min t - x; row 3*x^2 + y^2 + 1 <= 2*t^2", "max x - 2*t - u; row t*u - x^2 >= 0.5",
            "min 2*t + u; row t*u + t >= 3",
        "max t + x; row (t + x)/(u + 1) == 0.4", "max x + y; row (x + 2*y)^3 <= 2; row x^2 <= 1",
            "min t + u; row exp(t + 2*u) >= 9",
        "max x + y; row sqrt(t + x^2 + y^2) <= 2", "min t + 2*u + r; row t*u/r^2 >= 2; row r >= 1"
      })
  void rowsThatBecameSetsKeepTheirDuals(String model) {
    assertOptimal("var x y in -9 9; var t u r in 0.1 9;" + model);
  }

  @Test
  void theApexOfAConeWrittenWithSquaresHasNoDual() {
    Converted converted =
        Converted.of("var x in -1 1; var t in 0 1; min t + 0.5*x; row x^2 <= t^2");
    double[] zero = new double[converted.task().variables().count()];
    double[] dual = new double[converted.task().constraints().count()];
    dual[0] = -0.75;
    Result apex =
        new Result(
            Status.OPTIMAL,
            Stop.FINISHED,
            zero,
            dual,
            zero,
            Basis.NONE,
            zero,
            zero,
            Gap.NONE,
            Effort.NONE,
            null);
    assertThat(converted.conversion().duals(apex)).isEmpty();
  }

  @Test
  void aNarrowedBoundNeverTakesTheDualOfItsRow() {
    // Only the row shows that x >= 0, which makes the cube convex; its dual is 1.
    Converted converted = Converted.of("var x in -inf inf; min x^3 + x; row exp(x) >= 1");
    Result result = Rig.MOSEK.solve(converted.task());
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(converted.conversion().duals(result)).isEmpty();
    assertThat(converted.conversion().reducedCosts(result)).isEmpty();
    assertOptimal("var x in -inf inf; min x^3 - 3*x; row exp(x) >= 1");
    assertOptimal("var x in -inf inf; min x^3 + x; row exp(x) >= 2");
  }

  static void assertOptimal(String text) {
    Converted converted = Converted.of(text);
    assertThat(converted.isConvex()).isTrue();
    Result result = Rig.MOSEK.solve(converted.task());
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    Model model = converted.model();
    double[] x = converted.conversion().primal(result);
    double[] y = converted.conversion().duals(result);
    double[] reduced = converted.conversion().reducedCosts(result);
    int sense = model.objectives().get(0).maximize() ? -1 : 1;
    assertThat(Infeasibility.ofModel(model, x)).isLessThan(1e-5);
    for (int i = 0; i < y.length; i++) {
      assertComplementary(
          sense * y[i],
          new Evaluator(model, x).row(i),
          model.rows().lower()[i],
          model.rows().upper()[i]);
    }
    for (int j = 0; j < x.length; j++) {
      assertComplementary(
          sense * reduced[j], x[j], model.columns().lower()[j], model.columns().upper()[j]);
      double residual = slope(model, x, j, at -> at.objective(0)) - reduced[j];
      double size = Math.max(1, Math.abs(reduced[j]));
      for (int i = 0; i < y.length; i++) {
        int row = i;
        double term = y[i] * slope(model, x, j, at -> at.row(row));
        residual -= term;
        size = Math.max(size, Math.abs(term));
      }
      assertThat(Math.abs(residual) / size)
          .as("stationarity in variable %d", j)
          .isLessThan(TOLERANCE);
    }
  }

  private static void assertComplementary(
      double multiplier, double value, double lower, double upper) {
    double slack = multiplier > 0 ? value - lower : upper - value;
    assertThat(Math.abs(multiplier) * Math.min(1, slack)).isLessThan(TOLERANCE);
  }

  private static double slope(
      Model model, double[] x, int variable, ToDoubleFunction<Evaluator> function) {
    double[] left = x.clone();
    double[] right = x.clone();
    left[variable] -= 1e-6;
    right[variable] += 1e-6;
    return (function.applyAsDouble(new Evaluator(model, right))
            - function.applyAsDouble(new Evaluator(model, left)))
        / 2e-6;
  }
}
