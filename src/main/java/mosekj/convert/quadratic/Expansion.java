package mosekj.convert.quadratic;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import mosekj.convert.dag.Algebra;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.NodeKind;
import mosekj.convert.dag.SumBuilder;
import mosekj.convert.dag.Terms;
import mosekj.linalg.Form;
import mosekj.linalg.Triplets;
import org.jspecify.annotations.Nullable;

/** Multiplies out products of affine nodes. */
public final class Expansion {
  /** Past this many terms a product is left as it is. */
  static final long MOST_TERMS = 50_000_000;

  private final Dag dag;
  private final Int2IntOpenHashMap indexOfLeaf = new Int2IntOpenHashMap();
  private final IntArrayList leaves = new IntArrayList();
  private final Triplets entries;

  /** Gets the linear terms and the constant; without it they join the form through ONE. */
  private final @Nullable SumBuilder lowerOrder;

  Expansion(Dag dag, int expected, @Nullable SumBuilder lowerOrder) {
    this.dag = dag;
    this.lowerOrder = lowerOrder;
    entries = new Triplets(expected);
    indexOfLeaf.defaultReturnValue(-1);
  }

  /** Whether the node is the product of two affine nodes, or the square of one. */
  public static boolean isQuadratic(Dag dag, int node) {
    if (dag.kind(node) != NodeKind.PRODUCT || dag.count(node) > 2) {
      return false;
    }
    int last = dag.count(node) - 1;
    return dag.weight(node, 0) == 2 - last
        && dag.weight(node, last) == 2 - last
        && dag.isAffine(dag.argument(node))
        && dag.isAffine(dag.child(node, last));
  }

  /** A node of degree at most 2 as one form, with ONE among its leaves; null for any other. */
  public static @Nullable Form homogeneous(Dag dag, int node) {
    Terms terms = new Terms(dag, node);
    long size = 0;
    for (int k = 0; k < terms.count(); k++) {
      int term = terms.node(k);
      if (!dag.isAffine(term) && !isQuadratic(dag, term)) {
        return null;
      }
      size += dag.isAffine(term) ? 1 : size(dag, term);
    }
    if (size > MOST_TERMS) {
      return null;
    }
    Expansion expansion = new Expansion(dag, (int) size, null);
    expansion.addPair(terms.constant(), Form.ONE, Form.ONE);
    for (int k = 0; k < terms.count(); k++) {
      if (dag.isAffine(terms.node(k))) {
        expansion.addPair(terms.weight(k), terms.node(k), Form.ONE);
      } else {
        expansion.add(terms.weight(k), terms.node(k));
      }
    }
    return expansion.form();
  }

  /** The node Σ weights[k] · leaves[k]. */
  public static int combination(Algebra algebra, int[] leaves, double[] weights) {
    SumBuilder sum = algebra.sum();
    for (int k = 0; k < weights.length; k++) {
      if (leaves[k] == Form.ONE) {
        sum.add(weights[k]);
      } else {
        sum.add(weights[k], leaves[k]);
      }
    }
    return sum.build();
  }

  /** How many terms a quadratic node has when multiplied out. */
  static long size(Dag dag, int product) {
    return (long) length(dag, dag.argument(product))
        * length(dag, dag.child(product, dag.count(product) - 1));
  }

  private static int length(Dag dag, int node) {
    return dag.kind(node) == NodeKind.SUM ? dag.count(node) : 1;
  }

  void add(double weight, int product) {
    int left = dag.argument(product);
    int right = dag.child(product, dag.count(product) - 1);
    if (dag.kind(left) != NodeKind.SUM && dag.kind(right) != NodeKind.SUM) {
      addPair(weight, left, right);
      return;
    }
    Terms a = new Terms(dag, left);
    Terms b = new Terms(dag, right);
    for (int i = 0; i <= a.count(); i++) {
      double first = i < a.count() ? a.weight(i) : a.constant();
      for (int j = 0; j <= b.count(); j++) {
        double second = j < b.count() ? b.weight(j) : b.constant();
        addPair(
            weight * first * second,
            i < a.count() ? a.node(i) : Form.ONE,
            j < b.count() ? b.node(j) : Form.ONE);
      }
    }
  }

  Form form() {
    return new Form(leaves.toIntArray(), entries.merged());
  }

  private void addPair(double weight, int a, int b) {
    if (weight == 0) {
      return;
    }
    if (lowerOrder == null || (a != Form.ONE && b != Form.ONE)) {
      entries.addProduct(index(a), index(b), weight);
    } else if (a == b) {
      lowerOrder.add(weight);
    } else {
      lowerOrder.add(weight, Math.max(a, b));
    }
  }

  private int index(int leaf) {
    int index = indexOfLeaf.get(leaf);
    if (index < 0) {
      index = leaves.size();
      indexOfLeaf.put(leaf, index);
      leaves.add(leaf);
    }
    return index;
  }
}
