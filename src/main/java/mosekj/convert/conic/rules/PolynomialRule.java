package mosekj.convert.conic.rules;

import java.util.List;
import mosekj.convert.analysis.Side;
import mosekj.convert.conic.match.OneArgument;
import mosekj.convert.conic.match.Polynomial;
import mosekj.convert.dag.Algebra;
import mosekj.convert.dag.NodeKind;
import mosekj.convert.scalar.Interval;

/**
 * A polynomial in one argument, in powers of the distance from a point where they are convex. A
 * cubic that is convex for x ≥ l is a·(x - l)³ + b·(x - l)² plus a line, with a, b ≥ 0.
 */
public final class PolynomialRule implements Rule {
  static final String FORM = "polynomial, in powers that are convex on its bounds";

  @Override
  public void propose(Algebra algebra, int node, Side side, int t, List<Plan> plans) {
    if (algebra.dag().kind(node) == NodeKind.PRODUCT) {
      int powers = recentred(algebra, node, side);
      if (powers != node) {
        plans.add(Plan.identity(FORM, powers));
      }
    }
  }

  /**
   * The node itself if no centre serves. The square may come out with either sign, since other
   * quadratic terms can make up for it.
   */
  static int recentred(Algebra algebra, int node, Side side) {
    OneArgument function = OneArgument.of(algebra.dag(), node);
    Polynomial p = function == null ? null : function.polynomial();
    if (function == null || p == null) {
      return node;
    }
    int degree = p.degree();
    if (degree < 3) {
      return p.at(algebra, function.argument());
    }
    Interval range = function.range();
    double meanOfRoots = -p.coefficient(degree - 1) / (degree * p.coefficient(degree));
    double nearest = Math.max(range.lower(), Math.min(range.upper(), meanOfRoots));
    for (double centre : new double[] {nearest, range.lower(), range.upper()}) {
      int direction = centre == range.lower() ? 1 : centre == range.upper() ? -1 : 0;
      if (Double.isFinite(centre) && hasConvexPowers(p.about(centre), direction, side.sign())) {
        return p.about(centre).at(algebra, algebra.shift(function.argument(), -centre));
      }
    }
    return node;
  }

  /** The direction is the sign of the distance from the centre, or 0 if it has none. */
  private static boolean hasConvexPowers(Polynomial p, int direction, int sign) {
    for (int k = 3; k <= p.degree(); k++) {
      if (p.coefficient(k) != 0 && sign * p.coefficient(k) * (k % 2 == 0 ? 1 : direction) <= 0) {
        return false;
      }
    }
    return true;
  }
}
