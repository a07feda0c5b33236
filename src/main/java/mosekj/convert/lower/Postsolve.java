package mosekj.convert.lower;

import java.util.Arrays;
import mosekj.convert.Conversion;
import mosekj.model.Columns;
import mosekj.model.Model;
import mosekj.model.Rows;
import mosekj.task.Basis;
import mosekj.task.Ranges;
import mosekj.task.Result;
import mosekj.task.ResultBuilder;
import mosekj.task.Task;

/** Carries the result of a task back to the model that was lowered to it. */
public final class Postsolve {
  private Postsolve() {}

  /** The result with one value for each variable and row of the model, where it has any. */
  public static Result of(Model model, int objective, Conversion conversion, Result result) {
    Ranges ranges = result.ranges();
    return new ResultBuilder(result)
        .primal(conversion.primal(result))
        .duals(conversion.duals(result), conversion.reducedCosts(result))
        .primalRay(conversion.primalRay(result))
        .dualRay(conversion.dualRay(result))
        .basis(conversion.keepsRowBounds() ? head(result.basis(), model) : Basis.NONE)
        .ranges(ranges == null ? null : ranges(model, objective, conversion, ranges))
        .build();
  }

  private static Basis head(Basis basis, Model model) {
    return basis.isEmpty()
        ? basis
        : new Basis(
            Arrays.copyOf(basis.variables(), model.columns().count()),
            Arrays.copyOf(basis.rows(), model.rows().count()));
  }

  private static Ranges ranges(Model model, int objective, Conversion conversion, Ranges ofTask) {
    Task task = conversion.task();
    Columns columns = model.columns();
    Rows rows = model.rows();
    double[] cost = new double[columns.count()];
    model.objective(objective).addCosts(1, cost);
    Ranges ranges =
        new Ranges(
            shifted(ofTask.cost(), task.goal().cost(), cost),
            shifted(ofTask.variableLower(), task.variables().lower(), columns.lower()),
            shifted(ofTask.variableUpper(), task.variables().upper(), columns.upper()),
            shifted(ofTask.rowLower(), task.constraints().lower(), rows.lower()),
            shifted(ofTask.rowUpper(), task.constraints().upper(), rows.upper()));
    for (int j = 0; j < columns.count(); j++) {
      // Ranges come from a solve in which mip:basis froze the integers.
      if (task.variables().integer()[j]) {
        pin(ranges.variableLower(), j, columns.lower()[j]);
        pin(ranges.variableUpper(), j, columns.upper()[j]);
      }
    }
    if (!conversion.keepsRowBounds()) {
      pinRows(ranges, rows);
    }
    return ranges;
  }

  /** Limits around the model's numbers, where lowering moved a constant into the task's. */
  private static Ranges.Limits shifted(Ranges.Limits ofTask, double[] task, double[] model) {
    Ranges.Limits limits = new Ranges.Limits(new double[model.length], new double[model.length]);
    for (int k = 0; k < model.length; k++) {
      double shift = model[k] == task[k] ? 0 : model[k] - task[k];
      if (Double.isFinite(shift)) {
        limits.least()[k] = ofTask.least()[k] + shift;
        limits.greatest()[k] = ofTask.greatest()[k] + shift;
      } else {
        pin(limits, k, model[k]);
      }
    }
    return limits;
  }

  /** Claims no room for the bounds of any row. */
  public static void pinRows(Ranges ranges, Rows rows) {
    for (int i = 0; i < rows.count(); i++) {
      pin(ranges.rowLower(), i, rows.lower()[i]);
      pin(ranges.rowUpper(), i, rows.upper()[i]);
    }
  }

  /** Claims no room for a bound about which the task's ranges say nothing. */
  public static void pin(Ranges.Limits limits, int index, double bound) {
    boolean missing = Double.isInfinite(bound);
    limits.least()[index] = missing ? Double.NEGATIVE_INFINITY : bound;
    limits.greatest()[index] = missing ? Double.POSITIVE_INFINITY : bound;
  }
}
