package mosekj.convert.transform.geometric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import mosekj.convert.Origin;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.DagEvaluator;
import mosekj.convert.transform.DerivedModel;
import mosekj.convert.transform.Problem;
import mosekj.convert.transform.Stage;
import mosekj.model.Evaluator;
import mosekj.model.calculus.Linearization;
import mosekj.task.Result;
import mosekj.task.ResultBuilder;

/**
 * The way back from logarithms. With the objective f = exp F, a row in logarithms with the dual λ
 * has the dual λ·f/m as written, where m is either side of the row; the reduced cost of y = log x
 * is multiplied by f/x.
 */
final class LogStep extends LogarithmicStep {
  private final Problem before;
  private final LogPlan plan;
  private final Dag dag;
  private final IntegerColumns integers;
  private final RelaxedRows relaxed;
  private final Stage stage;
  private final BitSet zeros = new BitSet();

  LogStep(Stage from, LogPlan plan) {
    super(new DerivedModel(from), new LogColumns(from.model(), new BitSet()));
    this.plan = plan;
    before = from.problem();
    dag = from.normalForm().dag;
    BitSet chosen = plan.logged().chosen();
    for (int j = chosen.nextSetBit(0); j >= 0; j = chosen.nextSetBit(j + 1)) {
      (plan.logged().vanishes(j) ? zeros : logarithms.chosen()).set(j);
    }
    integers = new IntegerColumns(from.normalForm(), derived);
    new LogWriter(plan, derived, integers).write();
    double[] start = before.model().start().primal();
    derived.setStart(start.length == 0 ? start : pointAfter(start));
    relaxed = new RelaxedRows(plan);
    stage = logarithms.renamed(derived.build());
  }

  @Override
  public Stage stage() {
    return stage;
  }

  @Override
  public boolean keepsObjective() {
    return !(plan.forms().objective instanceof RowForm.Logarithmic);
  }

  @Override
  public boolean keepsFeasibility() {
    return !plan.analysis().assumesGain();
  }

  @Override
  public double objectiveBefore(double value) {
    if (!(plan.forms().objective instanceof RowForm.Logarithmic ratio)) {
      return value;
    }
    int sign = ratio.size() == ratio.top() ? 1 : -1;
    return plan.analysis().excesses().objectiveConstant + sign * Math.exp(sign * value);
  }

  @Override
  public double[] pointAfter(double[] point) {
    double[] after = withZeros(logarithms.pointAfter(point, integers.count()));
    integers.fill(point, after);
    return after;
  }

  private double[] withZeros(double[] point) {
    for (int j = zeros.nextSetBit(0); j >= 0; j = zeros.nextSetBit(j + 1)) {
      point[j] = 0;
    }
    return point;
  }

  @Override
  protected void restore(double[] y, Result own, ResultBuilder back) {
    double[] x = relaxed.tightened(pointBefore(y));
    if (own.dual().length + own.reducedCost().length > 0) {
      DagEvaluator values = new DagEvaluator(dag, x);
      double rate = size(plan.forms().objective, values);
      double[] duals = own.dual().clone();
      for (int i = 0; i < duals.length; i++) {
        duals[i] *= rate / size(plan.forms().rows[i], values);
      }
      back.duals(duals, reducedCosts(own.reducedCost(), rate, x, duals));
    }
    back.primal(x);
  }

  private double[] pointBefore(double[] y) {
    double[] x = withZeros(logarithms.pointBefore(y));
    integers.restore(y, x);
    return x;
  }

  private static double size(RowForm form, DagEvaluator values) {
    return form instanceof RowForm.Logarithmic ratio ? values.of(ratio.size()) : 1;
  }

  /** The engine did not see the terms that vanished, so a variable at 0 takes the model's slope. */
  private double[] reducedCosts(double[] given, double rate, double[] x, double[] duals) {
    if (duals.length < before.model().rows().count()) {
      return new double[0];
    }
    double[] slopes = zeros.isEmpty() ? new double[0] : slopes(x, duals);
    double[] costs = given.clone();
    for (int j = 0; j < costs.length; j++) {
      costs[j] = zeros.get(j) ? slopes[j] : logarithms.reducedCostBefore(j, given[j], rate, x);
      if (!Double.isFinite(costs[j])) {
        return new double[0];
      }
    }
    return costs;
  }

  private double[] slopes(double[] x, double[] duals) {
    double[] weights = new double[duals.length];
    Arrays.setAll(weights, i -> -duals[i]);
    return new Linearization(before.model(), x, new Evaluator(before.model(), x))
        .gradient(before.objective(), weights);
  }

  @Override
  public boolean admits(double[] point) {
    return relaxed.hold(point) && integers.areWhole(point);
  }

  @Override
  public List<String> report() {
    Origin.Kind variable = Origin.Kind.VARIABLE;
    List<String> lines = new ArrayList<>(logarithms.report());
    lines.addAll(logarithms.listed("With a table of logarithms: ", variable, integers.variables()));
    lines.addAll(logarithms.listed("Fixed at 0, which loses nothing: ", variable, zeros));
    lines.addAll(
        logarithms.listed("Relaxed to one bound: ", Origin.Kind.ROW, plan.forms().relaxed));
    return lines;
  }
}
