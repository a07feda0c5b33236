package mosekj.convert.conic.rules;

import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.List;
import mosekj.convert.analysis.Side;
import mosekj.convert.dag.Algebra;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.NodeKind;
import mosekj.convert.dag.SumBuilder;
import mosekj.convert.dag.Terms;
import mosekj.model.Op;

/**
 * Collects the affine factors of each logarithm in a sum: x·log(x + y) + y·log(x + y) is (x +
 * y)·log(x + y), which is for the rule on entropy. Mutual information is written so.
 */
public final class SharedLogarithmRule implements Rule {
  @Override
  public void propose(Algebra algebra, int node, Side side, int t, List<Plan> plans) {
    Dag dag = algebra.dag();
    if (dag.kind(node) != NodeKind.SUM || !sharesLogarithm(dag, node)) {
      return;
    }
    SumBuilder result = algebra.sum().add(dag.constant(node));
    Int2ObjectMap<SumBuilder> factors = new Int2ObjectLinkedOpenHashMap<>();
    for (int k = 0; k < dag.count(node); k++) {
      int term = dag.child(node, k);
      int position = nonlinearFactor(dag, term);
      if (position < 0) {
        result.add(dag.weight(node, k), term);
        continue;
      }
      int factor = algebra.scale(dag.weight(node, k), dag.child(term, 1 - position));
      Terms parts = new Terms(dag, expanded(algebra, dag.child(term, position)));
      result.add(parts.constant(), factor);
      for (int at = 0; at < parts.count(); at++) {
        factors
            .computeIfAbsent(parts.node(at), unused -> algebra.sum())
            .add(parts.weight(at), factor);
      }
    }
    for (Int2ObjectMap.Entry<SumBuilder> entry : factors.int2ObjectEntrySet()) {
      int factor = entry.getValue().build();
      if (factor == algebra.constant(0) && dag.isPartial(entry.getIntKey())) {
        // The logarithm would take its domain with it.
        return;
      }
      result.add(1, algebra.times(factor, entry.getIntKey()));
    }
    plans.add(Plan.identity("terms with one logarithm, taken together", result.build()));
  }

  /** A sum of logs, with each log of a product taken apart. */
  private static int expanded(Algebra algebra, int node) {
    Dag dag = algebra.dag();
    Terms terms = new Terms(dag, node);
    SumBuilder sum = algebra.sum().add(terms.constant());
    for (int k = 0; k < terms.count(); k++) {
      int term = terms.node(k);
      boolean isLog = dag.isFunction(term, Op.LOG);
      sum.add(terms.weight(k), isLog ? LogarithmRule.expand(algebra, dag.argument(term)) : term);
    }
    return sum.build();
  }

  private static boolean sharesLogarithm(Dag dag, int sum) {
    IntOpenHashSet seen = new IntOpenHashSet();
    for (int k = 0; k < dag.count(sum); k++) {
      int term = dag.child(sum, k);
      int position = nonlinearFactor(dag, term);
      Terms parts = new Terms(dag, position < 0 ? term : dag.child(term, position));
      for (int at = 0; position >= 0 && at < parts.count(); at++) {
        if (dag.isFunction(parts.node(at), Op.LOG) && !seen.add(parts.node(at))) {
          return true;
        }
      }
    }
    return false;
  }

  /** The position of f in a product m·f, where only m is affine; else -1. */
  private static int nonlinearFactor(Dag dag, int term) {
    if (dag.kind(term) != NodeKind.PRODUCT
        || dag.count(term) != 2
        || dag.weight(term, 0) != 1
        || dag.weight(term, 1) != 1
        || dag.isAffine(dag.child(term, 0)) == dag.isAffine(dag.child(term, 1))) {
      return -1;
    }
    return dag.isAffine(dag.child(term, 0)) ? 1 : 0;
  }
}
