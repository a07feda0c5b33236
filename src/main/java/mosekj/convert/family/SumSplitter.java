package mosekj.convert.family;

import mosekj.convert.dag.TermList;
import mosekj.model.Graph;
import mosekj.model.Op;

/**
 * Takes a sum apart, however it is nested: its affine terms go to the open leaf, the others to a
 * list.
 */
final class SumSplitter {
  private final Graph graph;
  private final Degrees degrees;
  private final Leaves leaves;
  private final TermList pending = new TermList();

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
    regular = true;
    longest = most;
    int node = top;
    double weight = scale;
    while (true) {
      take(node, weight, opensQuadratics, others);
      if (pending.size == 0) {
        return regular;
      }
      node = pending.node[--pending.size];
      weight = pending.weight[pending.size];
    }
  }

  private void take(int top, double scale, boolean opensQuadratics, TermList others) {
    int node = top;
    double weight = scale;
    int position;
    while (degrees.of(node) != Degrees.OPAQUE && (position = degrees.scaledArgument(node)) >= 0) {
      weight *= degrees.scale(node, position);
      node = graph.argument(node, position);
    }
    int degree = degrees.of(node);
    regular &=
        Math.abs(weight) < Double.POSITIVE_INFINITY && (weight != 0 || degree <= Degrees.AFFINE);
    Op op = graph.op(node);
    if (op == Op.VARIABLE) {
      if (weight != 0) {
        leaves.add(weight, graph.variable(node));
      }
    } else if (degree == Degrees.NUMBER) {
      leaves.add(weight * degrees.number(node));
    } else if (isSum(op)
        && degree != Degrees.OPAQUE
        && (opensQuadratics || degree != Degrees.QUADRATIC)) {
      int nonlinear = 0;
      for (int k = graph.argumentCount(node) - 1; k >= 0 && nonlinear <= longest; k--) {
        nonlinear += degrees.isAffine(graph.argument(node, k)) ? 0 : 1;
        boolean subtracted = op == Op.NEGATE || (op == Op.MINUS && k == 1);
        pending.add(graph.argument(node, k), subtracted ? -weight : weight);
      }
      regular &= nonlinear <= longest;
    } else {
      others.add(node, weight);
    }
  }

  static boolean isSum(Op op) {
    return op == Op.PLUS || op == Op.MINUS || op == Op.SUM || op == Op.NEGATE || op == Op.DEFINED;
  }
}
