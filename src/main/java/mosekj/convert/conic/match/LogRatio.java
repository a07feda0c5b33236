package mosekj.convert.conic.match;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import mosekj.convert.dag.Algebra;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.SumBuilder;
import mosekj.convert.dag.Terms;
import mosekj.convert.scalar.Reals;
import mosekj.model.Op;
import org.jspecify.annotations.Nullable;

/**
 * A node written as weight · log(a/b) + rest, where a and b are positive wherever it is defined.
 */
public record LogRatio(double weight, int a, int b, int rest) {
  /** Null unless the node has one logarithm, or the difference of two. */
  public static @Nullable LogRatio of(Algebra algebra, int node) {
    Dag dag = algebra.dag();
    Terms terms = new Terms(dag, node);
    IntArrayList logs = new IntArrayList();
    SumBuilder rest = algebra.sum().add(terms.constant());
    for (int k = 0; k < terms.count(); k++) {
      if (dag.isFunction(terms.node(k), Op.LOG)) {
        logs.add(k);
      } else {
        rest.add(terms.weight(k), terms.node(k));
      }
    }
    if (logs.isEmpty() || logs.size() > 2) {
      return null;
    }
    double weight = terms.weight(logs.getInt(0));
    int argument = dag.argument(terms.node(logs.getInt(0)));
    if (logs.size() == 1) {
      return ofOne(algebra, weight, argument, rest.build());
    }
    return Reals.same(weight, -terms.weight(logs.getInt(1)))
        ? new LogRatio(weight, argument, dag.argument(terms.node(logs.getInt(1))), rest.build())
        : null;
  }

  /** A quotient is also positive when both parts are negative, so one sign must be proved. */
  private static @Nullable LogRatio ofOne(Algebra algebra, double weight, int argument, int rest) {
    Dag dag = algebra.dag();
    int b = Denominators.common(algebra, argument);
    if (b < 0) {
      return new LogRatio(weight, argument, algebra.constant(1), rest);
    }
    int a = algebra.spread(b, argument);
    int sign = dag.sign(b) != 0 ? dag.sign(b) : dag.sign(a);
    return sign == 0
        ? null
        : new LogRatio(weight, algebra.scale(sign, a), algebra.scale(sign, b), rest);
  }
}
