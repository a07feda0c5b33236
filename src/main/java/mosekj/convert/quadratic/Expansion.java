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

/**
 * Multiplies out products of affine nodes. Where they have large shifts, the leaves of the form are
 * distances from a {@link Centre}, such as x - 1e8.
 */
public final class Expansion {
  /** Past this many terms a product is left as it is. */
  static final long MOST_TERMS = 50_000_000;

  private final Algebra algebra;
  private final Dag dag;
  private final @Nullable Centre centre;
  private final Int2IntOpenHashMap indexOfLeaf = new Int2IntOpenHashMap();
  private final IntArrayList leaves = new IntArrayList();
  private final Triplets entries;

  /** Gets the linear terms and the constant; without it they join the form through ONE. */
  private final @Nullable SumBuilder lowerOrder;

  Expansion(
      Algebra algebra, int expected, @Nullable Centre centre, @Nullable SumBuilder lowerOrder) {
    this.algebra = algebra;
    this.dag = algebra.dag();
    this.centre = centre;
    this.lowerOrder = lowerOrder;
    entries = new Triplets(expected);
    indexOfLeaf.defaultReturnValue(-1);
  }

  /** Whether the node is the product of two affine nodes, or the square of one. */
  public static boolean isQuadratic(Dag dag, int node) {
    return dag.isQuadratic(node);
  }

  /** A node of degree at most 2 as one form, with ONE among its leaves; null for any other. */
  public static @Nullable Form homogeneous(Algebra algebra, int node) {
    return homogeneous(algebra, node, centreOf(new Terms(algebra.dag(), node)));
  }

  /** The same with the variables themselves as leaves, whatever their shifts. */
  public static @Nullable Form homogeneousAtOrigin(Algebra algebra, int node) {
    return homogeneous(algebra, node, null);
  }

  private static @Nullable Form homogeneous(Algebra algebra, int node, @Nullable Centre centre) {
    Dag dag = algebra.dag();
    Terms terms = new Terms(dag, node);
    long size = 0;
    for (int k = 0; k < terms.count(); k++) {
      int term = terms.node(k);
      if (!dag.isAffine(term) && !dag.isQuadratic(term)) {
        return null;
      }
      size += dag.isAffine(term) ? 1 : size(dag, term);
    }
    if (size > MOST_TERMS) {
      return null;
    }
    Expansion expansion = new Expansion(algebra, (int) size, centre, null);
    expansion.addPair(terms.constant(), Form.ONE, Form.ONE);
    for (int k = 0; k < terms.count(); k++) {
      if (dag.isAffine(terms.node(k))) {
        expansion.addPair(terms.weight(k), terms.node(k), Form.ONE);
        expansion.addPair(
            terms.weight(k) * expansion.coordinate(terms.node(k)), Form.ONE, Form.ONE);
      } else {
        expansion.add(terms.weight(k), terms.node(k));
      }
    }
    return expansion.form();
  }

  /** None if the terms of lower order are large, since the digits are then lost already. */
  private static @Nullable Centre centreOf(Terms terms) {
    Centre centre = Centre.of(terms, quadraticTerms(terms));
    double size = Math.abs(terms.constant());
    for (int k = 0; centre != null && k < terms.count(); k++) {
      size += Math.abs(terms.weight(k) * centre.coordinate(terms.node(k)));
    }
    return centre != null && centre.isSmall(size) ? centre : null;
  }

  /** The positions of the quadratic terms. */
  static IntArrayList quadraticTerms(Terms terms) {
    IntArrayList positions = new IntArrayList(terms.count());
    for (int k = 0; k < terms.count(); k++) {
      if (terms.dag().isQuadratic(terms.node(k))) {
        positions.add(k);
      }
    }
    return positions;
  }

  /** Whether some leaf of a form is a distance from the centre. */
  public static boolean isCentred(Dag dag, Form form) {
    for (int leaf : form.leaves()) {
      if (variableOf(dag, leaf) != leaf) {
        return true;
      }
    }
    return false;
  }

  /** The variable in a leaf of a form, which may be a distance from the centre. */
  public static int variableOf(Dag dag, int leaf) {
    return leaf != Form.ONE && dag.kind(leaf) == NodeKind.SUM ? dag.argument(leaf) : leaf;
  }

  /** The node Σ weights[k] · leaves[k]. */
  public static int combination(Algebra algebra, int[] leaves, double[] weights) {
    SumBuilder sum = algebra.sum().expect(weights.length);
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
    return dag.multipliesSum(product)
        ? (long) length(dag, dag.argument(product))
            * length(dag, dag.child(product, dag.count(product) - 1))
        : 1;
  }

  private static int length(Dag dag, int node) {
    return dag.kind(node) == NodeKind.SUM ? dag.count(node) : 1;
  }

  void add(double weight, int product) {
    int left = dag.argument(product);
    int right = dag.child(product, dag.count(product) - 1);
    if (centre == null && !dag.multipliesSum(product)) {
      addPair(weight, left, right);
      return;
    }
    Terms a = new Terms(dag, left);
    Terms b = new Terms(dag, right);
    double shiftOfA = centre == null ? a.constant() : centre.valueOf(a);
    double shiftOfB = centre == null ? b.constant() : centre.valueOf(b);
    for (int i = 0; i <= a.count(); i++) {
      double first = i < a.count() ? a.weight(i) : shiftOfA;
      for (int j = 0; j <= b.count(); j++) {
        double second = j < b.count() ? b.weight(j) : shiftOfB;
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
      lowerOrder.add(weight, centred(Math.max(a, b)));
    }
  }

  private int index(int leaf) {
    int index = indexOfLeaf.get(leaf);
    if (index < 0) {
      index = leaves.size();
      indexOfLeaf.put(leaf, index);
      leaves.add(centred(leaf));
    }
    return index;
  }

  private int centred(int leaf) {
    return algebra.shift(leaf, -coordinate(leaf));
  }

  private double coordinate(int leaf) {
    return centre == null ? 0 : centre.coordinate(leaf);
  }
}
