package mosekj.task.sparse;

import java.util.Arrays;
import mosekj.task.Matrix;

/**
 * Builds a matrix row by row. Terms go to the open row until {@link #endRow}. Only {@link #add}
 * looks for a repeated column, and only among the terms that it wrote itself.
 */
public final class MatrixBuilder {
  /** In a row of so few terms, comparing them is faster than a visit to a table of all columns. */
  private static final int SHORT_ROW = 8;

  private int[] start = new int[4];
  private int[] column = new int[4];
  private double[] value = new double[4];
  private int rows;
  private int entries;

  /** For each column, one past the place where {@link #add} last wrote it. */
  private int[] place = new int[0];

  /** The number of rows that have been ended. */
  public int rows() {
    return rows;
  }

  /** Makes room for so many more rows and entries. */
  public void reserve(int moreRows, int moreEntries) {
    if (moreRows >= start.length - rows) {
      start = Arrays.copyOf(start, Math.addExact(rows + 1, moreRows));
    }
    if (moreEntries > column.length - entries) {
      column = Arrays.copyOf(column, Math.addExact(entries, moreEntries));
      value = Arrays.copyOf(value, column.length);
    }
  }

  /** Adds to the coefficient of a column. A zero makes no new entry. */
  public void add(int index, double coefficient) {
    if (index >= place.length) {
      place = Arrays.copyOf(place, 2 * index + 1);
    }
    if (place[index] > start[rows]) {
      value[place[index] - 1] += coefficient;
    } else if (coefficient != 0) {
      append(index, coefficient);
      place[index] = entries;
    }
  }

  /** Writes a whole row, as {@link #add} would for each of so many terms. No row may be open. */
  public void addRow(int[] indices, double[] coefficients, int count) {
    makeRoom(count);
    if (count > SHORT_ROW) {
      for (int k = 0; k < count; k++) {
        add(indices[k], coefficients[k]);
      }
    } else {
      addShortRow(indices, coefficients, count);
    }
    endRow();
  }

  private void addShortRow(int[] indices, double[] coefficients, int count) {
    int[] columns = column;
    int first = entries;
    int end = first;
    for (int k = 0; k < count; k++) {
      int index = indices[k];
      int at = first;
      while (at < end && columns[at] != index) {
        at++;
      }
      if (at < end) {
        value[at] += coefficients[k];
      } else if (coefficients[k] != 0) {
        columns[end] = index;
        value[end++] = coefficients[k];
      }
    }
    entries = end;
  }

  /** Appends an entry, even a zero, for a column that the open row does not have. */
  public void append(int index, double coefficient) {
    makeRoom(1);
    column[entries] = index;
    value[entries++] = coefficient;
  }

  /** Appends the entries of a row of another matrix. */
  public void append(Matrix matrix, int row) {
    int from = matrix.start()[row];
    int count = matrix.start()[row + 1] - from;
    makeRoom(count);
    System.arraycopy(matrix.column(), from, column, entries, count);
    System.arraycopy(matrix.value(), from, value, entries, count);
    entries += count;
  }

  public void endRow() {
    if (rows + 1 == start.length) {
      reserve(rows / 2, 0);
    }
    start[++rows] = entries;
  }

  /** The rows ended so far. Nothing is copied, and later rows do not change the result. */
  public Matrix build() {
    return new Matrix(rows, start, column, value);
  }

  private void makeRoom(int count) {
    if (count > column.length - entries) {
      reserve(0, Math.max(count, entries / 2));
    }
  }
}
