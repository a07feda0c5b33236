package mosekj.engine.clarabel;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import mosekj.task.Matrix;

/**
 * The row a'x + c ≥ ‖Fx‖²/2, restated as slack'x + constant ≥ ‖Fx + shift‖²/2. Multiplied out, (x -
 * 1e5)² ≤ 1 is a difference of terms near 1e10, and tolerances would be relative to those.
 *
 * @param slack one row, a + F'shift
 * @param constant c + ‖shift‖²/2
 */
record CompletedSquares(Matrix slack, double constant, double[] shift) {
  private static final int MOST_STEPS = 100;
  private static final double ROUNDING = 1e-14;

  /** For a = sign times the given row. The shift is 0 unless another one shrinks the constant. */
  static CompletedSquares of(Matrix factor, Matrix rows, int row, int sign, double constant) {
    IntArrayList variables = new IntArrayList();
    Int2IntOpenHashMap local = new Int2IntOpenHashMap();
    int from = rows.start()[row];
    int[] own = localIndices(rows.column(), from, rows.start()[row + 1], variables, local);
    int[] used = localIndices(factor.column(), 0, factor.nonzeros(), variables, local);
    double[] a = new double[variables.size()];
    for (int k = 0; k < own.length; k++) {
      a[own[k]] = sign * rows.value()[from + k];
    }
    double[] slack = a.clone();
    double[] shift = new double[factor.rows()];
    if (constant < 0) {
      leastSquares(new Matrix(factor.rows(), factor.start(), used, factor.value()), slack, shift);
    }
    double completed = constant + dot(shift, shift) / 2;
    if (!(Math.abs(completed) < Math.abs(constant))) {
      Arrays.fill(shift, 0);
      slack = a;
      completed = constant;
    }
    for (int j = 0; j < a.length; j++) {
      slack[j] = Math.abs(slack[j]) <= ROUNDING * Math.abs(a[j]) ? 0 : slack[j];
    }
    Matrix sparse = new Matrix(1, new int[] {0, a.length}, variables.toIntArray(), slack);
    return new CompletedSquares(sparse, completed, shift);
  }

  /**
   * Conjugate gradients for the w that makes rest + F'w least; updates both. The restated row is
   * equivalent for any w, so stopping early costs only conditioning.
   */
  private static void leastSquares(Matrix f, double[] rest, double[] w) {
    double[] direction = new double[w.length];
    double[] gradient = new double[w.length];
    double first = 0;
    double previous = Double.POSITIVE_INFINITY;
    for (int step = 0; step < MOST_STEPS; step++) {
      for (int i = 0; i < w.length; i++) {
        gradient[i] = f.dot(i, rest);
      }
      double size = dot(gradient, gradient);
      first = Math.max(first, size);
      if (size <= ROUNDING * ROUNDING * first) {
        return;
      }
      for (int i = 0; i < w.length; i++) {
        direction[i] = gradient[i] + size / previous * direction[i];
      }
      double[] change = new double[rest.length];
      f.subtractTransposed(direction, change);
      double length = size / dot(change, change);
      for (int i = 0; i < w.length; i++) {
        w[i] -= length * direction[i];
      }
      for (int j = 0; j < rest.length; j++) {
        rest[j] += length * change[j];
      }
      previous = size;
    }
  }

  private static int[] localIndices(
      int[] columns, int from, int to, IntArrayList variables, Int2IntOpenHashMap local) {
    int[] indices = new int[to - from];
    for (int k = from; k < to; k++) {
      if (!local.containsKey(columns[k])) {
        local.put(columns[k], variables.size());
        variables.add(columns[k]);
      }
      indices[k - from] = local.get(columns[k]);
    }
    return indices;
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
