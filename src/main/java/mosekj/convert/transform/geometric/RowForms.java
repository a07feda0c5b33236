package mosekj.convert.transform.geometric;

import java.util.BitSet;
import mosekj.convert.analysis.Side;
import mosekj.convert.dag.Algebra;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.Terms;
import mosekj.convert.normalize.NormalizedModel;
import mosekj.convert.scalar.Interval;
import mosekj.convert.scalar.Reals;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the form of each row for a choice of variables, and makes the demands that go with it.
 * The logarithm is taken of both sides where the larger one is a product. It is also taken where
 * that needs no further variable, since a row in logarithms does not depend on the user's units.
 */
final class RowForms {
  private static final Interval NONPOSITIVE = new Interval(-Reals.INFINITY, 0);

  final RowForm[] rows;
  final RowForm objective;

  /** The rows that have lost one of their two bounds. */
  final BitSet relaxed = new BitSet();

  /** The equalities z = posynomial, which are not convex until they are relaxed. */
  final BitSet definitions = new BitSet();

  private final NormalizedModel normal;
  private final Algebra algebra;
  private final Dag dag;
  private final Analysis analysis;
  private final LoggedVariables logged;
  private final Demands demands;

  RowForms(Analysis analysis, LoggedVariables logged, Demands demands) {
    this.analysis = analysis;
    this.logged = logged;
    this.demands = demands;
    normal = analysis.normal();
    algebra = normal.algebra;
    dag = normal.dag;
    rows = new RowForm[normal.body.length];
    for (int row = 0; row < rows.length; row++) {
      rows[row] = ofRow(row);
    }
    objective = ofObjective();
  }

  private RowForm ofRow(int row) {
    int over = analysis.excesses().overUpper[row];
    int under = analysis.excesses().underLower[row];
    if (over == Excesses.NONE && under == Excesses.NONE) {
      return normal.model.rows().complement()[row] < 0 ? RowForm.IDLE : RowForm.AS_WRITTEN;
    }
    // The rules rewrite a convex set such as x/y ≤ 2 only where the row has one limit.
    boolean oneLimit = !normal.bounds(row).isBounded() || normal.bounds(row).width() == 0;
    if (isLeftExact(over, oneLimit) && isLeftExact(under, oneLimit)) {
      return RowForm.AS_WRITTEN;
    }
    Inequality upper = unlessTrivial(over);
    Inequality lower = unlessTrivial(under);
    if (upper != null && lower != null) {
      return ofRange(row, upper, lower);
    }
    return upper != null ? ofSide(upper, 1) : lower != null ? ofSide(lower, -1) : RowForm.IDLE;
  }

  private boolean isLeftExact(int excess, boolean asSet) {
    return excess == Excesses.NONE
        || logged.leavesExact(excess, Side.ABOVE)
        || (asSet
            && logged.mayBeConvexSet(excess)
            && analysis.stage().isConvexRow(excess, NONPOSITIVE));
  }

  /** Null if there is no such bound, or if it says no more than 0 ≤ x·y. */
  private @Nullable Inequality unlessTrivial(int excess) {
    return excess == Excesses.NONE || analysis.signs().allTermsHave(excess, -1)
        ? null
        : Inequality.of(algebra, analysis.signs(), excess);
  }

  /** The direction is 1 for a row's upper bound, and -1 for its lower. */
  private RowForm ofSide(Inequality side, int direction) {
    if (isIdle(side)) {
      return RowForm.IDLE;
    }
    if (dag.isConstant(side.large())
        && dag.constant(side.large()) == 0
        && analysis.signs().isNonzero(side.small())) {
      // No logarithm meets the row, but one far out comes as near as an engine can tell.
      demands.fail();
    }
    Interval bounds = NONPOSITIVE.times(direction);
    if (!takesLogarithms(side)) {
      demands.ofValue(side.excess(), Side.ABOVE);
      return new RowForm.Valued(algebra.scale(direction, side.excess()), bounds);
    }
    demands.ofLogarithm(side.small(), Side.ABOVE);
    demands.ofLogarithm(side.large(), Side.BELOW);
    return direction > 0
        ? new RowForm.Logarithmic(side.small(), side.large(), bounds, side.large())
        : new RowForm.Logarithmic(side.large(), side.small(), bounds, side.large());
  }

  private boolean isIdle(Inequality side) {
    return logged.vanishes(side.small()) && analysis.signs().allTermsHave(side.large(), 1);
  }

  private boolean takesLogarithms(Inequality side) {
    if (!isSingle(side.large())
        || !analysis.shapes().has(side.small(), Side.ABOVE)
        || !analysis.shapes().has(side.large(), Side.BELOW)) {
      return false;
    }
    return dag.isConstant(side.large())
        ? isWhollyLogarithmic(side.small())
        : !logged.leavesExact(side.large(), Side.BELOW) && !isConcaveInValue(side.large());
  }

  /** A concave function of logarithms, such as log x, is as good in value and needs no sign. */
  private boolean isConcaveInValue(int large) {
    return !analysis.strictShapes().has(large, Side.BELOW)
        && !analysis.shapes().composes(new Terms(dag, large).node(0), Side.BELOW);
  }

  private boolean isWhollyLogarithmic(int posynomial) {
    Terms terms = new Terms(dag, posynomial);
    for (int k = 0; k < terms.count(); k++) {
      if (!logged.changesWholly(terms.node(k))) {
        return false;
      }
    }
    return terms.count() > 0
        && !logged.vanishes(posynomial)
        && analysis.strictShapes().has(posynomial, Side.ABOVE);
  }

  /** Whether the node is a number or one term. */
  private boolean isSingle(int node) {
    Terms terms = new Terms(dag, node);
    return terms.count() == 0 || (terms.count() == 1 && terms.constant() == 0);
  }

  private RowForm ofRange(int row, Inequality upper, Inequality lower) {
    if (isIdle(upper) && isIdle(lower)) {
      return RowForm.IDLE;
    }
    if (isMonomial(upper.small())
        && isMonomial(upper.large())
        && isMonomial(lower.small())
        && isMonomial(lower.large())) {
      RowForm monomial = ofMonomials(upper, lower);
      if (monomial != null) {
        return monomial;
      }
    }
    boolean keepsUpper = rank(upper) >= rank(lower);
    Inequality convex = keepsUpper ? upper : lower;
    int direction = keepsUpper ? 1 : -1;
    if (analysis.relaxes()) {
      relaxed.set(row);
      return ofSide(convex, direction);
    }
    double width = normal.bounds(row).width();
    if (width == 0 && isDefinition(convex)) {
      definitions.set(row);
      return asEquality(ofSide(convex, direction));
    }
    demands.ofValue(upper.excess(), Side.BOTH);
    return new RowForm.Valued(upper.excess(), new Interval(-width, 0));
  }

  private boolean isMonomial(int node) {
    return (isSingle(node) || analysis.catalogues().isSize(node))
        && analysis.strictShapes().has(node, Side.BOTH);
  }

  /** Takes m1 = m2, and a monomial between two numbers. */
  private @Nullable RowForm ofMonomials(Inequality upper, Inequality lower) {
    int top = upper.small();
    int bottom = upper.large();
    double least;
    if (top == lower.large() && bottom == lower.small()) {
      least = 0;
    } else if (top == lower.large() && dag.isConstant(bottom) && dag.isConstant(lower.small())) {
      least = Math.log(dag.constant(lower.small()) / dag.constant(bottom));
    } else if (bottom == lower.small() && dag.isConstant(top) && dag.isConstant(lower.large())) {
      least = Math.log(dag.constant(top) / dag.constant(lower.large()));
    } else {
      return null;
    }
    demands.ofLogarithm(top, Side.BOTH);
    demands.ofLogarithm(bottom, Side.BOTH);
    int size = dag.isConstant(top) ? bottom : top;
    return new RowForm.Logarithmic(top, bottom, new Interval(least, 0), size);
  }

  /** How likely a side is to be the convex one. */
  private int rank(Inequality side) {
    if (analysis.strictShapes().has(side.small(), Side.ABOVE)
        && isSingle(side.large())
        && analysis.strictShapes().has(side.large(), Side.BELOW)) {
      return 2;
    }
    return logged.leavesExact(side.large(), Side.BELOW) ? 1 : 0;
  }

  /**
   * Whether the row is z = posynomial. It stays an equality, which the relaxation of definitions
   * opens if z is only pushed down. Until that is known, no variable in it may be fixed at 0.
   */
  private boolean isDefinition(Inequality side) {
    Terms large = new Terms(dag, side.large());
    return large.count() == 1 && large.node(0) < dag.variables() && !logged.hasZero(side.excess());
  }

  private static RowForm asEquality(RowForm form) {
    Interval zero = new Interval(0, 0);
    if (form instanceof RowForm.Logarithmic logs) {
      return new RowForm.Logarithmic(logs.top(), logs.bottom(), zero, logs.size());
    }
    return form instanceof RowForm.Valued valued ? new RowForm.Valued(valued.body(), zero) : form;
  }

  /** The objective's logarithm has the direction of the objective, so the sense is kept. */
  private RowForm ofObjective() {
    int cost = analysis.excesses().cost;
    if (logged.leavesExact(cost, Side.ABOVE)) {
      return RowForm.AS_WRITTEN;
    }
    Inequality sides = Inequality.of(algebra, analysis.signs(), cost);
    int one = algebra.constant(1);
    boolean shrinks = dag.isConstant(sides.large()) && isWhollyLogarithmic(sides.small());
    boolean grows =
        dag.isConstant(sides.small()) && takesLogarithms(new Inequality(cost, one, sides.large()));
    if (!shrinks && !grows) {
      demands.ofValue(cost, Side.ABOVE);
      int body = algebra.scale(normal.maximize ? -1 : 1, cost);
      return new RowForm.Valued(
          algebra.shift(body, analysis.excesses().objectiveConstant), Interval.ALL);
    }
    int size = shrinks ? sides.small() : sides.large();
    demands.ofLogarithm(size, shrinks ? Side.ABOVE : Side.BELOW);
    demands.ofLogarithm(one, Side.BOTH);
    return shrinks == normal.maximize
        ? new RowForm.Logarithmic(one, size, Interval.ALL, size)
        : new RowForm.Logarithmic(size, one, Interval.ALL, size);
  }
}
