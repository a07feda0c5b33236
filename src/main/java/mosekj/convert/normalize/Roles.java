package mosekj.convert.normalize;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import mosekj.convert.dag.Simplifications;
import mosekj.model.Graph;
import mosekj.model.Op;

/**
 * Decides which nodes of a model's graph become nodes of the normal form. The others are collected
 * straight into the sum, product or list above them, so that a long chain takes linear time.
 */
final class Roles {
  /** Not under any expression that is being converted. */
  static final byte UNUSED = 0;

  static final byte OWN_NODE = 1;
  static final byte IN_SUM = 2;
  static final byte IN_PRODUCT = 3;
  static final byte IN_LIST = 4;

  private final Graph graph;
  private final Simplifications simplify;
  private final byte[] role;
  private final boolean[] number;

  /** Counted as far as a short goes. */
  private final short[] uses;

  Roles(Graph graph, IntArrayList roots, Simplifications simplify) {
    this.graph = graph;
    this.simplify = simplify;
    role = new byte[graph.size()];
    uses = new short[graph.size()];
    number = new boolean[graph.size()];
    for (int node = 0; node < graph.size(); node++) {
      number[node] = hasOnlyNumbers(node);
    }
    for (int k = 0; k < roots.size(); k++) {
      use(roots.getInt(k), IN_SUM);
    }
    // Every user of a node comes after it, so its count is final when the loop arrives.
    for (int node = graph.size() - 1; node >= 0; node--) {
      if (role[node] != UNUSED) {
        settle(node);
      }
    }
  }

  byte of(int node) {
    return role[node];
  }

  boolean isShared(int node) {
    return uses[node] > 1;
  }

  int uses(int node) {
    return uses[node];
  }

  /** Whether the node has no variable beneath it. */
  boolean isNumber(int node) {
    return number[node];
  }

  /** Whether the node is a linear combination of its arguments. */
  boolean isAdditive(int node) {
    return switch (graph.op(node)) {
      case PLUS, MINUS, SUM, NEGATE -> true;
      case TIMES -> number[graph.argument(node, 0)] || number[graph.argument(node, 1)];
      case DIVIDE -> number[graph.argument(node, 1)];
      case DEFINED -> simplify.substitution() > 0;
      default -> false;
    };
  }

  private void settle(int node) {
    Op op = graph.op(node);
    boolean multiplies = op == Op.TIMES || op == Op.DIVIDE;
    boolean additive = isAdditive(node);
    boolean fits =
        switch (role[node]) {
          case IN_SUM -> additive || multiplies;
          case IN_PRODUCT -> multiplies || op == Op.NEGATE;
          default -> true;
        };
    if (!fits || uses[node] > 1 || number[node]) {
      role[node] = OWN_NODE;
    }
    byte below =
        role[node] == IN_PRODUCT || (multiplies && !additive)
            ? IN_PRODUCT
            : additive ? IN_SUM : OWN_NODE;
    for (int k = 0; k < graph.argumentCount(node); k++) {
      int argument = graph.argument(node, k);
      use(
          argument,
          number[node] ? OWN_NODE : continuesList(op, graph.op(argument)) ? IN_LIST : below);
    }
  }

  private boolean continuesList(Op outer, Op inner) {
    return switch (outer) {
      case AND, FORALL -> simplify.flattenLogic() && (inner == Op.AND || inner == Op.FORALL);
      case OR, EXISTS -> simplify.flattenLogic() && (inner == Op.OR || inner == Op.EXISTS);
      case MIN, MAX -> inner == outer;
      default -> false;
    };
  }

  private void use(int node, byte wanted) {
    role[node] = wanted;
    uses[node] = (short) Math.min(Short.MAX_VALUE, uses[node] + 1);
  }

  private boolean hasOnlyNumbers(int node) {
    for (int k = 0; k < graph.argumentCount(node); k++) {
      if (!number[graph.argument(node, k)]) {
        return false;
      }
    }
    return graph.op(node) != Op.VARIABLE && graph.op(node) != Op.STRING;
  }
}
