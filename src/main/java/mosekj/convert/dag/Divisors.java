package mosekj.convert.dag;

import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The divisors that the normal form took out of powers and logarithms. (x/2000)^5 is the node x^5
 * times a number, so that it equals every other spelling. That node remembers that x has the unit
 * 2000 in it, and the lowering puts the divisor back. A unit never changes what a task means.
 */
public final class Divisors {
  /** A divisor that changes its power by less than this factor is not remembered. */
  private static final double NOTABLE = 100;

  /** How far beneath a node its units are sought. */
  static final int DEPTH = 4;

  private final Dag dag;

  /** For a product or function, the units of its bases. */
  private final Int2ObjectOpenHashMap<Int2DoubleMap> written = new Int2ObjectOpenHashMap<>();

  /** For a node that a rule made, the scaling of the node that it was made from. */
  private final Int2ObjectOpenHashMap<Scaling> inherited = new Int2ObjectOpenHashMap<>();

  /** Rules made the nodes from here on, and their numbers say nothing of the user's units. */
  private int firstDerived = Integer.MAX_VALUE;

  Divisors(Dag dag) {
    this.dag = dag;
  }

  /** Marks the end of the user's expressions. */
  public void close() {
    firstDerived = dag.size();
  }

  public boolean isEmpty() {
    return written.isEmpty();
  }

  /** The units that hold within a node; null if it has none. */
  public @Nullable Scaling within(int node) {
    if (written.isEmpty()) {
      return null;
    }
    Int2DoubleMap found = new Int2DoubleOpenHashMap(2);
    collect(node, DEPTH, found);
    Scaling outer = inherited.get(node);
    return found.isEmpty() && outer == null ? null : new Scaling(dag, node, found, outer);
  }

  /** The divisor that the user wrote beneath one argument of a product or function; else 1. */
  public double divisorOf(int node, int position) {
    Int2DoubleMap units = written.get(node);
    int argument = withoutAbs(dag.child(node, position));
    if (units == null || units.containsKey(argument) || dag.kind(argument) != NodeKind.PRODUCT) {
      return ofFactor(node, position);
    }
    double divisor = 1;
    for (int k = 0; k < dag.count(argument); k++) {
      double unit = units.getOrDefault(withoutAbs(dag.child(argument, k)), 1);
      divisor *= Math.pow(unit, dag.weight(argument, k));
    }
    return divisor;
  }

  /** Hands a scaling on to those terms of an expression that a rule made. */
  public void passOn(Scaling scaling, int expression) {
    Terms terms = new Terms(dag, expression);
    for (int k = 0; k < terms.count(); k++) {
      int term = terms.node(k);
      if (term >= firstDerived && !dag.isAffine(term) && !inherited.containsKey(term)) {
        inherited.put(term, scaling);
      }
    }
  }

  /** Whether to remember that the user wrote (factor · base) ^ power. */
  boolean isNotable(double factor, double power) {
    double size = Math.abs(Math.log(Math.abs(factor))) * Math.max(1, Math.abs(power));
    return firstDerived == Integer.MAX_VALUE && size > Math.log(NOTABLE) && Double.isFinite(size);
  }

  /** Adds the unit of a base to a map. That of a product is shared out among its factors. */
  void note(int base, double unit, Int2DoubleMap units) {
    if (dag.kind(base) != NodeKind.PRODUCT) {
      units.putIfAbsent(withoutAbs(base), unit);
      return;
    }
    double unexplained = Math.log(unit);
    double degree = 0;
    for (int k = 0; k < dag.count(base); k++) {
      unexplained -= dag.weight(base, k) * Math.log(ofFactor(base, k));
      degree += Math.abs(dag.weight(base, k));
    }
    for (int k = 0; k < dag.count(base); k++) {
      double share = Math.exp(Math.signum(dag.weight(base, k)) * unexplained / degree);
      units.putIfAbsent(withoutAbs(dag.child(base, k)), ofFactor(base, k) * share);
    }
  }

  @Nullable Int2DoubleMap of(int node) {
    return written.get(node);
  }

  /** Of equal expressions, the first that has units decides. */
  void record(int node, Int2DoubleMap units) {
    if (!written.containsKey(node)) {
      written.put(node, units);
    }
  }

  private double ofFactor(int product, int position) {
    Int2DoubleMap units = written.get(product);
    return units == null ? 1 : units.getOrDefault(withoutAbs(dag.child(product, position)), 1);
  }

  private int withoutAbs(int node) {
    return dag.kind(node) == NodeKind.ABS ? dag.argument(node) : node;
  }

  private void collect(int node, int depth, Int2DoubleMap found) {
    Int2DoubleMap own = written.get(node);
    if (own != null) {
      addAbsent(own, found);
    }
    NodeKind kind = dag.kind(node);
    boolean smooth = kind == NodeKind.SUM || kind == NodeKind.PRODUCT || kind == NodeKind.FUNCTION;
    for (int k = 0; smooth && depth > 1 && !dag.isAffine(node) && k < dag.count(node); k++) {
      collect(dag.child(node, k), depth - 1, found);
    }
  }

  static void addAbsent(Int2DoubleMap from, Int2DoubleMap to) {
    for (Int2DoubleMap.Entry entry : from.int2DoubleEntrySet()) {
      to.putIfAbsent(entry.getIntKey(), entry.getDoubleValue());
    }
  }
}
