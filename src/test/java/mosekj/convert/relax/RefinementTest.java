package mosekj.convert.relax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import mosekj.task.Result;
import mosekj.task.Status;
import mosekj.task.Task;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Solving and refining in turn closes in on the optimum, from below. */
class RefinementTest {
  private static final int MOST_ROUNDS = 25;
  private static final int GRID = 20_000;

  /** The relaxation in which the bound came within 0.1% of an optimum that it never passed. */
  private static Task closeIn(Factored factored, double optimum) {
    double size = Math.max(1, Math.abs(optimum));
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Task task = factored.relaxation().task();
      Result result = Factored.solve(task);
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      double bound = task.goal().value(result.primal());
      assertThat(bound).isLessThan(optimum + 1e-5 * size);
      if (bound > optimum - 1e-3 * size) {
        return task;
      }
      assertThat(factored.partition().refine(factored.bounds(), result.primal(), 1e-7))
          .as("a refinement at the bound %s", bound)
          .isTrue();
    }
    throw new AssertionError("the gap is still open");
  }

  /** The least value on a grid of x, where y is 1.7 - x. */
  private static double leastOnGrid(Factored factored, double lower, double upper) {
    return IntStream.rangeClosed(0, GRID)
        .mapToDouble(k -> lower + (upper - lower) * k / GRID)
        .map(x -> factored.objectiveAt(new double[] {x, 1.7 - x}))
        .filter(Double::isFinite)
        .min()
        .orElseThrow();
  }

  private static long binaries(Task task) {
    boolean[] integer = task.variables().integer();
    return IntStream.range(0, integer.length).filter(j -> integer[j]).count();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x*sin(2.3*x) + 0.1*y^2        | -3.1 | 4.7
          sin(7.1*x) + cos(2.9*y)       | -3.1 | 4.7
          3.3*sqrt(x) + (y - 0.1)^4     | 0    | 2.9
          x^3 + 2.1*y^2                 | -2.2 | 1.9
          -x*y + 0.37*x                 | -1.3 | 5.2
          x/(y + 4.1) + exp(y)*x^2      | -1.3 | 2.2
          -1/x^2 + 30*sin(y)            | 0.21 | 3.3
          tanh(3*x)*y + atan(x*y)       | -2.4 | 2.1
          x*log(x) - y*log(y + 1)       | 0    | 1.6
          x*log(x/(x + 0.3*y)) - 0.2*y^2 | 0.01 | 1.6
          """)
  void theBoundRisesToTheOptimum(String objective, double lower, double upper) {
    String text =
        "var x in %s %s; var y in %s %s; min %s; row x + y == 1.7"
            .formatted(lower, upper, 1.7 - upper, 1.7 - lower, objective);
    Factored factored = Factored.of(text, Factored.LINEAR);
    assertThat(binaries(factored.relaxation().task())).isZero();
    closeIn(factored, leastOnGrid(factored, lower, upper));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "var x in 0 30; min sinh(x) - 7.3*x",
        "var x in -inf inf; min x^4 - 2.1*x^3 + 3.3*x^2 - 9*x",
        "var x in -inf inf; min exp(x) + exp(-1.3*x) - 2*x",
        "var x in 0 700; min cosh(x) - 40*x",
        "var x in 0 9; min 1.3*x - log(x)",
        "var x in 0 9; min 4.1*x - sqrt(x)",
        "var x in 0 3; min x*log(x) + 0.4*x"
      })
  void aConvexFunctionGetsOnlyTangents(String text) {
    Factored factored = Factored.of(text, Factored.LINEAR);
    assertThat(binaries(closeIn(factored, leastOnGrid(factored, 0, 9)))).isZero();
  }

  @Test
  void aDisjunctionClosesInWithoutABound() {
    Factored factored =
        Factored.of("var x y in 0 inf; min 10*sqrt(x) + y^2; row x + y >= 9", Factored.EVERYTHING);
    Task task = closeIn(factored, 10 * Math.sqrt(8.1216) + Math.pow(0.8784, 2));
    assertThat(task.disjunctions().count()).isPositive();
  }

  @Test
  void productsShareTheBinariesOfTheirCommonFactor() {
    String variables = "var q in 0 1; var a b c in 0 10; min ";
    Factored one = Factored.of(variables + "q*a", Factored.LINEAR);
    Factored three = Factored.of(variables + "a*q + b*q + c*q", Factored.LINEAR);
    for (Factored factored : new Factored[] {one, three}) {
      double[] point = factored.complete(0.5, 5, 5, 5);
      factored.factorable().terms().forEach(term -> point[term.result()] = 0);
      assertThat(factored.partition().refine(factored.bounds(), point, 1e-6)).isTrue();
    }
    assertThat(binaries(three.relaxation().task()))
        .isPositive()
        .isEqualTo(binaries(one.relaxation().task()));
  }

  /** The flows p·f and q·f sum to f, which their two envelopes alone do not show. */
  @Test
  void aRowTimesAFactorTiesProductsTogether() {
    Factored factored =
        Factored.of(
            "var p q in 0 1; var f in 0 7.3; max p*f + q*f - 0.9*f; row p + q == 1",
            Factored.LINEAR);
    Task task = factored.relaxation().task();
    assertThat(task.goal().value(Factored.solve(task).primal())).isCloseTo(0.73, within(1e-7));
  }

  @Test
  void aWideIntegerFactorOfAnInexactModelNeedsNoDigits() {
    Factored factored =
        Factored.of(
            "int k in 1 200; var x in 0 3; min sin(x) + 0.01*(k*x - 31.7)^2 + 0.001*k",
            Factored.EVERYTHING);
    assertThat(binaries(factored.relaxation().task())).isEqualTo(1);
    closeIn(factored, Math.sin(3) + 0.01 * 1.3 * 1.3 + 0.011);
  }

  @Test
  void aTermThatHoldsIsLeftAlone() {
    Factored factored = Factored.of("var x y in -2 3; min x*y + sin(x)", Factored.LINEAR);
    double[] point = factored.complete(0.3, 1.1);
    assertThat(factored.partition().refine(factored.bounds(), point, 1e-9)).isFalse();
    factored.factorable().terms().forEach(term -> point[term.result()] += 0.5);
    assertThat(factored.partition().refine(factored.bounds(), point, 1e-9)).isFalse();
  }

  @Test
  void aStandInTakesThePlaceOfMissingBoundsOnly() {
    Factored factored =
        Factored.of("var x in 0 4e8; var y in -5 inf; min sqrt(x) + x*y", Factored.EVERYTHING);
    var boxed = factored.factorable().withStandIns(factored.bounds(), 100);
    assertThat(boxed.upper()[0]).isEqualTo(4e8);
    assertThat(boxed.lower()[1]).isEqualTo(-5);
    assertThat(boxed.upper()[1]).isCloseTo(100, within(1e-9));
    assertThat(factored.factorable().lacksBounds(factored.bounds())).isTrue();
    assertThat(factored.factorable().lacksBounds(boxed)).isFalse();
  }
}
