package mosekj.convert.transform;

import java.util.Map;
import java.util.Optional;
import mosekj.convert.Exactness;
import mosekj.convert.Origin;
import mosekj.convert.analysis.NonlinearBoundPropagation;
import mosekj.convert.lower.Postsolve;
import mosekj.convert.normalize.NormalizedModel;
import mosekj.convert.scalar.Interval;
import mosekj.convert.scalar.Reals;
import mosekj.model.Columns;
import mosekj.model.Model;
import mosekj.model.Rows;
import mosekj.task.Ranges;
import mosekj.task.Result;
import mosekj.task.ResultBuilder;
import mosekj.task.derive.Results;
import org.jspecify.annotations.Nullable;

/**
 * Imposes the bounds that nonlinear rows and conditions imply, and substitutes defined and fixed
 * variables. The rules then know more signs and ranges. Points come back as they are; duals do
 * unless a new bound may have taken one.
 */
final class NarrowBounds implements Transform {
  /** Narrower bounds can narrow others in turn; a few rounds get most of that. */
  private static final int MOST_ROUNDS = 4;

  /** A new bound stands off by this share, so that it is never active and takes no dual. */
  private static final double STANDOFF = 1e-3;

  private static final double LARGEST_USEFUL = 1e9;

  /** A smaller reduced cost is that of an inactive bound. */
  private static final double INACTIVE = 1e-7;

  /** How far inside a bound an interior-point method may stop. */
  private static final double AT_BOUND = 1e-4;

  @Override
  public Use use() {
    return Use.IF_INEXACT;
  }

  @Override
  public Exactness exactness() {
    return Exactness.EXACT;
  }

  @Override
  public Optional<Step> apply(Stage stage) {
    Model model = stage.model();
    Stage next = stage.substitutingAll();
    boolean substitutes =
        stage.normalForm().keptDefinedVariable || next.normalForm().substitutedFixed;
    Columns bounds = model.columns();
    int rounds = 0;
    for (; rounds < MOST_ROUNDS; rounds++) {
      Columns narrowed = narrowed(next.normalForm(), bounds);
      if (narrowed == null) {
        break;
      }
      bounds = narrowed;
      next = next.withModel(ModelRows.within(model, bounds));
    }
    if (rounds == 0 && !substitutes) {
      return Optional.empty();
    }
    String name = rounds > 0 ? "narrow bounds" : "substitute defined and fixed variables";
    return Optional.of(new Narrowed(name, next, model, bounds));
  }

  /** Null if no bound improves. */
  private static @Nullable Columns narrowed(NormalizedModel normal, Columns given) {
    NonlinearBoundPropagation narrowing = new NonlinearBoundPropagation(normal.dag);
    narrowing.confine(normal.objective, Interval.ALL);
    for (int row = 0; row < normal.body.length; row++) {
      if (normal.body[row] != NormalizedModel.LINEAR) {
        narrowing.confine(normal.body[row], normal.bounds(row));
        narrowing.assume(normal.complementarity(row));
      }
    }
    for (int condition : normal.logicals) {
      narrowing.assume(condition);
    }
    double[] lower = given.lower().clone();
    double[] upper = given.upper().clone();
    boolean improved = false;
    for (Map.Entry<Integer, Interval> entry : narrowing.variables().entrySet()) {
      int j = entry.getKey();
      double least = loosened(entry.getValue().lower(), given.integer()[j]);
      double greatest = -loosened(-entry.getValue().upper(), given.integer()[j]);
      if (least > normal.dag.lower(j)) {
        lower[j] = least;
        improved = true;
      }
      if (greatest < normal.dag.upper(j)) {
        upper[j] = greatest;
        improved = true;
      }
    }
    return improved ? new Columns(lower, upper, given.integer()) : null;
  }

  private static double loosened(double lower, boolean integer) {
    if (Math.abs(lower) > LARGEST_USEFUL) {
      return -Reals.INFINITY;
    }
    return integer ? Math.ceil(lower - 1e-6) : lower - STANDOFF * Math.abs(lower);
  }

  private record Narrowed(String name, Stage stage, Model before, Columns bounds) implements Step {
    @Override
    public Result postsolve(Result result) {
      ResultBuilder back = new ResultBuilder(Results.withFirstRows(result, before.rows().count()));
      Ranges ranges = result.ranges();
      double[] none = {};
      for (int j = 0; j < bounds.count(); j++) {
        boolean raised = bounds.lower()[j] > before.columns().lower()[j];
        boolean lowered = bounds.upper()[j] < before.columns().upper()[j];
        if (raised || lowered) {
          // A certificate that uses the new bound is not valid for the model as it was written.
          back.dualRay(none);
          if (mayHaveTakenADual(result, j)) {
            back.duals(none, none);
          }
        }
        if (ranges != null && raised) {
          Postsolve.pin(ranges.variableLower(), j, before.columns().lower()[j]);
        }
        if (ranges != null && lowered) {
          Postsolve.pin(ranges.variableUpper(), j, before.columns().upper()[j]);
        }
      }
      return back.build();
    }

    /** A bound of 0 cannot stand off, so it may take the dual of the row that implies it. */
    private boolean mayHaveTakenADual(Result result, int j) {
      if (result.reducedCost().length == 0 || bounds.lower()[j] == bounds.upper()[j]) {
        return true;
      }
      return (bounds.lower()[j] == 0 || bounds.upper()[j] == 0)
          && Math.abs(result.reducedCost()[j]) > INACTIVE
          && Math.abs(result.primal()[j]) < AT_BOUND;
    }

    @Override
    public Origin originBefore(Origin origin) {
      if (origin.kind() != Origin.Kind.ROW || origin.index() < before.rows().count()) {
        return origin;
      }
      Rows rows = stage.model().rows();
      return new Origin(Origin.Kind.VARIABLE, rows.column()[rows.start()[origin.index()]]);
    }
  }
}
