package mosekj.convert.piecewise;

import it.unimi.dsi.fastutil.ints.Int2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import java.util.ArrayList;
import java.util.List;
import mosekj.convert.analysis.Directions;
import mosekj.convert.analysis.Side;
import mosekj.convert.dag.Algebra;
import mosekj.convert.dag.Curve;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.Facts;
import mosekj.convert.dag.NodeKind;
import mosekj.convert.dag.Scaling;
import mosekj.convert.dag.Subgraph;
import mosekj.convert.emit.Affine;
import mosekj.convert.emit.Emitter;
import mosekj.convert.emit.Journal;
import mosekj.convert.factorable.FactorableTask;
import mosekj.convert.factorable.Formula;
import mosekj.convert.factorable.FunctionTerm;
import mosekj.convert.factorable.NonconvexTerm;
import mosekj.convert.factorable.ProductTerm;
import mosekj.convert.scalar.Interval;
import mosekj.convert.scalar.Univariate;
import mosekj.model.Op;
import mosekj.task.Task;
import mosekj.task.Variables;

/** Records the nodes that have no exact form, as terms over columns of the task. */
public final class TermRecorder {
  private final Emitter emitter;
  private final Algebra algebra;
  private final Dag dag;
  private final Journal journal;
  private final List<NonconvexTerm> terms = new ArrayList<>();

  /** The node of each column that a term has. */
  private final Int2IntMap nodes = new Int2IntLinkedOpenHashMap();

  public TermRecorder(Emitter emitter) {
    this.emitter = emitter;
    algebra = emitter.algebra();
    dag = algebra.dag();
    journal = emitter.journal();
  }

  /** A power, or another function of one argument. */
  public void tieFunction(int node, Side side) {
    boolean isPower = dag.kind(node) == NodeKind.PRODUCT;
    Univariate function =
        isPower ? new Univariate(Op.POWER, dag.weight(node, 0)) : dag.function(node);
    int argument = dag.argument(node);
    Interval range = dag.range(argument);
    if (dag.isUndefined(node)) {
      emitter.task().addAtLeast(new Affine(), 1);
      journal.warn(
          "undefined", journal.print(node) + " is undefined everywhere within the bounds.");
    } else if (range.width() == 0) {
      emitter.tie(node, algebra.constant(function.apply(range.lower())), Side.BOTH);
      pin(argument);
    } else if (function.op() == Op.PRECISION) {
      throw journal.refusal(
          journal.print(node)
              + " is a staircase with no fixed step. Use round, or make its argument an integer with"
              + " narrow bounds");
    } else {
      int x = argument(argument, Directions.argumentSide(dag, node, 0, side));
      if (!function.domain().contains(range)) {
        emitter.task().addRow(Affine.of(x), function.domain());
      }
      add(node, new FunctionTerm(result(node), side, Formula.of(function), x));
    }
  }

  /** Holds a node at its one value, since the bounds that fix it may be only implied. */
  void pin(int node) {
    emitter.requireZero(algebra.shift(node, -dag.lower(node)));
    journal.loseDuals();
  }

  /**
   * A whole formula in one variable, such as x·sin x. It is enclosed more tightly than its parts
   * would be, and shares its breakpoints with all other terms in that variable.
   */
  public boolean tieCurve(int node, Curve curve, Side side) {
    Scaling scaling = dag.divisors().within(node);
    double unit = scaling == null ? 1 : scaling.unitOf(node);
    Formula formula = Formulas.of(dag, curve, unit);
    if (formula == null || dag.isUndefined(node) || dag.range(curve.column()).width() == 0) {
      return false;
    }
    int scaled = unit == 1 ? node : algebra.held(algebra.scale(1 / unit, node));
    if (scaled != node) {
      emitter.tie(node, algebra.scale(unit, algebra.alias(scaled)), side, unit);
    }
    add(node, new FunctionTerm(result(scaled), side, formula, argument(curve.column(), Side.BOTH)));
    return true;
  }

  /**
   * Puts the column of a product on one side of its two factors.
   *
   * @param written the node to name in messages
   */
  void tieProduct(int written, int product, int left, int right, Side side) {
    int x = factor(left, right, side);
    int y = factor(right, left, side);
    add(
        written,
        x == y
            ? new FunctionTerm(result(product), side, Formula.SQUARE, x)
            : new ProductTerm(result(product), side, x, y));
  }

  /** A factor may lie on one side of its node, if the other's column keeps its sign. */
  private int factor(int node, int other, Side side) {
    Side own = side.through(dag.sign(other));
    if (own != Side.BOTH && !dag.isAffine(node) && dag.kind(other) == NodeKind.ALIAS) {
      emitter.auxiliaries().confine(dag.argument(other));
    }
    return argument(node, own);
  }

  /** A column that may lie beside its node is kept in the range where the term is monotone. */
  private int argument(int node, Side side) {
    int held = dag.kind(node) == NodeKind.SUM ? algebra.held(node) : node;
    boolean exact = side == Side.BOTH || dag.isAffine(held);
    int column = emitter.auxiliaries().column(held, exact ? Side.BOTH : side);
    if (!exact && !Subgraph.isColumn(dag, held)) {
      emitter.auxiliaries().confine(held);
    }
    return use(column, held);
  }

  private int result(int node) {
    return use(emitter.auxiliaries().column(node), node);
  }

  private int use(int column, int node) {
    emitter.task().columns().keepUnscaled(column);
    nodes.put(column, node);
    return column;
  }

  private void add(int node, NonconvexTerm term) {
    terms.add(term);
    journal.approximated(node);
  }

  public boolean isEmpty() {
    return terms.isEmpty();
  }

  /** The node of each column that a term has. */
  public Int2IntMap nodes() {
    return nodes;
  }

  /** The terms beside the finished task, with the bounds that the graph proves. */
  public FactorableTask beside(Task task) {
    Variables own = task.variables();
    Variables bounds = new Variables(own.lower().clone(), own.upper().clone(), own.integer());
    for (int j = 0; j < dag.variables(); j++) {
      narrow(bounds, j, dag.range(j));
    }
    for (Int2IntMap.Entry entry : nodes.int2IntEntrySet()) {
      narrow(bounds, entry.getIntKey(), dag.range(entry.getIntValue()));
    }
    // Inner terms were recorded last.
    for (int k = terms.size() - 1; k >= 0; k--) {
      if (terms.get(k) instanceof FunctionTerm term) {
        narrow(bounds, term.argument(), term.function().domain());
      }
      narrow(bounds, terms.get(k).result(), FactorableTask.range(bounds, terms.get(k)));
    }
    return new FactorableTask(
        task, List.copyOf(terms), bounds, emitter.policy().admitsDisjunctions());
  }

  /** Ranges that miss each other, perhaps by rounding alone, are left for the engine to judge. */
  private static void narrow(Variables bounds, int column, Interval range) {
    Interval both = FactorableTask.range(bounds, column).meet(Facts.cleaned(range, false));
    if (!both.isEmpty()) {
      bounds.lower()[column] = both.lower();
      bounds.upper()[column] = both.upper();
    }
  }
}
