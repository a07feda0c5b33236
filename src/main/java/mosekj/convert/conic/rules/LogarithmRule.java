package mosekj.convert.conic.rules;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import mosekj.convert.analysis.Side;
import mosekj.convert.conic.match.Groupings;
import mosekj.convert.conic.match.Monomial;
import mosekj.convert.dag.Algebra;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.NodeKind;
import mosekj.convert.dag.SumBuilder;
import mosekj.convert.quadratic.Squares;
import mosekj.model.Op;
import mosekj.task.ConeKind;

/**
 * t ≤ log x is EXP(x, 1, t). The log of a product of positive factors is a sum of logs. t ≥ log Σ
 * gᵢ with gᵢ ≥ 0 is Σ exp(log gᵢ - t) ≤ 1, which covers log-sum-exp, log(1 + exp x), log cosh x and
 * log(1 + 1/x).
 */
public final class LogarithmRule implements Rule {
  @Override
  public void propose(Algebra algebra, int node, Side side, int t, List<Plan> plans) {
    Dag dag = algebra.dag();
    if (!dag.isFunction(node, Op.LOG)) {
      return;
    }
    int x = dag.argument(node);
    IntArrayList sums = expansions(algebra, x);
    for (int k = 0; k < sums.size(); k++) {
      if (sums.getInt(k) != node) {
        plans.add(Plan.identity("log of a product, as a sum", sums.getInt(k)).simplifying(k == 0));
      }
    }
    if (side == Side.BELOW) {
      plans.add(
          new Plan("log").cone(ConeKind.EXPONENTIAL, x, algebra.constant(1), t).simplifying(true));
    } else {
      proposeLogSum(
          algebra,
          dag.isFunction(x, Op.COSH) ? ExponentialRule.cosh(algebra, dag.argument(x)) : x,
          t,
          plans);
    }
  }

  /** log x, as a sum over the factors of x if their signs are known. */
  public static int expand(Algebra algebra, int x) {
    IntArrayList sums = expansions(algebra, x);
    return sums.isEmpty() ? algebra.log(x) : sums.getInt(0);
  }

  private static IntArrayList expansions(Algebra algebra, int x) {
    Dag dag = algebra.dag();
    double coefficient = dag.isMultiple(x) ? dag.weight(x, 0) : 1;
    int core = dag.isMultiple(x) ? dag.argument(x) : x;
    Monomial monomial = dag.kind(core) == NodeKind.PRODUCT ? Monomial.of(algebra, core) : null;
    IntArrayList sums = new IntArrayList(0);
    if (monomial != null && coefficient * monomial.sign() > 0) {
      for (Monomial grouping : Groupings.of(algebra, monomial)) {
        SumBuilder logs = algebra.sum().add(Math.log(Math.abs(coefficient)));
        for (int k = 0; k < grouping.bases().length; k++) {
          logs.add(grouping.exponents()[k], algebra.log(grouping.bases()[k]));
        }
        sums.add(logs.build());
      }
    }
    return sums;
  }

  private static void proposeLogSum(Algebra algebra, int x, int t, List<Plan> plans) {
    Dag dag = algebra.dag();
    int sum = FractionRule.divided(algebra, x);
    if (dag.kind(sum) != NodeKind.SUM
        || dag.isAffine(sum)
        || dag.isMultiple(sum)
        || !Squares.hasNonnegativeTerms(dag, sum)) {
      return;
    }
    SumBuilder shares = algebra.sum().add(-1);
    for (int k = 0; k < dag.count(sum); k++) {
      int log = expand(algebra, algebra.scale(dag.weight(sum, k), dag.child(sum, k)));
      shares.add(1, algebra.exp(algebra.minus(log, t)));
    }
    if (dag.constant(sum) > 0) {
      shares.add(1, algebra.exp(algebra.sum().add(Math.log(dag.constant(sum))).add(-1, t).build()));
    }
    plans.add(new Plan("log-sum-exp").nonpositive(shares.build()));
  }
}
