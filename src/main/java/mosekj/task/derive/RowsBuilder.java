package mosekj.task.derive;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import mosekj.task.Matrix;

/** Collects sparse rows with their bounds, for variants of a model or a task. */
public final class RowsBuilder {
  private final IntArrayList start = IntArrayList.of(0);
  private final IntArrayList column = new IntArrayList();
  private final DoubleArrayList value = new DoubleArrayList();
  private final DoubleArrayList lower = new DoubleArrayList();
  private final DoubleArrayList upper = new DoubleArrayList();

  public void copy(Matrix matrix, int row, double least, double greatest) {
    int from = matrix.start()[row];
    int count = matrix.start()[row + 1] - from;
    column.addElements(column.size(), matrix.column(), from, count);
    value.addElements(value.size(), matrix.value(), from, count);
    close(least, greatest);
  }

  public void copyAll(Matrix matrix, double[] least, double[] greatest) {
    for (int i = 0; i < matrix.rows(); i++) {
      copy(matrix, i, least[i], greatest[i]);
    }
  }

  public void term(int variable, double coefficient) {
    column.add(variable);
    value.add(coefficient);
  }

  /** Ends the row that holds the terms given since the last one. */
  public void close(double least, double greatest) {
    start.add(column.size());
    lower.add(least);
    upper.add(greatest);
  }

  public Matrix matrix() {
    return new Matrix(lower.size(), start.toIntArray(), column.elements(), value.elements());
  }

  public double[] lower() {
    return lower.toDoubleArray();
  }

  public double[] upper() {
    return upper.toDoubleArray();
  }
}
