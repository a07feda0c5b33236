package mosekj.convert.family;

import mosekj.convert.dag.TermList;
import mosekj.model.Columns;
import mosekj.model.Graph;
import mosekj.model.Op;

/**
 * Reads a quadratic expression as a sum of convex squares, each of one leaf. Such a sum needs no
 * test of convexity, and so no rule. The first other product ends the reading.
 */
final class SquareReader {
  /** Bounds the recursion. A deeper sum is left to the rules. */
  private static final int DEEPEST = 24;

  private final Graph graph;
  private final Columns bounds;
  private final Degrees degrees;
  private final Leaves leaves;
  private final SumSplitter splitter;
  private final TermList affine = new TermList();
  private final TermList bases = new TermList();
  private int sign;

  /** The product of the numbers that {@link #withoutScale} took off. */
  private double scale;

  SquareReader(Graph graph, Columns bounds, Degrees degrees, Leaves leaves, SumSplitter splitter) {
    this.graph = graph;
    this.bounds = bounds;
    this.degrees = degrees;
    this.leaves = leaves;
    this.splitter = splitter;
  }

  /** Begins a sum that the model wants low, or else high. */
  void begin(boolean low) {
    sign = low ? 1 : -1;
    affine.size = 0;
    bases.size = 0;
  }

  /** Adds a multiple of a node, and returns whether that has only affine terms and such squares. */
  boolean add(int node, double weight) {
    return add(node, weight, 0);
  }

  int squares() {
    return bases.size;
  }

  /**
   * Adds the sum to the list, with a leaf in place of each member, unless a number overflows or the
   * rules might make a square linear.
   */
  void addTo(MemberSums sums, int owner) {
    int first = leaves.count();
    boolean regular = true;
    sums.terms.reserve(bases.size);
    for (int k = 0; k < bases.size && regular; k++) {
      if (k == Forecast.sample(bases.size)) {
        leaves.reserve(first, Forecast.factor(k, bases.size));
      }
      regular = splitter.addAffine(bases.node[k], 1);
      int leaf = leaves.close();
      regular &= !leaves.takesFewValues(leaf, bounds);
      sums.terms.add(leaf, bases.weight[k]);
    }
    for (int k = 0; k < affine.size && regular; k++) {
      regular = splitter.addAffine(affine.node[k], affine.weight[k]);
    }
    int rest = leaves.close();
    if (regular) {
      sums.close(owner, rest);
    } else {
      sums.abandon();
      leaves.dropFrom(first);
    }
  }

  private boolean add(int top, double given, int depth) {
    if (degrees.isAffine(top)) {
      affine.add(top, given);
      return true;
    }
    if (degrees.of(top) != Degrees.QUADRATIC || depth > DEEPEST) {
      return false;
    }
    scale = given;
    int node = withoutScale(top);
    Op op = graph.op(node);
    if (op == Op.POWER) {
      return addSquare(graph.argument(node, 0));
    }
    if (op == Op.TIMES) {
      int base = withoutScale(graph.argument(node, 0));
      return base == withoutScale(graph.argument(node, 1)) && addSquare(base);
    }
    double weight = scale;
    boolean squares = SumSplitter.isSum(op);
    for (int k = 0, count = graph.argumentCount(node); k < count && squares; k++) {
      squares = add(graph.argument(node, k), SumSplitter.sign(op, k) * weight, depth + 1);
    }
    return squares;
  }

  private boolean addSquare(int base) {
    bases.add(base, scale);
    return sign * scale > 0 && Double.isFinite(scale);
  }

  private int withoutScale(int top) {
    int node = top;
    int position;
    while ((position = degrees.scaledArgument(node)) >= 0) {
      scale *= degrees.scale(node, position);
      node = graph.argument(node, position);
    }
    return node;
  }
}
