package mosekj.convert.family;

import mosekj.convert.dag.TermList;
import mosekj.model.Graph;
import mosekj.model.Op;

/**
 * Takes a sum apart, however it is nested: its affine terms go to the open leaf, the others to a
 * list.
 */
final class SumSplitter {
  /** Bounds the recursion. Deeper sums wait in a list. */
  private static final int DEEPEST = 24;

  private final Graph graph;
  private final Degrees degrees;
  private final Leaves leaves;
  private final TermList pending = new TermList();
  private TermList others = new TermList();
  private boolean opensQuadratics;

  /** Whether every weight and number so far was finite, and no weight was 0. */
  private boolean regular;

  /** A sum with more nonlinear terms is given up. */
  private int longest;

  SumSplitter(Graph graph, Degrees degrees, Leaves leaves) {
    this.graph = graph;
    this.degrees = degrees;
    this.leaves = leaves;
  }

  /**
   * Returns false if a weight overflows, or is 0, which could hide an undefined term.
   *
   * @param opensQuadratics whether quadratic sums are taken apart too, or listed whole
   */
  boolean split(int top, double scale, boolean opensQuadratics, TermList others) {
    return split(top, scale, opensQuadratics, others, Integer.MAX_VALUE);
  }

  /** The same, but false too, and soon, if a sum has more than so many nonlinear terms. */
  boolean split(int top, double scale, boolean opensQuadratics, TermList others, int most) {
    this.opensQuadratics = opensQuadratics;
    this.others = others;
    longest = most;
    return takeAll(top, scale);
  }

  /** The same for an affine node. */
  boolean addAffine(int node, double scale) {
    return takeAll(node, scale);
  }

  private boolean takeAll(int top, double scale) {
    regular = true;
    take(top, scale, 0);
    while (pending.size > 0) {
      pending.size--;
      take(pending.node[pending.size], pending.weight[pending.size], 0);
    }
    return regular;
  }

  private void take(int top, double scale, int depth) {
    int node = top;
    double weight = scale;
    Op op = graph.op(node);
    int degree = degrees.of(node);
    while ((op == Op.TIMES || op == Op.DIVIDE) && degree != Degrees.OPAQUE) {
      int position = degrees.scaledArgument(node);
      if (position < 0) {
        break;
      }
      weight *= degrees.scale(node, position);
      node = graph.argument(node, position);
      op = graph.op(node);
      degree = degrees.of(node);
    }
    if (!(Math.abs(weight) < Double.POSITIVE_INFINITY)
        || (weight == 0 && degree > Degrees.AFFINE)) {
      regular = false;
    }
    if (op == Op.VARIABLE) {
      if (weight != 0) {
        leaves.add(weight, graph.variable(node));
      }
    } else if (degree == Degrees.NUMBER) {
      leaves.add(weight * degrees.number(node));
    } else if (!isSum(op)
        || degree == Degrees.OPAQUE
        || (!opensQuadratics && degree == Degrees.QUADRATIC)) {
      others.add(node, weight);
    } else if (depth > DEEPEST) {
      pending.add(node, weight);
    } else if (degree == Degrees.AFFINE || makeRoom(node)) {
      for (int k = 0, count = graph.argumentCount(node); k < count; k++) {
        take(graph.argument(node, k), sign(op, k) * weight, depth + 1);
      }
    }
  }

  /** Returns false if the sum is too long. */
  private boolean makeRoom(int sum) {
    int nonlinear = 0;
    for (int k = graph.argumentCount(sum) - 1; k >= 0 && nonlinear <= longest; k--) {
      nonlinear += degrees.isAffine(graph.argument(sum, k)) ? 0 : 1;
    }
    if (nonlinear > others.node.length) {
      others.reserve(nonlinear);
    }
    regular &= nonlinear <= longest;
    return nonlinear <= longest;
  }

  /** The sign of an argument of a sum. */
  static int sign(Op op, int position) {
    return op == Op.NEGATE || (op == Op.MINUS && position == 1) ? -1 : 1;
  }

  static boolean isSum(Op op) {
    return op == Op.PLUS || op == Op.MINUS || op == Op.SUM || op == Op.NEGATE || op == Op.DEFINED;
  }
}
