package mosekj.convert.conic.match;

import mosekj.convert.dag.Algebra;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.SumBuilder;
import mosekj.convert.dag.Terms;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;

/** Writes an affine node as a weighted sum of a few others. */
public final class Combination {
  /** The square of the share of the node that may be left over. */
  private static final double RESIDUAL = 1e-24;

  /** The second pass wins back the digits that the normal equations lose. */
  private static final int PASSES = 2;

  private Combination() {}

  /** The weight of each part, by least squares; null if the parts do not make up the node. */
  public static double @Nullable [] of(Algebra algebra, int node, int... parts) {
    Dag dag = algebra.dag();
    DMatrixRMaj gram = new DMatrixRMaj(parts.length, parts.length);
    for (int i = 0; i < parts.length; i++) {
      for (int j = 0; j < parts.length; j++) {
        gram.set(i, j, dot(dag, parts[i], parts[j]));
      }
    }
    double[] weights = new double[parts.length];
    int left = node;
    for (int pass = 0; pass < PASSES; pass++) {
      DMatrixRMaj right = new DMatrixRMaj(parts.length, 1);
      for (int i = 0; i < parts.length; i++) {
        right.set(i, dot(dag, parts[i], left));
      }
      DMatrixRMaj step = new DMatrixRMaj(parts.length, 1);
      if (!CommonOps_DDRM.solve(gram, right, step)) {
        return null;
      }
      SumBuilder rest = algebra.sum().add(1, node);
      for (int i = 0; i < parts.length; i++) {
        weights[i] += step.get(i);
        rest.add(-weights[i], parts[i]);
      }
      left = rest.build();
      if (dot(dag, left, left) <= RESIDUAL * dot(dag, node, node)) {
        return weights;
      }
    }
    return null;
  }

  /** The inner product of the coefficients and constants of two nodes. */
  public static double dot(Dag dag, int first, int second) {
    Terms a = new Terms(dag, first);
    Terms b = new Terms(dag, second);
    double sum = a.constant() * b.constant();
    for (int k = 0; k < a.count(); k++) {
      sum += a.weight(k) * b.weightOf(a.node(k));
    }
    return sum;
  }
}
