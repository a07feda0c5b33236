package mosekj.convert.transform.geometric;

import java.util.BitSet;
import mosekj.convert.analysis.Side;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.NodeKind;
import mosekj.convert.dag.Terms;
import mosekj.model.Op;

/**
 * Whether log |node| is convex (side ABOVE) or concave (BELOW) in the logarithms of the variables.
 * A monomial is both. Sums, maxima and products of convex nodes are convex. Minima and products of
 * concave ones are concave, and so is a concave node less convex ones. A reciprocal changes sides.
 */
final class LogShapes {
  private final Dag dag;
  private final Signs signs;
  private final Catalogues catalogues;
  private final boolean withPlainSums;
  private final BitSet convex = new BitSet();
  private final BitSet concave = new BitSet();
  private int known;

  /**
   * Answers for the nodes that have a sign.
   *
   * @param withPlainSums whether any other node counts as concave, as z1 + z2 is for as long as its
   *     variables stay as they are
   */
  LogShapes(Dag dag, Signs signs, Catalogues catalogues, boolean withPlainSums) {
    this.catalogues = catalogues;
    this.dag = dag;
    this.signs = signs;
    this.withPlainSums = withPlainSums;
  }

  boolean has(int node, Side side) {
    int next = known;
    for (known = dag.size(); next < known; next++) {
      if (signs.of(next) != 0) {
        convex.set(next, works(next, Side.ABOVE));
        concave.set(next, works(next, Side.BELOW));
      }
    }
    return (side == Side.BELOW || convex.get(node)) && (side == Side.ABOVE || concave.get(node));
  }

  /**
   * Whether the node is a bounded integer, or such as 1 + 0.3·n, so that a table has its logarithm.
   */
  boolean isStepped(int node) {
    int core = dag.kind(node) == NodeKind.SUM && dag.count(node) == 1 ? dag.argument(node) : node;
    return core < dag.variables() && isBoundedInteger(core) && !dag.isMultiple(node);
  }

  private boolean isBoundedInteger(int node) {
    return dag.isIntegral(node) && dag.range(node).isBounded();
  }

  /** Whether a factor of a product is an integer that may be 0, and so has no logarithm. */
  boolean isSwitch(int product, int position) {
    int base = dag.child(product, position);
    return isBoundedInteger(base)
        && signs.of(base) > 0
        && !signs.isNonzero(base)
        && dag.weight(product, position) > 0;
  }

  /** Whether a product is convex apart from its switches. */
  boolean isSwitchedConvex(int product) {
    for (int k = 0; k < dag.count(product); k++) {
      if (!isSwitch(product, k)
          && !has(dag.child(product, k), Side.ABOVE.through(dag.weight(product, k)))) {
        return false;
      }
    }
    return true;
  }

  /** Whether the logarithm of a node follows from those of its children. */
  boolean composes(int node, Side side) {
    return switch (dag.kind(node)) {
      case SUM -> sumComposes(node, side);
      case PRODUCT -> isProduct(node, side);
      case MAX -> isExtremum(node, side);
      case HELD, ABS -> has(dag.argument(node), side);
      default -> false;
    };
  }

  private boolean works(int node, Side side) {
    if (isStepped(node)) {
      return signs.of(node) > 0 && (side == Side.BELOW || signs.isNonzero(node));
    }
    if (node < dag.variables()) {
      return signs.of(node) > 0 && (dag.upper(node) > 0 || !signs.isNonzero(node));
    }
    return dag.isFunction(node, Op.EXP)
        || catalogues.isSize(node)
        || composes(node, side)
        || (withPlainSums && side == Side.BELOW && dag.kind(node) != NodeKind.PRODUCT);
  }

  private boolean sumComposes(int sum, Side side) {
    if (dag.isMultiple(sum)) {
      return has(dag.argument(sum), side);
    }
    return (side == Side.ABOVE || dag.isConstant(sum)) ? isPosynomial(sum) : isDifference(sum);
  }

  private boolean isPosynomial(int sum) {
    for (int k = 0; k < dag.count(sum); k++) {
      if (!has(dag.child(sum, k), Side.ABOVE)) {
        return false;
      }
    }
    return signs.allTermsHave(sum, signs.of(sum));
  }

  /** m - p or c - p. */
  private boolean isDifference(int sum) {
    Terms terms = new Terms(dag, sum);
    int leading = signs.leadingTerm(sum);
    for (int k = 0; k < terms.count(); k++) {
      boolean fits =
          k == leading
              ? signs.ofTerm(terms, k) == signs.of(sum) && has(terms.node(k), Side.BELOW)
              : signs.ofTerm(terms, k) == -signs.of(sum) && has(terms.node(k), Side.ABOVE);
      if (!fits) {
        return false;
      }
    }
    return true;
  }

  private boolean isProduct(int product, Side side) {
    for (int k = 0; k < dag.count(product); k++) {
      if (!has(dag.child(product, k), side.through(dag.weight(product, k)))) {
        return false;
      }
    }
    return true;
  }

  /** The normal form writes a minimum as minus the maximum of negated nodes. */
  private boolean isExtremum(int max, Side side) {
    for (int child : dag.children(max)) {
      if (signs.of(child) != signs.of(max) || !has(child, side)) {
        return false;
      }
    }
    return side.sign() == signs.of(max);
  }
}
