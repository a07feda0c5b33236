package mosekj.task.sparse;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import mosekj.task.Matrix;

/**
 * Builds a matrix row by row. Terms go to the open row until {@link #endRow}. Only {@link #add}
 * looks for a repeated column, and only among the terms that it wrote itself.
 */
public final class MatrixBuilder {
  private final IntArrayList start = IntArrayList.of(0);
  private final IntArrayList column = new IntArrayList();
  private final DoubleArrayList value = new DoubleArrayList();
  private int openRowStart;

  /** For each column, one past the place where {@link #add} last wrote it. */
  private int[] place = new int[0];

  /** The number of rows that have been ended. */
  public int rows() {
    return start.size() - 1;
  }

  /** Makes room for so many more rows and entries. */
  public void reserve(int rows, int entries) {
    start.ensureCapacity(start.size() + rows);
    column.ensureCapacity(column.size() + entries);
    value.ensureCapacity(value.size() + entries);
  }

  /** Adds to the coefficient of a column. A zero makes no new entry. */
  public void add(int index, double coefficient) {
    if (index >= place.length) {
      place = Arrays.copyOf(place, 2 * index + 1);
    }
    if (place[index] > openRowStart) {
      value.elements()[place[index] - 1] += coefficient;
    } else if (coefficient != 0) {
      append(index, coefficient);
      place[index] = column.size();
    }
  }

  /** Appends an entry, even a zero, for a column that the open row does not have. */
  public void append(int index, double coefficient) {
    column.add(index);
    value.add(coefficient);
  }

  /** Appends the entries of a row of another matrix. */
  public void append(Matrix matrix, int row) {
    int from = matrix.start()[row];
    int count = matrix.start()[row + 1] - from;
    column.addElements(column.size(), matrix.column(), from, count);
    value.addElements(value.size(), matrix.value(), from, count);
  }

  public void endRow() {
    openRowStart = column.size();
    start.add(openRowStart);
  }

  /** The rows ended so far. Nothing is copied, and later rows do not change the result. */
  public Matrix build() {
    return new Matrix(rows(), start.elements(), column.elements(), value.elements());
  }
}
