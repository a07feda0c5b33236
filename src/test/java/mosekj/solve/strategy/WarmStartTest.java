package mosekj.solve.strategy;

import static mosekj.solve.Sketch.INF;
import static mosekj.solve.Sketch.smallLp;
import static mosekj.solve.SolverRig.NONE;
import static mosekj.solve.SolverRig.ofRows;
import static mosekj.solve.SolverRig.ofVariables;
import static mosekj.solve.SolverRig.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import mosekj.model.Op;
import mosekj.model.Solution;
import mosekj.model.Suffix;
import mosekj.solve.RandomLp;
import mosekj.solve.Sketch;
import mosekj.solve.SolverRig;
import mosekj.task.BasisStatus;
import mosekj.task.WarmStart;
import mosekj.task.derive.Results;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WarmStartTest {
  private static Sketch withBasis(Sketch sketch, double[] variables, double[] rows) {
    return sketch
        .suffix(Suffix.Kind.VARIABLE, "sstatus", variables)
        .suffix(Suffix.Kind.CONSTRAINT, "sstatus", rows);
  }

  private static WarmStart sent(Sketch sketch, String options) {
    SolverRig rig = new SolverRig(options);
    assertThat(rig.solve(sketch).code()).isZero();
    return rig.requests.get(0).start();
  }

  @ParameterizedTest
  @CsvSource({
    "alg:start=0, false, true", "alg:start=1, false, true", "alg:start=2, true, false",
    "alg:start=3, true, true", "alg:basis=2, true, false", "alg:basis=0 alg:start=0, false, false"
  })
  void startAndBasisSelectWhatGoesIn(String options, boolean values, boolean basis) {
    Sketch s = withBasis(smallLp(), new double[] {4, 1}, new double[] {4, 1});
    WarmStart start = sent(s.start(new double[] {3, 1}, new double[] {2, 0}), options);
    assertThat(start.primal()).isEqualTo(values ? new double[] {3, 1} : NONE);
    assertThat(start.dual()).isEqualTo(values ? new double[] {2, 0} : NONE);
    assertThat(start.basis().isEmpty()).isEqualTo(!basis);
  }

  @Test
  void aBasisComesBackOnlyUnderBitTwo() {
    assertThat(solve(smallLp(), "alg:basis=1").suffixes()).isEmpty();
    assertThat(ofVariables(solve(smallLp(), "alg:basis=2"), "sstatus")).isNotNull();
  }

  @Test
  void statusesThatDoNotFitTheBoundsAreMended() {
    Sketch s = new Sketch().real(-9, 1).real(-INF, 4).real(-INF, INF).real(2, 2).real(0, 5);
    s.real(0, 5).row(-INF, 9, 1, 1).row(-INF, 9, 1);
    WarmStart start = sent(withBasis(s, new double[] {0, 3, 0, 3, 6, 99}, new double[] {0, 5}), "");
    assertThat(Results.statusNumbers(start.basis().variables())).containsExactly(4, 4, 2, 5, 2, 3);
    assertThat(start.basis().rows()).containsExactly(BasisStatus.BASIC, BasisStatus.AT_UPPER);
  }

  @Test
  void halfABasisIsNone() {
    Sketch s = smallLp().suffix(Suffix.Kind.VARIABLE, "sstatus", 4, 1);
    assertThat(sent(s, "").basis().isEmpty()).isTrue();
  }

  @Test
  void aMipStartReachesTheHelpersAndNoBasisGoesWithIt() {
    Sketch s = new Sketch().real(0, 9).row(-INF, 8, 1).max(1);
    s.require(s.op(Op.OR, s.is(0, Op.LE, 2), s.is(0, Op.GE, 6)));
    withBasis(s, new double[] {1}, new double[] {4, 0}).start(new double[] {7}, new double[] {1});
    WarmStart start = sent(s, "acc:_all=0");
    assertThat(start.primal()).hasSizeGreaterThan(1).startsWith(7).doesNotContain(Double.NaN);
    assertThat(start.dual()).isEmpty();
    assertThat(start.basis().isEmpty()).isTrue();
  }

  @Property(tries = 25, seed = "27")
  void aResolveTakesNoIterationsAndSurvivesChanges(@ForAll long seed) {
    Sketch first = RandomLp.bounded(new Random(seed));
    Solution cold = solve(first, "");
    double[] variables = ofVariables(cold, "sstatus");
    double[] rows = ofRows(cold, "sstatus");

    SolverRig again = new SolverRig("");
    assertThat(again.solve(withBasis(first, variables, rows)).code()).isZero();
    assertThat(again.results.get(0).effort().simplexIterations()).isZero();

    Sketch grown = RandomLp.bounded(new Random(seed)).real(0, 2).row(-30, 30, 1, 1, 1, 1, 1);
    double expected = RandomLp.value(grown, solve(grown, ""));
    withBasis(
        grown,
        Arrays.copyOf(variables, variables.length + 1),
        Arrays.copyOf(rows, rows.length + 1));
    assertThat(RandomLp.value(grown, solve(grown, ""))).isCloseTo(expected, within(1e-7));

    Sketch shrunk = RandomLp.bounded(new Random(seed));
    shrunk.rows.remove(rows.length - 1);
    expected = RandomLp.value(shrunk, solve(shrunk, ""));
    withBasis(shrunk, variables, Arrays.copyOf(rows, rows.length - 1));
    assertThat(RandomLp.value(shrunk, solve(shrunk, ""))).isCloseTo(expected, within(1e-7));
  }
}
