package mosekj.task;

/**
 * Sparse rows: row i is start[i] .. start[i + 1] of column and value. The arrays may be longer than
 * needed. No column repeats in a row; zero coefficients may occur.
 */
public record Matrix(int rows, int[] start, int[] column, double[] value) {
  public static final Matrix EMPTY = new Matrix(0, new int[1], new int[0], new double[0]);

  public int nonzeros() {
    return start[rows];
  }

  public double dot(int row, double[] x) {
    double sum = 0;
    for (int k = start[row]; k < start[row + 1]; k++) {
      sum += value[k] * x[column[k]];
    }
    return sum;
  }

  /** Subtracts A'y from the sum. */
  public void subtractTransposed(double[] y, double[] sum) {
    for (int row = 0; row < rows; row++) {
      for (int k = start[row]; k < start[row + 1]; k++) {
        sum[column[k]] -= value[k] * y[row];
      }
    }
  }
}
