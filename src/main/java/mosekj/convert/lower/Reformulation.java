package mosekj.convert.lower;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import mosekj.convert.Conversion;
import mosekj.convert.Origin;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.DagEvaluator;
import mosekj.convert.emit.ColumnList;
import mosekj.convert.emit.Journal;
import mosekj.convert.emit.LinearRowForms;
import mosekj.convert.emit.Origins;
import mosekj.convert.emit.TaskBuilder;
import mosekj.convert.normalize.NormalizedModel;
import mosekj.convert.transform.Definitions;
import mosekj.model.Columns;
import mosekj.task.Result;
import mosekj.task.Task;
import org.jspecify.annotations.Nullable;

/** A task with helper columns, rows, cones or disjunctions, and the way back from it. */
public final class Reformulation implements Conversion {
  private static final double[] NONE = {};

  /** A multiplier this small, on a row whose gradient vanishes, is an inactive one. */
  private static final double INACTIVE = 1e-7;

  /** How far inside a bound an interior-point method may stop. */
  private static final double AT_BOUND = 1e-4;

  private final Task task;
  private final int variables;
  private final int rows;
  private final UndoRecords undo;
  private final ColumnList.Helpers helpers;
  private final Origins rowOrigins;
  private final Origins coneOrigins;
  private final Origins disjunctionOrigins;
  private final List<String> approximations;
  private final List<String> warnings;
  private final List<String> report;
  private final boolean usesMargin;
  private final boolean hasDuals;
  private final boolean hasReducedCosts;

  /** The variables to which the task gives a bound that the model does not state. */
  private final IntArrayList narrowed = new IntArrayList();

  /** Kept only if values will be computed from it, since it can be as large as the model. */
  private final @Nullable Dag dag;

  Reformulation(NormalizedModel problem, TaskBuilder builder, Journal journal, UndoRecords undo) {
    this.undo = undo;
    task = builder.build(problem.maximize);
    variables = problem.dag.variables();
    rows = problem.body.length;
    Columns declared = problem.model.columns();
    for (int j = 0; j < variables; j++) {
      if (task.variables().lower()[j] > declared.lower()[j]
          || task.variables().upper()[j] < declared.upper()[j]) {
        narrowed.add(j);
      }
    }
    helpers = builder.columns().helpers();
    rowOrigins = builder.rows().origins();
    coneOrigins = builder.coneOrigins();
    disjunctionOrigins = builder.disjunctionOrigins();
    approximations = journal.approximations();
    warnings = journal.warnings();
    report = journal.report();
    usesMargin = journal.usesMargin();
    hasDuals = journal.keepsDuals() && !problem.substitutedImplied;
    hasReducedCosts = hasDuals && !problem.substitutedFixed;
    boolean computes =
        task.variables().count() > variables
            || !undo.repairs().isEmpty()
            || !undo.slopes().isEmpty();
    dag = computes ? problem.dag : null;
  }

  @Override
  public Task task() {
    return task;
  }

  @Override
  public boolean isLinearCopy() {
    return false;
  }

  @Override
  public boolean keepsRowBounds() {
    return undo.slopes().isEmpty() && undo.shares().isEmpty() && undo.repairs().isEmpty();
  }

  @Override
  public double[] primal(Result result) {
    double[] point = head(result.primal(), variables);
    if (point.length == 0 || dag == null || undo.repairs().isEmpty()) {
      return point;
    }
    DagEvaluator values = new DagEvaluator(dag, point);
    for (Definitions.Repair repair : undo.repairs()) {
      double move = (repair.value() - values.refresh(repair.body())) / repair.weight();
      if (Double.isFinite(move)) {
        point[repair.variable()] += move;
        values.set(repair.variable(), point[repair.variable()]);
      }
    }
    return point;
  }

  @Override
  public double[] duals(Result result) {
    double[] duals = hasDuals && !leansOnNarrowedBound(result) ? rowValues(result.dual()) : NONE;
    if (duals.length == 0 || dag == null || undo.slopes().isEmpty()) {
      return duals;
    }
    if (result.primal().length == 0) {
      return NONE;
    }
    DagEvaluator values = new DagEvaluator(dag, result.primal());
    for (Map.Entry<Integer, Integer> entry : undo.slopes().entrySet()) {
      int row = entry.getKey();
      double slope = values.of(entry.getValue());
      if (slope > INACTIVE * Math.min(1, Math.abs(duals[row]))) {
        duals[row] /= slope;
      } else if (Math.abs(duals[row]) > INACTIVE) {
        // At the apex of a cone written with squares, no multiplier exists.
        return NONE;
      }
    }
    return duals;
  }

  @Override
  public double[] reducedCosts(Result result) {
    return hasReducedCosts && !leansOnNarrowedBound(result)
        ? head(result.reducedCost(), variables)
        : NONE;
  }

  /** A ray that leaves a relaxed equality is no ray of the model. */
  @Override
  public double[] primalRay(Result result) {
    return undo.repairs().isEmpty() && approximations.isEmpty()
        ? head(result.primalRay(), variables)
        : NONE;
  }

  /**
   * A proof that uses a replaced row or a narrowed bound is none of the model as it was written.
   */
  @Override
  public double[] dualRay(Result result) {
    return hasDuals && narrowed.isEmpty() && undo.slopes().isEmpty() && approximations.isEmpty()
        ? rowValues(result.dualRay())
        : NONE;
  }

  @Override
  public double[] completeStart(double[] primal) {
    return dag == null || primal.length == 0
        ? primal
        : helpers.complete(primal, new DagEvaluator(dag, primal));
  }

  @Override
  public List<String> approximations() {
    return approximations;
  }

  @Override
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public boolean usesMargin() {
    return usesMargin;
  }

  @Override
  public List<String> report() {
    return report;
  }

  @Override
  public Origin originOfVariable(int variable) {
    return variable < variables
        ? new Origin(Origin.Kind.VARIABLE, variable)
        : helpers.origins().get(variable - variables);
  }

  @Override
  public Origin originOfRow(int row) {
    return row < rows ? new Origin(Origin.Kind.ROW, row) : rowOrigins.get(row - rows);
  }

  @Override
  public Origin originOfCone(int cone) {
    return coneOrigins.get(cone);
  }

  @Override
  public Origin originOfDisjunction(int disjunction) {
    return disjunctionOrigins.get(disjunction);
  }

  /** A narrowed bound of 0 cannot stand off, and may take the dual of the row that implies it. */
  private boolean leansOnNarrowedBound(Result result) {
    if (result.reducedCost().length == 0) {
      return !narrowed.isEmpty();
    }
    for (int j : narrowed) {
      boolean stopsAtZero = task.variables().lower()[j] == 0 || task.variables().upper()[j] == 0;
      if (stopsAtZero
          && Math.abs(result.reducedCost()[j]) > INACTIVE
          && Math.abs(result.primal()[j]) < AT_BOUND) {
        return true;
      }
    }
    return false;
  }

  private double[] rowValues(double[] all) {
    double[] values = head(all, rows);
    if (values.length > 0) {
      for (LinearRowForms.Share share : undo.shares()) {
        double own = share.taskRow() == share.userRow() ? 0 : values[share.userRow()];
        values[share.userRow()] = own + share.factor() * all[share.taskRow()];
      }
    }
    return values;
  }

  private static double[] head(double[] all, int count) {
    return all.length == 0 ? NONE : Arrays.copyOf(all, count);
  }
}
