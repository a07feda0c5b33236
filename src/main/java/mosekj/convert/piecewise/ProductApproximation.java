package mosekj.convert.piecewise;

import mosekj.convert.ConvertOptions;
import mosekj.convert.analysis.Side;
import mosekj.convert.dag.Algebra;
import mosekj.convert.dag.Dag;
import mosekj.convert.emit.Emitter;
import mosekj.convert.emit.Journal;
import mosekj.convert.logic.Digits;
import mosekj.convert.scalar.Interval;
import mosekj.convert.scalar.Reals;

/**
 * x · y for bounded continuous x and y. With k binary digits x is l + step · digits + r, where 0 ≤
 * r ≤ step. Each digit times y is exact, and r · y lies between McCormick's planes, which are at
 * most step · width(y) / 4 from it. Each further digit halves the error.
 */
public final class ProductApproximation {
  private static final int MOST_DIGITS = 36;

  /** Near a zero of the product, the tolerance is relative to this share of its largest value. */
  private static final double LEAST_SHARE = 1e-4;

  private final Emitter emitter;
  private final Algebra algebra;
  private final Dag dag;
  private final Journal journal;

  public ProductApproximation(Emitter emitter) {
    this.emitter = emitter;
    algebra = emitter.algebra();
    dag = algebra.dag();
    journal = emitter.journal();
  }

  public void tie(int node, Side side) {
    int x = bounded(node, algebra.power(dag.argument(node), dag.weight(node, 0)));
    int y = bounded(node, algebra.cofactor(node, 0));
    Interval across = dag.range(x);
    Interval along = dag.range(y);
    int places = places(node, across, along);
    emitter.reserve(2 * places);
    double step = Math.scalb(across.width(), -places);
    int cell = places == 0 ? algebra.constant(0) : cellOf(x, step, places);
    int corner =
        algebra.sum().add(step, Digits.of(algebra, cell, places)).add(across.lower()).build();
    int r = algebra.minus(x, corner);
    emitter.task().addRow(emitter.affine(r, Side.BOTH), new Interval(0, step));
    int remainder = algebra.minus(algebra.alias(node), algebra.spread(y, corner));
    for (Side half : side.halves()) {
      int sign = half.sign();
      double near = sign > 0 ? along.lower() : along.upper();
      double far = sign > 0 ? along.upper() : along.lower();
      emitter.requireNonpositive(algebra.sum().add(sign * near, r).add(-sign, remainder).build());
      emitter.requireNonpositive(
          algebra
              .sum()
              .add(sign * far, r)
              .add(sign * step, y)
              .add(-sign * step * far)
              .add(-sign, remainder)
              .build());
    }
    if (across.width() > 0 && along.width() > 0) {
      journal.approximated(node, "to within " + Reals.text(step * along.width() / 4));
    } else {
      journal.loseDuals();
    }
  }

  /** The number of the step in which x lies, for start values. */
  private int cellOf(int x, double step, int places) {
    int steps = algebra.sum().add(1 / step, x).add(-dag.lower(x) / step).build();
    return algebra.min(algebra.floor(steps), algebra.constant(Math.scalb(1.0, places) - 1));
  }

  private int places(int node, Interval across, Interval along) {
    Interval size = across.times(along).abs();
    double scale =
        Math.max(Math.max(size.lower(), LEAST_SHARE * size.upper()), Math.min(1, size.upper()));
    double allowed = emitter.policy().get(ConvertOptions.APPROXIMATION_TOLERANCE) * scale;
    int places = 0;
    while (Math.scalb(across.width() * along.width() / 4, -places) > allowed) {
      if (++places > MOST_DIGITS) {
        throw journal.refusal(
            journal.print(node)
                + " would need more than the limit of "
                + MOST_DIGITS
                + " binary digits. Raise cvt:plapprox:reltol, or narrow the bounds");
      }
    }
    return places;
  }

  /** A factor with finite bounds, as one column. */
  private int bounded(int product, int factor) {
    if (dag.range(factor).isBounded()) {
      return factor < dag.variables() ? factor : algebra.held(factor);
    }
    if (!emitter.policy().isSet(ConvertOptions.APPROXIMATION_DOMAIN)) {
      boolean allCones = emitter.policy().recognisesEveryCone();
      throw journal.refusal(
          journal.print(product)
              + (allCones ? " is not convex as it is used" : " must be made piecewise-linear")
              + ", and its factor "
              + journal.print(factor)
              + " has no finite bounds. "
              + journal.askForBounds(factor)
              + ", or set cvt:plapprox:domain"
              + (allCones
                  ? ""
                  : ". If the model is convex, allow cones instead: tech:engine=auto, and the acc: and cvt: defaults"));
    }
    double limit = emitter.policy().get(ConvertOptions.APPROXIMATION_DOMAIN);
    int clipped =
        dag.fresh(
            algebra.max(algebra.min(factor, algebra.constant(limit)), algebra.constant(-limit)));
    if (!dag.range(clipped).isBounded()) {
      throw journal.refusal(
          journal.print(product)
              + " needs bounds, and cvt:plapprox:domain is too large to be one. Lower it");
    }
    emitter.requireZero(algebra.minus(factor, clipped));
    journal.approximated(factor, "cut to cvt:plapprox:domain");
    return clipped;
  }
}
