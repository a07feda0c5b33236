package mosekj.linalg;

import java.util.ArrayList;
import java.util.List;
import mosekj.linalg.Factorization.Square;
import org.jspecify.annotations.Nullable;

/** The quadratic form x'Mx. */
public final class Form {
  /** Stands among the leaves for the number 1, which makes linear terms quadratic. */
  public static final int ONE = -1;

  /** A model may have very many small forms, whose factors cost more to keep than to find again. */
  private static final int FEWEST_LEAVES_KEPT = 8;

  private final int[] leaves;
  private final SymmetricMatrix matrix;

  /** The factor that proved the form convex, with the matrix's indices as its leaves. */
  private @Nullable List<Square> factor;

  public Form(int[] leaves, SymmetricMatrix matrix) {
    this.leaves = leaves;
    this.matrix = matrix;
  }

  /** The node or column that each index of the matrix means. */
  public int[] leaves() {
    return leaves;
  }

  /** The lower triangle of M. */
  public SymmetricMatrix matrix() {
    return matrix;
  }

  /** The same matrix over other leaves, which need not be factored again. */
  public Form withLeaves(int[] others) {
    Form form = new Form(others, matrix);
    form.factor = factor;
    return form;
  }

  public boolean isConvex() {
    if (isDiagonallyDominant()) {
      return true;
    }
    int[] indices = new int[leaves.length];
    for (int i = 0; i < indices.length; i++) {
      indices[i] = i;
    }
    List<Square> found = Factorization.of(new Form(indices, matrix));
    factor = leaves.length < FEWEST_LEAVES_KEPT ? null : found;
    return found != null;
  }

  /** The form as a sum of squares; null if it is not convex. */
  public @Nullable List<Square> squares() {
    if (factor == null) {
      return Factorization.of(this);
    }
    List<Square> squares = new ArrayList<>(factor.size());
    for (Square square : factor) {
      int[] own = square.leaves().clone();
      for (int k = 0; k < own.length; k++) {
        own[k] = leaves[own[k]];
      }
      squares.add(new Square(own, square.weights()));
    }
    return squares;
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
