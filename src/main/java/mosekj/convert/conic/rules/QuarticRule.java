package mosekj.convert.conic.rules;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.List;
import mosekj.convert.analysis.Side;
import mosekj.convert.dag.Algebra;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.NodeKind;
import mosekj.convert.dag.SumBuilder;
import mosekj.convert.dag.Terms;

/**
 * Completes the square in x² within a sum: a·x⁴ + x²·g is a·(x² + g/2a)² - g²/4a. The first part is
 * convex if g is convex and nonnegative, and other terms may make up for the second.
 */
public final class QuarticRule implements Rule {
  /** g² is multiplied out. */
  private static final int MOST_CROSS_TERMS = 16;

  @Override
  public void propose(Algebra algebra, int node, Side side, int t, List<Plan> plans) {
    Dag dag = algebra.dag();
    if (dag.kind(node) != NodeKind.SUM) {
      return;
    }
    IntSet crossed = squaredInCrossTerms(dag, node);
    for (int k = 0; !crossed.isEmpty() && k < dag.count(node); k++) {
      int term = dag.child(node, k);
      if (dag.kind(term) == NodeKind.PRODUCT
          && dag.count(term) == 1
          && dag.weight(term, 0) == 4
          && side.sign() * dag.weight(node, k) > 0
          && crossed.contains(dag.argument(term))) {
        complete(algebra, node, k, plans);
        return;
      }
    }
  }

  private static void complete(Algebra algebra, int sum, int quartic, List<Plan> plans) {
    Dag dag = algebra.dag();
    int x = dag.argument(dag.child(sum, quartic));
    double a = dag.weight(sum, quartic);
    SumBuilder cofactors = algebra.sum();
    SumBuilder result = algebra.sum().add(dag.constant(sum));
    for (int k = 0; k < dag.count(sum); k++) {
      int term = dag.child(sum, k);
      int position = positionOfSquare(dag, term, x);
      if (position >= 0) {
        cofactors.add(dag.weight(sum, k) / (2 * a), algebra.cofactor(term, position));
      } else if (k != quartic) {
        result.add(dag.weight(sum, k), term);
      }
    }
    Terms half = new Terms(dag, cofactors.build());
    if (half.count() > MOST_CROSS_TERMS) {
      return;
    }
    result.add(a, algebra.power(algebra.plus(algebra.power(x, 2), half.whole()), 2));
    result.add(-a * half.constant(), half.whole());
    for (int k = 0; k < half.count(); k++) {
      result.add(-a * half.weight(k), algebra.spread(half.node(k), half.whole()));
    }
    plans.add(Plan.identity("quartic, as a square of squares", result.build()));
  }

  private static IntSet squaredInCrossTerms(Dag dag, int sum) {
    IntSet bases = new IntOpenHashSet();
    for (int k = 0; k < dag.count(sum); k++) {
      int term = dag.child(sum, k);
      for (int at = 0; dag.kind(term) == NodeKind.PRODUCT && at < dag.count(term); at++) {
        if (dag.count(term) > 1 && dag.weight(term, at) == 2) {
          bases.add(dag.child(term, at));
        }
      }
    }
    return bases;
  }

  private static int positionOfSquare(Dag dag, int term, int x) {
    for (int k = 0; dag.kind(term) == NodeKind.PRODUCT && k < dag.count(term); k++) {
      if (dag.child(term, k) == x && dag.weight(term, k) == 2) {
        return k;
      }
    }
    return -1;
  }
}
