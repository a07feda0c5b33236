package mosekj.convert.lower;

import java.util.Arrays;
import mosekj.convert.analysis.Directions;
import mosekj.convert.analysis.Side;
import mosekj.convert.conic.ConicLowering;
import mosekj.convert.conic.Curvature;
import mosekj.convert.dag.Algebra;
import mosekj.convert.dag.Curve;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.DagEvaluator;
import mosekj.convert.dag.Logic;
import mosekj.convert.dag.NodeKind;
import mosekj.convert.dag.ProductBuilder;
import mosekj.convert.dag.Scaling;
import mosekj.convert.emit.Affine;
import mosekj.convert.emit.Auxiliaries;
import mosekj.convert.emit.Emitter;
import mosekj.convert.logic.Clauses;
import mosekj.convert.logic.IntegerProducts;
import mosekj.convert.logic.Selections;
import mosekj.convert.logic.Tables;
import mosekj.convert.logic.UnaryEncodings;
import mosekj.convert.piecewise.CurveGroups;
import mosekj.convert.piecewise.ProductFactors;
import mosekj.convert.piecewise.Segments;
import mosekj.convert.piecewise.TermRecorder;
import mosekj.convert.scalar.Interval;
import mosekj.convert.scalar.Univariate;
import mosekj.model.Op;

/**
 * Ties each column to its node by the first way that works: convex, discrete, then as a nonconvex
 * term.
 */
final class NodeLowering {
  /** With a wider argument, the rows of the segments would be badly scaled. */
  private static final double WIDEST_SEGMENTED = 1e7;

  /** A power of an integer that has a unit within this is converted without its divisor. */
  private static final double LARGEST_PLAIN_UNIT = 1e8;

  private final Emitter emitter;
  private final Dag dag;
  private final ConicLowering conic;
  private final Curvature curvature;
  private final Clauses clauses;
  private final UnaryEncodings unary;
  private final Selections selections;
  private final Tables tables;
  private final IntegerProducts products;
  private final DagEvaluator scratch;
  private final CurveGroups groups;
  private final TermRecorder recorder;
  private final ProductFactors factors;
  private boolean expandsWideProducts = true;
  private boolean expandedWideProduct;

  NodeLowering(
      Emitter emitter,
      Logic logic,
      ConicLowering conic,
      Curvature curvature,
      Clauses clauses,
      UnaryEncodings unary) {
    this.emitter = emitter;
    this.dag = emitter.algebra().dag();
    this.conic = conic;
    this.curvature = curvature;
    this.clauses = clauses;
    this.unary = unary;
    scratch = new DagEvaluator(dag);
    selections = new Selections(emitter, logic, clauses);
    tables = new Tables(emitter, logic, unary);
    products = new IntegerProducts(emitter, logic, selections, tables);
    groups = new CurveGroups(emitter.algebra(), curvature, scratch);
    recorder = new TermRecorder(emitter);
    factors = new ProductFactors(emitter, curvature, recorder, scratch);
  }

  /** The nodes that were left out of the task. */
  TermRecorder recorder() {
    return recorder;
  }

  /** Leaves products with integers of many values to the relaxation, in place of their digits. */
  void relaxWideProducts() {
    expandsWideProducts = false;
  }

  boolean expandedWideProduct() {
    return expandedWideProduct;
  }

  /** A sum as it should be lowered, with the inexact terms of each variable as one. */
  int gathered(int sum, Side side) {
    return groups.gathered(sum, side);
  }

  /** Meets every demand, and those that meeting them raises. */
  void drain() {
    tables.refuseTooMany(curvature);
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
      case IF -> {
        if (!conic.tieConvex(node, side)) {
          selections.tieIf(node, side);
        }
      }
      case LE, EQ, NOT, AND, OR, ALLDIFF -> tieCondition(node, side);
      case HELD -> tieHeld(node, side);
      case PINNED -> {
        emitter.auxiliaries().settle(node);
        emitter.tie(node, dag.argument(node), Side.BOTH);
      }
      case VARIABLE, SUM, ALIAS, FRESH, BIT, UNSUPPORTED ->
          throw new IllegalStateException("a " + dag.kind(node) + " has no auxiliary column");
    }
  }

  private void tieHeld(int node, Side side) {
    if (conic.tieConvex(node, side)) {
      return;
    }
    Curve curve = groups.curveOf(dag.argument(node), side);
    if (curve == null || !recorder.tieCurve(node, curve, side)) {
      emitter.tie(node, gathered(dag.argument(node), side), side);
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
    if (side != Side.ABOVE && !conic.tieConvex(node, Side.BELOW)) {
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
        || (isComposite(node) && tieAsCurve(node, side))
        || conic.tieOutermost(node, side)
        || tieInUnits(node, side)) {
      return;
    }
    if (dag.count(node) > 1) {
      factors.tie(node, side);
    } else if (dag.kind(dag.argument(node)) != NodeKind.SUM || !tieAsCurve(node, side)) {
      recorder.tieFunction(node, side);
    }
  }

  /** Puts the user's divisors back into a product or logarithm, before that becomes a term. */
  private boolean tieInUnits(int node, Side side) {
    boolean isProduct = dag.kind(node) == NodeKind.PRODUCT;
    Scaling scaling =
        isProduct || dag.isFunction(node, Op.LOG) ? dag.divisors().within(node) : null;
    if (scaling == null
        || Arrays.stream(dag.children(node)).allMatch(base -> scaling.unitOf(base) == 1)) {
      return false;
    }
    Algebra algebra = emitter.algebra();
    ProductBuilder product = algebra.product();
    double unit = 1;
    for (int k = 0; k < dag.count(node); k++) {
      int base = dag.child(node, k);
      double own = scaling.unitOf(base);
      double exponent = isProduct ? dag.weight(node, k) : 1;
      product.times(own == 1 ? base : algebra.held(algebra.scale(1 / own, base)), exponent);
      unit *= Math.pow(own, exponent);
    }
    int equal =
        isProduct
            ? algebra.scale(unit, product.build())
            : algebra.shift(algebra.log(product.build()), Math.log(unit));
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
    if (dag.kind(node) != NodeKind.PRODUCT) {
      return tables.tie(node, dag.function(node)::valueOrNaN, dag.argument(node), side);
    }
    // Digits need no bound on the other factor, but a relaxation of a plain product would.
    boolean wide = products.isWide(node) && (dag.range(node).isBounded() || dag.count(node) > 2);
    boolean tied = (expandsWideProducts || !wide) && products.tie(node, side);
    expandedWideProduct |= wide && tied;
    return tied;
  }

  private boolean tieAsCurve(int node, Side side) {
    Curve curve = Curve.of(dag, node, scratch);
    return curve != null && recorder.tieCurve(node, curve, side);
  }

  /** Whether there is more to the node than one function of an affine argument. */
  private boolean isComposite(int node) {
    return dag.count(node) > 1 || !dag.isAffine(dag.argument(node));
  }
}
