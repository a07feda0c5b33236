package mosekj.engine;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import mosekj.task.Goal;
import mosekj.task.Matrix;
import mosekj.task.Quadratic;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a quadratic form is convex by writing it as a sum of squares. HiGHS looks at the
 * diagonal only, and SCIP may branch for ever on a convex form.
 */
public final class Convexity {
  /** Added in turn to the unit diagonal, so that a singular matrix factors despite rounding. */
  private static final double[] SHIFTS = {0, 1e-13, 1e-10, 1e-7};

  /** A square that is at most this many shifts large stems from the shift. */
  private static final double NOISE = 100;

  private static final double ROUNDING = 1e-15;

  /** The form, over its own variables only, and for each of those its index in the task. */
  private final Quadratic form;

  private final IntArrayList variables = new IntArrayList();
  private final double[] diagonal;

  private Convexity(Quadratic q, int from, int to, double sign) {
    Int2IntOpenHashMap local = new Int2IntOpenHashMap();
    form = new Quadratic(new int[to - from], new int[to - from], new double[to - from]);
    for (int k = from; k < to; k++) {
      form.first()[k - from] = localIndex(q.first()[k], local);
      form.second()[k - from] = localIndex(q.second()[k], local);
      form.value()[k - from] = sign * q.value()[k];
    }
    diagonal = new double[variables.size()];
    for (int k = 0; k < form.size(); k++) {
      diagonal[form.first()[k]] += form.first()[k] == form.second()[k] ? form.value()[k] : 0;
    }
  }

  /** Whether the objective is convex when minimized, or concave when maximized. */
  public static boolean isConvex(Goal goal) {
    Convexity matrix = new Convexity(goal.quadratic(), 0, goal.quadratic().size(), goal.sign());
    return matrix.isDominant() || matrix.squares() != null;
  }

  /** F with sign x'Qx = ‖Fx‖², for the terms from .. to of Q; null if there is none. */
  public static @Nullable Matrix squares(Quadratic q, int from, int to, double sign) {
    return new Convexity(q, from, to, sign).squares();
  }

  private int localIndex(int variable, Int2IntOpenHashMap local) {
    if (!local.containsKey(variable)) {
      local.put(variable, variables.size());
      variables.add(variable);
    }
    return local.get(variable);
  }

  private boolean isDominant() {
    double[] margin = diagonal.clone();
    for (int k = 0; k < form.size(); k++) {
      if (form.first()[k] != form.second()[k]) {
        margin[form.first()[k]] -= Math.abs(form.value()[k]);
        margin[form.second()[k]] -= Math.abs(form.value()[k]);
      }
    }
    boolean dominant = true;
    for (double rest : margin) {
      dominant &= rest >= 0;
    }
    return dominant;
  }

  private @Nullable Matrix squares() {
    for (double entry : diagonal) {
      if (entry < 0) {
        return null;
      }
    }
    int[] position = positions();
    for (double shift : SHIFTS) {
      double[][] rows = envelope(position, shift);
      if (factor(rows)) {
        return columns(rows, position, shift);
      }
    }
    return null;
  }

  /** Reverse breadth-first order, which keeps the entries of a sparse matrix near the diagonal. */
  private int[] positions() {
    int n = diagonal.length;
    int[] head = new int[n];
    Arrays.fill(head, -1);
    int[] next = new int[2 * form.size()];
    for (int end = 0; end < next.length; end++) {
      next[end] = head[variableAt(end)];
      head[variableAt(end)] = end;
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
        int neighbour = variableAt(end ^ 1);
        if (position[neighbour] < 0) {
          queue[queued++] = neighbour;
          position[neighbour] = n - queued;
        }
      }
    }
    return position;
  }

  /** Term k has the two ends 2k and 2k + 1. */
  private int variableAt(int end) {
    return (end % 2 == 0 ? form.first() : form.second())[end / 2];
  }

  /**
   * Each row of the lower triangle, scaled to a unit diagonal, from there back to its first entry.
   * An entry beside a zero diagonal becomes infinite, and so fails the factorization.
   */
  private double[][] envelope(int[] position, double shift) {
    int[] reach = new int[diagonal.length];
    for (int k = 0; k < form.size(); k++) {
      int a = position[form.first()[k]];
      int b = position[form.second()[k]];
      reach[Math.max(a, b)] = Math.max(reach[Math.max(a, b)], Math.abs(a - b));
    }
    double[][] rows = new double[reach.length][];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = new double[reach[i] + 1];
      rows[i][0] = 1 + shift;
    }
    for (int k = 0; k < form.size(); k++) {
      int a = position[form.first()[k]];
      int b = position[form.second()[k]];
      if (a != b && form.value()[k] != 0) {
        double scale = Math.sqrt(diagonal[form.first()[k]]) * Math.sqrt(diagonal[form.second()[k]]);
        rows[Math.max(a, b)][Math.abs(a - b)] = form.value()[k] / scale;
      }
    }
    return rows;
  }

  /** Cholesky's method, in place. */
  private static boolean factor(double[][] rows) {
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

  /** The columns of the factor, without its scaling, as rows over the task's variables. */
  private Matrix columns(double[][] rows, int[] position, double shift) {
    int[] variableAt = new int[position.length];
    int[] lastRow = new int[position.length];
    for (int j = 0; j < position.length; j++) {
      variableAt[position[j]] = j;
      Arrays.fill(lastRow, j + 1 - rows[j].length, j + 1, j);
    }
    IntArrayList start = IntArrayList.of(0);
    IntArrayList index = new IntArrayList();
    DoubleArrayList value = new DoubleArrayList();
    for (int column = 0; column < rows.length; column++) {
      double size = 0;
      for (int i = column; i <= lastRow[column]; i++) {
        double entry = i - column < rows[i].length ? rows[i][i - column] : 0;
        size += entry * entry;
        if (Math.abs(entry) > ROUNDING) {
          index.add(variables.getInt(variableAt[i]));
          value.add(entry * Math.sqrt(diagonal[variableAt[i]]));
        }
      }
      if (size > NOISE * Math.max(shift, ROUNDING)) {
        start.add(index.size());
      }
      index.size(start.getInt(start.size() - 1));
      value.size(index.size());
    }
    return new Matrix(
        start.size() - 1, start.toIntArray(), index.toIntArray(), value.toDoubleArray());
  }
}
