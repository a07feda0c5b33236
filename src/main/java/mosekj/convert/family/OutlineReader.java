package mosekj.convert.family;

import mosekj.convert.dag.TermList;
import mosekj.model.Columns;
import mosekj.model.Graph;
import mosekj.model.Op;

/**
 * Reads a term or a logical constraint as an {@link Outline} and its leaves. Numbers that differ
 * from member to member are moved into a leaf, or out to the term's weight, wherever that is exact.
 * The others stay in the outline, and so split a family.
 */
final class OutlineReader {
  /** Bounds the recursion. A deeper expression belongs to no family. */
  private static final int DEEPEST = 24;

  private final Graph graph;
  private final Columns bounds;
  private final Degrees degrees;
  private final Leaves leaves;
  private final SumSplitter splitter;
  private final Outline outline = new Outline();

  /** The nonlinear terms of the sums being read, innermost last. */
  private final TermList addends = new TermList();

  /** The factors of the outermost product, each with the power 1 or -1. */
  private final TermList factors = new TermList();

  private int firstLeaf;
  private boolean logical;
  private boolean readable;

  /** What the outline must be multiplied by to give the term. */
  private double weight;

  OutlineReader(Graph graph, Columns bounds, Degrees degrees, Leaves leaves, SumSplitter splitter) {
    this.graph = graph;
    this.bounds = bounds;
    this.degrees = degrees;
    this.leaves = leaves;
    this.splitter = splitter;
  }

  /** The outline last read. Its leaves are the last of the list. */
  Outline outline() {
    return outline;
  }

  /**
   * Reads a term of a sum that the model wants low, or else high. Returns the weight of the outline
   * in that sum, or 0 if the term has none.
   */
  double readTerm(int node, double coefficient, boolean low) {
    begin(false);
    weight = coefficient;
    factors.size = 0;
    collectFactors(node, 1, 0);
    int written = 0;
    for (int power = 1; power >= -1; power -= 2) {
      // Affine factors come last, so that the c·x of c·x·log(x) finds its leaf.
      int count = writeFactors(power, false) + writeFactors(power, true);
      for (int k = 1; k < count; k++) {
        outline.add(Op.TIMES, 2);
      }
      if (power > 0 && count == 0) {
        outline.addNumber(1);
      }
      written = count;
    }
    if (written > 0) {
      outline.add(Op.DIVIDE, 2);
    }
    outline.ask((weight > 0) == low ? Outline.Demand.LOW : Outline.Demand.HIGH);
    readable &= Double.isFinite(weight) && weight != 0;
    return end() ? weight : 0;
  }

  /** Returns whether the logical constraint has an outline. */
  boolean readCondition(int node) {
    begin(true);
    write(node, 0);
    outline.ask(Outline.Demand.TRUE);
    return end();
  }

  private void begin(boolean ofCondition) {
    outline.clear();
    firstLeaf = leaves.count();
    logical = ofCondition;
    readable = true;
  }

  private boolean end() {
    if (isGivenUp() || leaves.count() == firstLeaf) {
      leaves.dropFrom(firstLeaf);
      return false;
    }
    return true;
  }

  private boolean isGivenUp() {
    return !readable || outline.overflows();
  }

  private void collectFactors(int node, int power, int depth) {
    Op op = graph.op(node);
    int degree = degrees.of(node);
    if (degree == Degrees.NUMBER) {
      weight *= power > 0 ? degrees.number(node) : 1 / degrees.number(node);
    } else if (degree == Degrees.AFFINE || degree == Degrees.OPAQUE || depth > DEEPEST) {
      factors.add(node, power);
    } else if (op == Op.NEGATE) {
      weight = -weight;
      collectFactors(graph.argument(node, 0), power, depth + 1);
    } else if (op == Op.TIMES || (op == Op.DIVIDE && power > 0)) {
      collectFactors(graph.argument(node, 0), power, depth + 1);
      collectFactors(graph.argument(node, 1), op == Op.TIMES ? power : -power, depth + 1);
    } else {
      factors.add(node, power);
    }
  }

  /** Writes the affine factors of this power, or the others, and counts them. */
  private int writeFactors(int power, boolean affine) {
    int count = 0;
    for (int k = 0; k < factors.size; k++) {
      int node = factors.node[k];
      if (factors.weight[k] == power && degrees.isAffine(node) == affine) {
        count++;
        if (affine) {
          split(node, 1);
          double ratio = writeLeaf(leaves.close(), true);
          weight *= power > 0 ? ratio : 1 / ratio;
        } else {
          write(node, 0);
        }
      }
    }
    return count;
  }

  private void write(int node, int depth) {
    int degree = degrees.of(node);
    Op op = graph.op(node);
    readable &= degree != Degrees.OPAQUE && depth <= DEEPEST;
    if (isGivenUp()) {
      return;
    }
    if (degree == Degrees.NUMBER) {
      outline.addNumber(degrees.number(node));
    } else if (op == Op.VARIABLE) {
      leaves.add(1, graph.variable(node));
      writeLeaf(leaves.close(), false);
    } else if (degree == Degrees.AFFINE) {
      split(node, 1);
      writeLeaf(leaves.close(), false);
    } else if (SumSplitter.isSum(op) || degrees.scaledArgument(node) >= 0) {
      writeSum(node, depth);
    } else if (comparesAffine(node, op)) {
      writeComparison(node, op);
    } else {
      int count = graph.argumentCount(node);
      for (int k = 0; k < count; k++) {
        write(graph.argument(node, k), depth + 1);
      }
      outline.add(op, count);
    }
  }

  private void writeSum(int node, int depth) {
    int first = addends.size;
    split(node, 1);
    int last = addends.size;
    int leaf = leaves.close();
    int count = last - first;
    if (leaves.length(leaf) > 0 || leaves.constant(leaf) != 0) {
      count++;
      writeLeaf(leaf, false);
    } else {
      leaves.dropFrom(leaf);
    }
    for (int k = first; k < last && !isGivenUp(); k++) {
      int term = addends.node[k];
      double coefficient = addends.weight[k];
      if (coefficient != 1 && coefficient != -1 && writeFolded(term, Math.abs(coefficient))) {
        coefficient = Math.signum(coefficient);
      } else {
        write(term, depth + 1);
      }
      if (coefficient != 1) {
        outline.addNumber(coefficient);
        outline.add(Op.TIMES, 2);
      }
    }
    addends.size = first;
    outline.add(Op.SUM, count);
  }

  /** Writes c·aᵖ as (c^(1/p)·a)ᵖ, likewise c·|a|ᵖ and c·|a|, and c·exp(a) as exp(a + log c). */
  private boolean writeFolded(int node, double positive) {
    int base = node;
    double power = 1;
    boolean raised = is(node, Op.POWER) && degrees.of(graph.argument(node, 1)) == Degrees.NUMBER;
    if (raised) {
      base = graph.argument(node, 0);
      power = degrees.number(graph.argument(node, 1));
    }
    boolean exponential = !raised && is(base, Op.EXP);
    int argument = exponential || is(base, Op.ABS) ? graph.argument(base, 0) : base;
    // For a power below 1, the root would make an extreme number of a modest c.
    if (degrees.of(argument) != Degrees.AFFINE || Math.abs(power) < 1) {
      return false;
    }
    double root = power == 2 ? Math.sqrt(positive) : Math.pow(positive, 1 / power);
    split(argument, exponential ? 1 : root);
    leaves.add(exponential ? Math.log(positive) : 0);
    writeLeaf(leaves.close(), false);
    if (argument != base) {
      outline.add(graph.op(base), 1);
    }
    if (raised) {
      outline.addNumber(power);
      outline.add(Op.POWER, 2);
    }
    return true;
  }

  private boolean is(int node, Op op) {
    return graph.op(node) == op && degrees.of(node) != Degrees.OPAQUE;
  }

  private boolean comparesAffine(int node, Op op) {
    return switch (op) {
      case LT, LE, EQ, GE, GT, NE ->
          degrees.isAffine(graph.argument(node, 0)) && degrees.isAffine(graph.argument(node, 1));
      default -> false;
    };
  }

  /**
   * A binary is compared with its number. Other sides become one leaf, which is compared with 0.
   */
  private void writeComparison(int node, Op op) {
    int left = graph.argument(node, 0);
    int right = graph.argument(node, 1);
    if (isBinaryOrNumber(left) && isBinaryOrNumber(right)) {
      write(left, 0);
      write(right, 0);
    } else {
      split(left, 1);
      split(right, -1);
      int leaf = leaves.close();
      readable &= !leaves.takesFewValues(leaf, bounds);
      outline.addLeaf(leaf - firstLeaf, LeafKind.FREE);
      outline.addNumber(0);
    }
    outline.add(op, 2);
  }

  private boolean isBinaryOrNumber(int node) {
    return graph.op(node) == Op.VARIABLE
        ? Leaves.isBinary(bounds, graph.variable(node))
        : degrees.of(node) == Degrees.NUMBER;
  }

  private void split(int node, double scale) {
    readable &= splitter.split(node, scale, true, addends, Outline.MOST_TOKENS);
  }

  /**
   * Writes the last leaf, or an earlier one of this member that equals it. A factor may also be a
   * multiple of the earlier one, and that ratio is returned.
   */
  private double writeLeaf(int leaf, boolean isFactor) {
    if (leaves.length(leaf) == 0) {
      outline.addNumber(leaves.constant(leaf));
      leaves.dropFrom(leaf);
      return 1;
    }
    int same = leaf;
    double ratio = 1;
    for (int earlier = firstLeaf; earlier < leaf && same == leaf; earlier++) {
      double found = leaves.ratio(leaf, earlier);
      if (found == 1 || (isFactor && !Double.isNaN(found))) {
        same = earlier;
        ratio = found;
        leaves.dropFrom(leaf);
      }
    }
    boolean binary = logical && leaves.isBinary(same, bounds);
    outline.addLeaf(same - firstLeaf, binary ? LeafKind.BINARY : leaves.sign(same, bounds));
    return ratio;
  }
}
