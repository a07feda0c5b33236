package mosekj.solve.proof;

import static mosekj.solve.SolverRig.ending;
import static mosekj.solve.SolverRig.optimalAt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import mosekj.convert.TextModel;
import mosekj.model.Evaluator;
import mosekj.model.Model;
import mosekj.model.Solution;
import mosekj.solve.SolverRig;
import mosekj.task.Gap;
import mosekj.task.Result;
import mosekj.task.ResultBuilder;
import mosekj.task.Status;
import mosekj.task.Stop;
import mosekj.task.derive.Results;
import mosekj.text.Words;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An engine that errs once is corrected. One that errs always is not believed. */
class FalseClaimsTest {
  private static final String LINEAR =
      "var x in 0 3; var y in 0 inf; max 3*x + 2*y; linear 1 1 <= 4; linear 1 3 <= 9";

  private static Solution solve(String model, UnaryOperator<Result> lie, boolean always) {

    SolverRig rig = new SolverRig("");
    return (always ? rig.always(lie) : rig.at(1, lie)).solve(TextModel.parse(model));
  }

  private static void assertCaught(
      String model, UnaryOperator<Result> lie, double optimum, int code) {
    Solution mended = solve(model, lie, false);
    assertThat(mended.code()).as(mended.message()).isZero();
    assertThat(new Evaluator(TextModel.parse(model), mended.primal(), 1e-6).objective(0))
        .isCloseTo(optimum, withinPercentage(0.02));
    Solution doubted = solve(model, lie, true);
    assertThat(doubted.code()).as(doubted.message()).isEqualTo(code);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          11     | 100 | 3 0.99       | var x in 0 3; var y in 0 inf; max 3*x + 2*y; linear 1 1 <= 4
          1.1e-8 | 100 | 3 0.99       | var x in 0 3; var y in 0 inf; max 3e-9*x + 2e-9*y; linear 1 1 <= 4
          1000   | 100 | 0            | var x in 0 inf; max 1e-9*x; linear 1 <= 1e12
          1      | 100 | 2.05         | var x in -inf inf; min (x - 2)^2 + 1
          1.4142 | 100 | 0.8 0.6      | var x y in -inf inf; max x + y; row x^2 + y^2 <= 1
          4e-7   | 151 | 5e-7         | var x in 0 inf; max x; linear 1 <= 4e-7
          0.5    | 151 | 1            | var x in 0 1; max x; row 1e-8*x^2 <= 2.5e-9
          2      | 151 | 5 1          | var x in 0 9; int b in 1 1; max x; linear 1 1e7 <= 10000002
          1e8    | 151 | 100000001    | int k in 0 inf; max k; linear 1 <= 100000000.5
          """)
  void aPointThatIsNotOptimal(double optimum, int code, String point, String model) {
    double[] x = Stream.of(point.split(" ")).mapToDouble(Double::parseDouble).toArray();
    UnaryOperator<Result> lie =
        real -> new ResultBuilder(real).primal(optimalAt(x).apply(real).primal()).build();
    assertCaught(model, lie, optimum, code);
  }

  @Test
  void twoJobsThatOverlapInUnixSeconds() {
    String model = "var s t in 1700000000 1700000100; min s + t - 3400000000; linear 1 -1 <= -10";
    assertCaught(
        model,
        real -> new ResultBuilder(real).primal(new double[] {1.7e9, 1.7e9 + 7}).build(),
        10,
        151);
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "1e-7, 1e-7"})
  void anOptimumBesideAnOpenGap(double cost, double gap) {
    String model = "int k in 0 9; max " + cost + "*k; linear 2 <= 9";
    UnaryOperator<Result> lie =
        real -> new ResultBuilder(real).gap(Gap.between(0, 1.25 * real.gap().bound())).build();
    assertCaught(model, lie, 4 * cost, 100);
    assertThat(solve(model, lie, true).message()).contains("up to " + Words.amount(gap) + " short");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2.7182818 | var x in 1 2; min exp(x)
          1e-7      | var x in 0 1e-6; min x; linear 1 >= 1e-7
          """)
  void aFeasibleModelCalledInfeasible(double optimum, String model) {
    Solution solution = solve(model, ending(Status.INFEASIBLE, Stop.FINISHED), false);
    assertThat(solution.code()).as(solution.message()).isZero();
    assertThat(new Evaluator(TextModel.parse(model), solution.primal()).objective(0))
        .isCloseTo(optimum, withinPercentage(0.02));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          5    | int j k in 0 inf; min (j - 1e8)^2 + (k - 1e8)^2; linear 1 1 == 200000003
          0.09 | int k in -inf inf; min (k - 123456789.3)^2
          1.16 | int k in 0 inf; var x in 0 inf; min (k - 7000000.4)^2 + (x - 3e7)^2 + 1; linear 1 1 <= 1e9
          """)
  void integersFarFromTheOrigin(double optimum, String text) {
    Model model = TextModel.parse(text);
    Solution solution = new SolverRig("").solve(model);
    assertThat(solution.code()).as(solution.message()).isZero();
    assertThat(new Evaluator(model, solution.primal()).objective(0))
        .isCloseTo(optimum, withinPercentage(0.02));
  }

  @Test
  void aCertificateThatDoesNotCheck() {
    double[] none = {};
    Solution solution =
        solve(
            LINEAR.replace("max 3*x + 2*y", "max 11"),
            real ->
                Results.withoutOptimum(
                    Status.INFEASIBLE, Stop.FINISHED, none, none, new double[] {-1, -1}),
            false);
    assertThat(solution.code()).as(solution.message()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3    | var x in 0 3; max x
          1e14 | var x in 0 inf; max x; linear 1e-7 <= 1e7
          1    | var x in 0 inf; max 2*x - x^2
          """)
  void aBoundedModelCalledUnbounded(double optimum, String model) {
    double[] none = {};
    assertCaught(
        model,
        real ->
            Results.withoutOptimum(
                Status.UNBOUNDED, Stop.FINISHED, new double[1], new double[] {1}, none),
        optimum,
        100);
  }

  @Test
  void whatStaysOpenNamesTheWorstScaledPart() {
    Solution solution = solve("var x in 0 inf; max x; linear 1 <= 4e-9", optimalAt(0), true);
    assertThat(solution.code()).isEqualTo(100);
    assertThat(solution.message())
        .contains("not proved optimal", "variable x", "worst scaled part");
  }

  @Test
  void wrongDualsAreReplacedAndCostNoClaim() {
    SolverRig rig = new SolverRig("alg:reducedcosts=1");
    rig.at(
        1, real -> new ResultBuilder(real).duals(new double[] {0, 0}, new double[] {0, 0}).build());
    Solution solution = rig.solve(TextModel.parse(LINEAR));
    assertThat(solution.code()).isZero();
    assertThat(solution.dual()).containsExactly(new double[] {2, 0}, within(1e-9));
    assertThat(SolverRig.ofVariables(solution, "rc"))
        .containsExactly(new double[] {1, 0}, within(1e-9));
  }

  @Test
  void mode0TakesTheEnginesWord() {
    SolverRig rig = new SolverRig("sol:chk:mode=0").always(optimalAt(0, 0));
    assertThat(rig.solve(TextModel.parse(LINEAR)).code()).isZero();
    assertThat(rig.tasks).hasSize(1);
  }
}
