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

  public Affine add(double number) {
    constant += number;
    return this;
  }

  public Affine add(double weight, int index) {
    if (size == column.length) {
      column = Arrays.copyOf(column, 2 * size);
      value = Arrays.copyOf(value, 2 * size);
    }
    column[size] = index;
    value[size++] = weight;
    return this;
  }

  public Affine add(double weight, Affine other) {
    for (int k = 0; k < other.size; k++) {
      add(weight * other.value[k], other.column[k]);
    }
    return add(weight * other.constant);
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
    for (int k = 0; k < size; k++) {
      matrix.add(column[k], value[k]);
    }
    matrix.endRow();
  }

  public double at(double[] point) {
    double sum = constant;
    for (int k = 0; k < size; k++) {
      sum += value[k] * point[column[k]];
    }
    return sum;
  }
}
