package mosekj.convert.direct;

import java.util.Arrays;
import mosekj.model.Graph;
import mosekj.model.Op;

/** Walks an expression as constant + Σ weight · node, through sums and constant factors. */
final class Addends {
  private final Graph graph;

  /** The open sums: each with its weight and the position of its next argument. */
  private int[] sums = new int[8];

  private double[] weights = new double[8];
  private int[] positions = new int[8];
  private int depth;

  private boolean pending;
  private int node;
  private Op op = Op.CONSTANT;
  private double weight;
  private double constant;

  Addends(Graph graph) {
    this.graph = graph;
  }

  /** Begins a walk over factor times the expression, which may be {@link Graph#NONE}. */
  void start(int expression, double factor) {
    node = expression;
    weight = factor;
    pending = expression != Graph.NONE;
    depth = 0;
    constant = 0;
  }

  /** Moves to the next addend that is not a number; false after the last. */
  boolean next() {
    while (pending || resumeSum()) {
      pending = false;
      op = graph.op(node);
      if (op == Op.CONSTANT) {
        constant += weight * graph.constant(node);
      } else if (op == Op.VARIABLE || !descend()) {
        return true;
      }
    }
    return false;
  }

  int node() {
    return node;
  }

  Op op() {
    return op;
  }

  double weight() {
    return weight;
  }

  /** The sum of the numbers passed so far. */
  double constant() {
    return constant;
  }

  /** Whether the addend is something to this constant power. */
  boolean isPower(double exponent) {
    return op == Op.POWER && isNumber(1) && number(1) == exponent;
  }

  private boolean descend() {
    if (op == Op.TIMES) {
      return isNumber(0) ? follow(1, number(0)) : isNumber(1) && follow(0, number(1));
    }
    if (op == Op.SUM || op == Op.PLUS || op == Op.MINUS) {
      openSum();
      return true;
    }
    return op == Op.NEGATE
        ? follow(0, -1)
        : op == Op.DIVIDE && isNumber(1) && follow(0, 1 / number(1));
  }

  private boolean follow(int position, double factor) {
    node = graph.argument(node, position);
    weight *= factor;
    pending = true;
    return true;
  }

  private void openSum() {
    if (depth == sums.length) {
      sums = Arrays.copyOf(sums, 2 * depth);
      weights = Arrays.copyOf(weights, 2 * depth);
      positions = Arrays.copyOf(positions, 2 * depth);
    }
    sums[depth] = node;
    weights[depth] = weight;
    positions[depth++] = 0;
  }

  private boolean resumeSum() {
    for (; depth > 0; depth--) {
      int sum = sums[depth - 1];
      int position = positions[depth - 1]++;
      if (position < graph.argumentCount(sum)) {
        boolean subtracted = position == 1 && graph.op(sum) == Op.MINUS;
        node = graph.argument(sum, position);
        weight = subtracted ? -weights[depth - 1] : weights[depth - 1];
        return true;
      }
    }
    return false;
  }

  private boolean isNumber(int position) {
    return graph.op(graph.argument(node, position)) == Op.CONSTANT;
  }

  private double number(int position) {
    return graph.constant(graph.argument(node, position));
  }
}
