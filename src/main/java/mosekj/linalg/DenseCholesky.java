package mosekj.linalg;

/**
 * Peels rows off a dense symmetric matrix, always the one with the largest diagonal entry. Pivot
 * rows are subtracted from the rest four at a time, which saves most of the passes over it.
 */
final class DenseCholesky {
  private static final int PANEL = 4;

  private final double[][] triangle;
  private final int[] indices;

  /** The diagonal with every pivot row subtracted, even those that are still waiting. */
  private final double[] diagonal;

  /** So many rows are left. The pivot rows follow them, the latest first. */
  private int left;

  /** So many of the latest pivot rows have not been subtracted from the triangle. */
  private int waiting;

  /** Works in place on the rows of the lower triangle, and permutes their indices along. */
  DenseCholesky(double[][] triangle, int[] indices) {
    this.triangle = triangle;
    this.indices = indices;
    left = triangle.length;
    diagonal = new double[left];
    for (int i = 0; i < left; i++) {
      diagonal[i] = triangle[i][i];
    }
  }

  /**
   * Takes off the next square, and returns its weights for the first indices; they hold until the
   * next call. Empty if no diagonal entry is above the limit.
   */
  double[] peel(double limit) {
    int last = left - 1;
    int best = last;
    for (int i = 0; i < last; i++) {
      best = diagonal[i] > diagonal[best] ? i : best;
    }
    if (left == 0 || diagonal[best] <= limit) {
      return new double[0];
    }
    if (waiting == PANEL) {
      subtractPanel();
    }
    swap(best, last);
    double[] pivot = triangle[last];
    subtractWaiting(last);
    double root = Math.sqrt(pivot[last]);
    for (int j = 0; j <= last; j++) {
      pivot[j] /= root;
      diagonal[j] -= pivot[j] * pivot[j];
    }
    left--;
    waiting++;
    return pivot;
  }

  /** Whether no entry of what is left is larger than the limit. */
  boolean remainderIsWithin(double limit) {
    for (int i = 0; i < left; i++) {
      subtractWaiting(i);
    }
    waiting = 0;
    for (int i = 0; i < left; i++) {
      for (double value : triangle[i]) {
        if (Math.abs(value) > limit) {
          return false;
        }
      }
    }
    return true;
  }

  private void subtractWaiting(int i) {
    double[] row = triangle[i];
    for (int k = left + waiting - 1; k >= left; k--) {
      double[] pivot = triangle[k];
      double factor = pivot[i];
      for (int j = 0; factor != 0 && j < row.length; j++) {
        row[j] -= factor * pivot[j];
      }
    }
  }

  private void subtractPanel() {
    for (int i = 0; i < left; i++) {
      subtract(
          triangle[i], triangle[left + 3], triangle[left + 2], triangle[left + 1], triangle[left]);
    }
    waiting = 0;
  }

  private static void subtract(double[] row, double[] p, double[] q, double[] r, double[] s) {
    int i = row.length - 1;
    double a = p[i];
    double b = q[i];
    double c = r[i];
    double d = s[i];
    if (a != 0 || b != 0 || c != 0 || d != 0) {
      for (int j = 0; j < row.length; j++) {
        row[j] = row[j] - a * p[j] - b * q[j] - c * r[j] - d * s[j];
      }
    }
  }

  private void swap(int p, int last) {
    int index = indices[p];
    indices[p] = indices[last];
    indices[last] = index;
    exchange(diagonal, p, last);
    for (int k = left; k < left + waiting; k++) {
      exchange(triangle[k], p, last);
    }
    double[] lastRow = triangle[last];
    for (int i = 0; i < last; i++) {
      double[] row = triangle[Math.max(i, p)];
      int from = Math.min(i, p);
      int to = i == p ? last : i;
      double moved = row[from];
      row[from] = lastRow[to];
      lastRow[to] = moved;
    }
  }

  private static void exchange(double[] values, int a, int b) {
    double moved = values[a];
    values[a] = values[b];
    values[b] = moved;
  }
}
