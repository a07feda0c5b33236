package mosekj.convert.normalize;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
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

  /** A node's byte holds its role in the lowest bits, and these marks above them. */
  private static final int ROLE = 7;

  private static final int NUMBER = 8;
  private static final int ADDITIVE = 16;
  private static final int SHARED = 32;

  private final Graph graph;
  private final Simplifications simplify;
  private final byte[] marks;
  private final Int2IntOpenHashMap usesOfDefined = new Int2IntOpenHashMap(0);
  private final boolean[] usedOps = new boolean[Op.values().length];
  private int normalNodes;
  private int normalChildren;

  Roles(Graph graph, IntArrayList roots, Simplifications simplify) {
    this.graph = graph;
    this.simplify = simplify;
    marks = new byte[graph.size()];
    for (int node = 0; node < marks.length; node++) {
      marks[node] = (byte) classify(node);
    }
    for (int k = 0; k < roots.size(); k++) {
      use(roots.getInt(k), IN_SUM);
    }
    normalNodes = roots.size();
    // Every user of a node comes after it, so its uses are all known when the loop arrives.
    for (int node = marks.length - 1; node >= 0; node--) {
      if (of(node) != UNUSED) {
        settle(node);
      }
    }
  }

  byte of(int node) {
    return (byte) (marks[node] & ROLE);
  }

  /** How often a defined variable is used. */
  int uses(int defined) {
    return usesOfDefined.get(defined);
  }

  /** Whether some expression that is being converted has this operator. */
  boolean contains(Op op) {
    return usedOps[op.ordinal()];
  }

  /** About how many nodes the expressions have in normal form, beside the variables. */
  int normalNodes() {
    return normalNodes;
  }

  /** About how many children those nodes have in all. */
  int normalChildren() {
    return normalChildren;
  }

  /** Whether the node has no variable beneath it. */
  boolean isNumber(int node) {
    return (marks[node] & NUMBER) != 0;
  }

  /** Whether the node is a linear combination of its arguments. */
  boolean isAdditive(int node) {
    return (marks[node] & ADDITIVE) != 0;
  }

  private int classify(int node) {
    Op op = graph.op(node);
    if (op.arity() == 0) {
      return op == Op.CONSTANT ? NUMBER : 0;
    }
    int all = NUMBER;
    int any = 0;
    for (int k = graph.argumentCount(node) - 1; k >= 0; k--) {
      int below = marks[graph.argument(node, k)];
      all &= below;
      any |= below;
    }
    boolean additive =
        switch (op) {
          case PLUS, MINUS, SUM, NEGATE -> true;
          case TIMES -> (any & NUMBER) != 0;
          case DIVIDE -> isNumber(graph.argument(node, 1));
          case DEFINED -> simplify.substitution() > 0;
          default -> false;
        };
    return additive ? all | ADDITIVE : all;
  }

  private void settle(int node) {
    Op op = graph.op(node);
    usedOps[op.ordinal()] = true;
    if (op.arity() == 0) {
      assign(node, OWN_NODE);
      return;
    }
    boolean multiplies = op == Op.TIMES || op == Op.DIVIDE;
    boolean additive = isAdditive(node);
    boolean fits =
        switch (of(node)) {
          case IN_SUM -> additive || multiplies;
          case IN_PRODUCT -> multiplies || op == Op.NEGATE;
          default -> true;
        };
    if (!fits || (marks[node] & (SHARED | NUMBER)) != 0) {
      assign(node, OWN_NODE);
    }
    if (of(node) == OWN_NODE || (of(node) == IN_SUM && !additive)) {
      normalNodes++;
    } else {
      normalChildren--;
    }
    byte below =
        isNumber(node)
            ? OWN_NODE
            : of(node) == IN_PRODUCT || (multiplies && !additive)
                ? IN_PRODUCT
                : additive ? IN_SUM : OWN_NODE;
    boolean mayContinue = below == OWN_NODE && !isNumber(node);
    for (int k = 0, count = graph.argumentCount(node); k < count; k++) {
      int argument = graph.argument(node, k);
      use(argument, mayContinue && continuesList(op, graph.op(argument)) ? IN_LIST : below);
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
    int old = marks[node];
    marks[node] = (byte) ((old & ~ROLE) | wanted | ((old & ROLE) == UNUSED ? 0 : SHARED));
    normalChildren += (old & NUMBER) == 0 ? 1 : 0;
    if (graph.op(node) == Op.DEFINED) {
      usesOfDefined.addTo(node, 1);
    }
  }

  private void assign(int node, byte role) {
    marks[node] = (byte) ((marks[node] & ~ROLE) | role);
  }
}
