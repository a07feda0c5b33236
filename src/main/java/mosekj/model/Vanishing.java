package mosekj.model;

import java.util.BitSet;

/**
 * Tells a cone's limit from a quotient with no value. Along a ray into the point, each node goes as
 * some power of the distance: its order. 0/0 has no value of its own, nor has anything made from
 * it, until it is part of a product of positive order, which tends to 0 along every ray. So x²/y
 * and y·exp(x/y) are 0 at the origin, and x/y and (10·x + x²)/x are undefined.
 */
final class Vanishing {
  /** A factor this small vanishes, if its square or product does. */
  private static final double ROOT_OF_EDGE = Math.sqrt(Sweep.EDGE);

  /** Spreads the direction of the ray over the variables, with no two alike. */
  private static final double GOLDEN = 0.6180339887498949;

  private final Graph graph;
  private final double[] values;
  private final double inside;
  private final double[] order;

  /** The derivative along the ray, of polynomials only; it shows how far a sum cancels. */
  private final double[] slope;

  private final BitSet indeterminate = new BitSet();

  /** Follows a sweep that fills these values, and moves poles to the distance {@code inside}. */
  Vanishing(Graph graph, double[] values, double inside) {
    this.graph = graph;
    this.values = values;
    this.inside = inside;
    order = new double[values.length];
    slope = new double[values.length];
  }

  /** Whether the node's value depends on the way in which the point is approached. */
  boolean isIndeterminate(int node) {
    return indeterminate.get(node);
  }

  /**
   * Whether an operator passes an indeterminate number on, so that a factor can still cancel it.
   */
  static boolean isContinuous(Op op) {
    return switch (op) {
      case DEFINED, PLUS, MINUS, TIMES, DIVIDE, POWER, NEGATE, SUM, LESS, ABS, MIN, MAX -> true;
      case PIECEWISE, SQRT, EXP, LOG, LOG10, SIN, COS, TAN, ASIN, ACOS, ATAN -> true;
      case SINH, COSH, TANH, ASINH, ACOSH, ATANH, LOGISTIC, SIGNPOW -> true;
      default -> false;
    };
  }

  /** Takes a node whose value has just been computed. */
  void visit(int node) {
    Op op = graph.op(node);
    slope[node] = op == Op.CONSTANT ? 0 : Double.NaN;
    for (int k = 0; isContinuous(op) && k < graph.argumentCount(node); k++) {
      if (indeterminate.get(graph.argument(node, k))) {
        indeterminate.set(node);
      }
    }
    switch (op) {
      case CONSTANT -> order[node] = values[node] == 0 ? Double.POSITIVE_INFINITY : 0;
      case VARIABLE -> {
        order[node] = isZero(node) ? 1 : 0;
        slope[node] = 1 + (graph.variable(node) * GOLDEN) % 1;
      }
      case TIMES -> product(node, 1);
      case DIVIDE -> product(node, -1);
      case SQRT -> power(node, 0.5);
      case POWER, SIGNPOW -> power(node, values[graph.argument(node, 1)]);
      case DEFINED, NEGATE, PLUS, MINUS, SUM -> sum(node, true);
      case ABS, MIN, MAX, LESS -> sum(node, false);
      case IF ->
          order[node] = order[graph.argument(node, values[graph.argument(node, 0)] != 0 ? 1 : 2)];
      default -> function(node);
    }
  }

  private void product(int node, int power) {
    int left = graph.argument(node, 0);
    int right = graph.argument(node, 1);
    double first = power > 0 ? orderAsFactor(left, node) : order[left];
    double second = power > 0 ? orderAsFactor(right, node) : -order[right];
    order[node] = first + second;
    slope[node] =
        power > 0
            ? slope[left] * values[right] + values[left] * slope[right]
            : (slope[left] - values[node] * slope[right]) / values[right];
    if (order[node] > 0) {
      indeterminate.clear(node);
    } else if (first * second < 0) {
      // In y·(3/y) the pole's own y cancels it, as it does in a perspective.
      int vanishing = first > 0 ? left : right;
      boolean cancels = power > 0 && Math.abs(values[vanishing]) == inside;
      if (!cancels && (power > 0 || first > 0)) {
        indeterminate.set(node);
      }
    }
  }

  private void power(int node, double exponent) {
    int base = graph.argument(node, 0);
    order[node] =
        exponent == 0 ? 0 : exponent * (exponent > 1 ? orderAsFactor(base, node) : order[base]);
    slope[node] = exponent * Math.pow(values[base], exponent - 1) * slope[base];
  }

  /** An engine that leaves x² ≤ y with y = 0 gets x right to half the digits only. */
  private double orderAsFactor(int factor, int product) {
    boolean small =
        order[factor] == 0
            && graph.op(factor) != Op.CONSTANT
            && !indeterminate.get(factor)
            && isZero(product)
            && Math.abs(values[factor]) <= ROOT_OF_EDGE;
    Op op = graph.op(product);
    boolean squared = op != Op.TIMES || graph.argument(product, 0) == graph.argument(product, 1);
    return small && squared ? 1 : order[factor];
  }

  private void sum(int node, boolean linear) {
    Op op = graph.op(node);
    double least = Double.POSITIVE_INFINITY;
    double largest = 0;
    double total = 0;
    for (int k = 0; k < graph.argumentCount(node); k++) {
      int argument = graph.argument(node, k);
      least = Math.min(least, order[argument]);
      largest = Math.max(largest, Math.abs(values[argument]));
      total += op == Op.NEGATE || (op == Op.MINUS && k == 1) ? -slope[argument] : slope[argument];
    }
    slope[node] = linear ? total : Double.NaN;
    boolean cancels = least == 0 && isZero(node) && !indeterminate.get(node);
    order[node] = !cancels ? least : Math.abs(slope[node]) < ROOT_OF_EDGE * largest ? 2 : 1;
  }

  private void function(int node) {
    double inner = graph.argumentCount(node) == 0 ? 0 : order[graph.argument(node, 0)];
    if (indeterminate.get(node)) {
      // No power of the distance makes up for exp(x/y²).
      order[node] = inner < 0 && graph.op(node) != Op.LOG ? Double.NEGATIVE_INFINITY : 0;
    } else {
      order[node] = !isZero(node) ? 0 : inner > 0 && inner < Double.POSITIVE_INFINITY ? inner : 1;
    }
  }

  private boolean isZero(int node) {
    return Math.abs(values[node]) <= Sweep.EDGE;
  }
}
