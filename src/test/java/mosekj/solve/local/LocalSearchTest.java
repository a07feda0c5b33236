package mosekj.solve.local;

import static mosekj.engine.Draft.INF;
import static mosekj.engine.Draft.affine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import mosekj.convert.analysis.Side;
import mosekj.convert.factorable.FactorableTask;
import mosekj.convert.factorable.Formula;
import mosekj.convert.factorable.FunctionTerm;
import mosekj.convert.factorable.NonconvexTerm;
import mosekj.convert.factorable.ProductTerm;
import mosekj.convert.scalar.Univariate;
import mosekj.engine.Draft;
import mosekj.engine.EngineOptions;
import mosekj.model.Op;
import mosekj.option.Options;
import mosekj.solve.context.Contexts;
import mosekj.solve.context.RunContext;
import mosekj.task.Basis;
import mosekj.task.ConeKind;
import mosekj.task.Result;
import mosekj.task.Task;
import mosekj.task.WarmStart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LocalSearchTest {
  private static final NonconvexTerm PRODUCT = new ProductTerm(2, Side.BOTH, 0, 1);

  private final RunContext context = Contexts.of(Options.DEFAULTS);
  private final LocalSearch search = new LocalSearch(context, Options.DEFAULTS);

  private static FactorableTask task(Draft draft, NonconvexTerm... terms) {
    Task task = draft.task();
    return new FactorableTask(task, List.of(terms), task.variables(), true);
  }

  /** Column 1 is a function of column 0. */
  private static NonconvexTerm function(Op op, double parameter) {
    return new FunctionTerm(1, Side.BOTH, Formula.of(new Univariate(op, parameter)), 0);
  }

  private static void assertPoint(Optional<Result> found, double... expected) {
    double[] x = found.orElseThrow().primal();
    for (int j = 0; j < expected.length; j++) {
      assertThat(x[j]).isCloseTo(expected[j], within(1e-6 * Math.abs(expected[j]) + 1e-12));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"highs", "scip", "auto"})
  void reachesAnOptimumThatIsNoVertexInFewSolves(String engine) {
    Options options = Options.DEFAULTS.with(EngineOptions.ENGINE, engine);
    RunContext own = Contexts.of(options);
    Draft fence =
        new Draft().real(0, 20, 0).real(0, 20, 0).real(0, 400, -1).row(-INF, 13, 1.7, 2.3);

    Optional<Result> found =
        new LocalSearch(own, options).from(task(fence, PRODUCT), new double[] {7, 0.1, 90});

    assertPoint(found, 6.5 / 1.7, 6.5 / 2.3);
    assertThat(own.tally().solves()).isBetween(1, 3);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-5, 1, 1e6})
  void needsNoBoundsAndNoStartInAnyUnits(double unit) {
    Draft draft = new Draft().real(0, INF, 2 / unit).real(0, INF, 3 / unit);
    draft.real(24 * unit * unit, INF, 0);

    assertPoint(search.fromStart(task(draft, PRODUCT), WarmStart.NONE), 6 * unit, 4 * unit);
  }

  @Test
  void theUsersStartChoosesAmongLocalOptima() {
    FactorableTask wave =
        task(new Draft().real(-INF, INF, 0).real(-INF, INF, 1).sense(-1), function(Op.COS, 0));
    WarmStart start = new WarmStart(new double[] {-3.5, Double.NaN}, new double[0], Basis.NONE);

    assertPoint(search.fromStart(wave, start), -Math.PI, -1);
  }

  @Test
  void followsACone() {
    Draft disc = new Draft().real(-9, 9, 0).real(-9, 9, 0).real(-81, 81, -1);
    disc.cone(ConeKind.QUADRATIC, affine(2), affine(0, 1), affine(0, 0, 3));

    assertPoint(
        search.from(task(disc, PRODUCT), new double[] {1.9, 0.1, 5}),
        Math.sqrt(2),
        Math.sqrt(2) / 3);
  }

  @Test
  void keepsTheIntegersAndTheDisjunctOfTheRelaxedPoint() {
    Draft draft = new Draft().integer(1, 9, 0).real(0, 10, 0).real(0, 90, -1);
    draft.either(List.of(List.of(affine(-2.5, 0, 1)), List.of(affine(8, 0, -1))));

    assertPoint(search.from(task(draft, PRODUCT), new double[] {3.0000004, 1, 20}), 3, 2.5, 7.5);
  }

  @Test
  void choosesIntegersWhereRoundingTheStartFails() {
    Draft draft =
        new Draft().integer(0, INF, 3).real(0, INF, 1).real(47, INF, 0).row(0, INF, 1, -1);

    assertPoint(search.fromStart(task(draft, PRODUCT), WarmStart.NONE), 7, 47.0 / 7);
  }

  @Test
  void staysAtAVerticalTangentAndLeavesAPole() {
    Draft root = new Draft().real(0, 4, -0.1).real(0, 2, 1);
    Draft reciprocal = new Draft().real(0, 9, 1).real(-INF, INF, 5);

    assertPoint(search.from(task(root, function(Op.POWER, 0.5)), new double[2]), 0, 0);
    assertPoint(search.from(task(reciprocal, function(Op.POWER, -1)), new double[2]), Math.sqrt(5));
  }

  @Test
  void findsNothingWhereThereIsNoPointAndGivesUpSoon() {
    Draft draft = new Draft().real(0, 9, 1).real(0, 9, 1).real(4.5, 81, 0).row(-INF, 4, 1, 1);

    assertThat(search.from(task(draft, PRODUCT), new double[] {3, 1, 5})).isEmpty();
    assertThat(context.tally().solves()).isLessThan(12);
  }

  @Test
  void endsAtAFinitePointIfTheObjectiveHasNoLimit() {
    Draft cube = new Draft().real(-INF, -1, 0).real(-INF, INF, 1);

    double[] x =
        search.fromStart(task(cube, function(Op.POWER, 3)), WarmStart.NONE).orElseThrow().primal();

    assertThat(x[1]).isBetween(-1e30, -1e9).isCloseTo(Math.pow(x[0], 3), within(-1e-9 * x[1]));
  }
}
