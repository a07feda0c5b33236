package mosekj.convert.piecewise;

import mosekj.convert.analysis.Side;
import mosekj.convert.conic.Curvature;
import mosekj.convert.dag.Algebra;
import mosekj.convert.dag.Curve;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.DagEvaluator;
import mosekj.convert.dag.NodeKind;
import mosekj.convert.dag.ProductBuilder;
import mosekj.convert.dag.Terms;
import mosekj.convert.emit.Emitter;

/** Breaks a product of powers into a product of two columns. */
public final class ProductFactors {
  private final Emitter emitter;
  private final Algebra algebra;
  private final Dag dag;
  private final Curvature curvature;
  private final TermRecorder recorder;
  private final DagEvaluator scratch;

  public ProductFactors(
      Emitter emitter, Curvature curvature, TermRecorder recorder, DagEvaluator scratch) {
    this.emitter = emitter;
    this.curvature = curvature;
    this.recorder = recorder;
    this.scratch = scratch;
    algebra = emitter.algebra();
    dag = algebra.dag();
  }

  /** For a product of two factors or more. */
  public void tie(int node, Side side) {
    int above = factors(node, 1);
    int below = factors(node, -1);
    if (dag.isConstant(above)) {
      emitter.tie(node, algebra.power(algebra.held(below), -1), side);
    } else if (dag.isConstant(below) || dag.range(below).width() == 0) {
      tieProduct(node, side);
    } else {
      tieQuotient(node, above, below, side);
    }
  }

  /** The factors whose exponents have a sign, each raised to the size of its exponent. */
  private int factors(int node, int sign) {
    ProductBuilder product = algebra.product();
    for (int k = 0; k < dag.count(node); k++) {
      product.times(dag.child(node, k), Math.max(0, sign * dag.weight(node, k)));
    }
    return product.build();
  }

  /** t = a / b is t · b = a: one term, where a · (1 / b) would be two. */
  private void tieQuotient(int node, int above, int below, Side side) {
    int quotient = algebra.alias(node);
    int product = algebra.held(algebra.times(quotient, below));
    Side aboveSide = side.through(dag.sign(below));
    int excess = algebra.minus(above, algebra.alias(product));
    if (aboveSide == Side.BOTH) {
      emitter.requireZero(excess);
    } else {
      emitter.requireNonpositive(algebra.scale(aboveSide.sign(), excess));
    }
    recorder.tieProduct(node, product, quotient, below, aboveSide.flip());
  }

  /** The factors in the first one's variable stay together, since they make one curve. */
  private void tieProduct(int node, Side side) {
    int variable = soleVariable(dag.argument(node));
    ProductBuilder first = algebra.product();
    ProductBuilder others = algebra.product();
    int last = dag.count(node) - 1;
    boolean apart = false;
    for (int k = 0; k <= last; k++) {
      int base = dag.child(node, k);
      boolean joins =
          k == 0 || (variable >= 0 && (k < last || apart) && soleVariable(base) == variable);
      (joins ? first : others).times(base, dag.weight(node, k));
      apart |= !joins;
    }
    int left = first.build();
    int right = others.build();
    if (!isMultiple(node, left, right, side)
        && !isMultiple(node, right, left, side)
        && !spreads(node, left, right, side)
        && !spreads(node, right, left, side)) {
      recorder.tieProduct(node, node, left, right, side);
    }
  }

  /** x · (log(x / y) + z) is multiplied out, since one part of it is then convex, or one curve. */
  private boolean spreads(int node, int factor, int sum, Side side) {
    if (!dag.isAffine(factor) || dag.kind(sum) != NodeKind.SUM || dag.isAffine(sum)) {
      return false;
    }
    int spread = algebra.spread(factor, sum);
    Terms parts = new Terms(dag, spread);
    for (int k = 0; k < parts.count(); k++) {
      int part = parts.node(k);
      if (!dag.isAffine(part)
          && (soleVariable(part) >= 0 || curvature.isConvex(part, side.through(parts.weight(k))))) {
        emitter.tie(node, spread, side);
        return true;
      }
    }
    return false;
  }

  private int soleVariable(int node) {
    Curve curve = Curve.of(dag, node, scratch);
    return curve == null ? -1 : curve.column();
  }

  /** A fixed factor is a number. */
  private boolean isMultiple(int node, int factor, int other, Side side) {
    boolean fixed = dag.range(factor).width() == 0;
    if (fixed) {
      recorder.pin(factor);
      emitter.tie(node, algebra.scale(dag.lower(factor), other), side);
    }
    return fixed;
  }
}
