package mosekj.convert.conic.rules;

import java.util.List;
import mosekj.convert.analysis.Side;
import mosekj.convert.conic.match.ExponentialFraction;
import mosekj.convert.dag.Algebra;
import mosekj.convert.dag.Dag;
import mosekj.model.Op;

/**
 * The log of a rational function of exponentials is a sum of the logs of its factors. So log(1 -
 * 1/(1 + exp(-z))) is -log(1 + exp z), which is for the rule on logarithms.
 */
public final class LogisticRule implements Rule {
  @Override
  public void propose(Algebra algebra, int node, Side side, int t, List<Plan> plans) {
    Dag dag = algebra.dag();
    ExponentialFraction fraction =
        dag.isFunction(node, Op.LOG) ? ExponentialFraction.of(algebra, dag.argument(node)) : null;
    int logs = fraction == null ? -1 : fraction.log();
    if (logs >= 0 && logs != node) {
      plans.add(Plan.identity("log of a fraction of exponentials, as a sum", logs));
    }
  }
}
