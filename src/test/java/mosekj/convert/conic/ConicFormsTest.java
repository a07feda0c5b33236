package mosekj.convert.conic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import mosekj.convert.Converted;
import mosekj.convert.Infeasibility;
import mosekj.task.ConeKind;
import mosekj.task.Result;
import mosekj.task.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each form is pinned at random arguments, and the task's optimum compared with the evaluator. */
class ConicFormsTest {
  /** Positive, of either sign, negative, and binary. */
  static final String VARIABLES =
      "var p q r in 0.2 5; var x y z in -3 3; var n m in -4 -0.3; int b in 0 1;";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.7*abs(0.6*x - y + 0.4)",
        "max(1.2*x, y - 1, 0.3*exp(z))",
        "less(x, 0.5*y)",
        "piecewise(-2, -1, 0.5, 1.5, 3, x)",
        "1.3*(x - 0.7*y)^2 + 0.4*z*z",
        "2*x^2 + 1.1*x*y + y*y + exp(z)",
        "(x - 3)*(x - z - 5) + z^2",
        "(x + y)^2 - 0.5*x^2 + 3*y^2",
        "max(x, 0)^2",
        "((x - 1)^2 + y^2)^2",
        "(x^2 + x*y + y^2)^2",
        "1.4*sqrt(2*(x - 1)^2 + 0.7*y^2 + 0.3)",
        "(3*x*x + x*y + 2*y^2 - x + 4)^0.5",
        "sqrt(x^2 + 2*x*y + y^2)",
        "sqrt(exp(x) + y^4 + 2)",
        "(x^2 + y^2)^0.75",
        "(x^2 + x*y + y^2 + 1)^0.8",
        "0.8*(x - 1)^2/(p + 2*q)",
        "x*x*p^-1",
        "(x^2 + x*y + 2*y^2)/p",
        "x^2/p + x*y/p + y^2/p",
        "-x^2/n",
        "(x^2 + x)/(x + 4)",
        "2.5/(0.5*p + q)",
        "-1.5/n",
        "1.2*p/(7 - p)",
        "(p/(7 - p))^2",
        "(2*p + 3)/(p + 0.5)",
        "1/sqrt(p)",
        "0.7*(x - 1)^4",
        "abs(x - 0.3*y)^1.7",
        "2*p^3",
        "-n^3",
        "p^2.4",
        "1.5*p^-1.4",
        "n^-2",
        "-n^-3",
        "abs(x)^3/(p^0.5*q)",
        "p^3/q^2",
        "2/(p*q)",
        "1/(n*m)",
        "p^-0.5*q^-2",
        "(p*q)^-0.3",
        "exp(x)/p",
        "1/log(p + 1)",
        "(abs(x)^3 + 2*abs(y - 1)^3 + p^3)^(1/3)",
        "(x^4 + y^4)^0.25",
        "(p^1.5 + 3*q^1.5)^(2/3)",
        "2.2*exp(0.5*x - y)",
        "0.5^x",
        "3*2^(x + y)",
        "exp(0.3*x^2 + y)",
        "exp(x)*exp(0.5*y)",
        "0.5^min(x, y)",
        "-log(p)*1.5",
        "log(1/p)",
        "0.7*p*log(p)",
        "(p + q)*log(2*p + 2*q)",
        "p*log(p/q)",
        "log(3*p/q)*p",
        "p*(log(p) - log(q))",
        "2*p*log(p) - 2*p*log(q)",
        "p*(log(p) - 1)",
        "p*log(1 + p/q)",
        "n*log(m/n)",
        "1.6*p*exp(x/p)",
        "(p + q)*exp(0.9*x/(2*p + 2*q))",
        "-n*exp(x/n)",
        "log(2*exp(x) + exp(y - z) + 3)",
        "log(1 + exp(-1.2*x))",
        "-log(logistic(x))",
        "-log(exp(x)/(1 + exp(x)))",
        "p*log(1 + exp(x/p))",
        "log(1 + 1/p)",
        "log((p + 1)/p)",
        "0.9*p*exp(p)",
        "cosh(0.7*x - y)",
        "cosh(0.2*x^2)",
        "log(cosh(x + 0.5))",
        "(1 + exp(x))*(1 + exp(y))",
        "p*(p^2 + 1)",
        "p*sqrt((x/p)^2 + 1)",
        "p*(x/p - 1)^2",
        "p*abs(x/p - 1)^1.5",
        "p*max(x/p, 1)",
        "(b + 0.1)*((x/(b + 0.1))^2 - 3*x/(b + 0.1) + 2*b)",
        "(q/(0.1 + 0.9*b) - 1.2*log(1 + p/(0.1 + 0.9*b)))*(0.1 + 0.9*b)",
        "(b + 0.1)*((2 - x/(b + 0.1))^2 - 4*b - 1)",
        "(p*exp(0.2*x/p))^1.5",
        "x*x*abs(x)^0.85",
        "signpow(p, 1.5)"
      })
  void convexFormsAreExact(String form) {
    assertExact("min", form, 2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "min(x, 2 - y, sqrt(p))",
        "piecewise(3, 0.5, 1, 2, -1, x)",
        "1.3*sqrt(2*p + 1)",
        "sqrt(p*q)",
        "sqrt(n*m)",
        "sqrt(-n)",
        "sqrt(30 - 1.2*x^2 - x*y - y^2)",
        "sqrt((p + 4)^2 - x^2)",
        "sqrt((p + 3)*(q + 3) - x^2)",
        "1/n",
        "1.4*p/(p + 1.2)",
        "p/(0.5*p + 1)",
        "sqrt(p/(p + 1))",
        "log(p/(p + 1))",
        "p*q/(p + q)",
        "2*p*q/(3*p + q)",
        "3/(1/p + 0.8/q + 1/r)",
        "n^3",
        "p^0.3",
        "2*p^0.3*q^0.45",
        "p^0.4*q^0.6",
        "(p*q*r)^(1/3)",
        "exp(0.3*log(p) + 0.5*log(q))",
        "(sqrt(p) + 2*sqrt(q))^2",
        "(p^0.3 + q^0.3)^(1/0.3)",
        "(p^-2 + 3*q^-2)^-0.5",
        "log(p + 2*q)",
        "2*log10(p)",
        "log(2*p*q^2)",
        "log(n*m)",
        "log(p + sqrt(q))",
        "q*log(1 + 0.4*p/q)",
        "q*sqrt(1 + p/q)",
        "log(1 - exp(n))",
        "acosh(p + 1)",
        "log(10 - x^2)",
        "sqrt(log(p + 1))",
        "p*(3 - p)",
        "(p/(p + 1))^0.3*sqrt(q)",
        "sqrt(p*q/(p + q))",
        "log(r*p/(p + 1))",
        "(1/p + 1/q)^-0.4*sqrt(r)"
      })
  void concaveFormsAreExact(String form) {
    assertExact("max", form, 2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x^3",
        "sqrt(p)",
        "log(p)",
        "-exp(x)",
        "1/n",
        "p*q",
        "p^2/q^1.5",
        "-p^0.8*q^0.7",
        "-sqrt(x*y + 10)",
        "p*exp(x/(p + q))",
        "x*exp(x)",
        "(x^2 - 4)^2",
        "sqrt(x^2 - y^2 + 10)",
        "sqrt(x^2 + 3*x*y + y^2 + 30)",
        "(p + 1)*log(p)",
        "q*log(p/q)",
        "p/(q + 1)",
        "(p + 2*q)/(p + 0.8*q + 0.5*r)",
        "p*(q + r)/(p + 0.8*q + r)^2",
        "exp(-x^2)",
        "log(p + exp(x))",
        "x^2 + 3*x*y + y^2",
        "-sqrt(p*q*r)"
      })
  void nearMissesAreNotTakenForConvex(String form) {
    assertThat(Converted.of(VARIABLES + "min " + form).isExact()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.1*x^2 + 0.5*y^2 <= 0.9*p^2",
        "(x - 1)^2 + y^2 <= (p + 0.5*q)^2",
        "x^2 + 1 <= n^2",
        "p*q >= 1.2*x^2 + 0.6",
        "n*m >= 2",
        "p*n <= -3",
        "p^2*q*sqrt(r) >= 9",
        "p*q^2 >= abs(x)^4",
        "x^2 + x*y + y^2 <= p^2",
        "p*q + p >= 7",
        "x^2 + y^2 <= p^2 + 2*p*q + q^2",
        "(p + x)/(q + 1) <= 0.8",
        "x/n >= 0.3",
        "p*q/r^2 >= 1",
        "log(p + q) <= 1.5",
        "exp(x + y) >= 2",
        "(x + y)^3 <= 2",
        "sqrt(p + x^2) <= 2.2",
        "x^2 <= b*p",
        "p^0.2*q^0.1*r^0.3*(-n)^0.1*(b + 1)^0.2 >= 2",
        "x^2 <= p*q - x*q"
      })
  void convexSetsAreExact(String row) {
    Converted converted =
        Converted.of(
            VARIABLES + (row.endsWith("x*q") ? "linear 1 0 0 -1 >= 0;" : "") + "row " + row);
    assertThat(converted.isConvex()).as(converted.conversion().report().toString()).isTrue();
    Random random = new Random(row.hashCode());
    int inside = 0;
    int outside = 0;
    for (int sample = 0; sample < 100_000 && (inside < 2 || outside < 2); sample++) {
      double[] point = converted.randomPoint(random);
      double violation = Infeasibility.ofModel(converted.model(), point);
      if (violation == 0 && inside++ < 20) {
        converted.assertStartIsComplete(point);
      } else if (violation > 0.01 && outside++ < 3) {
        assertThat(converted.solvePinned(point).status()).isEqualTo(Status.INFEASIBLE);
      }
    }
    assertThat(inside).as("samples inside the set").isGreaterThanOrEqualTo(2);
    assertThat(outside).as("samples outside the set").isGreaterThanOrEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x^2 + 1 <= y^2",
        "x*y >= 1",
        "p*q <= 3",
        "x^2 + y^2 >= p^2",
        "x^2 <= p^2 + q^2 - 9",
        "x^2 + y^2 == p^2"
      })
  void setsWithTwoSheetsOrTheWrongSenseAreNotCones(String row) {
    assertThat(Converted.of(VARIABLES + "row " + row).isConvex()).isFalse();
  }

  @Test
  void spellingMakesNoDifference() {
    List<String> spellings =
        List.of(
            "x^2/p + sqrt(q)^-1",
            "x*x*p^-1 + 1/q^0.5",
            "(1/p)*x*x + q^-0.5",
            "x*(x/p) + sqrt(1/q)",
            "abs(x)^2/p + sqrt(q)/q");
    assertThat(
            spellings.stream()
                .map(form -> Converted.of(VARIABLES + "min " + form).shape())
                .distinct())
        .hasSize(1);
  }

  @Test
  void eachKindOfConeIsUsed() {
    Converted converted =
        Converted.of(VARIABLES + "min sqrt(x^2 + y^2) + 1/p + exp(x) + p^1.5 - (p*q*r)^(1/3)");
    assertThat(converted.cones()).containsExactlyInAnyOrder(ConeKind.values());
  }

  @Test
  void linearRowsProveSigns() {
    String free = "var x y in -inf inf; min 1/(2*x - 2*y) + x - y;";
    assertThat(Converted.of(free + "linear 1 -1 >= 0.1").optimum())
        .isCloseTo(Math.sqrt(2), within(1e-5));
    assertThat(
            Converted.of("var x in -inf inf; var y in 1 2; linear 1 -1 >= 0; min x^3").isConvex())
        .isTrue();
    assertThat(Converted.of("var x y in -9 9; min 1/(2*x - 2*y)").isConvex()).isFalse();
  }

  @Test
  void rootsAndLogarithmsKeepTheirDomains() {
    assertThat(Converted.of("var x in -5 5; min x^1.5 + 3*x").optimum()).isCloseTo(0, within(1e-5));
    assertThat(Converted.of("var x in -5 5; min sqrt(x)*sqrt(x)").optimum())
        .isCloseTo(0, within(1e-5));
    assertThat(Converted.of("var x in -5 5; min x; row sqrt(x) <= 2").optimum())
        .isCloseTo(0, within(1e-5));
    assertThat(Converted.of("var x in -inf inf; min x*log(x)").optimum())
        .isCloseTo(-1 / Math.E, within(1e-5));
    assertThat(Converted.of("var x z in -9 9; min z + 0.1*x; row z <= sqrt(x)").optimum())
        .isCloseTo(-9, within(1e-5));
  }

  static void assertExact(String sense, String form, int points) {
    Converted converted = Converted.of(VARIABLES + sense + " 1.3*(" + form + ") - 0.7");
    assertThat(converted.isConvex()).as(converted.conversion().report().toString()).isTrue();
    Random random = new Random(form.hashCode());
    for (int trial = 0; trial < points; trial++) {
      double[] point = converted.randomPoint(random);
      double value = converted.objectiveAt(point);
      converted.assertStartIsComplete(point);
      Result result = converted.solvePinned(point);
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(Infeasibility.objective(converted.task(), result.primal()))
          .isCloseTo(value, within(1e-4 * Math.max(1, Math.abs(value))));
    }
  }
}
