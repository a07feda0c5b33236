package mosekj.convert.transform.geometric;

import java.util.Arrays;
import mosekj.convert.analysis.Side;
import mosekj.convert.conic.Curvature;
import mosekj.convert.dag.Algebra;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.NodeKind;
import mosekj.convert.dag.SumBuilder;
import mosekj.convert.dag.Terms;
import mosekj.convert.normalize.NormalizedModel;
import mosekj.convert.scalar.Interval;

/** Each bound of each row as a node that must not be positive, with its differences opened. */
final class Excesses {
  static final int NONE = -1;

  /** For each row, body - upper and lower - body; NONE where it has no such bound. */
  final int[] overUpper;

  final int[] underLower;

  /** What is minimized: the objective without its constant, negated if it is maximized. */
  final int cost;

  final double objectiveConstant;

  private final Algebra algebra;
  private final Dag dag;
  private final Curvature curvature;

  Excesses(NormalizedModel normal, Curvature curvature) {
    this.curvature = curvature;
    algebra = normal.algebra;
    dag = normal.dag;
    overUpper = new int[normal.body.length];
    underLower = new int[normal.body.length];
    Arrays.fill(overUpper, NONE);
    Arrays.fill(underLower, NONE);
    for (int row = 0; row < overUpper.length; row++) {
      boolean linear = normal.body[row] == NormalizedModel.LINEAR;
      int body = linear ? normal.linearPart(row).build() : opened(normal.body[row]);
      Interval bounds = normal.bounds(row);
      if (Double.isFinite(bounds.upper())) {
        overUpper[row] = algebra.sum().add(-bounds.upper()).add(1, body).build();
      }
      if (Double.isFinite(bounds.lower())) {
        underLower[row] = algebra.sum().add(bounds.lower()).add(-1, body).build();
      }
    }
    int objective = opened(normal.objective);
    objectiveConstant = new Terms(dag, objective).constant();
    cost = algebra.scale(normal.maximize ? -1 : 1, algebra.shift(objective, -objectiveConstant));
  }

  /** (x - z)/y becomes x/y - z/y, whose terms can go to different sides of the row. */
  private int opened(int body) {
    Terms terms = new Terms(dag, body);
    SumBuilder sum = algebra.sum().add(terms.constant());
    for (int k = 0; k < terms.count(); k++) {
      int term = terms.node(k);
      int position = positionOfDifference(term);
      boolean opens =
          position >= 0
              && !curvature.isConvex(term, Side.ABOVE)
              && !curvature.isConvex(term, Side.BELOW);
      sum.add(
          terms.weight(k),
          opens
              ? algebra.spread(algebra.cofactor(term, position), dag.child(term, position))
              : term);
    }
    return sum.build();
  }

  /**
   * The position of the difference in a monomial times a difference; else -1. Any other cofactor
   * may be long, as that of a Sharpe ratio is, and would be examined once for each term.
   */
  private int positionOfDifference(int term) {
    int position = -1;
    for (int k = 0; dag.kind(term) == NodeKind.PRODUCT && k < dag.count(term); k++) {
      int base = dag.child(term, k);
      if (base >= dag.variables()) {
        if (position >= 0 || dag.weight(term, k) != 1 || !hasBothSigns(new Terms(dag, base))) {
          return -1;
        }
        position = k;
      }
    }
    return position;
  }

  private static boolean hasBothSigns(Terms terms) {
    boolean plus = terms.constant() > 0;
    boolean minus = terms.constant() < 0;
    for (int k = 0; k < terms.count(); k++) {
      plus |= terms.weight(k) > 0;
      minus |= terms.weight(k) < 0;
    }
    return plus && minus;
  }
}
