package mosekj.solve.bounds;

import static mosekj.engine.Draft.INF;
import static mosekj.engine.Draft.affine;
import static mosekj.engine.Draft.zero;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import mosekj.convert.analysis.Side;
import mosekj.convert.factorable.FactorableTask;
import mosekj.convert.factorable.Formula;
import mosekj.convert.factorable.FunctionTerm;
import mosekj.convert.factorable.NonconvexTerm;
import mosekj.convert.factorable.ProductTerm;
import mosekj.convert.scalar.Univariate;
import mosekj.engine.Draft;
import mosekj.model.Op;
import mosekj.task.ConeKind;
import mosekj.task.Task;
import mosekj.task.Variables;
import org.junit.jupiter.api.Test;

class PropagationTest {
  private static Optional<Variables> tighten(Draft draft, double cutoff, NonconvexTerm... terms) {
    Task task = draft.task();
    FactorableTask factorable = new FactorableTask(task, List.of(terms), task.variables(), true);
    return Propagation.tighten(factorable, task.variables(), cutoff);
  }

  private static Variables tighten(Draft draft, NonconvexTerm... terms) {
    return tighten(draft, Double.NaN, terms).orElseThrow();
  }

  private static void assertRange(Variables bounds, int j, double lower, double upper) {
    assertThat(bounds.lower()[j]).isLessThanOrEqualTo(lower).isCloseTo(lower, within(1e-4));
    assertThat(bounds.upper()[j]).isGreaterThanOrEqualTo(upper).isCloseTo(upper, within(1e-4));
  }

  private static Draft free(int columns) {
    Draft draft = new Draft();
    for (int j = 0; j < columns; j++) {
      draft.real(-INF, INF, 0);
    }
    return draft;
  }

  @Test
  void boundsTravelThroughRowsAndRoundForIntegers() {
    Draft draft = free(1).integer(0, INF, 0).real(1, INF, 0);

    Variables bounds = tighten(draft.row(0, 0, 1, -0.7).row(-INF, 9.5, 0, 2, 1));

    assertRange(bounds, 1, 0, 4);
    assertRange(bounds, 0, 0, 2.8);
  }

  @Test
  void aCutoffBoundsAQuadraticObjectiveInEitherSense() {
    for (int sign : new int[] {1, -1}) {
      Draft parabola = new Draft().real(-INF, INF, -2).q(0, 0, 2).plus(5).sense(sign);

      assertRange(tighten(parabola, sign * 8).orElseThrow(), 0, -1, 3);
      assertThat(tighten(parabola.real(0, 1, 1), sign * 3.9)).isEmpty();
    }
  }

  @Test
  void aProductBoundsAFactorEvenIfTheOtherMayBeZero() {
    Draft draft = new Draft().real(0, INF, 0).real(-3, 4, 0).real(2, 6, 0);

    Variables bounds = tighten(draft, new ProductTerm(2, Side.BOTH, 0, 1));

    assertRange(bounds, 0, 0.5, INF);
    assertRange(bounds, 1, 0, 4);
  }

  @Test
  void aFunctionBoundsItsArgument() {
    Formula cube = Formula.of(new Univariate(Op.POWER, 3));

    assertRange(
        tighten(free(1).real(-8, 27, 0), new FunctionTerm(1, Side.BOTH, cube, 0)), 0, -2, 3);
  }

  @Test
  void conesBoundTheirEntries() {
    Draft disc =
        free(1).real(3, 9, 0).cone(ConeKind.QUADRATIC, affine(5), affine(1, 1), affine(0, 0, 1));
    Draft curve =
        free(1)
            .real(-INF, 7, 0)
            .cone(ConeKind.EXPONENTIAL, affine(0, 0, 1), affine(1), affine(0, 1));

    assertRange(tighten(disc), 0, -5, 3);
    assertRange(tighten(disc), 1, 3, 5);
    assertRange(tighten(curve), 0, -INF, Math.log(7));
  }

  @Test
  void aDisjunctionLeavesTheHullOfItsPossibleTerms() {
    Draft draft =
        new Draft()
            .real(0, INF, 0)
            .either(List.of(List.of(zero(-2, 1)), List.of(affine(1, 1)), List.of(zero(-7, 1))));

    assertRange(tighten(draft), 0, 2, 7);
  }

  @Test
  void aConflictIsProvedOnlyBeyondTheRoundingOfData() {
    assertThat(tighten(new Draft().real(0, 3, 0).row(1, INF, 0.33), Double.NaN)).isEmpty();
    assertRange(tighten(new Draft().integer(0, 3, 0).row(1, INF, 0.333333)), 0, 3, 3);
    assertThat(tighten(new Draft().real(0, 3, 0).row(1, INF, 0.333333), Double.NaN)).isPresent();
  }

  @Test
  void aPointAtWhichEverythingBindsIsNeverCutOff() {
    Random random = new Random(15);
    int narrowed = 0;
    for (int trial = 0; trial < 1500; trial++) {
      Planted planted = new Planted(random);
      Task task = planted.draft.task();

      Optional<Variables> bounds =
          tighten(planted.draft, task.goal().value(planted.x), planted.terms);

      assertThat(bounds).as("trial %d", trial).isPresent();
      for (int j = 0; j < planted.x.length; j++) {
        assertThat(planted.x[j] + 0.0)
            .as("trial %d, column %d", trial, j)
            .isBetween(bounds.get().lower()[j], bounds.get().upper()[j]);
        narrowed += bounds.get().upper()[j] < task.variables().upper()[j] ? 1 : 0;
      }
    }
    assertThat(narrowed).isGreaterThan(3000);
  }

  /**
   * Three columns, their product and a function, under constraints that a known point just meets.
   */
  private static final class Planted {
    private static final List<Univariate> FUNCTIONS =
        List.of(
            new Univariate(Op.SIN, 0),
            new Univariate(Op.ATAN, 0),
            new Univariate(Op.POWER, 2),
            new Univariate(Op.POWER, 3),
            new Univariate(Op.POWER, -1),
            new Univariate(Op.POWER, -2));

    final Draft draft = new Draft();
    final double[] x = new double[5];
    final NonconvexTerm[] terms;
    private final Random random;

    Planted(Random random) {
      this.random = random;
      Formula function = Formula.of(FUNCTIONS.get(random.nextInt(FUNCTIONS.size())));
      terms =
          new NonconvexTerm[] {
            new ProductTerm(3, Side.BOTH, 0, 1), new FunctionTerm(4, Side.ABOVE, function, 2)
          };
      for (int j = 0; j < x.length; j++) {
        x[j] = j == 0 ? random.nextInt(7) - 3 : j < 3 ? number() : terms[j - 3].value(x);
        if (j == 0) {
          draft.integer(x[j] - random.nextInt(3), x[j] + room(), number());
        } else {
          draft.real(x[j] - room(), x[j] + room(), random.nextBoolean() ? number() : 0);
        }
      }
      draft.q(1, 1, Math.abs(number())).q(2, 1, random.nextInt(2) * number());
      draft.sense(random.nextBoolean() ? 1 : -1);
      Draft.Affine row = through(0);
      draft.row(-row.constant() - room(), -row.constant(), row.coefficients());
      draft.either(List.of(List.of(through(number())), List.of(through(0), through(-1))));
      addCone();
    }

    private void addCone() {
      double a = Math.abs(number());
      double b = Math.abs(number());
      ConeKind kind = ConeKind.values()[random.nextInt(ConeKind.values().length)];
      double last =
          switch (kind) {
            case QUADRATIC -> Math.sqrt(a * (a + 2 * b));
            case ROTATED -> -Math.sqrt(2 * a * b);
            case EXPONENTIAL -> b * Math.log(a / b);
            case POWER -> Math.pow(a, 0.3) * Math.pow(b, 0.7);
            case GEOMETRIC_MEAN -> Math.sqrt(a * b);
          };
      Draft.Affine first = through(kind == ConeKind.QUADRATIC ? a + b : a);
      draft.cone(kind, new double[] {3, 7}, first, through(b), through(last));
    }

    /** A sparse affine function with the given value at the point. */
    private Draft.Affine through(double value) {
      double[] weights = new double[x.length];
      double constant = value;
      for (int j = 0; j < x.length; j++) {
        weights[j] = random.nextInt(3) == 0 ? number() : 0;
        constant -= weights[j] * x[j];
      }
      return affine(constant, weights);
    }

    private double number() {
      return random.nextGaussian() * Math.pow(10, random.nextInt(3) - 1);
    }

    private double room() {
      return new double[] {0, INF, Math.abs(number()), Math.abs(number())}[random.nextInt(4)];
    }
  }
}
