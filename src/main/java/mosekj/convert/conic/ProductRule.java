package mosekj.convert.conic;

import java.util.List;
import mosekj.convert.analysis.Algebra;
import mosekj.convert.analysis.Dag;
import mosekj.convert.analysis.Kind;
import mosekj.convert.analysis.Regrouping;
import mosekj.convert.analysis.Side;
import mosekj.model.Op;
import mosekj.task.ConeKind;

/**
 * Two last resorts for a product: multiply it into a factor that is a sum, or, if all factors are
 * positive, write it as the exp of a sum of logs, which is convex if that sum is.
 */
final class ProductRule implements Rule {
  /** Each sum among the factors multiplies the number of terms to be looked at. */
  private static final int MOST_FACTORS = 3;

  @Override
  public void propose(Algebra algebra, int node, Side side, int t, List<Plan> plans) {
    Dag dag = algebra.dag();
    if (dag.kind(node) != Kind.PRODUCT) {
      return;
    }
    for (int k = 0;
        dag.count(node) > 1 && dag.count(node) <= MOST_FACTORS && k < dag.count(node);
        k++) {
      if (dag.weight(node, k) == 1 && dag.kind(dag.child(node, k)) == Kind.SUM) {
        int spread = algebra.spread(algebra.cofactor(node, k), dag.child(node, k));
        plans.add(Plan.identity("product, multiplied out", spread));
        plans.add(Plan.identity("product, multiplied out", Regrouping.apply(algebra, spread)));
      }
    }
    if (side == Side.ABOVE && dag.count(node) > 1) {
      int logs = LogarithmRule.expand(algebra, node);
      if (!dag.isFunction(logs, Op.LOG)) {
        plans.add(
            new Plan("log-convex product")
                .cone(ConeKind.EXPONENTIAL, t, algebra.constant(1), logs));
      }
    }
  }
}
