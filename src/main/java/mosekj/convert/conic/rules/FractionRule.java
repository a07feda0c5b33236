package mosekj.convert.conic.rules;

import java.util.List;
import mosekj.convert.analysis.Side;
import mosekj.convert.dag.Algebra;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.Factors;
import mosekj.convert.dag.NodeKind;
import mosekj.convert.dag.SumBuilder;
import mosekj.convert.dag.Terms;
import mosekj.convert.quadratic.Expansion;
import mosekj.convert.quadratic.Squares;
import mosekj.linalg.Form;
import mosekj.linalg.SymmetricMatrix;

/**
 * Divides a numerator of degree at most 2 by an affine denominator: x/(x + c) is 1 - c/(x + c), and
 * x·y/(x + y) is x - x²/(x + y). What remains is for the rule on powers.
 */
public final class FractionRule implements Rule {
  @Override
  public void propose(Algebra algebra, int node, Side side, int t, List<Plan> plans) {
    int divided = divided(algebra, node);
    if (divided != node) {
      boolean reciprocal = true;
      Terms terms = new Terms(algebra.dag(), divided);
      for (int k = 0; k < terms.count(); k++) {
        reciprocal &= new Factors(algebra.dag(), terms.node(k)).count() == 1;
      }
      plans.add(Plan.identity("fraction, divided out", divided).simplifying(reciprocal));
    }
  }

  /** Quotient plus remainder over the denominator; the node itself if it is no such fraction. */
  static int divided(Algebra algebra, int node) {
    Dag dag = algebra.dag();
    for (int k = 0;
        dag.kind(node) == NodeKind.PRODUCT && dag.count(node) <= 3 && k < dag.count(node);
        k++) {
      int denominator = dag.child(node, k);
      if (dag.weight(node, k) == -1 && dag.isAffine(denominator)) {
        Form numerator = Expansion.homogeneous(algebra, algebra.cofactor(node, k));
        int divided = numerator == null ? -1 : divide(algebra, numerator, denominator);
        return divided < 0 ? node : divided;
      }
    }
    return node;
  }

  /**
   * Writes one variable of the denominator D as D/a + rest. With the numerator m·x² + 2·x·l + q,
   * where l and q are free of x, the quotient and remainder follow by substitution.
   */
  private static int divide(Algebra algebra, Form numerator, int denominator) {
    Terms terms = new Terms(algebra.dag(), denominator);
    int[] leaves = numerator.leaves();
    // Always the same variable, so that a remainder cannot be divided again.
    int variable = terms.node(terms.count() - 1);
    int pivot = leaves.length - 1;
    while (pivot >= 0 && Expansion.variableOf(algebra.dag(), leaves[pivot]) != variable) {
      pivot--;
    }
    if (pivot < 0) {
      return -1;
    }
    double a = terms.weightOf(variable);
    int rest = algebra.sum().add(1, leaves[pivot]).add(-1 / a, denominator).build();
    double m = 0;
    SumBuilder cross = algebra.sum();
    SumBuilder remainder = algebra.sum();
    SymmetricMatrix matrix = numerator.matrix();
    for (int k = 0; k < matrix.size(); k++) {
      int i = matrix.first()[k];
      int j = matrix.second()[k];
      if (i == pivot && j == pivot) {
        m = matrix.value()[k];
      } else if (i == pivot || j == pivot) {
        cross.add(matrix.value()[k], leaf(algebra, leaves[i + j - pivot]));
      } else {
        remainder.add(
            (i == j ? 1 : 2) * matrix.value()[k],
            algebra.times(leaf(algebra, leaves[i]), leaf(algebra, leaves[j])));
      }
    }
    int l = cross.build();
    remainder.add(m, algebra.power(rest, 2)).add(2, algebra.times(rest, l));
    SumBuilder result =
        algebra.sum().add(m / (a * a), denominator).add(2 * m / a, rest).add(2 / a, l);
    return addOver(algebra, result, remainder.build(), denominator).build();
  }

  /** Completes the squares of the remainder, or of its negative, so that its sign is plain. */
  private static SumBuilder addOver(
      Algebra algebra, SumBuilder result, int remainder, int denominator) {
    for (int sign = 1; sign >= -1 && !algebra.dag().isAffine(remainder); sign -= 2) {
      int squares = Squares.completed(algebra, algebra.scale(sign, remainder));
      if (squares >= 0) {
        return result.add(sign, algebra.divide(squares, denominator));
      }
    }
    return result.add(1, algebra.divide(remainder, denominator));
  }

  private static int leaf(Algebra algebra, int leaf) {
    return leaf == Form.ONE ? algebra.constant(1) : leaf;
  }
}
