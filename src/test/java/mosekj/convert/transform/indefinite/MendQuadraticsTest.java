package mosekj.convert.transform.indefinite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.EnumSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mosekj.convert.Infeasibility;
import mosekj.convert.TextModel;
import mosekj.convert.transform.Problem;
import mosekj.convert.transform.Stage;
import mosekj.model.Evaluator;
import mosekj.model.Model;
import mosekj.model.Solution;
import mosekj.option.Options;
import mosekj.solve.SolverRig;
import mosekj.task.Feature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MendQuadraticsTest {
  private static final String MEND = "mend nearly convex quadratics";

  /** (x + 2y)² + z², but for a correlation of 1.00002. */
  private static final String RISK = "def q = x^2 + 4.00008*x*y + 4*y^2 + z^2;";

  private static final String WEIGHTS = "var x y z in 0 1;" + RISK + "linear 1 1 1 == 1;";

  private static double objective(Model model, Solution solution) {
    return new Evaluator(model, solution.primal()).objective(0);
  }

  private static double numberAfter(String words, Solution solution) {
    Matcher matcher = Pattern.compile(words + " ([-+.e\\d]*\\d)").matcher(solution.message());
    assertThat(matcher.find()).as(solution.message()).isTrue();
    return Double.parseDouble(matcher.group(1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          highs    | 0.5       | min q
          scip     | 0.5       | min q
          clarabel | 0.5       | min q
          clarabel | -0.5      | max -q
          clarabel | 0.7071068 | min sqrt(q)
          scip     | 0.7071068 | min sqrt(q)
          clarabel | 0.8       | max z; row q <= 0.68
          scip     | 0.8       | max z; row q <= 0.68
          clarabel | 0.8       | max z; row sqrt(q) <= sqrt(0.68)
          clarabel | 0.8       | max z; row q - 0.5*z == 0.28
          clarabel | 0.5       | var v in -inf inf; min v; row v == q
          clarabel | 0.7071068 | var t in 0 inf; min t; row q <= t^2
          clarabel | 0.25      | var t in 1 2; min q/t
          clarabel | 0.6666667 | max 1/(1 + q)
          auto     | 1.4142136 | max (x + y + z)/sqrt(q)
          auto     | 1.2727922 | int b in 0 1; max (1 - 0.1*b)/sqrt(q); row z <= b
          auto     | 0.6       | int b in 0 1; min q + 0.1*b; row z <= b
          auto     | 0.7       | int b in 0 1; max z - 0.1*b; row z <= b; row q <= 0.68
          """)
  void solvesAsTheConvexModel(String engine, double optimum, String text) {
    Model model = TextModel.parse(WEIGHTS + text);
    SolverRig rig = new SolverRig("tech:outlev_mp=1 tech:engine=" + engine);
    Solution solution = rig.solve(model);
    assertThat(solution.code()).as(solution.message()).isZero();
    assertThat(rig.printed).anyMatch(line -> line.contains(MEND));
    assertThat(objective(model, solution)).isCloseTo(optimum, within(1e-4));
    assertThat(Infeasibility.ofModel(model, solution.primal())).isLessThan(2e-5);
    assertThat(numberAfter("a share of", solution)).isBetween(2e-5, 2.5e-5);
  }

  @Test
  void aMendedEqualityHoldsAsItIsWritten() {
    Model model =
        TextModel.parse(
            "var x y in 0 100; max x - 0.3*y; row x^2 - 2.0001*x*y + y^2 == 1; linear 1 0 <= 4");
    Solution solution = new SolverRig("").solve(model);
    assertThat(solution.code()).as(solution.message()).isZero();
    assertThat(solution.message()).contains("mended").doesNotContain("violations");
    assertThat(Infeasibility.ofModel(model, solution.primal())).isLessThan(1e-5);
  }

  /** The true optimum is at a corner, and the mended one is not. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0.99995  | var x y in 0 1; min 1 + x^2 - 2.00005*x*y + y^2
          0.999950 | var x y in 0 1; var v in -9 9; min v + 1; row v >= x^2 - 2.00005*x*y + y^2
          """)
  void theStatedBoundCoversTheTrueOptimum(double optimum, String text) {
    Model model = TextModel.parse(text);
    Solution solution = new SolverRig("").solve(model);
    double loss = objective(model, solution) - optimum;
    assertThat(numberAfter("at most", solution)).isBetween(loss, 10 * 5e-5);
  }

  @Test
  void aHairThatOutweighsTheObjectiveIsNotMendedUnlessTheUserSaysSo() {
    Model model = TextModel.parse("var x y in 0 1000; min x^2 - 2.00005*x*y + y^2 + 0.01*x");
    assertThat(new SolverRig("lim:time=1").solve(model).message()).doesNotContain("mended");
    assertThat(new SolverRig("cvt:psdtol=1e-4").solve(model).message()).contains("mended");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "min x^2 + 2.001*x*y + y^2",
        "min 1e6*x^2 + 2.001*x*y + 1e-6*y^2",
        "min x^2 - 1e-9*y^2",
        "min x^2 + 1e-9*x*y",
        "max x^2 + 2.00001*x*y + y^2",
        "min x; row x^2 + 2.00001*x*y + y^2 >= 1",
        "min x^2 + 2*x*y + y^2"
      })
  void leavesOtherQuadraticsAlone(String text) {
    Problem problem = new Problem(TextModel.parse("var x y in -1 1;" + text), 0, Options.DEFAULTS);
    assertThat(new MendQuadratics().apply(new Stage(problem, EnumSet.allOf(Feature.class))))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          objective _sobj[1] is not convex: its worst eigenvalue is -0.5, along x, y. | min x^2 + y^2 + 3*x*y + z^2
          objective _sobj[1] is not concave: its worst eigenvalue is 3, along z.      | max x*y + 3*z^2
          row _scon[2] is not convex: its worst eigenvalue is -2, along y, z.         | min x; row x*y <= 1; row 4*y*z + x^2 <= 1
          row _scon[1] is not convex: its worst eigenvalue is -0.5, along x, y.       | min x; row exp(x*y) + z <= 2
          """)
  void namesTheWorstEigenvalueAndItsVariables(String words, String text) {
    Model model = TextModel.parse("var x y z in -3 3;" + text);
    String sentence = Nonconvexity.describe(new Problem(model, 0, Options.DEFAULTS)).orElseThrow();
    assertThat(sentence).isEqualTo("A quadratic in " + words);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "var t in 0 9; min sin(t); row x^2 + y^2 <= t^2",
        "int k in 0 3; min sin(x) + k*y",
        "min sin(x) + x^2 + x*y + y^2"
      })
  void blamesNoQuadraticThatIsExact(String text) {
    Model model = TextModel.parse("var x y in -3 3;" + text);
    assertThat(Nonconvexity.describe(new Problem(model, 0, Options.DEFAULTS))).isEmpty();
  }

  @Test
  void theAdvisedToleranceMendsIt() {
    Model model =
        TextModel.parse("var x y in 0 1; min x^2 + 2.001*x*y + y^2 + exp(x); linear 1 1 >= 1");
    Matcher advice =
        Pattern.compile("cvt:psdtol=\\S+").matcher(new SolverRig("").solve(model).message());
    assertThat(advice.find()).isTrue();
    Solution solution = new SolverRig(advice.group()).solve(model);
    assertThat(solution.message()).contains("mended").doesNotContain("approximat");
    assertThat(solution.code()).as(solution.message()).isZero();
  }

  @Test
  void aToleranceOfZeroMendsNothing() {
    Solution solution =
        new SolverRig("cvt:psdtol=0 lim:time=1").solve(TextModel.parse(WEIGHTS + "min q"));
    assertThat(solution.message()).doesNotContain("mended").contains("worst eigenvalue");
  }
}
