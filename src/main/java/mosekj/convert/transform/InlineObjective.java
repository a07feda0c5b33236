package mosekj.convert.transform;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import mosekj.convert.Exactness;
import mosekj.convert.Origin;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.DagEvaluator;
import mosekj.convert.dag.Subgraph;
import mosekj.convert.dag.Terms;
import mosekj.convert.logic.OrderedSets;
import mosekj.convert.normalize.NormalizedModel;
import mosekj.convert.scalar.Interval;
import mosekj.model.Columns;
import mosekj.model.Rows;
import mosekj.task.Result;
import mosekj.task.ResultBuilder;

/**
 * Turns "maximize z subject to z = f(x)", or z ≤ f(x), into "maximize f(x)", where transforms of
 * the objective can find f. The row stays behind empty, and z unused.
 */
final class InlineObjective implements Transform {
  private static final int NO_ROW = -1;

  @Override
  public Use use() {
    return Use.TO_PREPARE;
  }

  @Override
  public Exactness exactness() {
    return Exactness.EXACT;
  }

  @Override
  public boolean keepsVariables() {
    return false;
  }

  @Override
  public Optional<Step> apply(Stage stage) {
    NormalizedModel normal = stage.normalForm();
    Columns columns = stage.model().columns();
    Terms objective = new Terms(normal.dag, normal.objective);
    if (objective.count() != 1 || objective.node(0) >= columns.count()) {
      return Optional.empty();
    }
    int z = objective.node(0);
    int row = columns.integer()[z] ? NO_ROW : onlyRow(normal, z);
    if (row == NO_ROW) {
      return Optional.empty();
    }
    double weight = new Terms(normal.dag, normal.body[row]).weightOf(z);
    double rate = objective.weight(0) / weight;
    Interval bounds = normal.bounds(row);
    double limit = (rate > 0) == normal.maximize ? bounds.upper() : bounds.lower();
    if (Double.isInfinite(limit)) {
      return Optional.empty();
    }
    int rest = normal.algebra.sum().add(1, normal.body[row]).add(-weight, z).add(-limit).build();
    int value = normal.algebra.scale(-1 / weight, rest);
    if (normal.dag.isAffine(value)
        || !new Interval(columns.lower()[z], columns.upper()[z])
            .contains(normal.dag.range(value))) {
      return Optional.empty();
    }
    DerivedModel derived = new DerivedModel(stage);
    ExpressionWriter writer = derived.writer();
    int inlined =
        normal.algebra.sum().add(objective.weight(0), value).add(objective.constant()).build();
    derived.setObjective(writer.body(inlined), normal.maximize);
    derived.setRow(row, derived.body(), Interval.ALL);
    derived.keepDomain(new Origin(Origin.Kind.ROW, row), writer);
    return Optional.of(new Inlined(derived.build(), derived, normal.dag, z, value, row, rate));
  }

  /** The nonlinear row of which the variable is a linear term, if it occurs nowhere else. */
  private static int onlyRow(NormalizedModel normal, int variable) {
    BitSet contains = new BitSet();
    contains.set(variable);
    Subgraph.markAbove(normal.dag, contains);
    Rows rows = normal.model.rows();
    int found = NO_ROW;
    for (int row = 0; row < rows.count(); row++) {
      int body = normal.body[row];
      if (rows.complement()[row] == variable
          || (body == NormalizedModel.LINEAR ? hasTerm(rows, row, variable) : contains.get(body))) {
        if (found != NO_ROW || body == NormalizedModel.LINEAR || rows.complement()[row] >= 0) {
          return NO_ROW;
        }
        found = row;
      }
    }
    if (found == NO_ROW || Arrays.stream(normal.logicals).anyMatch(contains::get)) {
      return NO_ROW;
    }
    for (OrderedSets.OrderedSet set : normal.sets) {
      if (Arrays.stream(set.members()).anyMatch(contains::get)) {
        return NO_ROW;
      }
    }
    Terms terms = new Terms(normal.dag, normal.body[found]);
    for (int k = 0; k < terms.count(); k++) {
      if (terms.node(k) != variable && contains.get(terms.node(k))) {
        return NO_ROW;
      }
    }
    return found;
  }

  private static boolean hasTerm(Rows rows, int row, int variable) {
    for (int k = rows.start()[row]; k < rows.start()[row + 1]; k++) {
      if (rows.column()[k] == variable && rows.value()[k] != 0) {
        return true;
      }
    }
    return false;
  }

  /** The variable gets the value of a node, and the row the rate as its dual. */
  private record Inlined(
      Stage stage, DerivedModel derived, Dag dag, int variable, int value, int row, double rate)
      implements Step {
    @Override
    public String name() {
      return "inline the objective's definition";
    }

    @Override
    public Result postsolve(Result result) {
      Result own = derived.withoutAdded(result);
      double[] point = own.primal().clone();
      double[] duals = own.dual().clone();
      if (point.length > 0) {
        point[variable] = new DagEvaluator(dag, point).of(value);
      }
      if (duals.length > 0) {
        duals[row] = rate;
      }
      return new ResultBuilder(own).primal(point).duals(duals, own.reducedCost()).build();
    }

    @Override
    public Origin originBefore(Origin origin) {
      return origin.kind() == Origin.Kind.OBJECTIVE
          ? new Origin(Origin.Kind.ROW, row)
          : derived.originBefore(origin);
    }
  }
}
