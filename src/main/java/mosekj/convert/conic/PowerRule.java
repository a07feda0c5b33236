package mosekj.convert.conic;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import mosekj.convert.analysis.Algebra;
import mosekj.convert.analysis.Kind;
import mosekj.convert.analysis.Product;
import mosekj.convert.analysis.Side;
import mosekj.convert.quadratic.Squares;

/**
 * Products of powers of nonnegative bases.
 *
 * <ul>
 *   <li>t ≤ Π xᵢ^aᵢ, with a > 0 and Σa ≤ 1, is POW[a, 1 - Σa](x, 1, t).
 *   <li>t ≥ x^p / Π yᵢ^qᵢ, with p ≥ 1 + Σq, is POW[1, q, p - 1 - Σq](t, y, 1, x).
 *   <li>t ≥ N / Π yᵢ^qᵢ is POW[1, q](t, y, N^(1/(1 + Σq))): N may be 1, or a sum of squares.
 * </ul>
 */
final class PowerRule implements Rule {
  /** Exponents such as 0.333333333 are taken to mean what they nearly are. */
  private static final double SLACK = 1e-8;

  @Override
  public void propose(Algebra algebra, int node, Side side, int t, List<Plan> plans) {
    Monomial monomial =
        algebra.dag().kind(node) == Kind.PRODUCT ? Monomial.of(algebra, node) : null;
    if (monomial == null) {
      return;
    }
    int bound = algebra.scale(monomial.sign(), t);
    if (side.through(monomial.sign()) == Side.ABOVE) {
      proposeConvex(algebra, monomial, bound, plans);
    } else if (monomial.total(-1) == 0 && monomial.total(1) <= 1 + SLACK) {
      plans.add(
          cone(algebra, monomial, 1, Plan.NO_IDENTITY, 1 - monomial.total(1), bound)
              .simplifying(true));
    }
    proposeOuterPower(algebra, monomial, side.through(monomial.sign()), bound, plans);
  }

  private static void proposeConvex(Algebra algebra, Monomial monomial, int t, List<Plan> plans) {
    double needed = 1 + monomial.total(-1);
    int above = onlyPositive(monomial);
    if (above >= 0 && monomial.exponents()[above] >= needed - SLACK) {
      int x = monomial.bases()[above];
      Plan plan =
          cone(algebra, monomial, -1, t, monomial.exponents()[above] - needed, x).simplifying(true);
      plans.add(withDomain(algebra, plan, monomial));
    } else if (needed > 1) {
      Plan plan = cone(algebra, monomial, -1, t, 0, monomial.numerator(algebra, 1 / needed));
      plans.add(withDomain(algebra, plan, monomial).simplifying(monomial.total(1) == 0));
    }
  }

  /** (x/y)^p was multiplied out to x^p / y^p, but x/y may be what is convex or concave. */
  private static void proposeOuterPower(
      Algebra algebra, Monomial monomial, Side side, int t, List<Plan> plans) {
    double p = monomial.total(1);
    if (p == 0 || p != monomial.total(-1) || (side == Side.ABOVE ? p <= 1 : p >= 1)) {
      return;
    }
    Product inner = algebra.product();
    for (int k = 0; k < monomial.bases().length; k++) {
      if (algebra.dag().sign(monomial.bases()[k]) <= 0) {
        return;
      }
      inner.times(monomial.bases()[k], monomial.exponents()[k] / p);
    }
    Monomial outer = new Monomial(1, new int[] {inner.build()}, new double[] {p});
    plans.add(
        side == Side.ABOVE
            ? cone(algebra, outer, -1, t, p - 1, outer.bases()[0])
            : cone(algebra, outer, 1, Plan.NO_IDENTITY, 1 - p, t));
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
