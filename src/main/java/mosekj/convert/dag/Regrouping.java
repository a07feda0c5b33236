package mosekj.convert.dag;

import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import mosekj.model.Op;

/**
 * Joins terms of a sum that are convex only together: x·log x - x·log y becomes x·(log x - log y),
 * and x²/y + x·z/y + z²/y becomes (x² + x·z + z²)/y. The rules can still take a group apart.
 */
public final class Regrouping {
  private Regrouping() {}

  public static int apply(Algebra algebra, int node) {
    Dag dag = algebra.dag();
    if (dag.kind(node) != NodeKind.SUM
        || dag.isAtMostQuadratic(node)
        || candidates(dag, node) < 2) {
      return node;
    }
    SumBuilder result = algebra.sum().add(dag.constant(node));
    Int2ObjectLinkedOpenHashMap<IntArrayList> groups = new Int2ObjectLinkedOpenHashMap<>();
    for (int k = 0; k < dag.count(node); k++) {
      int common = commonFactor(algebra, dag.child(node, k));
      if (common < 0) {
        result.add(dag.weight(node, k), dag.child(node, k));
      } else {
        groups.computeIfAbsent(common, unused -> new IntArrayList()).add(k);
      }
    }
    for (Int2ObjectMap.Entry<IntArrayList> group : groups.int2ObjectEntrySet()) {
      add(algebra, node, group.getIntKey(), group.getValue(), result);
    }
    return result.build();
  }

  private static void add(
      Algebra algebra, int node, int common, IntArrayList members, SumBuilder result) {
    Dag dag = algebra.dag();
    SumBuilder inner = algebra.sum();
    SumBuilder apart = algebra.sum();
    for (int k : members) {
      inner.add(dag.weight(node, k), algebra.divide(dag.child(node, k), common));
      apart.add(dag.weight(node, k), dag.child(node, k));
    }
    result.add(1, members.size() > 1 ? algebra.times(common, inner.build()) : apart.build());
  }

  private static int candidates(Dag dag, int sum) {
    int candidates = 0;
    Terms terms = new Terms(dag, sum);
    for (int k = 0; k < terms.count(); k++) {
      int term = terms.node(k);
      candidates += !dag.isQuadratic(term) && keyPosition(dag, term) >= 0 ? 1 : 0;
    }
    return candidates;
  }

  /** What multiplies a logarithm, or the reciprocal of an affine denominator; else -1. */
  private static int commonFactor(Algebra algebra, int term) {
    Dag dag = algebra.dag();
    int position = keyPosition(dag, term);
    if (position < 0) {
      return -1;
    }
    return dag.weight(term, position) == 1
        ? algebra.cofactor(term, position)
        : algebra.power(dag.child(term, position), -1);
  }

  private static int keyPosition(Dag dag, int term) {
    if (dag.kind(term) != NodeKind.PRODUCT || dag.count(term) < 2) {
      return -1;
    }
    int position = -1;
    for (int k = 0; k < dag.count(term); k++) {
      int base = dag.child(term, k);
      double exponent = dag.weight(term, k);
      boolean isLog = exponent == 1 && dag.isFunction(base, Op.LOG) && dag.count(term) == 2;
      if (position < 0 && (isLog || (exponent == -1 && dag.isAffine(base)))) {
        position = k;
      } else if (!dag.isAffine(base) || (exponent != 1 && exponent != 2)) {
        return -1;
      }
    }
    return position;
  }
}
