package mosekj.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Appends nodes to an expression graph, arguments first. */
public final class GraphBuilder {
  /** A little below the longest array. */
  private static final int MAX_LENGTH = Integer.MAX_VALUE - 16;

  private byte[] ops = new byte[16];
  private int[] start = new int[17];
  private int[] data = new int[16];
  private double[] constants = new double[16];
  private int size;
  private int constantCount;
  private final List<String> strings = new ArrayList<>();

  /** For each column, its node plus one, so that a variable is stored once. */
  private int[] variableNodes = new int[0];

  public GraphBuilder() {}

  /** Continues a graph; its nodes keep their numbers. */
  public GraphBuilder(Graph graph) {
    size = graph.size;
    ops = Arrays.copyOf(graph.ops, size + 16);
    start = Arrays.copyOf(graph.start, size + 17);
    data = Arrays.copyOf(graph.data, graph.start[size] + 16);
    constants = Arrays.copyOf(graph.constants, graph.constantCount + 16);
    constantCount = graph.constantCount;
    strings.addAll(graph.strings);
    for (int node = 0; node < size; node++) {
      if (graph.op(node) == Op.VARIABLE) {
        makeRoomForColumn(graph.variable(node));
        variableNodes[graph.variable(node)] = node + 1;
      }
    }
  }

  public int constant(double value) {
    if (constantCount == constants.length) {
      constants = Arrays.copyOf(constants, grown(constantCount, constantCount + 1L));
    }
    constants[constantCount] = value;
    return node(Op.CONSTANT, constantCount++);
  }

  public int variable(int column) {
    if (column >= variableNodes.length) {
      makeRoomForColumn(column);
    }
    if (variableNodes[column] == 0) {
      variableNodes[column] = node(Op.VARIABLE, column) + 1;
    }
    return variableNodes[column] - 1;
  }

  public int string(String text) {
    strings.add(text);
    return node(Op.STRING, strings.size() - 1);
  }

  public int node(Op op, int argument) {
    int first = open(op, 1);
    data[first] = argument;
    return size++;
  }

  public int node(Op op, int left, int right) {
    int first = open(op, 2);
    data[first] = left;
    data[first + 1] = right;
    return size++;
  }

  public int node(Op op, int... arguments) {
    return node(op, arguments, 0, arguments.length);
  }

  /** A node whose arguments are a slice of a larger array, such as a parser's stack. */
  public int node(Op op, int[] arguments, int from, int count) {
    int first = open(op, count);
    for (int k = 0; k < count; k++) {
      data[first + k] = arguments[from + k];
    }
    return size++;
  }

  public Op op(int node) {
    return Graph.OPS[ops[node]];
  }

  /** The value of a CONSTANT node. */
  public double constantOf(int node) {
    return constants[data[start[node]]];
  }

  /** The column of a VARIABLE node. */
  public int variableOf(int node) {
    return data[start[node]];
  }

  /**
   * Makes room for a graph so many times as large as the present one, and of the same kind.
   *
   * @param waiting how many of the present nodes wait to become arguments
   */
  public void reserve(double factor, int waiting) {
    reserve(factor * size, factor * ((double) start[size] + waiting), factor * constantCount);
  }

  /** Makes room for so many nodes and constants. A leaf takes one entry, as does an argument. */
  public void reserve(double nodes, double entries, double numbers) {
    if (nodes > ops.length) {
      ops = Arrays.copyOf(ops, capacity(nodes));
      start = Arrays.copyOf(start, ops.length + 1);
    }
    if (entries > data.length) {
      data = Arrays.copyOf(data, capacity(entries));
    }
    if (numbers > constants.length) {
      constants = Arrays.copyOf(constants, capacity(numbers));
    }
  }

  public Graph build() {
    return new Graph(size, ops, start, data, constants, constantCount, strings);
  }

  /** Starts the next node, and returns where its data go. */
  private int open(Op op, int count) {
    int first = start[size];
    if (size == ops.length || count > data.length - first) {
      grow((long) first + count);
    }
    ops[size] = (byte) op.ordinal();
    start[size + 1] = first + count;
    return first;
  }

  private void grow(long dataLength) {
    if (size == ops.length) {
      ops = Arrays.copyOf(ops, grown(size, size + 1L));
      start = Arrays.copyOf(start, ops.length + 1);
    }
    if (dataLength > data.length) {
      data = Arrays.copyOf(data, grown(data.length, dataLength));
    }
  }

  private void makeRoomForColumn(int column) {
    if (column >= variableNodes.length) {
      variableNodes = Arrays.copyOf(variableNodes, grown(variableNodes.length, column + 1L));
    }
  }

  private static int capacity(double wanted) {
    return (int) Math.min(wanted, MAX_LENGTH);
  }

  private static int grown(int length, long needed) {
    if (needed > MAX_LENGTH) {
      throw new OutOfMemoryError("the expressions exceed the longest array");
    }
    return (int) Math.min(Math.max(2L * length, needed), MAX_LENGTH);
  }
}
