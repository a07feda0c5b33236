package mosekj.convert.logic;

import mosekj.convert.analysis.Side;
import mosekj.convert.dag.Algebra;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.Logic;
import mosekj.convert.dag.NodeKind;
import mosekj.convert.emit.Emitter;
import mosekj.convert.scalar.Interval;
import mosekj.convert.scalar.Polyline;

/** Values that pick one of several cases: if-then-else, max, abs, piecewise-linear terms, floor. */
public final class Selections {
  private final Emitter emitter;
  private final Algebra algebra;
  private final Dag dag;
  private final Logic logic;
  private final Clauses clauses;

  public Selections(Emitter emitter, Logic logic, Clauses clauses) {
    this.emitter = emitter;
    this.algebra = emitter.algebra();
    this.dag = algebra.dag();
    this.logic = logic;
    this.clauses = clauses;
  }

  /** (c and t ~ a) or (not c and t ~ b), where ~ is the comparison that the side needs. */
  public void tieIf(int node, Side side) {
    int t = confinedAlias(node);
    int condition = dag.child(node, 0);
    int then = compare(t, dag.child(node, 1), side);
    int otherwise = compare(t, dag.child(node, 2), side);
    int core = dag.kind(condition) == NodeKind.NOT ? dag.argument(condition) : condition;
    clauses.require(
        dag.kind(core) == NodeKind.LE
            ? logic.or(logic.and(condition, then), logic.and(logic.not(condition), otherwise))
            : logic.implies(condition, then, otherwise));
  }

  /** t ≤ max xᵢ is t ≤ xᵢ for some i; abs is the max of x and -x. */
  public void tieBelowMaximum(int node) {
    int t = confinedAlias(node);
    int[] cases = dag.children(node);
    if (dag.kind(node) == NodeKind.ABS) {
      int x = total(cases[0], Side.BOTH);
      cases = new int[] {x, algebra.negate(x)};
    }
    for (int k = 0; k < cases.length; k++) {
      cases[k] = logic.atMost(t, total(cases[k], Side.BELOW));
    }
    clauses.require(logic.or(cases));
  }

  /** For some piece, x is in its span and t ~ its line. This needs no bounds on x. */
  public void tiePiecewise(int node, Side side) {
    int t = confinedAlias(node);
    int x =
        dag.isAffine(dag.argument(node))
            ? dag.argument(node)
            : emitter.variableFor(dag.argument(node), Side.BOTH);
    Polyline function = dag.polyline(node);
    int[] cases = new int[function.pieces()];
    for (int k = 0; k < cases.length; k++) {
      Interval span = function.span(k);
      cases[k] =
          logic.and(
              k == 0 ? logic.of(true) : logic.atMost(algebra.constant(span.lower()), x),
              k == cases.length - 1
                  ? logic.of(true)
                  : logic.atMost(x, algebra.constant(span.upper())),
              compare(t, algebra.line(function, k, x), side));
    }
    clauses.require(logic.or(cases));
  }

  /** For an integer t: t ≤ floor x is t ≤ x, and t ≥ floor x is t + 1 > x. */
  public void tieFloor(int node, Side side) {
    int t = confinedAlias(node);
    int x = dag.argument(node);
    emitter.journal().recognised(node, "rounding, an integer column");
    if (side != Side.ABOVE) {
      clauses.require(logic.atMost(t, x));
    }
    if (side != Side.BELOW) {
      clauses.require(logic.below(x, algebra.shift(t, 1)));
    }
  }

  /** t = b · x for a binary b, by disjunctions, for an x that has no bounds. */
  void tieSwitched(int node, int condition, int value, Side side) {
    int t = confinedAlias(node);
    clauses.require(
        logic.implies(
            condition,
            compare(t, total(value, side), side),
            compare(t, algebra.constant(0), side)));
  }

  /** Comparisons are simplified by the bounds of t, so its column must have them. */
  private int confinedAlias(int node) {
    emitter.auxiliaries().confine(node);
    return algebra.alias(node);
  }

  /** An argument is evaluated in every case, so its domain must hold in every case. */
  private int total(int node, Side side) {
    return dag.isPartial(node) ? emitter.variableFor(node, side) : node;
  }

  private int compare(int t, int value, Side side) {
    return switch (side) {
      case ABOVE -> logic.atMost(value, t);
      case BELOW -> logic.atMost(t, value);
      case BOTH -> logic.equal(t, value);
    };
  }
}
