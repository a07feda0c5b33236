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
import mosekj.convert.transform.Step;
import mosekj.model.Columns;
import mosekj.model.Evaluator;
import mosekj.model.Names;
import mosekj.model.calculus.Linearization;
import mosekj.task.Gap;
import mosekj.task.Result;
import mosekj.task.ResultBuilder;
import mosekj.text.Words;

/**
 * The way back from logarithms. With the objective f = exp F, a row in logarithms with the dual λ
 * has the dual λ·f/m as written, where m is either side of the row; the reduced cost of y = log x
 * is multiplied by f/x.
 */
final class LogStep implements Step {
  private static final int MOST_NAMED = 8;

  private final Problem before;
  private final LogPlan plan;
  private final Dag dag;
  private final DerivedModel derived;
  private final IntegerColumns integers;
  private final RelaxedRows relaxed;
  private final Stage stage;
  private final BitSet logarithms = new BitSet();
  private final BitSet zeros = new BitSet();

  LogStep(Stage from, LogPlan plan) {
    this.plan = plan;
    before = from.problem();
    dag = from.normalForm().dag;
    BitSet chosen = plan.logged().chosen();
    for (int j = chosen.nextSetBit(0); j >= 0; j = chosen.nextSetBit(j + 1)) {
      (plan.logged().vanishes(j) ? zeros : logarithms).set(j);
    }
    derived = new DerivedModel(from);
    integers = new IntegerColumns(from.normalForm(), derived);
    new LogWriter(plan, derived, integers).write();
    double[] start = before.model().start().primal();
    derived.setStart(start.length == 0 ? start : pointAfter(start));
    relaxed = new RelaxedRows(plan);
    Stage built = derived.build();
    stage = built.withModel(built.model().withNames(renamed(built.model().names())));
  }

  /** Reports and exported tasks call the logarithm of x "x.log". */
  private Names renamed(Names names) {
    List<String> variables = new ArrayList<>(names.variables());
    logarithms.stream()
        .filter(j -> j < variables.size())
        .forEach(j -> variables.set(j, variables.get(j) + ".log"));
    return new Names(variables, names.rows(), names.logicals(), names.objectives());
  }

  @Override
  public String name() {
    return "take logarithms of variables";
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

  /** A value that has no logarithm is missing. */
  @Override
  public double[] pointAfter(double[] point) {
    double[] after = Arrays.copyOf(point, point.length + integers.count());
    for (int j = 0; j < point.length; j++) {
      after[j] = zeros.get(j) ? 0 : logarithms.get(j) ? log(point[j]) : point[j];
    }
    integers.fill(point, after);
    return after;
  }

  private static double log(double value) {
    return value > 0 ? Math.log(value) : Double.NaN;
  }

  @Override
  public Origin originBefore(Origin origin) {
    return derived.originBefore(origin);
  }

  @Override
  public Result postsolve(Result result) {
    Result own = derived.withoutAdded(result);
    ResultBuilder back = new ResultBuilder(own);
    if (!keepsObjective()) {
      back.gap(new Gap(objectiveBefore(own.gap().bound()), Double.NaN, Double.NaN));
    }
    if (own.primal().length == 0) {
      return back.duals(new double[0], new double[0]).build();
    }
    double[] x = relaxed.tightened(pointBefore(result.primal()));
    if (own.dual().length + own.reducedCost().length > 0) {
      DagEvaluator values = new DagEvaluator(dag, x);
      double rate = size(plan.forms().objective, values);
      double[] duals = own.dual().clone();
      for (int i = 0; i < duals.length; i++) {
        duals[i] *= rate / size(plan.forms().rows[i], values);
      }
      back.duals(duals, reducedCosts(own.reducedCost(), rate, x, duals));
    }
    return back.primal(x).build();
  }

  /** exp(log u) may pass a bound u by rounding. */
  private double[] pointBefore(double[] y) {
    Columns columns = before.model().columns();
    double[] x = Arrays.copyOf(y, columns.count());
    for (int j = 0; j < x.length; j++) {
      if (logarithms.get(j)) {
        x[j] = Math.max(columns.lower()[j], Math.min(Math.exp(y[j]), columns.upper()[j]));
      } else if (zeros.get(j)) {
        x[j] = 0;
      }
    }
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
      costs[j] = zeros.get(j) ? slopes[j] : given[j] * rate / (logarithms.get(j) ? x[j] : 1);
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
    List<String> lines = new ArrayList<>();
    list("In logarithms: ", Origin.Kind.VARIABLE, logarithms, lines);
    list("With a table of logarithms: ", Origin.Kind.VARIABLE, integers.variables(), lines);
    list("Fixed at 0, which loses nothing: ", Origin.Kind.VARIABLE, zeros, lines);
    list("Relaxed to one bound: ", Origin.Kind.ROW, plan.forms().relaxed, lines);
    return lines;
  }

  private void list(String heading, Origin.Kind kind, BitSet items, List<String> lines) {
    List<String> names =
        items.stream()
            .mapToObj(index -> new Origin(kind, index).name(before.model().names()))
            .toList();
    if (!names.isEmpty()) {
      lines.add(heading + Words.some(names, MOST_NAMED, ", "));
    }
  }
}
