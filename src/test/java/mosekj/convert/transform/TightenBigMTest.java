package mosekj.convert.transform;

import static mosekj.solve.Sketch.INF;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Random;
import mosekj.convert.Origin;
import mosekj.model.Evaluator;
import mosekj.model.Model;
import mosekj.model.Op;
import mosekj.model.Solution;
import mosekj.option.Options;
import mosekj.solve.Sketch;
import mosekj.solve.SolverRig;
import mosekj.task.Feature;
import mosekj.task.Task;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TightenBigMTest {
  private static Optional<Step> apply(Sketch sketch) {
    Problem problem = new Problem(sketch.model(), -1, Options.DEFAULTS);
    return new TightenBigM().apply(new Stage(problem, EnumSet.allOf(Feature.class)));
  }

  private static Model rewritten(Sketch sketch) {
    return apply(sketch).orElseThrow().stage().model();
  }

  /** x0 ≤ M·x2, and a demand that x0 meets for a charge of 7, or x1 at 30 for all of it. */
  private static Sketch fixedCharge(double bigM, double demand) {
    Sketch s = new Sketch().real(0, INF).real(0, INF).whole(0, 1);
    return s.row(-INF, 0, 1, 0, -bigM).row(demand, INF, 1, 1).min(1 / demand, 30 / demand, 7);
  }

  @ParameterizedTest
  @CsvSource({"1e3, 2", "1e5, 2", "2e7, 5e5"})
  void aSoundModelIsLeftAlone(double bigM, double demand) {
    assertThat(apply(fixedCharge(bigM, demand))).isEmpty();
    SolverRig rig = new SolverRig("");
    assertThat(rig.solve(fixedCharge(bigM, demand)).primal()[2]).isEqualTo(1);
    assertThat(rig.tasks.get(0).features()).isEmpty();
  }

  @Test
  void weightsOfAKnapsackAreNoBigM() {
    Sketch s = new Sketch().whole(0, 1).whole(0, 1).whole(0, 1);
    assertThat(apply(s.row(-INF, 250_000, 1, 90_000, 200_000))).isEmpty();
  }

  @Test
  void aBoundFromAnotherRowTightensM() {
    Model model = rewritten(fixedCharge(1e7, 2).row(-INF, 80, 2, 1));
    assertThat(model.rows().value()).startsWith(1, -40);
    assertThat(model.logicals()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "'', 1",
    "acc:_all=0, 0",
    "acc:indle=0, 0",
    "tech:engine=highs, 0",
    "cvt:pre:all=0, 0"
  })
  void withoutABoundTheRowBecomesADisjunctionWhereThatIsAllowed(String options, int disjunctions) {
    SolverRig rig = new SolverRig(options);
    Solution solution = rig.solve(fixedCharge(1e6, 2));
    Task task = rig.tasks.get(0);
    assertThat(task.disjunctions().count()).isEqualTo(disjunctions);
    assertThat(solution.code()).isZero();
    assertThat(solution.primal()).containsExactly(new double[] {2, 0, 1}, within(1e-6));
  }

  @Test
  void aConvexRowIsSwitchedToo() {
    Sketch s = new Sketch().real(-INF, INF).whole(0, 1);
    s.curved(-INF, 4, s.square(s.x(0)), 0, -1e8).row(-INF, 3, 1).max(1, -5);
    assertThat(rewritten(s).logicals()).hasSize(1);
    assertThat(SolverRig.solve(s, "").primal()).containsExactly(new double[] {2, 0}, within(1e-4));
  }

  @Test
  void whatIsAddedIsTracedToItsRow() {
    Sketch s = new Sketch().real(-INF, INF).whole(0, 1).row(-INF, 9, 0, 1).row(2, 5, 1, -1e7);
    Step step = apply(s).orElseThrow();
    Origin row = new Origin(Origin.Kind.ROW, 1);
    assertThat(step.stage().model().rows().count()).isEqualTo(3);
    assertThat(step.originBefore(new Origin(Origin.Kind.ROW, 2))).isEqualTo(row);
    assertThat(step.originBefore(new Origin(Origin.Kind.LOGICAL, 1))).isEqualTo(row);
  }

  @Test
  void theIisNamesTheUsersRows() {
    Sketch s = new Sketch().real(-INF, INF).whole(0, 1);
    s.row(-INF, 0, 1, -1e8).row(2, INF, 1).row(-INF, 0, 0, 1).row(-50, INF, 1).min(1);
    Solution solution = SolverRig.solve(s, "alg:iisfind=1");
    assertThat(solution.code()).isBetween(200, 299);
    double[] members = SolverRig.ofRows(solution, "iis");
    assertThat(members).hasSize(4).endsWith(0);
    assertThat(members[0] * members[1] * members[2]).isPositive();
  }

  /** Ranges, equations, constants, nonlinear terms, and switches of every kind. */
  @ParameterizedTest
  @ValueSource(doubles = {1e6, 1e9})
  void theRewrittenModelHasTheSamePoints(double bigM) {
    Random random = new Random(7);
    int models = 0;
    int inside = 0;
    for (int trial = 0; trial < 1500; trial++) {
      Sketch sketch = randomRow(random, bigM);
      Optional<Step> step = apply(sketch);
      Model before = sketch.model();
      models += step.isPresent() ? 1 : 0;
      for (int draw = 0; step.isPresent() && draw < 100; draw++) {
        double[] point = randomPoint(random, before, bigM);
        boolean holds = holds(before, point);
        inside += holds ? 1 : 0;
        assertThat(holds(step.get().stage().model(), point)).as("trial %d", trial).isEqualTo(holds);
      }
    }
    assertThat(models).isGreaterThan(1000);
    assertThat(inside).isBetween(20 * models, 80 * models);
  }

  private static Sketch randomRow(Random random, double bigM) {
    Sketch s = new Sketch();
    double[] terms = new double[3 + random.nextInt(5)];
    for (int j = 0; j < terms.length; j++) {
      double sign = random.nextBoolean() ? 1 : -1;
      int low = random.nextInt(3) - 1;
      if (j < 2) {
        s.real(random.nextInt(5) == 0 ? -INF : 2.5 * low, random.nextInt(4) == 0 ? INF : 6);
        terms[j] = sign * (1 + random.nextInt(4)) / 2;
      } else {
        s.whole(low, random.nextInt(9) == 0 ? INF : low + (random.nextInt(5) + 1) / 2);
        terms[j] = sign * bigM * (random.nextInt(5) == 0 ? 1.5 : 1);
      }
    }
    double limit = bigM * (random.nextInt(3) - 1) + random.nextInt(9) - 4;
    int expression = random.nextInt(4) == 0 ? s.op(Op.ABS, s.x(0)) : s.n(random.nextInt(3));
    return switch (random.nextInt(5)) {
      case 0 -> s.curved(limit, limit + bigM * random.nextInt(2), expression, terms);
      case 1, 2 -> s.curved(limit, INF, expression, terms);
      default -> s.curved(-INF, limit, expression, terms);
    };
  }

  private static double[] randomPoint(Random random, Model model, double bigM) {
    double[] point = new double[model.columns().count()];
    for (int j = 0; j < point.length; j++) {
      double far = random.nextInt(4) == 0 ? bigM * (random.nextInt(5) - 2) : 0;
      double value = j < 2 ? far + random.nextInt(33) / 2.0 - 8 : random.nextInt(5) - 1;
      point[j] = Math.max(model.columns().lower()[j], Math.min(model.columns().upper()[j], value));
    }
    return point;
  }

  private static boolean holds(Model model, double[] point) {
    Evaluator at = new Evaluator(model, point);
    boolean holds = true;
    for (int i = 0; i < model.rows().count(); i++) {
      holds &= at.row(i) >= model.rows().lower()[i] && at.row(i) <= model.rows().upper()[i];
    }
    for (int i = 0; i < model.logicals().length; i++) {
      holds &= at.logical(i);
    }
    return holds;
  }
}
