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
    double[] p = triangle[left + 3];
    double[] q = triangle[left + 2];
    double[] r = triangle[left + 1];
    double[] s = triangle[left];
    if (left % 2 == 1) {
      subtractFromLast(triangle[0], p, q, r, s);
    }
    for (int i = left % 2; i < left; i += 2) {
      subtract(triangle[i], triangle[i + 1], p, q, r, s);
      subtractFromLast(triangle[i + 1], p, q, r, s);
    }
    waiting = 0;
  }

  /** Two rows share each load of the pivots. The second row's last entry is left out. */
  private static void subtract(
      double[] row, double[] next, double[] p, double[] q, double[] r, double[] s) {
    int i = row.length - 1;
    double a = p[i];
    double b = q[i];
    double c = r[i];
    double d = s[i];
    double e = p[i + 1];
    double f = q[i + 1];
    double g = r[i + 1];
    double h = s[i + 1];
    if (a != 0 || b != 0 || c != 0 || d != 0 || e != 0 || f != 0 || g != 0 || h != 0) {
      for (int j = 0; j < row.length; j++) {
        double pj = p[j];
        double qj = q[j];
        double rj = r[j];
        double sj = s[j];
        row[j] = row[j] - a * pj - b * qj - c * rj - d * sj;
        next[j] = next[j] - e * pj - f * qj - g * rj - h * sj;
      }
    }
  }

  private static void subtractFromLast(
      double[] row, double[] p, double[] q, double[] r, double[] s) {
    int i = row.length - 1;
    row[i] = row[i] - p[i] * p[i] - q[i] * q[i] - r[i] * r[i] - s[i] * s[i];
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
