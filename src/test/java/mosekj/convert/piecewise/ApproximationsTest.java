package mosekj.convert.piecewise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import mosekj.convert.ConversionException;
import mosekj.convert.Converted;
import mosekj.convert.Infeasibility;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ApproximationsTest {
  private static final String VARIABLES = "var x y in -3 4; var p in 0.1 50; var u in -0.9 0.9;";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sin(3*x)", "cos(x)", "tan(u)", "asin(u)", "acos(u)", "atan(x)", "atanh(u)", "sinh(x)",
            "-cosh(x)", "tanh(x)",
        "asinh(x)", "acosh(p + 1)", "logistic(x)", "signpow(x, 1.5)", "sqrt(p)", "log(p)",
            "-exp(x)", "x^3", "-1/p", "1/x",
        "x*sin(2*x)", "exp(-x^2)", "x/(1 + x^2)", "-(u + 0.9)*log(u + 0.9)", "x*p", "-x*y"
      })
  void staysWithinTheTolerance(String form) {
    Random random = new Random(form.hashCode());
    for (double tolerance : new double[] {0.01, 0.001}) {
      Converted converted =
          Converted.of(
              VARIABLES + "min " + form,
              "cvt:plapprox:domain=100 cvt:plapprox:reltol=" + tolerance);
      assertThat(converted.conversion().approximations())
          .singleElement()
          .asString()
          .contains("objective _sobj[1]");
      for (int trial = 0; trial < 3; trial++) {
        double[] point = converted.randomPoint(random);
        double value = converted.objectiveAt(point);
        assertThat(Infeasibility.objective(converted.task(), converted.solvePinned(point).primal()))
            .isCloseTo(value, within(tolerance * Math.max(1, Math.abs(value))));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"min x/p", "max x/p", "max (p - 0.1)*(x + 3)"})
  void aSmallFactorDoesNotMagnifyTheError(String objective) {
    Converted converted = Converted.of(VARIABLES + objective);
    double[] point = {0.013, 0.1, 0.1007, 0};
    assertThat(Infeasibility.objective(converted.task(), converted.solvePinned(point).primal()))
        .isCloseTo(converted.objectiveAt(point), within(0.01));
  }

  @Test
  void aCompositionIsApproximatedPartByPart() {
    Converted converted =
        Converted.of(VARIABLES + "min atan2(x, p) + p^u + (x*y)^2", "cvt:plapprox:reltol=1e-3");
    double[] point = {1.3, -0.8, 2.5, 0.4};
    assertThat(Infeasibility.objective(converted.task(), converted.solvePinned(point).primal()))
        .isCloseTo(converted.objectiveAt(point), within(0.02));
  }

  @Test
  void theDomainBoundsArgumentAndValue() {
    Converted argument = Converted.of("var x in 0 inf; max atan(x)", "cvt:plapprox:domain=20");
    assertThat(argument.solve().primal()[0]).isCloseTo(20, within(1e-6));
    assertThat(argument.conversion().approximations())
        .last()
        .asString()
        .contains("cut to cvt:plapprox:domain");
    assertThat(
            Converted.of("var x in 0 inf; max exp(x)", "cvt:plapprox:domain=20")
                .solve()
                .primal()[0])
        .isCloseTo(Math.log(20), within(1e-5));
    assertThat(
            Converted.of("var x y in 0 inf; max x*y", "cvt:plapprox:domain=20").solve().primal()[1])
        .isCloseTo(20, within(1e-6));
  }

  @Test
  void nonlinearRowsSupplyMissingBounds() {
    Converted converted = Converted.of("var x y in -inf inf; max x*y; row x^2 + y^2 <= 8");
    assertThat(converted.objectiveAt(converted.conversion().primal(converted.solve())))
        .isCloseTo(4, within(0.02));
  }

  @Test
  void aConvexRowThatTheEngineCannotTakeIsNotCalledNonconvex() {
    assertThatThrownBy(
            () ->
                Converted.of(
                    "var x y in -inf inf; max x; row x^2 + x*y + y^2 <= 3", "tech:engine=highs"))
        .hasMessageContaining("tech:engine=auto")
        .hasMessageNotContaining("not convex");
  }

  @Test
  void aFixedFactorIsANumber() {
    assertThat(Converted.of("var x in -inf inf; var y in 3 3; min x^2 + x*y*y").optimum())
        .isCloseTo(-20.25, within(1e-6));
  }

  @Test
  void helperColumnsOfAnApproximationHaveStartValues() {
    Converted converted = Converted.of(VARIABLES + "min sin(x) + x*p; row y^3 <= 20");
    double[] start = converted.conversion().completeStart(new double[] {1.3, -0.8, 2.5, 0.4});
    assertThat(Infeasibility.ofTask(converted.task(), start)).isLessThan(0.011);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          var x in 0 inf; var y in -1 1; row x*y >= x - 1 + y | row _scon[1]      | Give x an upper bound
          var x in -inf inf; min sin(x)                      | objective _sobj[1] | Give x lower and upper bounds
          var x v in -inf inf; row v == call(f, x) | _scon[1] | imported function f
          var x in 0 9; min tan(x)                           | tan(x)             | pole
          var x in 0 inf; logic x*call(gsl_erf, x) <= 1          | _slogcon[1]        | imported function gsl_erf
          var x in 0 9; min if_string(x > 1, x, 2)           | _sobj[1]           | string expression
          var x in 0 9; min precision(x, 2)                  | precision(x)       | Use round
          var x in 0 9; int d in 0 2; min round(x, d)        | round              | Make it a constant
          var x y in -1 1; min atan2(y, x)                   | atan2              | Bound x above 0
          var x in 0 9; row x + log(0 - 1) <= 1              | _scon[1]           | undefined
          """)
  void aRefusalNamesThePlaceAndTheRemedy(String model, String place, String remedy) {
    assertThatThrownBy(() -> Converted.of(model))
        .isInstanceOf(ConversionException.class)
        .hasMessageContainingAll(place, remedy)
        .hasMessageNotContaining("approximat");
  }

  @ParameterizedTest
  @ValueSource(strings = {"sin(x)", "x*y"})
  void aTinyToleranceStopsAtAStatedLimit(String form) {
    assertThatThrownBy(() -> Converted.of(VARIABLES + "min " + form, "cvt:plapprox:reltol=1e-14"))
        .hasMessageContainingAll("limit of", "cvt:plapprox:reltol");
  }

  @Test
  void theDomainLeavesTheModelsOwnBoundsAlone() {
    Converted converted =
        Converted.of("var x in 0 4e4; max sqrt(x)*sqrt(x + 1)", "cvt:plapprox:domain=20");
    assertThat(converted.solve().primal()[0]).isGreaterThan(3.9e4);
    assertThat(converted.conversion().approximations()).noneMatch(text -> text.contains("domain"));
  }

  /** Each function has few pieces, but all of them share their argument's. */
  @Test
  void theLimitOnColumnsCountsSharedPieces() {
    StringBuilder text = new StringBuilder("var x in 0 2000; var y in -9 9; min y + sin(x)");
    for (int k = 1; k <= 700; k++) {
      text.append("; row y >= atan(x + ").append(k).append(")");
    }
    assertThatThrownBy(() -> Converted.of(text.toString()))
        .hasMessageContaining("limit of 2000000 columns");
  }
}
