package mosekj.convert.conic.rules;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import mosekj.convert.analysis.Side;
import mosekj.convert.conic.match.Determinant;
import mosekj.convert.conic.match.Hyperbolic;
import mosekj.convert.dag.Algebra;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.NodeKind;
import mosekj.convert.dag.Terms;
import mosekj.convert.quadratic.Squares;
import mosekj.task.ConeKind;

/**
 * (Σ gᵢ)^(1/p) with gᵢ ≥ 0. For p = 2 it is Q(t, √g), after completing squares if need be. For
 * other p, t ≥ the p-norm (p > 1) is Σ gᵢ·t^(1-p) ≤ t, and t ≤ the mean is the same for p < 0, or
 * the reverse for 0 < p < 1. Those terms are products of powers. t ≤ √(w² - ‖z‖²) is Q(w, z, t),
 * and t ≤ √(a·b - ‖z‖²) is ROTATED(a, b/2, z, t).
 */
public final class NormRule implements Rule {
  @Override
  public void propose(Algebra algebra, int node, Side side, int t, List<Plan> plans) {
    Dag dag = algebra.dag();
    if (!isPowerOfSum(dag, node)) {
      return;
    }
    int sum = dag.argument(node);
    double exponent = dag.weight(node, 0);
    if ((side == Side.ABOVE) != (exponent > 0 && exponent < 1)) {
      proposeHyperbolic(algebra, sum, exponent, t, plans);
      return;
    }
    boolean plain =
        !(side == Side.ABOVE && hasCrossTerm(dag, sum)) && Squares.hasNonnegativeTerms(dag, sum);
    if (plain) {
      plans.add(plan(algebra, sum, exponent, t));
    }
    if (side == Side.ABOVE && !(plain && isSumOfSquares(dag, sum))) {
      int squares = Squares.completed(algebra, sum);
      if (squares >= 0 && squares != sum) {
        plans.add(plan(algebra, squares, exponent, t));
      }
    }
  }

  /** A vector z with ‖z‖ = |node|: the entries of a 2-norm, else the node alone. */
  static int[] vectorOf(Algebra algebra, int node) {
    Dag dag = algebra.dag();
    boolean isNorm =
        isPowerOfSum(dag, node)
            && dag.weight(node, 0) == 0.5
            && isSumOfSquares(dag, dag.argument(node))
            && Squares.hasNonnegativeTerms(dag, dag.argument(node));
    return isNorm ? roots(algebra, dag.argument(node)).toIntArray() : new int[] {node};
  }

  private static boolean isPowerOfSum(Dag dag, int node) {
    return dag.kind(node) == NodeKind.PRODUCT
        && dag.count(node) == 1
        && dag.kind(dag.argument(node)) == NodeKind.SUM
        && !dag.isAffine(dag.argument(node));
  }

  /** No root of x·y is convex, so a norm with such a term needs its squares completed. */
  private static boolean hasCrossTerm(Dag dag, int sum) {
    for (int k = 0; k < dag.count(sum); k++) {
      int term = dag.child(sum, k);
      if (dag.isQuadratic(term) && dag.count(term) == 2) {
        return true;
      }
    }
    return false;
  }

  private static boolean isSumOfSquares(Dag dag, int sum) {
    for (int k = 0; k < dag.count(sum); k++) {
      if (!Squares.isSquare(dag, dag.child(sum, k))) {
        return false;
      }
    }
    return true;
  }

  private static Plan plan(Algebra algebra, int sum, double exponent, int t) {
    Dag dag = algebra.dag();
    if (exponent == 0.5) {
      IntArrayList coordinates = roots(algebra, sum);
      coordinates.add(0, t);
      return new Plan("2-norm")
          .cone(ConeKind.QUADRATIC, coordinates.toIntArray())
          .simplifying(isSumOfSquares(dag, sum));
    }
    double p = 1 / exponent;
    int shares = algebra.spread(algebra.power(t, 1 - p), sum);
    int row = exponent > 1 ? algebra.minus(t, shares) : algebra.minus(shares, t);
    return new Plan(p > 1 ? "p-norm" : "power mean").nonpositive(row);
  }

  private static IntArrayList roots(Algebra algebra, int sum) {
    Dag dag = algebra.dag();
    Terms terms = new Terms(dag, sum);
    IntArrayList roots = new IntArrayList(terms.count() + 2);
    for (int k = 0; k < terms.count(); k++) {
      int term = terms.node(k);
      roots.add(
          Squares.isSquare(dag, term)
              ? algebra.scale(Math.sqrt(terms.weight(k)), dag.argument(term))
              : algebra.power(algebra.scale(terms.weight(k), term), 0.5));
    }
    if (terms.constant() > 0 || roots.isEmpty()) {
      roots.add(algebra.constant(Math.sqrt(terms.constant())));
    }
    return roots;
  }

  private static void proposeHyperbolic(
      Algebra algebra, int sum, double exponent, int t, List<Plan> plans) {
    Determinant matrix = exponent == 0.5 ? Determinant.asWritten(algebra, sum) : null;
    if (matrix != null) {
      IntArrayList coordinates = new IntArrayList(matrix.entries());
      coordinates.set(1, algebra.scale(0.5, matrix.b()));
      coordinates.add(t);
      plans.add(
          new Plan("root of a 2x2 determinant").cone(ConeKind.ROTATED, coordinates.toIntArray()));
      return;
    }
    Hyperbolic form = exponent == 0.5 ? Hyperbolic.of(algebra, algebra.negate(sum)) : null;
    if (form != null) {
      IntArrayList coordinates = IntArrayList.of(form.axis(), t);
      coordinates.addElements(2, form.spokes());
      plans.add(
          new Plan("root of a difference of squares")
              .cone(ConeKind.QUADRATIC, coordinates.toIntArray()));
    }
  }
}
