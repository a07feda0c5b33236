package mosekj.convert.transform.posynomial;

import java.util.List;
import mosekj.convert.transform.DerivedModel;
import mosekj.convert.transform.Stage;
import mosekj.convert.transform.geometric.LogColumns;
import mosekj.convert.transform.geometric.LogarithmicStep;
import mosekj.task.Result;
import mosekj.task.ResultBuilder;

/**
 * The way back from the convex form. A standard row was divided by its monomial, and the objective
 * may have become its logarithm, so duals are multiplied by the objective's size over the row's.
 */
final class PosynomialStep extends LogarithmicStep {
  private static final double[] NONE = {};

  private final StandardForm form;
  private final Stage stage;

  PosynomialStep(Stage from, StandardForm form) {
    super(DerivedModel.withNewGraph(from), new LogColumns(from.model(), form.chosen));
    this.form = form;
    new ConvexFormWriter(from.problem(), form, derived).write();
    double[] start = from.model().start().primal();
    derived.setStart(start.length == 0 ? start : pointAfter(start));
    stage = logarithms.renamed(derived.build());
  }

  @Override
  public Stage stage() {
    return stage;
  }

  @Override
  public boolean keepsObjective() {
    return form.objective == null;
  }

  @Override
  public boolean keepsFeasibility() {
    return !form.assumesGain;
  }

  @Override
  public double objectiveBefore(double value) {
    return form.objective == null ? value : form.objective.before(value);
  }

  @Override
  public double[] pointAfter(double[] point) {
    StandardObjective goal = form.objective;
    if (goal == null || goal.isMonomial()) {
      return logarithms.pointAfter(point, 0);
    }
    double[] after = logarithms.pointAfter(point, 1);
    double logarithm = Math.log(goal.size(point));
    after[point.length] = Double.isFinite(logarithm) ? logarithm : Double.NaN;
    return after;
  }

  @Override
  protected void restore(double[] y, Result own, ResultBuilder back) {
    double[] x = logarithms.pointBefore(y);
    double rate = form.objective == null ? 1 : form.objective.size(x);
    double[] duals = own.dual().clone();
    for (int i = 0; i < duals.length; i++) {
      StandardRow row = form.rows[i];
      duals[i] *= row == null ? rate : rate / row.size(x);
    }
    double[] costs = own.reducedCost().clone();
    for (int j = 0; j < costs.length; j++) {
      costs[j] = logarithms.reducedCostBefore(j, costs[j], rate, x);
    }
    back.primal(x).duals(ifFinite(duals), ifFinite(costs));
  }

  private static double[] ifFinite(double[] values) {
    for (double value : values) {
      if (!Double.isFinite(value)) {
        return NONE;
      }
    }
    return values;
  }

  @Override
  public List<String> report() {
    return logarithms.report();
  }
}
