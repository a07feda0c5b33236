package mosekj.engine;

import java.util.Arrays;
import mosekj.task.Goal;
import mosekj.task.Quadratic;

/** Tells whether an objective is convex. HiGHS looks at the diagonal only, and trusts the rest. */
public final class Convexity {
  /** Added to the unit diagonal, so that a semidefinite matrix factors despite rounding. */
  private static final double SHIFT = 1e-7;

  private Convexity() {}

  /** Whether the objective is convex when minimized, or concave when maximized. */
  public static boolean isConvex(Goal goal) {
    Quadratic q = goal.quadratic();
    double[] diagonal = new double[goal.cost().length];
    double[] offDiagonal = new double[diagonal.length];
    for (int k = 0; k < q.size(); k++) {
      if (q.first()[k] == q.second()[k]) {
        diagonal[q.first()[k]] = goal.sign() * q.value()[k];
      } else {
        offDiagonal[q.first()[k]] += Math.abs(q.value()[k]);
        offDiagonal[q.second()[k]] += Math.abs(q.value()[k]);
      }
    }
    boolean dominant = true;
    for (int j = 0; j < diagonal.length; j++) {
      if (diagonal[j] < 0 || (diagonal[j] == 0 && offDiagonal[j] > 0)) {
        return false;
      }
      dominant &= diagonal[j] >= offDiagonal[j];
    }
    return dominant || factors(envelope(goal, diagonal, positions(q, diagonal.length)));
  }

  /** Reverse breadth-first order, which keeps the entries of a sparse matrix near the diagonal. */
  private static int[] positions(Quadratic q, int n) {
    int[] head = new int[n];
    Arrays.fill(head, -1);
    int[] next = new int[2 * q.size()];
    for (int end = 0; end < next.length; end++) {
      next[end] = head[variableAt(q, end)];
      head[variableAt(q, end)] = end;
    }
    int[] position = new int[n];
    Arrays.fill(position, -1);
    int[] queue = new int[n];
    int queued = 0;
    int unseen = 0;
    for (int done = 0; done < n; done++) {
      if (done == queued) {
        while (position[unseen] >= 0) {
          unseen++;
        }
        queue[queued++] = unseen;
        position[unseen] = n - queued;
      }
      for (int end = head[queue[done]]; end >= 0; end = next[end]) {
        int neighbour = variableAt(q, end ^ 1);
        if (position[neighbour] < 0) {
          queue[queued++] = neighbour;
          position[neighbour] = n - queued;
        }
      }
    }
    return position;
  }

  /** Term k has the two ends 2k and 2k + 1. */
  private static int variableAt(Quadratic q, int end) {
    return (end % 2 == 0 ? q.first() : q.second())[end / 2];
  }

  /** Each row of the scaled lower triangle, from its diagonal back to its first entry. */
  private static double[][] envelope(Goal goal, double[] diagonal, int[] position) {
    Quadratic q = goal.quadratic();
    int[] reach = new int[diagonal.length];
    for (int k = 0; k < q.size(); k++) {
      int a = position[q.first()[k]];
      int b = position[q.second()[k]];
      reach[Math.max(a, b)] = Math.max(reach[Math.max(a, b)], Math.abs(a - b));
    }
    double[][] rows = new double[reach.length][];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = new double[reach[i] + 1];
      rows[i][0] = 1 + SHIFT;
    }
    for (int k = 0; k < q.size(); k++) {
      int a = position[q.first()[k]];
      int b = position[q.second()[k]];
      if (a != b && q.value()[k] != 0) {
        double scale = Math.sqrt(diagonal[q.first()[k]]) * Math.sqrt(diagonal[q.second()[k]]);
        rows[Math.max(a, b)][Math.abs(a - b)] = goal.sign() * q.value()[k] / scale;
      }
    }
    return rows;
  }

  /** Cholesky's method, in place. */
  private static boolean factors(double[][] rows) {
    for (int i = 0; i < rows.length; i++) {
      double[] row = rows[i];
      for (int back = row.length - 1; back >= 0; back--) {
        double[] other = rows[i - back];
        double rest = row[back];
        for (int k = Math.min(other.length, row.length - back) - 1; k > 0; k--) {
          rest -= row[back + k] * other[k];
        }
        if (back == 0 && !(rest > 0)) {
          return false;
        }
        row[back] = back == 0 ? Math.sqrt(rest) : rest / other[0];
      }
    }
    return true;
  }
}
