package mosekj.linalg;

/**
 * The quadratic form x'Mx.
 *
 * @param leaves the node or column that each index of the matrix means
 * @param matrix the lower triangle of M
 */
public record Form(int[] leaves, SymmetricMatrix matrix) {
  /** Stands among the leaves for the number 1, which makes linear terms quadratic. */
  public static final int ONE = -1;

  public boolean isConvex() {
    return isDiagonallyDominant() || Factorization.of(this) != null;
  }

  /** Settles most large forms with no factorization. */
  public boolean isDiagonallyDominant() {
    double[] margin = new double[leaves.length];
    for (int k = 0; k < matrix.size(); k++) {
      if (matrix.first()[k] == matrix.second()[k]) {
        margin[matrix.first()[k]] += matrix.value()[k] + 1e-13 * Math.abs(matrix.value()[k]);
      } else {
        margin[matrix.first()[k]] -= Math.abs(matrix.value()[k]);
        margin[matrix.second()[k]] -= Math.abs(matrix.value()[k]);
      }
    }
    for (double each : margin) {
      if (each < 0) {
        return false;
      }
    }
    return true;
  }
}
