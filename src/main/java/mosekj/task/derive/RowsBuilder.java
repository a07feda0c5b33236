package mosekj.task.derive;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import mosekj.task.Matrix;
import mosekj.task.sparse.MatrixBuilder;

/** Collects sparse rows with their bounds, for variants of a model or a task. */
public final class RowsBuilder {
  private final MatrixBuilder terms = new MatrixBuilder();
  private final DoubleArrayList lower = new DoubleArrayList();
  private final DoubleArrayList upper = new DoubleArrayList();

  public void copy(Matrix matrix, int row, double least, double greatest) {
    terms.append(matrix, row);
    close(least, greatest);
  }

  public void copyAll(Matrix matrix, double[] least, double[] greatest) {
    for (int i = 0; i < matrix.rows(); i++) {
      copy(matrix, i, least[i], greatest[i]);
    }
  }

  public void term(int variable, double coefficient) {
    terms.append(variable, coefficient);
  }

  /** Ends the row that holds the terms given since the last one. */
  public void close(double least, double greatest) {
    terms.endRow();
    lower.add(least);
    upper.add(greatest);
  }

  public Matrix matrix() {
    return terms.build();
  }

  public double[] lower() {
    return lower.toDoubleArray();
  }

  public double[] upper() {
    return upper.toDoubleArray();
  }
}
