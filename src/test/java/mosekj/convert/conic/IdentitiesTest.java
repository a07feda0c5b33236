package mosekj.convert.conic;

import static mosekj.convert.conic.ConicFormsTest.VARIABLES;
import static mosekj.convert.conic.ConicFormsTest.assertExact;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import mosekj.convert.Converted;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Functions that are convex by an identity, pinned as in {@link ConicFormsTest}. */
class IdentitiesTest {
  /** The information matrix [A C; C B] of the points (1, -0.8), (1, 0.3) and (1, 1.7). */
  private static String design(String form) {
    return form.replace("D", "(A*B - C^2)")
        .replace("A", "(p + q + r)")
        .replace("B", "(0.64*p + 0.09*q + 2.89*r)")
        .replace("C", "(-0.8*p + 0.3*q + 1.7*r)");
  }

  private static String withArgument(String form) {
    return form.replace("U", "(0.7*x - 0.4*y + 0.3)");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "log(1 - 1/(1 + exp(-U)))",
        "log(1 - exp(U)/(1 + exp(U)))",
        "log(1 - (1 + exp(U))^-1)",
        "log(1 - logistic(U))",
        "log10(2.5 - 2.5/(1 + 0.3*exp(-U)))",
        "log(1 - 1/(1 + 10^(U/4)))",
        "log(0.5 + 0.5*tanh(U/2))",
        "log((1 - tanh(U))/2)",
        "log(1 - exp(U)/(2*cosh(U)))",
        "log(1 - exp(x)/(exp(x) + exp(y)))",
        "log(1 - (exp(x) + exp(y))/(1 + exp(x) + exp(y)))",
        "log(logistic(U) - logistic(U)^2)",
        "log(logistic(U)^0.3*(1 - exp(U)/(1 + exp(U)))^0.7)",
        "log((1 - exp(x)/(1 + exp(x)))*(1 - exp(y)/(1 + exp(y)))*logistic(z))",
        "log(1/(1 + exp(U - 0.9)) - 1/(1 + exp(U + 0.4)))",
        "log(logistic(x + p) - logistic(x))",
        "log(1 - 1/(1 + exp(sqrt(p + 1) - x^2)))",
        "log(tanh(p))",
        "log(sinh(p))"
      })
  void logsOfFractionsOfExponentialsAreConcave(String form) {
    assertExact("max", withArgument(form), 2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "if(abs(U) <= 0.9, 0.5*U^2, 0.9*(abs(U) - 0.45))",
        "if(abs(U) > 0.9, 1.8*abs(U) - 0.81, U*U)",
        "if(U^2 < 0.81, U^2, 1.8*sqrt(U^2) - 0.81)",
        "if(U > 0.9, 1.8*U - 0.81, if(U < -0.5, -U - 0.25, U^2))",
        "if(and(-0.9 <= U, U <= 0.9), U^2, 1.8*abs(U) - 0.81)",
        "if(abs(U/1.3) <= 1, 0.5*(U/1.3)^2, abs(U)/1.3 - 0.5)",
        "min(abs(U), 0.9)*(abs(U) - min(abs(U), 0.9)/2)",
        "0.5*min(abs(U), 0.9)^2 + 0.9*max(abs(U) - 0.9, 0)",
        "0.5*min(abs(U), 0.9)^2 + 0.9*(abs(U) - min(abs(U), 0.9))",
        "U^2 - max(abs(U) - 0.9, 0)^2 + exp(z)",
        "U^2 - max(U - 0.9, 0)^2 - max(-U - 0.9, 0)^2",
        "min(U^2, max(1.8*abs(U) - 0.81, 0.81))",
        "if(abs(U) <= 0.9, abs(U), (U^2 + 0.81)/1.8)",
        "if(abs(U) <= 0.6, 0, (abs(U) - 0.6)^2)",
        "if(abs(U) <= 0.6, 0, abs(U) - 0.6)",
        "if(U >= 0, 0.8*U^2, 0.2*U^2)",
        "if(U >= 1, 0, if(U <= 0, 0.5 - U, 0.5*(1 - U)^2))",
        "(U > 0.2)*(U - 0.2)^2",
        "if(U <= 0, exp(U), 1 + U)",
        "if(U <= 0.4, 0, (U - 0.4)^1.5)",
        "if(U <= 1, U^2, U^3 - U + 1)",
        "if(U == 0, 0, U^2)",
        "exp(if(abs(U) <= 0.9, U^2, 1.8*abs(U) - 0.81)/4)",
        "max(U^2 - max(abs(U) - 0.9, 0)^2, z)"
      })
  void functionsWithBranchesAreConvexAsAWhole(String form) {
    assertExact("min", withArgument(form), 5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "if(U >= 1, log(U), U - 1)",
        "if(U <= 1.2, 2.4*U - U^2, 1.44)",
        "min(U, 1.2)*(2.4 - min(U, 1.2))",
        "log(max(U, 1)) + min(U, 1)",
        "if(U <= 1, 0.5 + 0.5*U, sqrt(U))"
      })
  void functionsWithBranchesAreConcaveAsAWhole(String form) {
    assertExact("max", withArgument(form), 5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x^3 + 9.3*x^2 - x",
        "p^3 - 0.6*p^2",
        "-0.4*x^3 + 3.7*x^2",
        "(x + 3.1)*(x + 4)*(x + 2.5)",
        "x*x*(x + 9.5)",
        "(U + 1)^3 - 0.5*U^3 + 2.2*U^2",
        "x^3 + 10*x^2 + x*y + y^2",
        "x^3 + 5*(x + y)^2 + 5*(x - y)^2",
        "x^4 - 2*x^3 + 1.6*x^2",
        "p^4 - 0.2*p^2",
        "exp((x^3 + 9.3*x^2)/50)",
        "x^4 + 0.8*x^2*y^2 + y^4",
        "x^4 + y^4 + z^4 + 0.5*(x^2*y^2 + y^2*z^2 + x^2*z^2)",
        "x^4 - x^2*n + n^2",
        "p*log(p + 2*q) + 2*q*log(p + 2*q)",
        "0.3*p*log(0.3/(0.3*p + 0.6*q))*-1 - 0.6*q*log(0.6/(0.3*p + 0.6*q))"
      })
  void termsAreConvexTogether(String form) {
    assertExact("min", withArgument(form), 3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-log(D)",
        "-log(0.3*A*B - 0.3*C*C)",
        "log(1/D)",
        "-log(1.21*p*q + 6.25*p*r + 1.96*q*r)",
        "-D^0.3",
        "1/D",
        "1/sqrt(D)",
        "1/(1.21*p*q + 6.25*p*r + 1.96*q*r)",
        "(A + B)/D",
        "A/D + 2*B/D",
        "(B - 2*0.6*C + 0.36*A)/D",
        "(2*B + C + 0.7*A)/D",
        "(A + B)/(1.21*p*q + 6.25*p*r + 1.96*q*r)",
        "(A + B + 0.5)/((A + 0.2)*(B + 0.3) - C^2)",
        "max(A/D, B/D)",
        "-log((p + 3)*(q + 3) - x^2)"
      })
  void functionsOfADeterminantAreConvex(String form) {
    assertExact("min", design(form), 2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "log(1 - 1/(1 + exp(-U)))",
        "-log(1.01 - 1/(1 + exp(-U)))",
        "-log(0.1 + 0.8*logistic(U))",
        "-log(1 - exp(x)/(1 + exp(x) + exp(y)))",
        "-log(1 - 1/(1 + exp(x*y)))",
        "-log(tanh(x)*tanh(y))",
        "if(abs(U) <= 0.9, 0.5*U^2, 0.9*abs(U) - 0.4)",
        "if(abs(U) <= 0.9, 0.5*U^2, 0.8*abs(U) - 0.315)",
        "if(abs(U) <= 0.9, 0.5*U^2, 0.9*abs(U + 0.01*z) - 0.405)",
        "if(abs(x) <= 0.9, 0.5*y^2, 0.9*abs(y) - 0.405)",
        "-if(abs(U) <= 0.9, 0.5*U^2, 0.9*abs(U) - 0.405)",
        "min(U^2, 0.81)",
        "min(U^2, 1.8*abs(U) - 0.81) - 0.01*U^2",
        "if(U <= 0, -U^2, U^2)",
        "if(U == 0.2, -1, U^2)",
        "if(and(U >= 0.2, U <= 0.2), -1, U^2)",
        "if((U - 0.2)^2 <= 0, -1, U^2)",
        "if(p <= 0.2, 0, 3 + p^2)",
        "if(p >= 5, 0, p^2)",
        "U^2 - 1.01*max(abs(U) - 0.9, 0)^2",
        "x^3 + 8.9*x^2",
        "p^3 - 0.61*p^2",
        "x^3 + 9.1*x^2 + x*y + y^2",
        "x^4 - 2*x^3 + 1.4*x^2",
        "x^4 - 0.8*x^2*y^2 + y^4",
        "x^4 + 7*x^2*y^2 + y^4",
        "x^4 - x^2*p + p^2",
        "p*log(p + 2*q) + 9*q*log(p + 2*q)",
        "log(D)",
        "-D^0.6",
        "-log(A*B + C^2)",
        "-log(x*y - z^2)",
        "1/(p*q - x^2)",
        "(p + q)/(p*q - x^2)",
        "1/(A*B - 1.01*C^2)",
        "(A + B + 3*C)/D",
        "(A - 0.1*B)/D",
        "(A + z)/D"
      })
  void nearMissesAreNotTakenForConvex(String form) {
    String model = VARIABLES + "min " + design(withArgument(form));
    assertThat(Converted.of(model, "cvt:plapprox:domain=1000").isConvex()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"1e-4, 0", "1.345, 1e7", "2.5e4, -3", "0.013, 731.7"})
  void huberHasAnyThresholdAndShift(double threshold, double shift) {
    String huber =
        "if(abs(U) <= T, U^2/(2*T), abs(U) - T/2)"
            .replace("U", "(1.7*x - " + shift + ")")
            .replace("T", Double.toString(threshold));
    assertThat(Converted.of("var x in -inf inf; min " + huber).isConvex()).isTrue();
    String broken = huber.replace("/2)", "/2.001)");
    assertThat(Converted.of("var x in -1e7 1e7; min " + broken).isConvex()).isFalse();
  }

  @Test
  void equalitiesThatDefineTheEntriesProveADeterminantsSign() {
    String model =
        "var v w in 0 1; var a b c in -inf inf; min (a + b)/(a*b - c^2); linear 1 1 -1 == 0;"
            + " linear 4 1 0 -1 == 0;";
    assertThat(Converted.of(model + "linear 2 -1 0 0 -1 == 0").optimum())
        .isCloseTo(7 / 9.0, within(1e-5));
    assertThat(
            Converted.of(model + "linear 2.1 -1 0 0 -1 == 0", "cvt:plapprox:domain=1000")
                .isConvex())
        .isFalse();
  }

  @Test
  void aGuardAtTheEdgeOfTheDomainIsDropped() {
    Converted converted = Converted.of("var x in 0 inf; min if(x > 0, x*log(x), 0)");
    assertThat(converted.isConvex()).isTrue();
    assertThat(converted.optimum()).isCloseTo(-1 / Math.E, within(1e-6));
  }

  @Test
  void manyTermsInOneVariableJoinInPairs() {
    StringBuilder sum = new StringBuilder("0");
    for (int k = 0; k < 300; k++) {
      sum.append(" + U^2 - max(abs(U) - 0.9, 0)^2".replace("U", "(x - " + 0.037 * k + ")"));
    }
    assertThat(Converted.of("var x in -inf inf; min " + sum).isConvex()).isTrue();
  }

  @Test
  void termsJoinBesideOneThatIsNotConvex() {
    Converted converted =
        Converted.of(VARIABLES + "min x^2 - max(abs(x) - 0.9, 0)^2 - x - abs(y - 1)");
    assertThat(converted.isExact()).isTrue();
    assertThat(converted.optimum()).isCloseTo(-4.25, within(1e-5));
  }
}
