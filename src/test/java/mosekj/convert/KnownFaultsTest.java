package mosekj.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import mosekj.task.ConeKind;
import mosekj.task.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Models on which other drivers have gone wrong. */
class KnownFaultsTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a coefficient enters a cone by its root | -2.8125 | var x y in 0 10; min 0.8*x^2 - 3*x + y; row sqrt(x^2 + y^2) <= 10
          the same, maximized | 2.8125 | var x y in 0 10; max 3*x - 0.8*x^2 - y; row sqrt(x^2 + y^2) <= 10
          two affine factors | -4 | var x in -9 9; var z in 2 2; min (x - 3)*(x - z - 5)
          a negative power decreases | 0.3191812 | var x in 1 3; var y in 11 15; min (x*y)^-0.3
          a base below 1 decreases | 0.25 | var x y in 0 2; min 0.5^max(x, y)
          repeated terms add up | -0.0833333 | var x in -9 9; var y in -9 9; min (x + y)^2 + 2*(x + y)^2 - x; linear 0 1 == 0
          a dense quadratic beside a cone | 0.75 | var x y in -9 9; min x^2 + x*y + y^2; row exp(-x) + exp(-y) <= 2*exp(-0.5)
          a hyperbola | 2.8284271 | var x y in 0 inf; min x + 2*y; row x*y >= 1
          an exponential as algebra | 1 | var x in 0 inf; min 2.718281828459045^x
          a sum of logarithms | -1.3862944 | var s t in 0 inf; max log(s) + log(t); linear 1 1 <= 1
          a cone written with squares | 0.7071068 | var x y in -inf inf; var t in 0 inf; min t; row x^2 + y^2 <= t^2; linear 1 1 == 1
          a squared risk bound | 0.9354143 | var x y s in 0 inf; min s; row 2*x^2 + x*y + y^2 <= s^2; linear 1 1 == 1
          a conflict of 1e-12 between bounds | 1 | var x in 1.000000000001 1; var y in 0 1; min abs(x) + y^2; logic or(x <= 1, y >= 1)
          an integer compared with a fraction | 1 | int b in 0 1; var x in 1 2; min if(b > 0.5, 0, 5*x) + b
          an if with a strict comparison | 8 | var s in 0 9; min if(s > 0, 7, 0) + s; row s >= 1
          implies with else | 0.0001 | int b in 0 1; var u in 0 5; min u + 1 - b; logic implies(b == 1, u >= 1e-4, u == 0)
          an unbounded semicontinuous variable | 3 | var s in 0 inf; min s; row s >= 1; logic or(s >= 3, s == 0)
          an equivalence at its edge | 70.0001 | int p in 0 0; var r in 50 90; min r; logic iff(p == 1, and(20 <= r, r <= 70))
          a flat piecewise-linear term | 16.35 | var x in 0 inf; min piecewise(32.7, 1, 0, 10000, 0, x); row x >= 0.5
          an SOS2 set that does not sum to 1 | 12 | var u v w in -2 7; max u - v + w; row u + w <= 12; row u <= 5; sos 2 v u w
          """)
  void hasItsOptimum(String fault, double optimum, String model) {
    Converted converted = Converted.of(model);
    assertThat(converted.isExact()).as(fault).isTrue();
    assertThat(converted.optimum()).isCloseTo(optimum, within(2e-6 * Math.max(5, optimum)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "int p q in 0 1; int k in 0 3; max k + p + q; logic or(max(p + q, k) <= 1, k == 0); logic or(count(p, q) <= 1, k >= 2)",
        "int s t u in 0 4; max if(s >= 2, 5, 0) + if(t >= 2, 4, 0) + if(u >= 2, 3, 0) + s + t + u; row count(s >= 2, t >= 2, u >= 2) <= 1",
        "int x y in 0 1; max x + y; logic implies(and(x == 0, y == 1), forall(), 1); logic x == 0; logic not(exists())",
        "int a in 5 7; int b in 1 3; int c d e in 0 2; max c - 2*d + e; logic implies(a > b, c == d, c == e)",
        "int x in -2 1; int y in 1 4; min x/y; logic or(x/y <= -0.6, y == 4)"
      })
  void matchesEnumeration(String model) {
    Converted.of(model).assertMatchesEnumeration();
    Converted.of(model, "acc:_all=0").assertMatchesEnumeration();
  }

  @Test
  void aPerspectiveNeedsTheSameDenominator() {
    String bounds = "var y u in 1 3; var z in -1 1; var x in 0 99; min x;";
    assertThat(Converted.of(bounds + "row y*exp(z/(2*y + u)) <= x").isExact()).isFalse();
    assertThat(Converted.of(bounds + "row y*exp(z/(2*y)) <= x").cones())
        .containsExactly(ConeKind.EXPONENTIAL);
  }

  @Test
  void aNormIsNotBelowANegativeNumber() {
    assertThat(
            Converted.of("var x y in -9 9; var t in -3 -3; row sqrt(x^2 + y^2) <= t")
                .solve()
                .status())
        .isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void aQuotientHasItsWholeRange() {
    Converted converted = Converted.of("var x in -2 1; var y in 1 4; min x/y");
    assertThat(converted.objectiveAt(converted.conversion().primal(converted.solve())))
        .isCloseTo(-2, within(1e-6));
  }

  @Test
  void aConditionThatBoundsDecideLeavesAPlainRow() {
    Converted converted =
        Converted.of(
            "int a in 5 7; int b in 1 3; var c d e in 0 2; logic implies(a > b, c == d, c == e)");
    assertThat(converted.task().constraints().count()).isEqualTo(1);
    assertThat(converted.task().variables().count()).isEqualTo(5);
  }

  @Test
  void bothOneWayAndTwoWayEncodingsCanBeHad() {
    String model = "var x y in 0 9; min x + y; row count(x >= 2, y >= 3) >= 1";
    assertThat(Converted.of(model).task().disjunctions().count()).isEqualTo(2);
    assertThat(Converted.of(model, "ctx2count=0").task().disjunctions().count()).isEqualTo(4);
  }
}
