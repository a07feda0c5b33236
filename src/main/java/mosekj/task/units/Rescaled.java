package mosekj.task.units;

import mosekj.task.Cones;
import mosekj.task.Constraints;
import mosekj.task.Disjunctions;
import mosekj.task.Gap;
import mosekj.task.Goal;
import mosekj.task.Matrix;
import mosekj.task.Quadratic;
import mosekj.task.Ranges;
import mosekj.task.Ranges.Limits;
import mosekj.task.Result;
import mosekj.task.ResultBuilder;
import mosekj.task.Task;
import mosekj.task.Variables;
import mosekj.task.WarmStart;

/**
 * A task in other {@link Units}, with the maps of a start into them and of a result out of them.
 * Every part keeps its index, so a basis and the labels need no change.
 */
public final class Rescaled {
  /** A bound that stood for infinity still does if it is this large in the new units. */
  private static final double STILL_INFINITE = 1e8;

  private final Task original;
  private final Units units;
  private final Task task;

  Rescaled(Task original, Units units) {
    this.original = original;
    this.units = units;
    if (units.isNone()) {
      task = original;
      return;
    }
    if (units.variable.length != original.variables().count()
        || units.row.length != original.constraints().count()
        || units.entry.length != original.cones().linear().rows()
        || units.condition.length != original.disjunctions().linear().rows()) {
      throw new IllegalArgumentException("the units were made for a task of another shape");
    }
    Task moved = Translation.of(original, units.origin);
    task =
        new Task(
            variables(moved.variables()),
            rows(moved.constraints()),
            goal(moved.goal()),
            cones(moved.cones()),
            disjunctions(moved.disjunctions()),
            moved.labels());
  }

  /** For {@link Units#none}, the very task that was given. */
  public Task task() {
    return task;
  }

  public WarmStart start(WarmStart start) {
    if (units.isNone()) {
      return start;
    }
    double[] dual = times(start.dual(), units.row, 1 / units.objective);
    double[] primal = over(Translation.less(start.primal(), units.origin), units.variable, 1);
    return new WarmStart(primal, dual, start.basis());
  }

  /** The result for the original task. */
  public Result postsolve(Result result) {
    if (units.isNone()) {
      return result;
    }
    double worth = units.objective;
    Gap gap = result.gap();
    Ranges ranges = result.ranges();
    return new ResultBuilder(result)
        .primal(point(result.primal()))
        .duals(
            over(result.dual(), units.row, worth),
            over(result.reducedCost(), units.variable, worth))
        .primalRay(normalized(times(result.primalRay(), units.variable, 1)))
        .dualRay(normalized(over(result.dualRay(), units.row, 1)))
        .gap(new Gap(worth * gap.bound(), worth * gap.absolute(), gap.relative()))
        .ranges(ranges == null ? null : ranges(ranges))
        .build();
  }

  /** A value on a bound returns as that bound, whatever the shift rounded. */
  private double[] point(double[] scaled) {
    double[] x = restored(scaled, units.variable, units.origin);
    for (int j = 0; j < x.length; j++) {
      if (scaled[j] == task.variables().lower()[j]) {
        x[j] = original.variables().lower()[j];
      } else if (scaled[j] == task.variables().upper()[j]) {
        x[j] = original.variables().upper()[j];
      }
    }
    return x;
  }

  private Ranges ranges(Ranges ranges) {
    double[] bodies = Translation.bodies(original.constraints(), units.origin);
    return new Ranges(
        new Limits(
            over(ranges.cost().least(), units.variable, units.objective),
            over(ranges.cost().greatest(), units.variable, units.objective)),
        restored(ranges.variableLower(), units.variable, units.origin),
        restored(ranges.variableUpper(), units.variable, units.origin),
        restored(ranges.rowLower(), units.row, bodies),
        restored(ranges.rowUpper(), units.row, bodies));
  }

  private Variables variables(Variables columns) {
    return new Variables(
        bounds(columns.lower(), units.variable, -1),
        bounds(columns.upper(), units.variable, 1),
        columns.integer());
  }

  private Constraints rows(Constraints rows) {
    Quadratic form = form(rows.quadratic(), 1);
    for (int k = 0; k < form.size(); k++) {
      form.value()[k] /= units.row[rows.quadraticRow()[k]];
    }
    return new Constraints(
        bounds(rows.lower(), units.row, -1),
        bounds(rows.upper(), units.row, 1),
        matrix(rows.linear(), units.row),
        form,
        rows.quadraticRow());
  }

  private Goal goal(Goal goal) {
    return new Goal(
        goal.maximize(),
        times(goal.cost(), units.variable, 1 / units.objective),
        form(goal.quadratic(), 1 / units.objective),
        goal.constant() / units.objective);
  }

  private Cones cones(Cones given) {
    Cones cones = ConeUnits.levelled(given, units.entry);
    return new Cones(
        cones.kind(),
        cones.start(),
        matrix(cones.linear(), units.entry),
        over(cones.offset(), units.entry, 1),
        cones.weight());
  }

  private Disjunctions disjunctions(Disjunctions all) {
    return new Disjunctions(
        all.termStart(),
        all.rowStart(),
        matrix(all.linear(), units.condition),
        over(all.offset(), units.condition, 1),
        all.equality());
  }

  private Matrix matrix(Matrix matrix, double[] rowUnit) {
    double[] value = new double[matrix.nonzeros()];
    for (int i = 0; i < matrix.rows(); i++) {
      for (int k = matrix.start()[i]; k < matrix.start()[i + 1]; k++) {
        value[k] = matrix.value()[k] * units.variable[matrix.column()[k]] / rowUnit[i];
      }
    }
    return new Matrix(matrix.rows(), matrix.start(), matrix.column(), value);
  }

  private Quadratic form(Quadratic form, double factor) {
    double[] value = new double[form.size()];
    for (int k = 0; k < value.length; k++) {
      double both = units.variable[form.first()[k]] * units.variable[form.second()[k]];
      value[k] = form.value()[k] * both * factor;
    }
    return new Quadratic(form.first(), form.second(), value);
  }

  /** The side is -1 for lower bounds and 1 for upper ones. */
  private static double[] bounds(double[] bounds, double[] unit, int side) {
    double[] scaled = over(bounds, unit, 1);
    for (int i = 0; i < scaled.length; i++) {
      if (side * bounds[i] >= Units.INFINITE && side * scaled[i] >= STILL_INFINITE) {
        scaled[i] = side * Double.POSITIVE_INFINITY;
      }
    }
    return scaled;
  }

  /** A ray has no length of its own; this one has its largest entry between 1 and 2. */
  private static double[] normalized(double[] ray) {
    double largest = 0;
    for (double value : ray) {
      largest = Math.max(largest, Math.abs(value));
    }
    for (int i = 0; i < ray.length && largest > 0; i++) {
      ray[i] = Math.scalb(ray[i], -Math.getExponent(largest));
    }
    return ray;
  }

  private static Limits restored(Limits limits, double[] unit, double[] origin) {
    return new Limits(
        restored(limits.least(), unit, origin), restored(limits.greatest(), unit, origin));
  }

  private static double[] restored(double[] scaled, double[] unit, double[] origin) {
    double[] values = new double[scaled.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = origin[i] + unit[i] * scaled[i];
    }
    return values;
  }

  private static double[] times(double[] values, double[] unit, double factor) {
    double[] product = new double[values.length];
    for (int i = 0; i < product.length; i++) {
      product[i] = values[i] * unit[i] * factor;
    }
    return product;
  }

  private static double[] over(double[] values, double[] unit, double factor) {
    double[] quotient = new double[values.length];
    for (int i = 0; i < quotient.length; i++) {
      quotient[i] = values[i] / unit[i] * factor;
    }
    return quotient;
  }
}
