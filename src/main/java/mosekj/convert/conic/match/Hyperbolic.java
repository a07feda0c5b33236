package mosekj.convert.conic.match;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Objects;
import mosekj.convert.dag.Algebra;
import mosekj.convert.dag.Dag;
import mosekj.convert.quadratic.Expansion;
import mosekj.linalg.Form;
import mosekj.linalg.SymmetricMatrix;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.jspecify.annotations.Nullable;

/**
 * A quadratic written as ‖spokes‖² - axis², where axis ≥ 0 is proved wherever the quadratic is ≤ 0.
 * That set is then one sheet of a cone, not both.
 */
public record Hyperbolic(int axis, int[] spokes) {
  /** The eigenvalues take cubic time. */
  private static final int MOST_VARIABLES = 400;

  private static final double NOISE = 1e-10;

  /**
   * Null unless the node has degree 2, exactly one negative eigenvalue, and one sheet in bounds.
   */
  public static @Nullable Hyperbolic of(Algebra algebra, int node) {
    Form form = Expansion.homogeneous(algebra.dag(), node);
    if (form == null || form.leaves().length < 2 || form.leaves().length > MOST_VARIABLES) {
      return null;
    }
    int size = form.leaves().length;
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, true, true);
    if (!eigen.decompose(dense(form))) {
      return null;
    }
    double[] values = new double[size];
    double largest = 0;
    for (int k = 0; k < size; k++) {
      values[k] = eigen.getEigenvalue(k).getReal();
      largest = Math.max(largest, Math.abs(values[k]));
    }
    int negative = -1;
    double[][] vectors = new double[size][];
    for (int k = 0; k < size; k++) {
      values[k] = Math.abs(values[k]) <= 1e-14 * largest ? 0 : values[k];
      vectors[k] = Objects.requireNonNull(eigen.getEigenVector(k)).getData();
      if (values[k] < 0 && negative >= 0) {
        return null;
      }
      negative = values[k] < 0 ? k : negative;
    }
    return negative < 0 ? null : oriented(algebra, form.leaves(), values, vectors, negative);
  }

  private static DMatrixRMaj dense(Form form) {
    DMatrixRMaj dense = new DMatrixRMaj(form.leaves().length, form.leaves().length);
    SymmetricMatrix matrix = form.matrix();
    for (int k = 0; k < matrix.size(); k++) {
      dense.set(matrix.first()[k], matrix.second()[k], matrix.value()[k]);
      dense.set(matrix.second()[k], matrix.first()[k], matrix.value()[k]);
    }
    return dense;
  }

  private static @Nullable Hyperbolic oriented(
      Algebra algebra, int[] leaves, double[] values, double[][] vectors, int negative) {
    int axis = coordinate(algebra, leaves, values[negative], vectors[negative]);
    int sheet = algebra.dag().sign(axis);
    if (sheet == 0) {
      sheet = sheetByBounds(algebra.dag(), leaves, values, vectors, negative);
    }
    IntArrayList spokes = new IntArrayList();
    for (int k = 0; k < values.length; k++) {
      if (values[k] > 0) {
        spokes.add(coordinate(algebra, leaves, values[k], vectors[k]));
      }
    }
    return sheet == 0 ? null : new Hyperbolic(algebra.scale(sheet, axis), spokes.toIntArray());
  }

  private static int coordinate(Algebra algebra, int[] leaves, double value, double[] vector) {
    double[] weights = new double[leaves.length];
    Arrays.setAll(
        weights, i -> Math.abs(vector[i]) < 1e-15 ? 0 : vector[i] * Math.sqrt(Math.abs(value)));
    return Expansion.combination(algebra, leaves, weights);
  }

  /**
   * A variable's bound is a linear function l ≥ 0. If l lies in the dual of one sheet, the other
   * sheet has l ≤ 0; that rules it out if l > 0, or if l is inside the dual. So do two such bounds
   * on different variables, since their sum is inside.
   */
  private static int sheetByBounds(
      Dag dag, int[] leaves, double[] values, double[][] vectors, int negative) {
    int one = IntArrayList.wrap(leaves).indexOf(Form.ONE);
    int[] touching = new int[2];
    for (int i = 0; i < leaves.length; i++) {
      int sheetOfLast = 0;
      for (int sign = -1; sign <= 1 && i != one; sign += 2) {
        double least = sign > 0 ? dag.lower(leaves[i]) : -dag.upper(leaves[i]);
        double shift = least < 0 ? -least : 0;
        if (Double.isInfinite(least) || (shift > 0 && one < 0)) {
          continue;
        }
        double[] parts = new double[values.length];
        for (int k = 0; k < parts.length; k++) {
          parts[k] = sign * vectors[k][i] + (shift > 0 ? shift * vectors[k][one] : 0);
        }
        double depth = depthInDual(parts, values, negative);
        int sheet = parts[negative] > 0 ? 1 : -1;
        if (depth >= -NOISE && sheet != sheetOfLast) {
          sheetOfLast = sheet;
          if (depth > 1e3 * NOISE || least > 0 || ++touching[(sheet + 1) / 2] == 2) {
            return sheet;
          }
        }
      }
    }
    return 0;
  }

  /** Positive inside the dual cone, 0 on its boundary, negative outside; at most 1. */
  private static double depthInDual(double[] parts, double[] values, int negative) {
    double across = 0;
    for (int k = 0; k < parts.length; k++) {
      if (values[k] == 0 && Math.abs(parts[k]) > NOISE) {
        return -1;
      }
      across += values[k] > 0 ? parts[k] * parts[k] / values[k] : 0;
    }
    double along = parts[negative] * parts[negative] / -values[negative];
    return along == 0 ? -1 : 1 - across / along;
  }
}
