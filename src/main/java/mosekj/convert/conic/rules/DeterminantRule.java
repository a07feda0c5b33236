package mosekj.convert.conic.rules;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import mosekj.convert.analysis.Side;
import mosekj.convert.conic.match.Combination;
import mosekj.convert.conic.match.Determinant;
import mosekj.convert.dag.Algebra;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.Factors;
import mosekj.convert.dag.NodeKind;
import mosekj.convert.dag.SumBuilder;
import mosekj.convert.scalar.Reals;
import mosekj.model.Op;
import mosekj.task.ConeKind;
import org.jspecify.annotations.Nullable;

/**
 * Functions of a 2×2 determinant D = a·b - c², whose root is concave.
 *
 * <ul>
 *   <li>log D is 2·log √D, and D^p is (√D)^2p.
 *   <li>a/D, an entry of the inverse, is 1/s for the Schur complement s ≤ b - c²/a.
 *   <li>Any variance v'·M⁻¹·v, or a sum of them such as the trace, is α·a/D + β·b/D after a shear.
 * </ul>
 *
 * <p>A quotient also has a value where D is negative, so for it the matrix must be proved
 * semidefinite.
 */
public final class DeterminantRule implements Rule {
  /** Finding the entries in a numerator takes cubic time. */
  private static final int MOST_ENTRIES = 8;

  @Override
  public void propose(Algebra algebra, int node, Side side, int t, List<Plan> plans) {
    Dag dag = algebra.dag();
    if (dag.isFunction(node, Op.LOG)) {
      proposeLog(algebra, new Factors(dag, dag.argument(node)), plans);
    }
    for (int k = 0; dag.kind(node) == NodeKind.PRODUCT && k < dag.count(node); k++) {
      int base = dag.child(node, k);
      double power = dag.weight(node, k);
      // The root itself is for the rule on norms, and a greater power is neither convex nor
      // concave.
      Determinant matrix = power < 0.5 ? Determinant.of(algebra, base) : null;
      if (matrix == null
          || (Reals.isInteger(power) && dag.sign(base) <= 0 && !matrix.isSemidefinite(algebra))) {
        continue;
      }
      int rest = algebra.cofactor(node, k);
      if (power == -1 && dag.count(node) == 2 && dag.isAffine(rest)) {
        proposeInverse(
            algebra,
            matrix,
            base,
            algebra.scale(side.sign(), rest),
            algebra.scale(side.sign(), t),
            plans);
      }
      int powers = algebra.product().times(rest, 1).times(root(algebra, base), 2 * power).build();
      plans.add(Plan.identity("power of a 2x2 determinant, by its root", powers));
    }
  }

  private static void proposeLog(Algebra algebra, Factors argument, List<Plan> plans) {
    double power = argument.exponent(0);
    if (argument.count() == 1
        && !Reals.isEven(power)
        && Determinant.of(algebra, argument.base(0)) != null) {
      int log = algebra.scale(2 * power, algebra.log(root(algebra, argument.base(0))));
      plans.add(Plan.identity("log of a 2x2 determinant, by its root", log));
    }
  }

  /** Held, or a power of it would be the determinant again. */
  private static int root(Algebra algebra, int determinant) {
    return algebra.held(algebra.power(determinant, 0.5));
  }

  /** t ≥ numerator / determinant. */
  private static void proposeInverse(
      Algebra algebra, Determinant given, int determinant, int numerator, int t, List<Plan> plans) {
    double[] weights = weightsOfEntries(algebra, given, numerator);
    if (weights == null) {
      return;
    }
    double alpha = Math.max(weights[0], weights[1]);
    double beta = Math.min(weights[0], weights[1]);
    double[] shear = new double[given.c().length];
    double taken = 0;
    for (int k = 0; k < shear.length; k++) {
      shear[k] = weights[2 + k] / (2 * alpha);
      taken += alpha * shear[k] * shear[k];
    }
    beta = Reals.same(beta, taken) ? 0 : beta - taken;
    if (!(alpha > 0 && beta >= 0)) {
      return;
    }
    Determinant matrix = weights[0] >= weights[1] ? given : given.swapped();
    Plan plan = new Plan("inverse of a 2x2 matrix");
    SumBuilder excess = algebra.sum().add(-1, t);
    excess.add(alpha, entryOfInverse(algebra, matrix.sheared(algebra, shear), determinant, plan));
    if (beta > 0) {
      excess.add(beta, entryOfInverse(algebra, matrix.swapped(), determinant, plan));
    }
    plans.add(plan.nonpositive(excess.build()));
  }

  /** A node for a/D, with the cone a·(b - s) ≥ ‖c‖² of its Schur complement s. */
  private static int entryOfInverse(
      Algebra algebra, Determinant matrix, int determinant, Plan plan) {
    int schur = algebra.alias(algebra.held(algebra.abs(algebra.divide(determinant, matrix.a()))));
    IntArrayList coordinates = new IntArrayList(matrix.entries());
    coordinates.set(1, algebra.sum().add(0.5, matrix.b()).add(-0.5, schur).build());
    plan.cone(ConeKind.ROTATED, coordinates.toIntArray());
    return algebra.power(schur, -1);
  }

  /** As few entries as will do, since with two design points the three are dependent. */
  private static double @Nullable [] weightsOfEntries(
      Algebra algebra, Determinant matrix, int numerator) {
    int[] entries = matrix.entries();
    double[] ofB = Combination.of(algebra, numerator, matrix.b());
    double[] weights = ofB == null ? null : new double[] {0, ofB[0]};
    for (int count = 1;
        weights == null && count <= Math.min(entries.length, MOST_ENTRIES);
        count++) {
      weights = Combination.of(algebra, numerator, Arrays.copyOf(entries, count));
    }
    return weights == null ? null : Arrays.copyOf(weights, entries.length);
  }
}
