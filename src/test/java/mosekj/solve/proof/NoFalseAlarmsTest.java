package mosekj.solve.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import mosekj.convert.TextModel;
import mosekj.convert.conic.RandomConvex;
import mosekj.model.Model;
import mosekj.model.Solution;
import mosekj.solve.RandomLp;
import mosekj.solve.SolverRig;
import mosekj.task.Gap;
import mosekj.task.Result;
import mosekj.task.ResultBuilder;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Right answers, disturbed as far as MOSEK's default tolerances allow, keep code 0 and cost no
 * second solve. Those are 1e-6 on the values and duals of a basis and on the rows of an integer
 * solution, 1e-5 on integrality, 1e-4 on its gap, and 1e-8 on the residuals and the gap of an
 * interior point.
 */
class NoFalseAlarmsTest {
  private static double[] disturbed(double[] values, double error, Random random) {
    return DoubleStream.of(values)
        .map(value -> value + (random.nextBoolean() ? error : -error))
        .toArray();
  }

  private static void assertAccepted(Model model, UnaryOperator<Result> disturbance) {
    SolverRig rig = new SolverRig("").at(1, disturbance);
    Solution solution = rig.solve(model);
    assertThat(solution.code()).as(solution.message()).isZero();
    assertThat(rig.tasks.size()).as(solution.message()).isOne();
  }

  @Property(tries = 60, seed = "13")
  void aBasis(@ForAll long seed) {
    Random random = new Random(seed);
    assertAccepted(
        RandomLp.bounded(random).model(),
        real ->
            new ResultBuilder(real)
                .primal(disturbed(real.primal(), 1e-6, random))
                .duals(
                    disturbed(real.dual(), 1e-6, random),
                    disturbed(real.reducedCost(), 1e-6, random))
                .build());
  }

  @Property(tries = 40, seed = "13")
  void anIntegerSolution(@ForAll long seed) {
    Random random = new Random(seed);
    double weight = 1 + random.nextDouble();
    String model =
        "int k m in 0 9; var x in 0 inf; max "
            + weight
            + "*k + 2*m + 0.4*x; linear 2 3 1 <= "
            + (20 + random.nextInt(9) + 0.5)
            + "; linear 1 -1 0 <= 2";
    assertAccepted(
        TextModel.parse(model),
        real -> {
          double[] x = real.primal().clone();
          // The continuous variable takes up what the integers leave, and 1e-6 more.
          double shortfall = Math.min(x[0], 0.99e-5);
          x[0] -= shortfall;
          x[2] += 2 * shortfall + 0.99e-6;
          return new ResultBuilder(real)
              .primal(x)
              .gap(Gap.between(0, real.gap().bound() * (1 + 1e-4)))
              .build();
        });
  }

  @Property(tries = 60, seed = "13")
  void anInteriorPointOfARandomConvexModel(@ForAll long seed) {
    Random random = new Random(seed);
    assertAccepted(
        TextModel.parse(new RandomConvex(seed).model()),
        real -> {
          double size = 1 + DoubleStream.of(real.primal()).map(Math::abs).max().orElse(0);
          return new ResultBuilder(real)
              .primal(disturbed(real.primal(), 1e-8 * size, random))
              .duals(disturbed(real.dual(), 1e-8 * size, random), real.reducedCost())
              .build();
        });
  }

  /** A gap of 1e-8 lets the point lie 1e-4 off in a direction where the objective is flat. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3.0001 -1.0001       | var x y in -inf inf; min (x - 3)^2 + (y + 1)^2; linear 1 1 <= 9
          1.0001 0.9999        | var x y in -inf inf; min x^2 + y^2; linear 1 1 >= 2
          0.70718 0.70703356   | var x y in -inf inf; max x + y; row x^2 + y^2 <= 1
          0.0001 0.0001        | var x y in 0 inf; min x^2 + y^2; linear 1 1 <= 9
          1.00000001 1         | var x y in -5 5; min abs(x - y) + 0.5*abs(y - 1); linear 1 1 <= 9
          0.01 0               | var x y in -1 1; min x^4 + y^2; linear 1 1 <= 9
          """)
  void anInteriorPointOffInAFlatDirection(String point, String model) {
    double[] x = Stream.of(point.split(" ")).mapToDouble(Double::parseDouble).toArray();
    assertAccepted(
        TextModel.parse(model),
        real ->
            new ResultBuilder(real).primal(SolverRig.optimalAt(x).apply(real).primal()).build());
  }
}
