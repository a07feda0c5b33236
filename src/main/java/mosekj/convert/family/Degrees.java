package mosekj.convert.family;

import java.util.BitSet;
import mosekj.model.Graph;
import mosekj.model.Op;

/** How nonlinear each node of a graph is, found in one pass. */
final class Degrees {
  static final byte NUMBER = 0;
  static final byte AFFINE = 1;
  static final byte QUADRATIC = 2;
  static final byte HIGHER = 3;

  /** No family may look inside the node. */
  static final byte OPAQUE = 4;

  /** A shared node with this many nodes beneath it is too long to be copied for each use. */
  private static final int LONG = 255;

  private final Graph graph;
  private final byte[] degree;

  /** The nodes beneath each, counted up to LONG. */
  private final byte[] size;

  private final BitSet longAndUsed = new BitSet();
  private final BitSet longRootsUsedAgain = new BitSet();

  /**
   * Without {@code opensDefined}, a defined variable is opaque. So is the second user of a long
   * node.
   */
  Degrees(Graph graph, boolean opensDefined) {
    this.graph = graph;
    degree = new byte[graph.size()];
    size = new byte[graph.size()];
    for (int node = 0; node < degree.length; node++) {
      Op op = graph.op(node);
      if (op == Op.CONSTANT) {
        degree[node] = Double.isFinite(graph.constant(node)) ? NUMBER : OPAQUE;
      } else if (op == Op.VARIABLE) {
        degree[node] = AFFINE;
      } else if (op == Op.TIMES) {
        measureProduct(node);
      } else if (op == Op.NEGATE && graph.op(graph.argument(node, 0)) == Op.CONSTANT) {
        degree[node] = degree[graph.argument(node, 0)];
      } else if (op == Op.STRING || op == Op.CALL || (op == Op.DEFINED && !opensDefined)) {
        degree[node] = OPAQUE;
      } else {
        measure(node, op);
      }
    }
  }

  byte of(int node) {
    return degree[node];
  }

  /** The value of a node whose degree is NUMBER. */
  double number(int node) {
    return graph.op(node) == Op.CONSTANT
        ? graph.constant(node)
        : -graph.constant(graph.argument(node, 0));
  }

  boolean isAffine(int node) {
    return degree[node] <= AFFINE;
  }

  /** Notes that these nodes are whole rows, constraints or objectives. */
  void useAsRoots(int[] roots) {
    for (int root : roots) {
      if (root != Graph.NONE && !use(root)) {
        longRootsUsedAgain.set(root);
      }
    }
  }

  boolean mayCopyRoot(int root) {
    return !longRootsUsedAgain.get(root);
  }

  /** Notes one more use of a node, and returns whether that use may have a copy of it. */
  private boolean use(int node) {
    if (Byte.toUnsignedInt(size[node]) < LONG) {
      return true;
    }
    boolean first = !longAndUsed.get(node);
    longAndUsed.set(node);
    return first;
  }

  /** For a number times a node, or a node over a number, the position of that node; else -1. */
  int scaledArgument(int node) {
    Op op = graph.op(node);
    if (op != Op.TIMES && op != Op.DIVIDE) {
      return -1;
    }
    int right = graph.argument(node, 1);
    if (degree[right] == NUMBER) {
      return op == Op.TIMES || number(right) != 0 ? 0 : -1;
    }
    return op == Op.TIMES && degree[graph.argument(node, 0)] == NUMBER ? 1 : -1;
  }

  /** The number by which such a node multiplies its argument at that position. */
  double scale(int node, int position) {
    double number = number(graph.argument(node, 1 - position));
    return graph.op(node) == Op.TIMES ? number : 1 / number;
  }

  /** Most nodes of a large model are products, so they get by without a loop. */
  private void measureProduct(int node) {
    int left = graph.argument(node, 0);
    int right = graph.argument(node, 1);
    int beneath = 2 + (size[left] & 0xff) + (size[right] & 0xff);
    int total = degree[left] + degree[right];
    boolean copiable = true;
    if (beneath >= LONG) {
      beneath = LONG;
      copiable = use(left);
      copiable &= use(right);
    }
    size[node] = (byte) beneath;
    degree[node] =
        !copiable ? OPAQUE : total > HIGHER ? HIGHER : total == 0 ? AFFINE : (byte) total;
  }

  private void measure(int node, Op op) {
    int highest = AFFINE;
    int beneath = 0;
    boolean copiable = true;
    byte[] degrees = degree;
    byte[] sizes = size;
    for (int k = 0, count = graph.argumentCount(node); k < count; k++) {
      int argument = graph.argument(node, k);
      int own = degrees[argument];
      int nodes = sizes[argument] & 0xff;
      highest = own > highest ? own : highest;
      if (beneath < LONG) {
        beneath += 1 + nodes;
      }
      if (nodes == LONG) {
        copiable &= use(argument);
      }
    }
    size[node] = (byte) Math.min(beneath, LONG);
    int found =
        switch (op) {
          case PLUS, MINUS, NEGATE, SUM, DEFINED -> Math.min(highest, HIGHER);
          case DIVIDE -> scaledArgument(node) == 0 ? Math.min(highest, HIGHER) : HIGHER;
          case POWER -> highest == AFFINE && isTwo(graph.argument(node, 1)) ? QUADRATIC : HIGHER;
          default -> HIGHER;
        };
    degree[node] = copiable ? (byte) found : OPAQUE;
  }

  private boolean isTwo(int node) {
    return degree[node] == NUMBER && number(node) == 2;
  }
}
