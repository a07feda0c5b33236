package mosekj.convert.lower;

import mosekj.convert.analysis.Directions;
import mosekj.convert.analysis.Side;
import mosekj.convert.conic.ConicLowering;
import mosekj.convert.dag.Algebra;
import mosekj.convert.dag.Curve;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.DagEvaluator;
import mosekj.convert.dag.Logic;
import mosekj.convert.dag.NodeKind;
import mosekj.convert.dag.Scaling;
import mosekj.convert.emit.Affine;
import mosekj.convert.emit.Auxiliaries;
import mosekj.convert.emit.Emitter;
import mosekj.convert.logic.Clauses;
import mosekj.convert.logic.IntegerProducts;
import mosekj.convert.logic.Selections;
import mosekj.convert.logic.Tables;
import mosekj.convert.logic.UnaryEncodings;
import mosekj.convert.piecewise.CurveApproximation;
import mosekj.convert.piecewise.FunctionApproximation;
import mosekj.convert.piecewise.ProductApproximation;
import mosekj.convert.piecewise.Segments;
import mosekj.convert.scalar.Interval;
import mosekj.convert.scalar.Univariate;
import mosekj.model.Op;

/** Ties each column to its node by the first way that works: convex, discrete, then approximate. */
final class NodeLowering {
  /** With a wider argument, the rows of the segments would be badly scaled. */
  private static final double WIDEST_SEGMENTED = 1e7;

  /** A power of an integer that has a unit within this is converted without its divisor. */
  private static final double LARGEST_PLAIN_UNIT = 1e8;

  private final Emitter emitter;
  private final Dag dag;
  private final ConicLowering conic;
  private final Clauses clauses;
  private final UnaryEncodings unary;
  private final Selections selections;
  private final Tables tables;
  private final IntegerProducts products;
  private final DagEvaluator scratch;

  NodeLowering(
      Emitter emitter, Logic logic, ConicLowering conic, Clauses clauses, UnaryEncodings unary) {
    this.emitter = emitter;
    this.dag = emitter.algebra().dag();
    this.conic = conic;
    this.clauses = clauses;
    this.unary = unary;
    scratch = new DagEvaluator(dag);
    selections = new Selections(emitter, logic, clauses);
    tables = new Tables(emitter, logic, unary);
    products = new IntegerProducts(emitter, logic, selections, tables);
  }

  /** Meets every demand, and those that meeting them raises. */
  void drain() {
    for (Auxiliaries.Demand demand = emitter.auxiliaries().next();
        demand != null;
        demand = emitter.auxiliaries().next()) {
      tie(demand.node(), demand.side());
    }
  }

  private void tie(int node, Side side) {
    String complaint = dag.complaint(node);
    if (complaint != null) {
      throw emitter.journal().refusal(complaint);
    }
    switch (dag.kind(node)) {
      case PRODUCT, FUNCTION -> tieSmooth(node, side);
      case ABS, MAX -> tieMaximum(node, side);
      case PIECEWISE -> tiePiecewise(node, side);
      case FLOOR -> selections.tieFloor(node, side);
      case IF -> selections.tieIf(node, side);
      case LE, EQ, NOT, AND, OR, ALLDIFF -> tieCondition(node, side);
      case HELD -> emitter.tie(node, dag.argument(node), side);
      case PINNED -> {
        emitter.auxiliaries().settle(node);
        emitter.tie(node, dag.argument(node), Side.BOTH);
      }
      case VARIABLE, SUM, ALIAS, FRESH, BIT, UNSUPPORTED ->
          throw new IllegalStateException("a " + dag.kind(node) + " has no auxiliary column");
    }
  }

  private void tieCondition(int node, Side side) {
    if (!unary.covers(node)) {
      boolean twoWay = dag.kind(node) == NodeKind.LE && clauses.isTwoWay(node);
      if (twoWay) {
        emitter.auxiliaries().settle(node);
      }
      clauses.tie(node, twoWay ? Side.BOTH : side);
    }
  }

  private void tieMaximum(int node, Side side) {
    if (side != Side.BELOW && !conic.tieConvex(node, Side.ABOVE)) {
      conic.tieOutermost(node, Side.ABOVE);
    }
    if (side != Side.ABOVE) {
      selections.tieBelowMaximum(node);
    }
  }

  private void tiePiecewise(int node, Side side) {
    if (conic.tieConvex(node, side) || conic.tieOutermost(node, side)) {
      return;
    }
    Interval range = dag.range(dag.argument(node));
    if (range.magnitude() > WIDEST_SEGMENTED) {
      selections.tiePiecewise(node, side);
      return;
    }
    emitter.journal().recognised(node, "piecewise-linear term, binaries");
    Affine argument =
        emitter.affine(dag.argument(node), Directions.argumentSide(dag, node, 0, side));
    Segments.of(dag.polyline(node), range)
        .tie(emitter, emitter.auxiliaries().column(node), argument, side);
  }

  private void tieSmooth(int node, Side side) {
    if (conic.tieConvex(node, side)
        || tieByTableInUnits(node, side)
        || tieByIntegers(node, side)
        || tieAsCurve(node, side)
        || conic.tieOutermost(node, side)
        || tieInUnits(node, side)) {
      return;
    }
    if (dag.count(node) > 1) {
      new ProductApproximation(emitter).tie(node, side);
    } else {
      boolean isPower = dag.kind(node) == NodeKind.PRODUCT;
      new FunctionApproximation(emitter)
          .tie(
              node,
              isPower ? new Univariate(Op.POWER, dag.weight(node, 0)) : dag.function(node),
              side);
    }
  }

  /** Puts the user's divisor back into a power or logarithm, before that is approximated. */
  private boolean tieInUnits(int node, Side side) {
    boolean isPower = dag.kind(node) == NodeKind.PRODUCT && dag.count(node) == 1;
    Scaling scaling = isPower || dag.isFunction(node, Op.LOG) ? dag.divisors().within(node) : null;
    double unit = scaling == null ? 1 : scaling.unitOf(dag.argument(node));
    if (scaling == null || unit == 1) {
      return false;
    }
    Algebra algebra = emitter.algebra();
    int base = algebra.held(algebra.scale(1 / unit, dag.argument(node)));
    int equal =
        isPower
            ? algebra.scale(
                Math.pow(unit, dag.weight(node, 0)), algebra.power(base, dag.weight(node, 0)))
            : algebra.shift(algebra.log(base), Math.log(unit));
    emitter.tie(node, equal, side, scaling.unitOf(node));
    return true;
  }

  /** Tabulates (k/2000)^5 itself, where the values of k^5 would be too large or small for a row. */
  private boolean tieByTableInUnits(int node, Side side) {
    boolean isPower = dag.kind(node) == NodeKind.PRODUCT && dag.count(node) == 1;
    Scaling scaling = isPower ? dag.divisors().within(node) : null;
    double unit = scaling == null ? 1 : scaling.unitOf(node);
    if (unit < LARGEST_PLAIN_UNIT && unit > 1 / LARGEST_PLAIN_UNIT) {
      return false;
    }
    Algebra algebra = emitter.algebra();
    Univariate power = new Univariate(Op.POWER, dag.weight(node, 0));
    int scaled = algebra.held(algebra.scale(1 / unit, node));
    if (!tables.tie(scaled, x -> power.valueOrNaN(x) / unit, dag.argument(node), side)) {
      return false;
    }
    emitter.tie(node, algebra.scale(unit, algebra.alias(scaled)), side, unit);
    return true;
  }

  private boolean tieByIntegers(int node, Side side) {
    Curve curve = isComposite(node) ? Curve.of(dag, node, scratch) : null;
    if (curve != null && tables.tie(node, curve, curve.column(), side)) {
      return true;
    }
    return dag.kind(node) == NodeKind.PRODUCT
        ? products.tie(node, side)
        : tables.tie(node, dag.function(node)::valueOrNaN, dag.argument(node), side);
  }

  private boolean tieAsCurve(int node, Side side) {
    Curve curve = isComposite(node) ? Curve.of(dag, node, scratch) : null;
    return curve != null
        && !dag.isIntegral(curve.column())
        && CurveApproximation.tie(emitter, node, curve, side);
  }

  /** Whether there is more to the node than one function of an affine argument. */
  private boolean isComposite(int node) {
    return dag.count(node) > 1 || !dag.isAffine(dag.argument(node));
  }
}
