package mosekj.convert.conic.rules;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import mosekj.convert.analysis.Side;
import mosekj.convert.conic.match.Groupings;
import mosekj.convert.conic.match.Monomial;
import mosekj.convert.dag.Algebra;
import mosekj.convert.dag.NodeKind;
import mosekj.convert.quadratic.Squares;
import org.jspecify.annotations.Nullable;

/**
 * Products of powers of nonnegative bases.
 *
 * <ul>
 *   <li>t ≤ Π xᵢ^aᵢ, with a > 0 and Σa ≤ 1, is POW[a, 1 - Σa](x, 1, t).
 *   <li>t ≥ x^p / Π yᵢ^qᵢ, with p ≥ 1 + Σq, is POW[1, q, p - 1 - Σq](t, y, 1, x).
 *   <li>t ≥ N / Π yᵢ^qᵢ is POW[1, q](t, y, N^(1/(1 + Σq))): N may be 1, or a sum of squares.
 * </ul>
 */
public final class PowerRule implements Rule {
  /** Exponents such as 0.333333333 are taken to mean what they nearly are. */
  private static final double SLACK = 1e-8;

  private static final int NO_NODE = -1;

  @Override
  public void propose(Algebra algebra, int node, Side side, int t, List<Plan> plans) {
    Monomial monomial =
        algebra.dag().kind(node) == NodeKind.PRODUCT ? Monomial.of(algebra, node) : null;
    if (monomial == null) {
      return;
    }
    int bound = algebra.scale(monomial.sign(), t);
    boolean first = true;
    for (Monomial grouping : Groupings.of(algebra, monomial)) {
      Plan plan =
          side.through(monomial.sign()) == Side.ABOVE
              ? convex(algebra, grouping, bound)
              : concave(algebra, grouping, bound);
      if (plan != null) {
        plans.add(plan.simplifying(plan.simplifies && first));
      }
      first = false;
    }
  }

  private static @Nullable Plan concave(Algebra algebra, Monomial monomial, int t) {
    return monomial.total(-1) == 0 && monomial.total(1) <= 1 + SLACK
        ? cone(algebra, monomial, 1, NO_NODE, 1 - monomial.total(1), t).simplifying(true)
        : null;
  }

  private static @Nullable Plan convex(Algebra algebra, Monomial monomial, int t) {
    double needed = 1 + monomial.total(-1);
    int above = onlyPositive(monomial);
    if (above >= 0 && monomial.exponents()[above] >= needed - SLACK) {
      Plan plan =
          cone(
              algebra,
              monomial,
              -1,
              t,
              monomial.exponents()[above] - needed,
              monomial.bases()[above]);
      return withDomain(algebra, plan, monomial).simplifying(true);
    }
    if (needed == 1) {
      return null;
    }
    Plan plan = cone(algebra, monomial, -1, t, 0, monomial.numerator(algebra, 1 / needed));
    return withDomain(algebra, plan, monomial).simplifying(monomial.total(1) == 0);
  }

  /** On the left: the leading node if any, the bases with exponents of one sign, and a 1. */
  private static Plan cone(
      Algebra algebra, Monomial monomial, int sign, int leading, double weightOfOne, int z) {
    IntArrayList bases = new IntArrayList();
    DoubleArrayList weights = new DoubleArrayList();
    if (leading >= 0) {
      bases.add(leading);
      weights.add(1);
    }
    for (int k = 0; k < monomial.bases().length; k++) {
      if (sign * monomial.exponents()[k] > 0) {
        bases.add(monomial.bases()[k]);
        weights.add(sign * monomial.exponents()[k]);
      }
    }
    if (weightOfOne > SLACK || bases.size() == 1) {
      bases.add(algebra.constant(1));
      weights.add(Math.max(weightOfOne, SLACK));
    }
    return new Plan(monomial.bases().length == 1 ? "power" : "product of powers")
        .power(algebra, bases, weights, z);
  }

  /** The cone sees only the magnitude of the numerator, so a root's domain needs its own row. */
  private static Plan withDomain(Algebra algebra, Plan plan, Monomial monomial) {
    for (int k = 0; k < monomial.bases().length; k++) {
      int base = monomial.bases()[k];
      if (monomial.exponents()[k] > 0
          && algebra.dag().lower(base) < 0
          && Squares.nonnegativeTerms(algebra, base) < 0) {
        plan.nonpositive(algebra.negate(base));
      }
    }
    return plan;
  }

  private static int onlyPositive(Monomial monomial) {
    int found = -1;
    for (int k = 0; k < monomial.bases().length; k++) {
      if (monomial.exponents()[k] > 0) {
        if (found >= 0) {
          return -1;
        }
        found = k;
      }
    }
    return found;
  }
}
