package mosekj.model;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Appends nodes to an expression graph, arguments first. */
public final class GraphBuilder {
  private byte[] ops = new byte[16];
  private int size;
  private final IntArrayList start = new IntArrayList();
  private final IntArrayList data = new IntArrayList();
  private final DoubleArrayList constants = new DoubleArrayList();
  private final List<String> strings = new ArrayList<>();

  /** For each column, its node plus one, so that a variable is stored once. */
  private int[] variableNodes = new int[0];

  public GraphBuilder() {
    start.add(0);
  }

  /** Continues a graph; its nodes keep their numbers. */
  public GraphBuilder(Graph graph) {
    size = graph.size;
    ops = Arrays.copyOf(graph.ops, size + 16);
    start.addElements(0, graph.start, 0, size + 1);
    data.addElements(0, graph.data, 0, graph.start[size]);
    constants.addElements(0, graph.constants);
    strings.addAll(graph.strings);
  }

  public int constant(double value) {
    data.add(constants.size());
    constants.add(value);
    return close(Op.CONSTANT);
  }

  public int variable(int column) {
    if (column >= variableNodes.length) {
      variableNodes = Arrays.copyOf(variableNodes, Math.max(column + 1, 2 * variableNodes.length));
    }
    if (variableNodes[column] == 0) {
      data.add(column);
      variableNodes[column] = close(Op.VARIABLE) + 1;
    }
    return variableNodes[column] - 1;
  }

  public int string(String text) {
    data.add(strings.size());
    strings.add(text);
    return close(Op.STRING);
  }

  public int node(Op op, int... arguments) {
    return node(op, arguments, 0, arguments.length);
  }

  /** A node whose arguments are a slice of a larger array, such as a parser's stack. */
  public int node(Op op, int[] arguments, int from, int count) {
    data.addElements(data.size(), arguments, from, count);
    return close(op);
  }

  public Op op(int node) {
    return Graph.OPS[ops[node]];
  }

  /** The value of a CONSTANT node. */
  public double constantOf(int node) {
    return constants.getDouble(data.getInt(start.getInt(node)));
  }

  public Graph build() {
    return new Graph(
        size, ops, start.elements(), data.elements(), constants.toDoubleArray(), strings);
  }

  private int close(Op op) {
    if (size == ops.length) {
      ops = Arrays.copyOf(ops, 2 * size);
    }
    ops[size] = (byte) op.ordinal();
    start.add(data.size());
    return size++;
  }
}
