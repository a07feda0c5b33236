package mosekj.convert.lower;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import mosekj.convert.Conversion;
import mosekj.convert.Exactness;
import mosekj.convert.Origin;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.DagEvaluator;
import mosekj.convert.emit.ColumnList;
import mosekj.convert.emit.Journal;
import mosekj.convert.emit.LinearRowForms;
import mosekj.convert.emit.Origins;
import mosekj.convert.emit.TaskBuilder;
import mosekj.convert.normalize.NormalizedModel;
import mosekj.task.Result;
import mosekj.task.Task;
import org.jspecify.annotations.Nullable;

/** A task with auxiliary columns, rows, cones or disjunctions, and the way back from it. */
public final class Reformulation implements Conversion {
  private static final double[] NONE = {};

  /** A multiplier this small, on a row whose gradient vanishes, is an inactive one. */
  private static final double INACTIVE = 1e-7;

  private final Task task;
  private final @Nullable InexactTerms inexactTerms;
  private final int variables;
  private final int rows;

  /** For each row that a set rule replaced, the node that divides its dual. */
  private final Map<Integer, Integer> slopes;

  /** The parts of the rows that were split or negated. */
  private final List<LinearRowForms.Share> shares;

  private final Exactness exactness;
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

  /** Kept only if values will be computed from it, since it can be as large as the model. */
  private final @Nullable Dag dag;

  Reformulation(
      NormalizedModel normal,
      TaskBuilder builder,
      Task task,
      @Nullable InexactTerms inexactTerms,
      Journal journal,
      Map<Integer, Integer> slopes,
      List<LinearRowForms.Share> shares) {
    this.slopes = slopes;
    this.shares = shares;
    exactness = journal.exactness();
    this.task = task;
    this.inexactTerms = inexactTerms;
    variables = normal.dag.variables();
    rows = normal.body.length;
    helpers = builder.columns().helpers();
    rowOrigins = builder.rows().origins();
    coneOrigins = builder.coneOrigins();
    disjunctionOrigins = builder.disjunctionOrigins();
    approximations = journal.approximations();
    warnings = journal.warnings();
    report = journal.report();
    usesMargin = journal.usesMargin();
    hasDuals = journal.keepsDuals() && !normal.substitutedImplied;
    hasReducedCosts = hasDuals && !normal.substitutedFixed;
    boolean computes = task.variables().count() > variables || !slopes.isEmpty();

    dag = computes ? normal.dag : null;
  }

  @Override
  public Task task() {
    return task;
  }

  /** What the task leaves out; null if it stands for the whole model. */
  public @Nullable InexactTerms inexactTerms() {
    return inexactTerms;
  }

  @Override
  public Exactness exactness() {
    return exactness;
  }

  @Override
  public boolean isLinearCopy() {
    return false;
  }

  @Override
  public boolean keepsRowBounds() {
    return slopes.isEmpty() && shares.isEmpty();
  }

  @Override
  public double[] primal(Result result) {
    return head(result.primal(), variables);
  }

  @Override
  public double[] duals(Result result) {
    double[] duals = hasDuals ? rowValues(result.dual()) : NONE;
    if (duals.length == 0 || dag == null || slopes.isEmpty()) {
      return duals;
    }
    if (result.primal().length == 0) {
      return NONE;
    }
    DagEvaluator values = new DagEvaluator(dag, result.primal());
    for (Map.Entry<Integer, Integer> entry : slopes.entrySet()) {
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
    return hasReducedCosts ? head(result.reducedCost(), variables) : NONE;
  }

  @Override
  public double[] primalRay(Result result) {
    return exactness != Exactness.APPROXIMATION ? head(result.primalRay(), variables) : NONE;
  }

  /** A certificate for rows that were replaced or approximated is not valid for the model. */
  @Override
  public double[] dualRay(Result result) {
    return hasDuals && slopes.isEmpty() && exactness != Exactness.APPROXIMATION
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

  private double[] rowValues(double[] all) {
    double[] values = head(all, rows);
    if (values.length > 0) {
      for (LinearRowForms.Share share : shares) {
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
