package mosekj.solve;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import mosekj.convert.analysis.LinearRows;
import mosekj.model.Graph;
import mosekj.model.Rows;
import mosekj.task.Matrix;

/** Collects sparse rows with their bounds, for variants of a model or a task. */
final class RowAppender {
  private final IntArrayList start = IntArrayList.of(0);
  private final IntArrayList column = new IntArrayList();
  private final DoubleArrayList value = new DoubleArrayList();
  private final DoubleArrayList lower = new DoubleArrayList();
  private final DoubleArrayList upper = new DoubleArrayList();

  /** Begins with the rows of a model. */
  static RowAppender after(Rows own) {
    RowAppender rows = new RowAppender();
    rows.copyAll(LinearRows.matrixOf(own), own.lower(), own.upper());
    return rows;
  }

  void copy(Matrix matrix, int row, double least, double greatest) {
    int from = matrix.start()[row];
    int count = matrix.start()[row + 1] - from;
    column.addElements(column.size(), matrix.column(), from, count);
    value.addElements(value.size(), matrix.value(), from, count);
    close(least, greatest);
  }

  void copyAll(Matrix matrix, double[] least, double[] greatest) {
    for (int i = 0; i < matrix.rows(); i++) {
      copy(matrix, i, least[i], greatest[i]);
    }
  }

  void term(int variable, double coefficient) {
    column.add(variable);
    value.add(coefficient);
  }

  /** Ends the row that holds the terms given since the last one. */
  void close(double least, double greatest) {
    start.add(column.size());
    lower.add(least);
    upper.add(greatest);
  }

  Matrix matrix() {
    return new Matrix(lower.size(), start.toIntArray(), column.elements(), value.elements());
  }

  /** Rows beyond the end of either array have no expression, or complement nothing. */
  Rows modelRows(int[] expression, int[] complement) {
    Matrix matrix = matrix();
    return new Rows(
        lower(),
        upper(),
        matrix.start(),
        matrix.column(),
        matrix.value(),
        padded(expression, Graph.NONE),
        padded(complement, -1));
  }

  private int[] padded(int[] values, int filler) {
    int[] all = Arrays.copyOf(values, lower.size());
    Arrays.fill(all, values.length, all.length, filler);
    return all;
  }

  double[] lower() {
    return lower.toDoubleArray();
  }

  double[] upper() {
    return upper.toDoubleArray();
  }
}
