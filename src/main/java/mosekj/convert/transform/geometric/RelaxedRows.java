package mosekj.convert.transform.geometric;

import java.util.BitSet;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.DagEvaluator;
import mosekj.convert.dag.Subgraph;
import mosekj.convert.dag.Terms;
import mosekj.convert.normalize.NormalizedModel;

/**
 * The rows that lost a bound. One that only sets a scale, as Σ p = 1 does for strengths of which
 * only ratios count, comes back slack. Its variables are then multiplied by a common factor.
 */
final class RelaxedRows {
  /** The share of its terms by which a row may miss a bound. */
  private static final double TIGHT = 1e-6;

  /** The share of its terms by which a change of scale may cost the objective. */
  private static final double FREE = 1e-9;

  private final LogPlan plan;
  private final NormalizedModel normal;
  private final Dag dag;
  private final Excesses excesses;

  RelaxedRows(LogPlan plan) {
    this.plan = plan;
    normal = plan.analysis().normal();
    dag = normal.dag;
    excesses = plan.analysis().excesses();
  }

  /** Whether each of them is within both of its bounds. */
  boolean hold(double[] point) {
    DagEvaluator values = new DagEvaluator(dag, point);
    return plan.forms().relaxed.stream().allMatch(row -> holds(row, values));
  }

  /** A point that is as good and meets every row, if a change of scale gives one; else the same. */
  double[] tightened(double[] point) {
    BitSet relaxed = plan.forms().relaxed;
    if (relaxed.isEmpty() || normal.logicals.length > 0 || hold(point)) {
      return point;
    }
    double[] scaled = point.clone();
    DagEvaluator values = new DagEvaluator(dag, point);
    double cost = values.of(excesses.cost) + FREE * largestTerm(excesses.cost, values);
    for (int row = relaxed.nextSetBit(0); row >= 0; row = relaxed.nextSetBit(row + 1)) {
      if (plan.forms().rows[row] instanceof RowForm.Logarithmic form) {
        scaleOnto(form, scaled, values);
      }
    }
    values = new DagEvaluator(dag, scaled);
    return values.of(excesses.cost) <= cost && isFeasible(scaled, values) ? scaled : point;
  }

  /** If the row is homogeneous, doubling its variables shows its degree. */
  private void scaleOnto(RowForm.Logarithmic form, double[] point, DagEvaluator values) {
    int small = form.size() == form.top() ? form.bottom() : form.top();
    double slack = Math.log(values.refresh(form.size()) / values.refresh(small));
    multiply(small, 2, point, values);
    double left = Math.log(values.refresh(form.size()) / values.refresh(small));
    multiply(small, Math.pow(2, left / (slack - left)), point, values);
  }

  private void multiply(int root, double factor, double[] point, DagEvaluator values) {
    for (int node : Subgraph.below(dag, root)) {
      if (node < dag.variables() && plan.logged().changes(node)) {
        point[node] *= factor;
        values.set(node, point[node]);
      }
    }
  }

  private boolean isFeasible(double[] point, DagEvaluator values) {
    for (int j : plan.logged().chosen().stream().toArray()) {
      if (!(point[j] >= normal.model.columns().lower()[j]
          && point[j] <= normal.model.columns().upper()[j])) {
        return false;
      }
    }
    for (int row = 0; row < normal.body.length; row++) {
      if (!holds(row, values)) {
        return false;
      }
    }
    return true;
  }

  private boolean holds(int row, DagEvaluator values) {
    for (int excess : new int[] {excesses.overUpper[row], excesses.underLower[row]}) {
      if (excess != Excesses.NONE && !(values.of(excess) <= TIGHT * largestTerm(excess, values))) {
        return false;
      }
    }
    return true;
  }

  private double largestTerm(int node, DagEvaluator values) {
    Terms terms = new Terms(dag, node);
    double largest = Math.abs(terms.constant());
    for (int k = 0; k < terms.count(); k++) {
      largest = Math.max(largest, Math.abs(terms.weight(k) * values.of(terms.node(k))));
    }
    return largest;
  }
}
