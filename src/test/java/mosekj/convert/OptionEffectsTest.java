package mosekj.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import mosekj.engine.Rig;
import mosekj.task.Feature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each acc: and cvt: option changes the task and, unless it is meant to, not the optimum. */
class OptionEffectsTest {
  private static final String PLANE =
      "var x y in -4 6; var p q in 0.5 5; int a b c in 0 1; int k in 0 6; int j in 0 40;";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          acc:_all=0             | min x + 2*y; logic or(x >= 1, y >= 2)
          acc:_all=1             | min x + 2*y; logic or(x >= 1, y >= 2)
          acc:indle=0            | max x; logic implies(a == 0, x <= 1, 1); row a <= 0.5
          acc:indge=0            | min x + 9*a; logic implies(a == 0, x >= 1, 1)
          acc:indeq=0            | min x + 9*a; logic implies(a == 0, x == 1, 1)
          acc:lineq=0            | min x; linear 1 1 == 3
          acc:linge=0            | min x; linear 1 1 >= 3
          acc:linle=0            | max x; linear 1 1 <= 1
          acc:linrange=0         | max x; range -1 x + y 1
          acc:linle=0 acc:linge=0 | max x; linear 1 1 <= 1
          acc:quadcone=0         | min sqrt((x - 1)^2 + y^2 + 1) + 0.3*x
          acc:quadcone=1         | min sqrt((x - 1)^2 + y^2 + 1) + 0.3*x
          acc:rotatedquadcone=0  | min 2/p + p
          acc:quadcone=0 acc:rotatedquadcone=0 | min sqrt((x - 1)^2 + y^2 + 1) + 0.3*x
          acc:_all=0 acc:quadle=2 | min sqrt((x - 1)^2 + y^2 + 1) + 0.3*x
          acc:powcone=0          | max p^0.3*q^0.5 - 0.4*p - 0.3*q
          acc:quadle=0           | max x + y; row x^2 + x*y + 2*y^2 <= 4
          acc:quadle=1           | max x + y; row x^2 + x*y + 2*y^2 <= 4
          acc:quadge=0           | max x + y; row -x^2 - 2*y^2 >= -4
          acc:quadge=0 acc:quadcone=0 acc:rotatedquadcone=0 acc:powcone=0 | max x + y; row -x^2 - 2*y^2 >= -4
          acc:quadle=2           | max k + j; row k*j <= 20
          acc:quadge=2           | min k + j; row j^2 + k^2 >= 20
          acc:quadeq=2           | min k + j; row k*j == 20
          acc:quadrange=2        | min k + j; range 20 k*j 23
          acc:_all=2             | max k*j - 7*k^2
          cvt:quadcon=0          | max x + y; row x^2 + 2*y^2 <= 4
          cvt:quadobj=0          | min 0.8*x^2 + x*y + y^2 - 3*x
          cvt:quadobj=0          | max 3*x - 0.8*x^2
          cvt:multoutcard=3      | min (x + y + p - 1)^2 + x^2 + y^2
          cvt:socp2qc=2          | min sqrt((x - 1)^2 + y^2 + 1) + 0.3*x
          cvt:socp2qc=2          | min 2/p + p - sqrt(q)
          cvt:dvelim=0           | def d = x + 2*y; min abs(d - 1) + x
          cvt:dvelim=1           | def d = x + 2*y; min abs(d - 1) + d^2
          cvt:pre:all=0          | max x - k; logic or(k <= 9, x <= 1)
          cvt:pre:ineqresult=0   | max x - k; logic or(k <= 9, x <= 1)
          cvt:pre:eqresult=0     | max x - k; logic or(k == 9, x <= 1)
          cvt:pre:eqbinary=0     | max count(a == 1, b == 0) - a
          cvt:pre:ineqrhs=0      | max x + k; logic or(k <= 2.5, x <= 1)
          cvt:pre:ctx2ineq=0     | max count(x >= 1, y >= 2) - 0.3*x - 0.1*y
          cvt:pre:ctx2count=6    | max count(x >= 1, y >= 2) - 0.3*x - 0.1*y
          cvt:pre:ctx2count=5    | max numberof(2, k, j) - 0.3*k - 0.6*j
          cvt:pre:ctx2count=3    | max numberof(k, j, 2) + 0.3*k - 0.1*j
          cvt:pre:unnest=6       | min x + y + p; logic or(x >= 1, or(y >= 1, p >= 3))
          cvt:pre:unnest=5       | min exp(x + 2*y) - x - 2*y
          cvt:pre:unnest=3       | max x + y; row x^2 + y^2 <= 4
          cvt:prod=5             | max 3*a*b - a - b
          cvt:prod=3             | max 4*a*b*c - a - b - c
          cvt:prod=0             | int small in 0 2; max j*small - 1.5*j
          cvt:uenc:ratio=4       | max count(k == 2, k == 4) + 0.1*k
          cvt:uenc:negctx:max=2  | min count(k == 0, k == 1) + 0.1*k
          """)
  void changesTheTaskAndKeepsTheOptimum(String settings, String model) {
    Converted usual = Converted.of(PLANE + model);
    Converted changed = Converted.of(PLANE + model, settings);
    assertThat(changed.isExact()).isTrue();
    assertThat(changed.shape()).isNotEqualTo(usual.shape());
    assertThat(changed.optimum()).isCloseTo(usual.optimum(), within(1e-4));
    double[] best = usual.conversion().primal(usual.solve());
    assertThat(Infeasibility.ofTask(changed.task(), changed.conversion().completeStart(best)))
        .isLessThan(1e-4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cvt:expcones=0    | min exp(x) - 2*x
          acc:expcone=0     | max log(p) - 0.5*p
          cvt:powcones=0    | min p^1.5 - 2*p
          cvt:socp=0        | min 2/p + p
          cvt:socp=1        | min p + 2*q; row p*q >= 2
          acc:_all=0        | min (x - 1)^2 + sqrt(y^2 + 1)
          tech:engine=highs | min exp(x) + (y - 1)^2 - 2*x
          """)
  void withoutItsConeAFormIsApproximated(String settings, String model) {
    Converted changed = Converted.of(PLANE + model, settings + " cvt:plapprox:reltol=1e-4");
    assertThat(changed.isExact()).isFalse();
    assertThat(changed.cones()).isEmpty();
    double value = changed.objectiveAt(changed.conversion().primal(changed.solve()));
    assertThat(value).isCloseTo(Converted.of(PLANE + model).optimum(), within(2e-3));
  }

  @Test
  void aSingleOptionOverridesAll() {
    String model = PLANE + "min exp(x) + (k - 2.5)^2; logic or(x >= 1, y <= -2); row x >= -y";
    assertThat(Converted.of(model, "acc:_all=0").task().features()).isEmpty();
    assertThat(Converted.of(model, "acc:_all=0 acc:expcone=2").task().features())
        .containsExactly(Feature.CONES);
  }

  @Test
  void conesJoinAQuadraticThatCannotJoinThem() {
    String model = PLANE + "min sqrt(x^2 + 1) + k + j; row k*j == 20";
    assertThat(Converted.of(model, "acc:quadeq=2").cones()).isEmpty();
    assertThat(Converted.of(model, "acc:quadeq=2 cvt:socp2qc=0").cones()).hasSize(1);
    assertThat(Converted.of(model, "acc:quadeq=2").optimum()).isCloseTo(10, within(1e-4));
  }

  @Test
  void aNormBelowANumberBecomesAQuadraticRowThatMosekTakes() {
    Converted converted =
        Converted.of("var x y in -9 9; max 3*x + 4*y; row sqrt(x^2 + y^2) <= 2", "cvt:socp2qc=2");
    assertThat(converted.cones()).isEmpty();
    assertThat(converted.conversion().duals(Rig.MOSEK.solve(converted.task())))
        .containsExactly(new double[] {5}, within(1e-4));
  }

  @Test
  void aKeptDefinedVariableNeverHidesACone() {
    assertThat(
            Converted.of(PLANE + "def d = x^2 + y^2 + 1; min sqrt(d)", "cvt:dvelim=0").isConvex())
        .isTrue();
  }

  @Test
  void twoPassesChangeNothing() {
    String model = PLANE + "min x^2 + x*y + y^2";
    assertThat(Converted.of(model, "cvt:qp2passes=0").shape())
        .isEqualTo(Converted.of(model).shape());
  }

  @Test
  void theMarginOfAStrictComparisonCanBeSet() {
    assertThat(Converted.of(PLANE + "max x; logic x < 2").optimum())
        .isCloseTo(2 - 1e-4, within(1e-9));
    assertThat(Converted.of(PLANE + "max x; logic x < 2", "cvt:mip:eps=0.25").optimum())
        .isCloseTo(1.75, within(1e-9));
    assertThat(Converted.of(PLANE + "max k; logic 0.5*k < 2", "cvt:mip:eps=0.9").optimum())
        .isEqualTo(3);
  }

  @Test
  void bigMStandsInForAMissingBoundWithOneWarning() {
    String model =
        "var s t in 0 inf; min s + t; row s + t >= 1; logic or(s == 0, s >= 3); logic or(t == 0, t >= 4)";
    assertThatThrownBy(() -> Converted.of(model, "acc:_all=0"))
        .hasMessageContainingAll("_slogcon[1]", "Give s an upper bound", "cvt:bigM");
    Converted converted = Converted.of(model, "acc:_all=0 cvt:bigM=100");
    assertThat(converted.conversion().warnings())
        .singleElement()
        .asString()
        .contains("cvt:bigM=100");
    assertThat(converted.optimum()).isCloseTo(3, within(1e-6));
  }

  @Test
  void orderedSetsFollowTheirSwitches() {
    String model = "var u v w in 0 1; max u + 0.5*v + w;";
    assertThat(Converted.of(model + "sos 2 u v w").optimum()).isCloseTo(1.5, within(1e-9));
    assertThat(Converted.of(model + "sos 2 u v w", "cvt:sos=0").solve().primal())
        .containsExactly(1, 1, 1);
    assertThat(Converted.of(model + "amplsos u v w").optimum()).isCloseTo(2.5, within(1e-9));
    assertThat(Converted.of(model + "amplsos u v w", "cvt:sos2=1").optimum())
        .isCloseTo(1.5, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "acc:lineq=0",
        "acc:linle=0",
        "acc:linge=0",
        "acc:linrange=0",
        "acc:linle=0 acc:linge=0",
        "acc:lineq=0 acc:linge=0"
      })
  void rewrittenLinearRowsKeepTheirDuals(String settings) {
    String model =
        "var u v w z in -9 9; max 2*u - 3*v - w - 5*z; linear 1 <= 2; linear 0 2 >= 1; linear 0 0 4 == 1; range 1 z 3";
    Converted converted = Converted.of(model, settings);
    assertThat(converted.conversion().duals(converted.solve()))
        .containsExactly(new double[] {2, -1.5, -0.25, -5}, within(1e-9));
  }
}
