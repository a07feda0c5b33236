package mosekj.convert.conic;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import mosekj.convert.ConvertOptions;
import mosekj.convert.analysis.Side;
import mosekj.convert.conic.match.Denominators;
import mosekj.convert.conic.match.Hyperbolic;
import mosekj.convert.conic.rules.LogarithmRule;
import mosekj.convert.dag.Algebra;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.Factors;
import mosekj.convert.dag.NodeKind;
import mosekj.convert.dag.SumBuilder;
import mosekj.convert.dag.Terms;
import mosekj.convert.emit.Emitter;
import mosekj.convert.quadratic.Expansion;
import mosekj.convert.quadratic.Squares;
import mosekj.convert.scalar.Reals;
import mosekj.model.Op;
import org.jspecify.annotations.Nullable;

/**
 * Rows whose set is convex though their function is not, such as x² + y² ≤ t², x·y ≥ 1 or x/y ≤ 3.
 * Each step puts both sides through an increasing function, or multiplies by a positive one.
 */
public final class SetRules {
  private static final int MOST_STEPS = 3;
  private static final int SHORTEST_BY_LOGS = 5;
  private static final int[] NO_EXTRAS = {};

  /** The ways to rewrite a row, in the order of trial. */
  private enum Step {
    INVERT,
    CLEAR_DENOMINATOR,
    TAKE_ROOTS,
    SPLIT_SHEETS
  }

  private final Algebra algebra;
  private final Dag dag;
  private final Curvature curvature;
  private final boolean looksAtQuadratics;
  private final boolean squaresOutRoots;

  public SetRules(Emitter emitter, Curvature curvature) {
    this.algebra = emitter.algebra();
    this.dag = algebra.dag();
    this.curvature = curvature;
    squaresOutRoots = emitter.policy().writesConesAsQuadratics();
    looksAtQuadratics = emitter.policy().get(ConvertOptions.SECOND_ORDER_CONES) == 2;
  }

  /** A convex way to write g ≤ 0; null if g is convex itself, or if no rule applies. */
  public @Nullable ConvexSet rewrite(int g) {
    if (!mayApply(g) || curvature.isConvex(g, Side.ABOVE)) {
      return null;
    }
    return search(new ConvexSet(g, algebra.constant(1), NO_EXTRAS), MOST_STEPS);
  }

  /** A better way to write g ≤ 0, whether g is convex or not; else null. */
  public @Nullable ConvexSet improve(int g) {
    Terms terms = new Terms(dag, g);
    if (terms.count() != 1 || dag.kind(terms.node(0)) != NodeKind.PRODUCT) {
      return null;
    }
    // MOSEK takes sqrt(q) ≤ c as the quadratic row q ≤ c², but would refuse q ≤ t².
    boolean isRoot = dag.count(terms.node(0)) == 1 && dag.weight(terms.node(0), 0) == 0.5;
    ConvexSet better = isRoot && squaresOutRoots ? invert(g) : takeLogs(terms);
    return better != null && isConvex(better) ? better : null;
  }

  /** A long product with integer factors branches better as a sum of logs than as one wide cone. */
  private @Nullable ConvexSet takeLogs(Terms terms) {
    int product = terms.node(0);
    double level = -terms.constant() / terms.weight(0);
    boolean discrete = false;
    for (int k = 0; k < dag.count(product); k++) {
      discrete |= dag.isIntegral(dag.child(product, k));
    }
    if (!discrete || dag.count(product) < SHORTEST_BY_LOGS || !(level > 0)) {
      return null;
    }
    double sign = Math.signum(terms.weight(0));
    int logs =
        algebra
            .sum()
            .add(sign, LogarithmRule.expand(algebra, product))
            .add(-sign * Math.log(level))
            .build();
    return new ConvexSet(logs, algebra.constant(Math.abs(terms.constant())), NO_EXTRAS);
  }

  /** An affine way to write g = 0, if clearing a denominator gives one; else null. */
  public @Nullable ConvexSet rewriteEquality(int g) {
    ConvexSet cleared = clearDenominator(g);
    return cleared != null && dag.isAffine(cleared.body()) ? cleared : null;
  }

  /** A quick filter: every step needs a product, or a function that is the row's only term. */
  private boolean mayApply(int g) {
    Terms terms = new Terms(dag, g);
    for (int k = 0; k < terms.count(); k++) {
      NodeKind kind = dag.kind(terms.node(k));
      if (kind == NodeKind.PRODUCT || (kind == NodeKind.FUNCTION && terms.count() == 1)) {
        return true;
      }
    }
    return false;
  }

  private @Nullable ConvexSet search(ConvexSet set, int stepsLeft) {
    for (Step rule : Step.values()) {
      ConvexSet step = step(rule, set.body());
      if (step == null) {
        continue;
      }
      IntArrayList extras = new IntArrayList(set.extras());
      extras.addElements(extras.size(), step.extras());
      ConvexSet next =
          new ConvexSet(step.body(), algebra.times(set.slope(), step.slope()), extras.toIntArray());
      ConvexSet found = isConvex(next) ? next : stepsLeft > 1 ? search(next, stepsLeft - 1) : null;
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private @Nullable ConvexSet step(Step rule, int g) {
    boolean allowed = looksAtQuadratics || Expansion.homogeneousAtOrigin(algebra, g) == null;
    return switch (rule) {
      case INVERT -> invert(g);
      case CLEAR_DENOMINATOR -> clearDenominator(g);
      case TAKE_ROOTS -> allowed ? takeRoots(g) : null;
      case SPLIT_SHEETS -> allowed ? splitSheets(g) : null;
    };
  }

  private boolean isConvex(ConvexSet set) {
    for (int extra : set.extras()) {
      if (!curvature.isConvex(extra, Side.ABOVE)) {
        return false;
      }
    }
    return curvature.isConvex(set.body(), Side.ABOVE);
  }

  /** c·f(u) + d ≤ 0 for an increasing exp, log or power f compares u with f⁻¹(-d/c). */
  private @Nullable ConvexSet invert(int g) {
    Terms terms = new Terms(dag, g);
    if (terms.count() != 1 || dag.count(terms.node(0)) != 1) {
      return null;
    }
    int f = terms.node(0);
    double level = -terms.constant() / terms.weight(0);
    double p = dag.kind(f) == NodeKind.PRODUCT ? dag.weight(f, 0) : 0;
    double point;
    double slope;
    if (dag.isFunction(f, Op.EXP)) {
      point = Math.log(level);
      slope = level;
    } else if (dag.isFunction(f, Op.LOG)) {
      point = Math.exp(level);
      slope = 1 / point;
    } else if (p > 0 && !Reals.isEven(p) && (level > 0 || Reals.isOdd(p))) {
      point = Math.copySign(Math.pow(Math.abs(level), 1 / p), level);
      slope = point == 0 ? 0 : p * level / point;
    } else {
      return null;
    }
    int u = dag.argument(f);
    double sign = Math.signum(terms.weight(0));
    boolean needsDomain =
        sign > 0 && dag.lower(u) < 0 && !dag.isFunction(f, Op.EXP) && !Reals.isOdd(p);
    return Double.isFinite(point)
        ? new ConvexSet(
            algebra.sum().add(sign, u).add(-sign * point).build(),
            algebra.constant(slope * Math.abs(terms.weight(0))),
            needsDomain ? new int[] {algebra.negate(u)} : NO_EXTRAS)
        : null;
  }

  /** g ≤ 0 is D·g ≤ 0 for a positive denominator D. */
  private @Nullable ConvexSet clearDenominator(int g) {
    int denominator = Denominators.common(algebra, g);
    // Cancelling a partial denominator would lose its domain.
    if (denominator < 0 || dag.sign(denominator) == 0 || dag.isPartial(denominator)) {
      return null;
    }
    int positive = algebra.abs(denominator);
    return new ConvexSet(algebra.spread(positive, g), algebra.power(positive, -1), NO_EXTRAS);
  }

  /** A ≤ B, for A ≥ 0 and a product B ≥ 0 of degree k > 1, is A^(1/k) ≤ B^(1/k). */
  private @Nullable ConvexSet takeRoots(int g) {
    Terms terms = new Terms(dag, g);
    int position = dominantTerm(terms);
    if (position < 0) {
      return null;
    }
    int right = algebra.scale(-terms.weight(position), terms.node(position));
    int left = algebra.plus(g, right);
    if (dag.lower(left) < 0) {
      left = Squares.nonnegativeTerms(algebra, left);
    }
    if (left < 0) {
      return null;
    }
    double degree = new Factors(dag, terms.node(position)).degree();
    int root = algebra.power(right, 1 / degree);
    return new ConvexSet(
        algebra.minus(algebra.power(left, 1 / degree), root),
        algebra.scale(degree, algebra.power(root, degree - 1)),
        NO_EXTRAS);
  }

  /**
   * The position of the only nonpositive product of degree above 1, or -1. A term x·y does not
   * count if x² and y² are terms too.
   */
  private int dominantTerm(Terms terms) {
    IntOpenHashSet squared = new IntOpenHashSet();
    for (int k = 0; k < terms.count(); k++) {
      if (terms.weight(k) > 0 && Squares.isSquare(dag, terms.node(k))) {
        squared.add(dag.argument(terms.node(k)));
      }
    }
    int found = -1;
    for (int k = 0; k < terms.count(); k++) {
      int term = terms.node(k);
      if (terms.weight(k) * dag.sign(term) >= 0 || new Factors(dag, term).degree() <= 1) {
        continue;
      }
      boolean cross =
          dag.count(term) == 2
              && squared.contains(dag.child(term, 0))
              && squared.contains(dag.child(term, 1));
      if (!cross) {
        if (found >= 0) {
          return -1;
        }
        found = k;
      }
    }
    return found;
  }

  /** ‖z‖² - w² ≤ 0 with w ≥ 0 is ‖z‖ ≤ w. */
  private @Nullable ConvexSet splitSheets(int g) {
    Hyperbolic form = Hyperbolic.of(algebra, g);
    if (form == null) {
      return null;
    }
    SumBuilder squares = algebra.sum();
    for (int spoke : form.spokes()) {
      squares.add(1, algebra.power(spoke, 2));
    }
    return new ConvexSet(
        algebra.minus(algebra.power(squares.build(), 0.5), form.axis()),
        algebra.scale(2, form.axis()),
        NO_EXTRAS);
  }
}
