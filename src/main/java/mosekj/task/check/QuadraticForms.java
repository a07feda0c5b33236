package mosekj.task.check;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import mosekj.linalg.Factorization;
import mosekj.linalg.Factorization.Square;
import mosekj.linalg.Form;
import mosekj.linalg.SymmetricMatrix;
import mosekj.task.Goal;
import mosekj.task.Matrix;
import mosekj.task.Quadratic;
import mosekj.task.sparse.MatrixBuilder;
import org.jspecify.annotations.Nullable;

/**
 * The convexity test and the factor of a task's quadratic terms, for engines. It forgives more than
 * the converter's test: a task holds squares multiplied out and added up, and the rounding of that
 * can make a singular convex form slightly indefinite.
 */
public final class QuadraticForms {
  /** The fractions by which the diagonal is raised, in turn, until the form factors. */
  private static final double[] SHIFTS = {0, 1e-10, 1e-7};

  private QuadraticForms() {}

  /** Whether the objective is convex when minimized, or concave when maximized. */
  public static boolean isConvex(Goal goal) {
    Form form = form(goal.quadratic(), 0, goal.quadratic().size(), goal.sign());
    return form.isDiagonallyDominant() || factor(form) != null;
  }

  /**
   * F with sign x'Qx = ‖Fx‖², for the terms from .. to of Q; null if there is none. F is
   * triangular: the first column of a row is in no later row.
   */
  public static @Nullable Matrix squares(Quadratic q, int from, int to, double sign) {
    List<Square> squares = factor(form(q, from, to, sign));
    if (squares == null) {
      return null;
    }
    MatrixBuilder rows = new MatrixBuilder();
    for (Square square : squares) {
      for (int k = square.leaves().length - 1; k >= 0; k--) {
        rows.append(square.leaves()[k], square.weights()[k]);
      }
      rows.endRow();
    }
    return rows.build();
  }

  private static @Nullable List<Square> factor(Form form) {
    for (double shift : SHIFTS) {
      List<Square> squares = Factorization.of(form, shift);
      if (squares != null) {
        return squares;
      }
    }
    return null;
  }

  /** The nonzero terms, over only the variables that occur in them. */
  private static Form form(Quadratic q, int from, int to, double sign) {
    int size = 0;
    for (int k = from; k < to; k++) {
      size += q.value()[k] == 0 ? 0 : 1;
    }
    SymmetricMatrix matrix = new SymmetricMatrix(new int[size], new int[size], new double[size]);
    Int2IntOpenHashMap indices = new Int2IntOpenHashMap();
    IntArrayList variables = new IntArrayList();
    int next = 0;
    for (int k = from; k < to; k++) {
      if (q.value()[k] != 0) {
        int i = indexOf(q.first()[k], indices, variables);
        int j = indexOf(q.second()[k], indices, variables);
        matrix.first()[next] = Math.max(i, j);
        matrix.second()[next] = Math.min(i, j);
        matrix.value()[next++] = sign * q.value()[k];
      }
    }
    return new Form(variables.toIntArray(), matrix);
  }

  private static int indexOf(int variable, Int2IntOpenHashMap indices, IntArrayList variables) {
    int index = indices.getOrDefault(variable, variables.size());
    if (index == variables.size()) {
      indices.put(variable, index);
      variables.add(variable);
    }
    return index;
  }
}
