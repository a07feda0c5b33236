package mosekj.convert.conic.match;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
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

  private static final int BALANCING_SWEEPS = 10;
  private static final double WIDE = 1e3;

  /**
   * Null unless the node has degree 2, exactly one negative eigenvalue, and one sheet in bounds.
   */
  public static @Nullable Hyperbolic of(Algebra algebra, int node) {
    Form form = Expansion.homogeneous(algebra, node);
    Spectrum spectrum = spectrum(form);
    if (form == null || spectrum == null) {
      return null;
    }
    Hyperbolic found = oriented(algebra, form.leaves(), spectrum);
    if (found != null || !Expansion.isCentred(algebra.dag(), form)) {
      return found;
    }
    // A sheet is proved from the axis, which depends on where the origin is.
    Form plain = Expansion.homogeneousAtOrigin(algebra, node);
    Spectrum other = spectrum(plain);
    return plain == null || other == null ? null : oriented(algebra, plain.leaves(), other);
  }

  /** Eigenvalues and their vectors, of which only the one at the given place is negative. */
  private record Spectrum(double[] scale, double[] values, double[][] vectors, int negative) {}

  private static @Nullable Spectrum spectrum(@Nullable Form form) {
    if (form == null || form.leaves().length < 2 || form.leaves().length > MOST_VARIABLES) {
      return null;
    }
    int size = form.leaves().length;
    double[] scale = balance(form.matrix(), size);
    DMatrixRMaj dense = dense(form, scale);
    if (hasNegativePlane(dense)) {
      return null;
    }
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, true, true);
    if (!eigen.decompose(dense)) {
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
    return negative < 0 ? null : new Spectrum(scale, values, vectors, negative);
  }

  /** Whether two variables show two negative eigenvalues, which spares computing them all. */
  private static boolean hasNegativePlane(DMatrixRMaj matrix) {
    for (int i = 0; i < matrix.numRows; i++) {
      for (int j = 0; j < i && matrix.get(i, i) < -NOISE; j++) {
        double cross = matrix.get(i, j);
        if (matrix.get(j, j) < -NOISE && 2 * cross * cross < matrix.get(i, i) * matrix.get(j, j)) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Factors by which to divide rows and columns, so that a leaf in small units is not taken for
   * rounding. All are 1 unless they would differ widely.
   */
  private static double[] balance(SymmetricMatrix matrix, int size) {
    double[] scale = new double[size];
    Arrays.fill(scale, 1);
    for (int sweep = 0; sweep < BALANCING_SWEEPS; sweep++) {
      double[] largest = new double[size];
      for (int k = 0; k < matrix.size(); k++) {
        int i = matrix.first()[k];
        int j = matrix.second()[k];
        double entry = Math.abs(matrix.value()[k]) / scale[i] / scale[j];
        largest[i] = Math.max(largest[i], entry);
        largest[j] = Math.max(largest[j], entry);
      }
      for (int i = 0; i < size; i++) {
        scale[i] *= largest[i] > 0 ? Math.sqrt(largest[i]) : 1;
      }
    }
    DoubleSummaryStatistics spread = Arrays.stream(scale).summaryStatistics();
    if (spread.getMax() < WIDE * spread.getMin()) {
      Arrays.fill(scale, 1);
    }
    return scale;
  }

  private static DMatrixRMaj dense(Form form, double[] scale) {
    DMatrixRMaj dense = new DMatrixRMaj(form.leaves().length, form.leaves().length);
    SymmetricMatrix matrix = form.matrix();
    for (int k = 0; k < matrix.size(); k++) {
      double entry = matrix.value()[k] / scale[matrix.first()[k]] / scale[matrix.second()[k]];
      dense.set(matrix.first()[k], matrix.second()[k], entry);
      dense.set(matrix.second()[k], matrix.first()[k], entry);
    }
    return dense;
  }

  private static @Nullable Hyperbolic oriented(Algebra algebra, int[] leaves, Spectrum spectrum) {
    double[] scale = spectrum.scale();
    double[] values = spectrum.values();
    double[][] vectors = spectrum.vectors();
    int negative = spectrum.negative();
    int axis = coordinate(algebra, leaves, scale, values[negative], vectors[negative]);
    int sheet = algebra.dag().sign(axis);
    if (sheet == 0) {
      sheet = sheetByBounds(algebra.dag(), leaves, scale, values, vectors, negative);
    }
    IntArrayList spokes = new IntArrayList();
    for (int k = 0; k < values.length; k++) {
      if (values[k] > 0) {
        spokes.add(coordinate(algebra, leaves, scale, values[k], vectors[k]));
      }
    }
    return sheet == 0 ? null : new Hyperbolic(algebra.scale(sheet, axis), spokes.toIntArray());
  }

  private static int coordinate(
      Algebra algebra, int[] leaves, double[] scale, double value, double[] vector) {
    double[] weights = new double[leaves.length];
    Arrays.setAll(
        weights,
        i -> Math.abs(vector[i]) < 1e-15 ? 0 : scale[i] * vector[i] * Math.sqrt(Math.abs(value)));
    return Expansion.combination(algebra, leaves, weights);
  }

  /**
   * A variable's bound is a linear function l ≥ 0. If l lies in the dual of one sheet, the other
   * sheet has l ≤ 0; that rules it out if l > 0, or if l is inside the dual. So do two such bounds
   * on different variables, since their sum is inside.
   */
  private static int sheetByBounds(
      Dag dag, int[] leaves, double[] scale, double[] values, double[][] vectors, int negative) {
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
          parts[k] =
              sign * vectors[k][i]
                  + (shift > 0 ? shift * scale[i] / scale[one] * vectors[k][one] : 0);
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
