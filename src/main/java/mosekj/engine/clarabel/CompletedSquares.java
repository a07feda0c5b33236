package mosekj.engine.clarabel;

import it.unimi.dsi.fastutil.ints.Int2DoubleLinkedOpenHashMap;
import mosekj.task.Matrix;

/**
 * The row a'x + c ≥ ‖Fx‖²/2, restated as slack'x + constant ≥ ‖Fx + shift‖²/2. Multiplied out, (x -
 * 1e5)² ≤ 1 is a difference of terms near 1e10, and tolerances would be relative to those.
 *
 * @param slack one row, a + F'shift
 * @param constant c + ‖shift‖²/2
 */
record CompletedSquares(Matrix slack, double constant, double[] shift) {
  /**
   * For a = sign times the given row, and a triangular F with each row's pivot first. The shift is
   * 0 unless completing the squares shrinks the constant.
   */
  static CompletedSquares of(Matrix factor, Matrix rows, int row, int sign, double constant) {
    Int2DoubleLinkedOpenHashMap rest = new Int2DoubleLinkedOpenHashMap();
    add(rows, row, sign, rest);
    Matrix unshifted = asRow(rest);
    double[] shift = new double[factor.rows()];
    double completed = constant;
    for (int i = 0; i < shift.length; i++) {
      int pivot = factor.start()[i];
      shift[i] = -rest.get(factor.column()[pivot]) / factor.value()[pivot];
      add(factor, i, shift[i], rest);
      rest.remove(factor.column()[pivot]);
      completed += shift[i] * shift[i] / 2;
    }
    return Math.abs(completed) < Math.abs(constant)
        ? new CompletedSquares(asRow(rest), completed, shift)
        : new CompletedSquares(unshifted, constant, new double[shift.length]);
  }

  private static void add(Matrix matrix, int row, double times, Int2DoubleLinkedOpenHashMap sum) {
    for (int k = matrix.start()[row]; k < matrix.start()[row + 1] && times != 0; k++) {
      sum.addTo(matrix.column()[k], times * matrix.value()[k]);
    }
  }

  private static Matrix asRow(Int2DoubleLinkedOpenHashMap terms) {
    int[] start = {0, terms.size()};
    return new Matrix(1, start, terms.keySet().toIntArray(), terms.values().toDoubleArray());
  }
}
