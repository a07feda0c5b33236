package mosekj.linalg;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.dense.row.mult.VectorVectorMult_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** An eigenvalue of a form's matrix, with a vector of length 1. */
public record Eigenpair(double value, double[] vector) {
  private static final int FEWEST_STEPS = 10;
  private static final int MOST_STEPS = 200;

  /** Keeping the basis orthogonal costs the leaves times the square of the steps. */
  private static final double MOST_WORK = 2e7;

  /** A direction that is this much shorter once it is orthogonal to the basis is not new. */
  private static final double SPENT = 1e-10;

  /**
   * The least one, by the method of Lanczos, which keeps a sparse matrix sparse. For a form with
   * more leaves than steps the value may be a little too high, but the form does take it.
   */
  public static Eigenpair least(Form form) {
    int size = form.leaves().length;
    int affordable = (int) Math.sqrt(MOST_WORK / size);
    int steps = Math.min(size, Math.max(FEWEST_STEPS, Math.min(MOST_STEPS, affordable)));
    List<DMatrixRMaj> basis = new ArrayList<>();
    DMatrixRMaj projected = new DMatrixRMaj(steps, steps);
    DMatrixRMaj next = DMatrixRMaj.wrap(size, 1, new Random(1).doubles(size, -1, 1).toArray());
    while (basis.size() < steps && orthonormalize(next, basis)) {
      int last = basis.size();
      basis.add(next);
      next = times(form.matrix(), next);
      for (int k = Math.max(0, last - 1); k <= last; k++) {
        projected.set(k, last, VectorVectorMult_DDRM.innerProd(basis.get(k), next));
        projected.set(last, k, projected.get(k, last));
      }
    }
    return leastWithin(CommonOps_DDRM.extract(projected, 0, basis.size(), 0, basis.size()), basis);
  }

  private static Eigenpair leastWithin(DMatrixRMaj projected, List<DMatrixRMaj> basis) {
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(true, true);
    DMatrixRMaj vector = basis.get(0).createLike();
    if (!eigen.decompose(projected)) {
      return new Eigenpair(Double.NaN, vector.data);
    }
    int least = 0;
    for (int k = 1; k < basis.size(); k++) {
      least = eigen.getEigenvalue(k).real < eigen.getEigenvalue(least).real ? k : least;
    }
    for (int k = 0; k < basis.size(); k++) {
      CommonOps_DDRM.addEquals(vector, eigen.getEigenVector(least).get(k), basis.get(k));
    }
    return new Eigenpair(eigen.getEigenvalue(least).real, vector.data);
  }

  /** False if the basis spans the vector. The second pass removes the rounding of the first. */
  private static boolean orthonormalize(DMatrixRMaj vector, List<DMatrixRMaj> basis) {
    double before = NormOps_DDRM.normF(vector);
    for (int pass = 0; pass < 2; pass++) {
      for (DMatrixRMaj earlier : basis) {
        CommonOps_DDRM.addEquals(
            vector, -VectorVectorMult_DDRM.innerProd(earlier, vector), earlier);
      }
    }
    double after = NormOps_DDRM.normF(vector);
    CommonOps_DDRM.divide(vector, after);
    return after > SPENT * before;
  }

  private static DMatrixRMaj times(SymmetricMatrix matrix, DMatrixRMaj vector) {
    DMatrixRMaj product = vector.createLike();
    for (int k = 0; k < matrix.size(); k++) {
      int i = matrix.first()[k];
      int j = matrix.second()[k];
      product.data[i] += matrix.value()[k] * vector.data[j];
      if (i != j) {
        product.data[j] += matrix.value()[k] * vector.data[i];
      }
    }
    return product;
  }
}
