package mosekj.convert.conic.rules;

import java.util.List;
import mosekj.convert.analysis.Side;
import mosekj.convert.dag.Algebra;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.NodeKind;
import mosekj.convert.dag.Regrouping;
import mosekj.convert.dag.SumBuilder;
import mosekj.convert.dag.Terms;
import mosekj.convert.quadratic.Expansion;
import mosekj.model.Op;
import mosekj.task.ConeKind;

/**
 * Two last resorts for a product: multiply it into a factor that is a sum, or, if all factors are
 * positive, write it as the exp of a sum of logs, which is convex if that sum is.
 */
public final class ProductRule implements Rule {
  /** Each sum among the factors multiplies the number of terms to be looked at. */
  private static final int MOST_FACTORS = 3;

  @Override
  public void propose(Algebra algebra, int node, Side side, int t, List<Plan> plans) {
    Dag dag = algebra.dag();
    if (dag.kind(node) != NodeKind.PRODUCT) {
      return;
    }
    for (int k = 0;
        dag.count(node) > 1 && dag.count(node) <= MOST_FACTORS && k < dag.count(node);
        k++) {
      if (dag.weight(node, k) == 1 && dag.kind(dag.child(node, k)) == NodeKind.SUM) {
        int spread =
            withoutBinarySquares(
                algebra, algebra.spread(algebra.cofactor(node, k), dag.child(node, k)));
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

  /** Perspectives leave terms like b·(b + e), of either sign; for a binary b that is (1 + e)·b. */
  private static int withoutBinarySquares(Algebra algebra, int node) {
    Dag dag = algebra.dag();
    Terms terms = new Terms(dag, node);
    SumBuilder result = algebra.sum().add(terms.constant());
    for (int k = 0; k < terms.count(); k++) {
      int term = terms.node(k);
      if (Expansion.isQuadratic(dag, term)
          && dag.count(term) == 2
          && dag.isZeroOrOne(dag.argument(term))) {
        Terms other = new Terms(dag, dag.child(term, 1));
        if (other.count() == 1 && other.node(0) == dag.argument(term)) {
          result.add(terms.weight(k) * (other.weight(0) + other.constant()), dag.argument(term));
          continue;
        }
      }
      result.add(terms.weight(k), term);
    }
    return result.build();
  }
}
