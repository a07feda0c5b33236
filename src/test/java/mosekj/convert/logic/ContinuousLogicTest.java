package mosekj.convert.logic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import mosekj.convert.Converted;
import mosekj.task.ConeKind;
import mosekj.task.Task;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Logic over continuous and unbounded variables, which enumeration cannot reach. */
class ContinuousLogicTest {
  private static final String FREE = "var x y in -inf inf; int b in 0 1;";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2    | min abs(x - 1) + abs(y); logic or(x >= 3, x <= -2)
          3    | min abs(x - 1) + abs(y); row abs(x + y) >= 4
          2    | min abs(x) + abs(y); row max(x, 2*y) >= 4
          1    | min abs(x - 3); row piecewise(1, 1, -2, 2, 0.5, x) <= -1
          -5   | min b*x + abs(x + 6) + b
          2.9  | min abs(x - 0.1) + abs(y); row floor(x) == 3
          2.5  | min abs(x) + abs(y); row round(x, 0) <= -3
          5    | min abs(x - 2); row mod(x, 7) <= 0; row x >= 1
          1    | min if(x >= 1, x^2, 2 + abs(x))
          3    | min x + 2*b + abs(y); row x >= -1; logic implies(b == 0, x >= 9, x^2 + y^2 >= 0); row x >= 1
          -2   | min x + 9*b; row x >= -2; logic implies(b == 1, log(x) >= 1, 1)
          -6   | min x - 7*b; row x >= -2; logic implies(b == 1, log(x) >= 0, 1)
          -2   | min x + if(x > 0, -sqrt(x), 0); row x >= -2
          1    | min (x - 3)^2 + (y - 4)^2; logic or(x^2 + y^2 <= 16, x <= -5)
          0    | min abs(x - 2); complement x x - 2
          """)
  void needsNoBounds(double optimum, String model) {
    Converted converted = Converted.of(FREE + model);
    assertThat(converted.isExact()).isTrue();
    assertThat(converted.optimum()).isCloseTo(optimum, within(1e-4));
  }

  @Test
  void aDisjunctionOfLinearConditionsGoesInDirectly() {
    Task task = Converted.of(FREE + "logic exists(and(x <= 1, y == 2), x + y >= 7, x != y)").task();
    assertThat(task.variables().count()).isEqualTo(3);
    assertThat(task.disjunctions().termStart()).containsExactly(0, 4);
  }

  @Test
  void aSharedConditionHasOneColumnAndEachDirectionOnce() {
    Task task =
        Converted.of(FREE + "max count(x >= 1); row count(x >= 1) <= y; row count(x < 1) >= b")
            .task();
    assertThat(task.variables().count()).isEqualTo(4);
    assertThat(task.disjunctions().count()).isEqualTo(2);
  }

  @Test
  void aConvexConditionUnderAnImplicationUsesItsCone() {
    Converted converted =
        Converted.of(
            FREE
                + "var t in 0 2; max x + y + 9*b; row x + y <= 5; logic implies(b == 1, x^2 + y^2 <= t^2, 1)");
    assertThat(converted.cones()).containsExactly(ConeKind.QUADRATIC);
    assertThat(converted.optimum()).isCloseTo(9 + Math.sqrt(8), within(1e-4));
  }

  @Test
  void anUndefinedBranchThatIsNotTakenStillHasAStart() {
    Converted.of(FREE + "min x; logic implies(b == 1, log(x) + sqrt(y - x) >= 1, 1)")
        .assertStartIsComplete(new double[] {-2, -7, 0});
  }

  @Test
  void orderedSetsTakeUnboundedAndNegativeMembers() {
    String model = "var u v w in -inf inf; min abs(u + 3) + abs(v - 1) + abs(w - 2);";
    assertThat(Converted.of(model + "sos 1 u v w").optimum()).isCloseTo(3, within(1e-6));
    assertThat(Converted.of(model + "sos 2 u v w").optimum()).isCloseTo(2, within(1e-6));
    assertThatThrownBy(() -> Converted.of(model + "sos 2 u:1 v:2 w:1"))
        .hasMessageContaining("u and w have the same .ref");
  }

  @Test
  void wideIntegersMultiplyByTheirDigits() {
    Converted converted = Converted.of("int i j in 2 5000; min i; row i*j == 3599");
    assertThat(converted.task().variables().count()).isLessThan(40);
    assertThat(converted.optimum()).isCloseTo(59, within(1e-9));
  }

  @Test
  void aQuotientByAWideIntegerIsExact() {
    Converted converted = Converted.of("int k in 3 50000; var x in 0 100; max k; row x/k >= 0.03");
    assertThat(converted.optimum()).isEqualTo(3333);
    Converted general = Converted.of("int k in 3 20000; var x in 1 100; max x/k + 0.001*k");
    assertThat(general.isExact()).isTrue();
    assertThat(general.optimum()).isCloseTo(100 / 3.0 + 0.003, within(1e-4));
  }

  @Test
  void aHugeAllDifferentDomainCostsOnlyItsPairs() {
    Converted converted = Converted.of("int i j k in 1 1e9; min i + j + k; logic alldiff(i, j, k)");
    assertThat(converted.task().variables().count()).isEqualTo(3);
    assertThat(converted.optimum()).isEqualTo(6);
  }

  @Test
  void tooManyPairsAreRefused() {
    List<String> names = IntStream.range(0, 1100).mapToObj(k -> "v" + k).toList();
    String model =
        "int "
            + String.join(" ", names)
            + " in 1 1e9; logic alldiff("
            + String.join(",", names)
            + ")";
    assertThatThrownBy(() -> Converted.of(model))
        .hasMessageContainingAll("alldiff", "limit is 500000");
  }
}
