package mosekj.convert.conic.rules;

import java.util.List;
import mosekj.convert.analysis.Side;
import mosekj.convert.dag.Algebra;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.NodeKind;
import mosekj.convert.dag.ProductBuilder;
import mosekj.convert.dag.Terms;
import mosekj.model.Op;
import mosekj.task.ConeKind;

/**
 * t ≥ exp x is EXP(t, 1, x). cosh x is (exp x + exp -x)/2, and t ≤ acosh x is cosh t ≤ x. exp(Σ
 * a·log x) is Π x^a.
 */
public final class ExponentialRule implements Rule {
  @Override
  public void propose(Algebra algebra, int node, Side side, int t, List<Plan> plans) {
    Dag dag = algebra.dag();
    if (dag.kind(node) != NodeKind.FUNCTION) {
      return;
    }
    int x = dag.argument(node);
    if (dag.isFunction(node, Op.EXP)) {
      if (side == Side.ABOVE) {
        plans.add(
            new Plan("exp")
                .cone(ConeKind.EXPONENTIAL, t, algebra.constant(1), x)
                .simplifying(true));
      }
      proposeMonomial(algebra, x, plans);
    } else if (dag.isFunction(node, Op.COSH) && side == Side.ABOVE) {
      plans.add(Plan.identity("cosh, as two exponentials", cosh(algebra, x)));
      // cosh grows with |x|, so x may be replaced by an auxiliary column u ≥ |x|.
      int size = algebra.abs(x);
      int above = algebra.alias(algebra.held(size));
      plans.add(
          new Plan("cosh, as two exponentials")
              .nonpositive(algebra.minus(size, above))
              .nonpositive(algebra.minus(cosh(algebra, above), t)));
    } else if (dag.isFunction(node, Op.ACOSH) && side == Side.BELOW) {
      plans.add(
          new Plan("acosh, as two exponentials").nonpositive(algebra.minus(cosh(algebra, t), x)));
    }
  }

  static int cosh(Algebra algebra, int x) {
    return algebra.sum().add(0.5, algebra.exp(x)).add(0.5, algebra.exp(algebra.negate(x))).build();
  }

  private static void proposeMonomial(Algebra algebra, int exponent, List<Plan> plans) {
    Dag dag = algebra.dag();
    Terms terms = new Terms(dag, exponent);
    ProductBuilder product = algebra.product().times(Math.exp(terms.constant()));
    for (int k = 0; k < terms.count(); k++) {
      if (!dag.isFunction(terms.node(k), Op.LOG) || dag.sign(dag.argument(terms.node(k))) <= 0) {
        return;
      }
      product.times(dag.argument(terms.node(k)), terms.weight(k));
    }
    plans.add(Plan.identity("exp of logarithms, as powers", product.build()));
  }
}
