package mosekj.convert.transform.geometric;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import mosekj.convert.analysis.Side;
import mosekj.convert.conic.Curvature;
import mosekj.convert.dag.Algebra;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.NodeKind;
import mosekj.convert.dag.ProductBuilder;
import mosekj.convert.dag.SumBuilder;
import mosekj.convert.dag.Terms;
import mosekj.convert.quadratic.Expansion;

/**
 * A choice of variables for the logarithm, and what it does to each node. A chosen variable that
 * nothing keeps off 0 has no logarithm. It is fixed at 0, and the nodes that follow it vanish.
 */
final class LoggedVariables {
  private final Algebra algebra;
  private final Dag dag;
  private final Curvature curvature;
  private final Signs signs;
  private final BitSet chosen;

  private final BitSet overChosen = new BitSet();
  private final BitSet overOthers = new BitSet();
  private final BitSet overZeros = new BitSet();
  private final BitSet vanishing = new BitSet();
  private int known;

  LoggedVariables(Algebra algebra, Curvature curvature, Signs signs, BitSet chosen) {
    this.algebra = algebra;
    this.curvature = curvature;
    this.signs = signs;
    this.chosen = chosen;
    dag = algebra.dag();
  }

  /** The variables that are logarithms or fixed at 0. */
  BitSet chosen() {
    return chosen;
  }

  /** Whether a chosen variable is beneath the node. */
  boolean changes(int node) {
    extend();
    return overChosen.get(node);
  }

  /** Whether every continuous variable beneath the node is chosen. */
  boolean changesWholly(int node) {
    return changes(node) && !overOthers.get(node);
  }

  /** Whether a variable that is fixed at 0 is beneath the node. */
  boolean hasZero(int node) {
    extend();
    return overZeros.get(node);
  }

  /** Whether the node has a sign, and is now 0. */
  boolean vanishes(int node) {
    extend();
    return vanishing.get(node);
  }

  /** Whether the node is unchanged, and converts exactly as it is. */
  boolean leavesExact(int node, Side side) {
    if (changes(node)) {
      return false;
    }
    if (dag.isMultiple(node)) {
      return isExact(dag.argument(node), side.through(dag.weight(node, 0)));
    }
    return dag.kind(node) == NodeKind.SUM ? openTerms(node, side).isEmpty() : isExact(node, side);
  }

  /** The positions of the terms of a sum that do not convert exactly as they are. */
  IntArrayList openTerms(int sum, Side side) {
    Terms terms = new Terms(dag, sum);
    SumBuilder quadratic = algebra.sum();
    IntArrayList open = new IntArrayList();
    for (int k = 0; k < terms.count(); k++) {
      int term = terms.node(k);
      if (isUnchangedQuadratic(term)) {
        quadratic.add(terms.weight(k), term);
      }
      if (changes(term) || !isExact(term, side.through(terms.weight(k)))) {
        open.add(k);
      }
    }
    // The cross terms of a variance are convex only together with its squares.
    if (!open.isEmpty() && curvature.isConvex(quadratic.build(), side)) {
      open.removeIf((int k) -> isUnchangedQuadratic(terms.node(k)));
    }
    return open;
  }

  /**
   * Whether an excess is worth the search for a convex set, such as x² ≤ y·z or x/y ≤ 2. Beside
   * quadratic terms, those have at most one term that is not convex.
   */
  boolean mayBeConvexSet(int excess) {
    if (changes(excess)) {
      return false;
    }
    Terms terms = new Terms(dag, excess);
    IntArrayList open = openTerms(excess, Side.ABOVE);
    open.removeIf((int k) -> isUnchangedQuadratic(terms.node(k)));
    return open.size() <= 1;
  }

  private boolean isUnchangedQuadratic(int term) {
    return !changes(term) && dag.kind(term) == NodeKind.PRODUCT && Expansion.isQuadratic(dag, term);
  }

  /** Bounded integers multiply a convex factor exactly, by their digits or a table. */
  private boolean isExact(int term, Side side) {
    if (curvature.isConvex(term, side)) {
      return true;
    }
    if (dag.kind(term) != NodeKind.PRODUCT) {
      return false;
    }
    ProductBuilder continuous = algebra.product();
    boolean hasInteger = false;
    for (int k = 0; k < dag.count(term); k++) {
      int base = dag.child(term, k);
      if (dag.isIntegral(base) && dag.isAffine(base) && dag.range(base).isBounded()) {
        hasInteger = true;
      } else {
        continuous.times(base, dag.weight(term, k));
      }
    }
    if (!hasInteger) {
      return false;
    }
    int rest = continuous.build();
    return dag.isAffine(rest) || (dag.range(rest).isBounded() && curvature.isConvex(rest, side));
  }

  /** Takes in the nodes that were made since the last call. */
  private void extend() {
    for (; known < dag.size(); known++) {
      int node = known;
      if (node < dag.variables()) {
        overChosen.set(node, chosen.get(node));
        overOthers.set(node, !chosen.get(node) && !dag.isIntegral(node));
        overZeros.set(node, chosen.get(node) && !signs.isNonzero(node));
      }
      for (int k = 0; k < dag.count(node); k++) {
        inherit(overChosen, node, dag.child(node, k));
        inherit(overOthers, node, dag.child(node, k));
        inherit(overZeros, node, dag.child(node, k));
      }
      vanishing.set(node, signs.of(node) != 0 && becomesZero(node));
    }
  }

  private static void inherit(BitSet flags, int node, int child) {
    if (flags.get(child)) {
      flags.set(node);
    }
  }

  private boolean becomesZero(int node) {
    int above = 0;
    int below = 0;
    for (int k = 0; k < dag.count(node); k++) {
      if (vanishing.get(dag.child(node, k))) {
        above += dag.weight(node, k) >= 0 ? 1 : 0;
        below += dag.weight(node, k) < 0 ? 1 : 0;
      }
    }
    boolean everyChild = above + below == dag.count(node);
    return switch (dag.kind(node)) {
      case VARIABLE -> overZeros.get(node);
      case SUM -> everyChild && dag.constant(node) == 0 && signs.allTermsHave(node, signs.of(node));
      case PRODUCT -> above > 0 && below == 0;
      case MAX, HELD, ABS -> everyChild;
      default -> false;
    };
  }
}
