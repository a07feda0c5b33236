package mosekj.model;

import java.util.List;

/**
 * Every nonlinear expression of a model, in primitive arrays. A node is an int. Arguments are
 * numbered below the node that uses them, so a loop upwards evaluates and a loop downwards
 * propagates; nothing needs to recurse.
 */
public final class Graph {
  /** Stands where a row or an objective has no expression. */
  public static final int NONE = -1;

  static final Op[] OPS = Op.values();

  final int size;
  final byte[] ops;

  /** Node k owns data[start[k] .. start[k + 1]): its arguments, or one index if it is a leaf. */
  final int[] start;

  final int[] data;
  final double[] constants;
  final int constantCount;
  final List<String> strings;

  Graph(
      int size,
      byte[] ops,
      int[] start,
      int[] data,
      double[] constants,
      int constantCount,
      List<String> strings) {
    this.size = size;
    this.ops = ops;
    this.start = start;
    this.data = data;
    this.constants = constants;
    this.constantCount = constantCount;
    this.strings = strings;
  }

  public int size() {
    return size;
  }

  public Op op(int node) {
    return OPS[ops[node]];
  }

  public int argumentCount(int node) {
    return op(node).arity() == 0 ? 0 : start[node + 1] - start[node];
  }

  public int argument(int node, int position) {
    return data[start[node] + position];
  }

  /** The value of a CONSTANT node. */
  public double constant(int node) {
    return constants[data[start[node]]];
  }

  /** The column of a VARIABLE node. */
  public int variable(int node) {
    return data[start[node]];
  }

  /** The text of a STRING node. */
  public String string(int node) {
    return strings.get(data[start[node]]);
  }
}
