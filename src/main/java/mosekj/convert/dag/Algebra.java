package mosekj.convert.dag;

import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import mosekj.convert.scalar.Polyline;
import mosekj.convert.scalar.Reals;
import mosekj.convert.scalar.Univariate;
import mosekj.model.Op;

/** Builds numeric nodes in normal form, simplifying what the bounds settle. */
public final class Algebra {
  private final Dag dag;

  /** The nodes of small constants are cached, since rules ask for them often. */
  private final int[] recentNumbers = new int[16];

  public Algebra(Dag dag) {
    this.dag = dag;
  }

  public Dag dag() {
    return dag;
  }

  public SumBuilder sum() {
    return new SumBuilder(dag);
  }

  public ProductBuilder product() {
    return new ProductBuilder(this);
  }

  public int constant(double value) {
    int slot = (int) (2 * value) & (recentNumbers.length - 1);
    int node = recentNumbers[slot];
    if (node == 0 || dag.constant(node) != value) {
      node = dag.list(NodeKind.SUM, value);
      recentNumbers[slot] = node;
    }
    return node;
  }

  public int scale(double factor, int node) {
    return factor == 1 ? node : sum().add(factor, node).build();
  }

  public int negate(int node) {
    return scale(-1, node);
  }

  public int shift(int node, double amount) {
    return amount == 0 ? node : sum().add(1, node).add(amount).build();
  }

  public int plus(int a, int b) {
    return sum().add(1, a).add(1, b).build();
  }

  public int minus(int a, int b) {
    return sum().add(1, a).add(-1, b).build();
  }

  public int times(int a, int b) {
    return product().times(a, 1).times(b, 1).build();
  }

  public int divide(int a, int b) {
    return product().times(a, 1).times(b, -1).build();
  }

  public int power(int base, double exponent) {
    boolean staysWhole =
        base < dag.variables()
            || (dag.kind(base) == NodeKind.SUM && !dag.isConstant(base) && !dag.isMultiple(base));
    if (exponent == 2 && staysWhole) {
      return dag.make(NodeKind.PRODUCT, 0, new int[] {base}, new double[] {2}, 1);
    }
    return product().times(base, exponent).build();
  }

  /** factor · node, multiplied into each term of the node. */
  public int spread(int factor, int node) {
    Terms terms = new Terms(dag, node);
    SumBuilder sum = sum().add(terms.constant(), factor);
    for (int k = 0; k < terms.count(); k++) {
      product().times(factor, 1).times(terms.node(k), 1).addTo(sum, terms.weight(k));
    }
    return sum.build();
  }

  /** A product without one of its factors. */
  public int cofactor(int product, int position) {
    ProductBuilder rest = product();
    rest.keepUnitsOf(product);
    for (int k = 0; k < dag.count(product); k++) {
      if (k != position) {
        rest.times(dag.child(product, k), dag.weight(product, k));
      }
    }
    return rest.build();
  }

  public int exp(int node) {
    boolean undoesLog = dag.isFunction(node, Op.LOG) && !dag.isPartial(node);
    return undoesLog && dag.kind(dag.argument(node)) == NodeKind.VARIABLE
        ? dag.argument(node)
        : function(new Univariate(Op.EXP, 0), node);
  }

  public int log(int node) {
    if (dag.isMultiple(node) && dag.weight(node, 0) > 0) {
      int log = log(dag.argument(node));
      if (dag.isFunction(log, Op.LOG) && dag.divisors().isNotable(dag.weight(node, 0), 1)) {
        Int2DoubleMap units = new Int2DoubleOpenHashMap(2);
        dag.divisors().note(dag.argument(node), 1 / dag.weight(node, 0), units);
        dag.divisors().record(log, units);
      }
      return shift(log, Math.log(dag.weight(node, 0)));
    }
    if (dag.isFunction(node, Op.EXP)) {
      return dag.argument(node);
    }
    if (dag.isFunction(node, Op.LOGISTIC)) {
      return negate(log(shift(exp(negate(dag.argument(node))), 1)));
    }
    return function(new Univariate(Op.LOG, 0), node);
  }

  public int function(Univariate function, int node) {
    return dag.isConstant(node)
        ? constant(function.apply(dag.constant(node)))
        : dag.function(function, node);
  }

  public int abs(int node) {
    if (dag.sign(node) != 0) {
      return scale(dag.sign(node), node);
    }
    if (dag.isMultiple(node)) {
      return scale(Math.abs(dag.weight(node, 0)), abs(dag.argument(node)));
    }
    boolean flipped =
        dag.kind(node) == NodeKind.SUM && dag.count(node) > 0 && dag.weight(node, 0) < 0;
    return dag.unary(NodeKind.ABS, flipped ? negate(node) : node, 0);
  }

  /** Leaves out the arguments that another one always exceeds. */
  public int max(int... nodes) {
    int highest = nodes[0];
    for (int node : nodes) {
      highest = dag.lower(node) > dag.lower(highest) ? node : highest;
    }
    int[] sorted = nodes.clone();
    Arrays.sort(sorted);
    IntArrayList kept = new IntArrayList();
    for (int k = 0; k < sorted.length; k++) {
      int node = sorted[k];
      boolean matters =
          node == highest || dag.upper(node) > dag.lower(highest) || dag.isPartial(node);
      if (matters && (k == 0 || sorted[k - 1] != node)) {
        kept.add(node);
      }
    }
    return kept.size() == 1 ? highest : dag.list(NodeKind.MAX, 0, kept.toIntArray());
  }

  public int min(int... nodes) {
    int[] negated = new int[nodes.length];
    for (int k = 0; k < nodes.length; k++) {
      negated[k] = negate(nodes[k]);
    }
    return negate(max(negated));
  }

  public int floor(int node) {
    if (dag.isIntegral(node)) {
      return node;
    }
    double least = Reals.floor(dag.lower(node));
    boolean settled = least == Reals.floor(dag.upper(node)) && !dag.isPartial(node);
    return settled ? constant(least) : dag.unary(NodeKind.FLOOR, node, 0);
  }

  public int piecewise(Polyline function, int node) {
    Polyline needed = function.within(dag.range(node));
    return needed.pieces() == 1 ? line(needed, 0, node) : dag.piecewise(needed, node);
  }

  /** One piece of a polyline, at a node. */
  public int line(Polyline function, int piece, int node) {
    return sum().add(function.slope()[piece], node).add(function.intercept()[piece]).build();
  }

  public int held(int node) {
    return dag.isConstant(node) ? node : dag.unary(NodeKind.HELD, node, 0);
  }

  public int pinned(int node) {
    return dag.isConstant(node) ? node : dag.unary(NodeKind.PINNED, node, 0);
  }

  public int alias(int node) {
    return dag.unary(NodeKind.ALIAS, node, 0);
  }

  /** a divided by b if both are sums and one is a multiple of the other, else 0. */
  double ratio(int a, int b) {
    if (dag.kind(b) != NodeKind.SUM || dag.count(a) != dag.count(b)) {
      return 0;
    }
    double ratio = dag.weight(a, 0) / dag.weight(b, 0);
    for (int k = 0; k < dag.count(a); k++) {
      if (dag.child(a, k) != dag.child(b, k)
          || !Reals.same(dag.weight(a, k), ratio * dag.weight(b, k))) {
        return 0;
      }
    }
    return Reals.same(dag.constant(a), ratio * dag.constant(b)) ? ratio : 0;
  }
}
