package mosekj.convert.logic;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.List;
import mosekj.convert.ConvertOptions;
import mosekj.convert.analysis.Side;
import mosekj.convert.conic.ConvexSet;
import mosekj.convert.conic.SetRules;
import mosekj.convert.dag.Algebra;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.Lattice;
import mosekj.convert.dag.NodeKind;
import mosekj.convert.dag.Subgraph;
import mosekj.convert.dag.SumBuilder;
import mosekj.convert.dag.Terms;
import mosekj.convert.emit.Affine;
import mosekj.convert.emit.Emitter;
import mosekj.convert.emit.LinearCondition;
import mosekj.convert.scalar.Reals;

/** Turns a comparison into linear conditions, tying its nonlinear parts on the side it needs. */
final class Comparisons {
  private final Emitter emitter;
  private final Algebra algebra;
  private final Dag dag;
  private final SetRules sets;
  private final double strictness;

  Comparisons(Emitter emitter, SetRules sets) {
    this.emitter = emitter;
    this.algebra = emitter.algebra();
    this.dag = algebra.dag();
    this.sets = sets;
    strictness = emitter.policy().get(ConvertOptions.STRICTNESS);
  }

  /** Whether the condition is ≤, =, or the negation of ≤; ≠ is a disjunction. */
  static boolean isSimple(Dag dag, int condition) {
    NodeKind kind = dag.kind(condition);
    return kind == NodeKind.LE
        || kind == NodeKind.EQ
        || (kind == NodeKind.NOT && dag.kind(dag.argument(condition)) == NodeKind.LE);
  }

  /** Adds rows for a simple comparison that must always hold. */
  void require(int comparison) {
    ConvexSet set = convexForm(comparison);
    if (dag.kind(comparison) == NodeKind.EQ) {
      emitter.requireZero(set.body());
    } else {
      emitter.requireNonpositive(set.body());
    }
    for (int extra : set.extras()) {
      emitter.requireNonpositive(extra);
    }
  }

  /** Adds a simple comparison to a term of a disjunction; false if it is undefined everywhere. */
  boolean addTo(List<LinearCondition> term, int comparison) {
    ConvexSet set = convexForm(comparison);
    if (dag.isUndefined(set.body())) {
      return false;
    }
    add(term, set.body(), dag.kind(comparison) == NodeKind.EQ);
    for (int extra : set.extras()) {
      add(term, extra, false);
    }
    return true;
  }

  private ConvexSet convexForm(int comparison) {
    int body =
        dag.kind(comparison) == NodeKind.NOT
            ? strict(dag.argument(dag.argument(comparison)))
            : dag.argument(comparison);
    ConvexSet set =
        dag.isAffine(body)
            ? null
            : dag.kind(comparison) == NodeKind.EQ ? sets.rewriteEquality(body) : sets.rewrite(body);
    return set != null ? set : new ConvexSet(body, body, new int[0]);
  }

  /**
   * A node g such that g ≤ 0 stands for node > 0: exactly if the node is on a lattice, else with
   * the margin cvt:mip:eps.
   */
  private int strict(int node) {
    Lattice lattice = Lattice.of(algebra, node);
    if (lattice == null && strictness > 0) {
      emitter.journal().useMargin();
    }
    return lattice == null
        ? algebra.sum().add(-1, node).add(strictness).build()
        : algebra.sum().add(-1, lattice.multiplier()).add(Reals.floor(lattice.root()) + 1).build();
  }

  private void add(List<LinearCondition> term, int node, boolean equality) {
    int body = dag.isPartial(node) ? localized(term, node) : node;
    Affine affine = emitter.affine(body, equality ? Side.BOTH : Side.ABOVE);
    term.add(new LinearCondition(affine, equality, dag.range(body), body));
  }

  /**
   * The cone of log x forces x > 0 always, but that is required only where this term holds. So
   * partial functions get copies of their variables, and the term says that the copies equal the
   * originals.
   */
  private int localized(List<LinearCondition> term, int node) {
    Terms terms = new Terms(dag, node);
    Int2IntOpenHashMap copies = new Int2IntOpenHashMap();
    SumBuilder local = algebra.sum();
    SumBuilder total = algebra.sum().add(terms.constant());
    for (int k = 0; k < terms.count(); k++) {
      int part = terms.node(k);
      if (dag.isPartial(part)) {
        local.add(terms.weight(k), Subgraph.overCopies(dag, part, copies));
      } else {
        total.add(terms.weight(k), part);
      }
    }
    int copied = local.build();
    dag.markOverCopies(copied);
    for (Int2IntMap.Entry copy : copies.int2IntEntrySet()) {
      add(term, algebra.minus(copy.getIntKey(), copy.getIntValue()), true);
    }
    return total.add(1, copied).build();
  }
}
