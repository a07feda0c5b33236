package mosekj.convert.emit;

import java.util.Arrays;
import mosekj.task.sparse.MatrixBuilder;

/** constant + Σ value · column over a task's columns, under construction. A column may repeat. */
public final class Affine {
  private int[] column = new int[4];
  private double[] value = new double[4];
  private int size;
  private double constant;

  public static Affine of(int column) {
    return new Affine().add(1, column);
  }

  public static Affine number(double value) {
    return new Affine().add(value);
  }

  /** Makes this 0, to be used again. */
  public Affine clear() {
    size = 0;
    constant = 0;
    return this;
  }

  /** Makes room for so many more terms. */
  public void reserve(int terms) {
    if (terms > column.length - size) {
      column = Arrays.copyOf(column, size + Math.max(terms, size));
      value = Arrays.copyOf(value, column.length);
    }
  }

  public Affine add(double number) {
    constant += number;
    return this;
  }

  public Affine add(double weight, int index) {
    if (size == column.length) {
      reserve(1);
    }
    column[size] = index;
    value[size++] = weight;
    return this;
  }

  public Affine add(double weight, Affine other) {
    return addTerms(weight, other.column, other.value, 0, other.size).add(weight * other.constant);
  }

  /** Adds a multiple of the terms at the places from .. to. */
  public Affine addTerms(double weight, int[] columns, double[] values, int from, int to) {
    int at = size;
    if (to - from > column.length - at) {
      reserve(to - from);
    }
    int[] ownColumns = column;
    double[] ownValues = value;
    for (int k = from; k < to; k++) {
      ownColumns[at] = columns[k];
      ownValues[at++] = weight * values[k];
    }
    size = at;
    return this;
  }

  /** A scaled copy. */
  public Affine times(double factor) {
    return new Affine().add(factor, this);
  }

  public int size() {
    return size;
  }

  public int column(int position) {
    return column[position];
  }

  public double value(int position) {
    return value[position];
  }

  public double constant() {
    return constant;
  }

  /** Writes the terms, without the constant, as the matrix's next row. */
  void writeRow(MatrixBuilder matrix) {
    matrix.addRow(column, value, size);
  }

  void addTermsTo(double[] dense) {
    for (int k = 0; k < size; k++) {
      dense[column[k]] += value[k];
    }
  }

  public double at(double[] point) {
    double sum = constant;
    for (int k = 0; k < size; k++) {
      sum += value[k] * point[column[k]];
    }
    return sum;
  }
}
