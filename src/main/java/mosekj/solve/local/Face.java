package mosekj.solve.local;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import mosekj.linalg.Factorization;
import mosekj.linalg.Form;
import mosekj.linalg.Triplets;
import mosekj.task.Matrix;
import mosekj.task.sparse.MatrixBuilder;

/**
 * The steps that keep some rows and columns as they are, to first order. Steps are in scaled
 * columns. Least squares go through the Cholesky factor of JJ', which leaves out the rows that
 * depend on others.
 */
final class Face {
  /** A Jacobian with columns so dense that JJ' takes more products is left to the engine. */
  private static final long MOST_PRODUCTS = 2_000_000;

  /** For each row of J, the row of the tangents. */
  private final int[] rows;

  private final int allRows;
  private final int columns;
  private final Matrix jacobian;
  private final List<Factorization.Square> factor;

  private Face(int[] rows, Tangents at, Matrix jacobian, List<Factorization.Square> factor) {
    this.rows = rows;
    this.jacobian = jacobian;
    this.factor = factor;
    allRows = at.rows();
    columns = at.point().length;
  }

  /**
   * Empty if JJ' is too large or cannot be factored.
   *
   * @param level for each row, NaN unless it is held
   * @param scale for each column its scale, or 0 if it is held
   */
  static Optional<Face> of(Tangents at, double[] level, double[] scale) {
    Matrix slopes = at.slopes();
    MatrixBuilder jacobian = new MatrixBuilder();
    int[] rows = new int[at.rows()];
    for (int i = 0; i < rows.length; i++) {
      boolean moves = false;
      for (int k = slopes.start()[i]; k < slopes.start()[i + 1] && !Double.isNaN(level[i]); k++) {
        double entry = slopes.value()[k] * scale[slopes.column()[k]];
        if (entry * entry > 0) {
          jacobian.append(slopes.column()[k], entry);
          moves = true;
        }
      }
      if (moves) {
        rows[jacobian.rows()] = i;
        jacobian.endRow();
      }
    }
    Matrix matrix = jacobian.build();
    return gram(matrix, scale.length)
        .map(Factorization::of)
        .map(factor -> new Face(Arrays.copyOf(rows, matrix.rows()), at, matrix, factor));
  }

  private static Optional<Form> gram(Matrix matrix, int columns) {
    int[] start = new int[columns + 1];
    long products = 0;
    for (int k = 0; k < matrix.nonzeros(); k++) {
      products += ++start[matrix.column()[k] + 1];
    }
    if (products > MOST_PRODUCTS) {
      return Optional.empty();
    }
    Arrays.parallelPrefix(start, Integer::sum);
    int[] end = start.clone();
    int[] row = new int[matrix.nonzeros()];
    double[] value = new double[row.length];
    Triplets gram = new Triplets((int) products);
    for (int i = 0; i < matrix.rows(); i++) {
      for (int k = matrix.start()[i]; k < matrix.start()[i + 1]; k++) {
        int j = matrix.column()[k];
        double entry = matrix.value()[k];
        for (int earlier = start[j]; earlier < end[j]; earlier++) {
          gram.addProduct(i, row[earlier], 2 * entry * value[earlier]);
        }
        gram.addProduct(i, i, entry * entry);
        row[end[j]] = i;
        value[end[j]++] = entry;
      }
    }
    int[] leaves = new int[matrix.rows()];
    Arrays.setAll(leaves, i -> i);
    return Optional.of(new Form(leaves, gram.merged()));
  }

  /** The shortest step that lowers each held row by its excess. */
  double[] stepThatRemoves(double[] excess) {
    double[] right = new double[rows.length];
    Arrays.setAll(right, i -> excess[rows[i]]);
    double[] step = new double[columns];
    jacobian.subtractTransposed(solve(right), step);
    return step;
  }

  /** The part of a vector that lies in the face. */
  double[] project(double[] vector) {
    double[] rest = vector.clone();
    // JJ' has the square of J's condition, and a second pass recovers the digits that this costs.
    for (int pass = 0; pass < 2; pass++) {
      jacobian.subtractTransposed(fit(rest), rest);
    }
    return rest;
  }

  /** For all rows, the multipliers that explain most of a gradient. */
  double[] multipliers(double[] gradient) {
    double[] held = fit(gradient);
    double[] all = new double[allRows];
    for (int i = 0; i < rows.length; i++) {
      all[rows[i]] = held[i];
    }
    return all;
  }

  private double[] fit(double[] vector) {
    double[] right = new double[rows.length];
    Arrays.setAll(right, i -> jacobian.dot(i, vector));
    return solve(right);
  }

  /** Solves JJ'y = right, and overwrites the right side. */
  private double[] solve(double[] right) {
    double[] half = new double[factor.size()];
    for (int k = 0; k < half.length; k++) {
      int[] leaves = factor.get(k).leaves();
      double[] weights = factor.get(k).weights();
      int pivot = leaves.length - 1;
      half[k] = right[leaves[pivot]] / weights[pivot];
      for (int a = 0; a < pivot; a++) {
        right[leaves[a]] -= weights[a] * half[k];
      }
    }
    double[] y = new double[rows.length];
    for (int k = half.length - 1; k >= 0; k--) {
      int[] leaves = factor.get(k).leaves();
      double[] weights = factor.get(k).weights();
      int pivot = leaves.length - 1;
      for (int a = 0; a < pivot; a++) {
        half[k] -= weights[a] * y[leaves[a]];
      }
      y[leaves[pivot]] = half[k] / weights[pivot];
    }
    return y;
  }
}
