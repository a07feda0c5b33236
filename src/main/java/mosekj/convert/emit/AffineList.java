package mosekj.convert.emit;

import java.util.Arrays;

/** Affine expressions, each with a weight, in a few arrays and with no object for each. */
final class AffineList {
  private double[] weight = new double[4];
  private double[] constant = new double[4];
  private int[] start = new int[5];
  private int[] column = new int[4];
  private double[] value = new double[4];
  private int count;

  int count() {
    return count;
  }

  /** Returns the place of the copy. */
  int add(double itsWeight, Affine expression) {
    int size = expression.size();
    makeRoom(1, size);
    int from = start[count];
    for (int k = 0; k < size; k++) {
      column[from + k] = expression.column(k);
      value[from + k] = expression.value(k);
    }
    weight[count] = itsWeight;
    constant[count] = expression.constant();
    start[count + 1] = from + size;
    return count++;
  }

  /** Copies the expressions at the places from .. to of another list. */
  void addAll(AffineList other, int from, int to) {
    int first = other.start[from];
    int terms = other.start[to] - first;
    makeRoom(to - from, terms);
    int offset = start[count] - first;
    System.arraycopy(other.column, first, column, start[count], terms);
    System.arraycopy(other.value, first, value, start[count], terms);
    for (int at = from; at < to; at++) {
      weight[count] = other.weight[at];
      constant[count] = other.constant[at];
      start[++count] = other.start[at + 1] + offset;
    }
  }

  double weight(int at) {
    return weight[at];
  }

  double constant(int at) {
    return constant[at];
  }

  int size(int at) {
    return start[at + 1] - start[at];
  }

  int column(int at, int position) {
    return column[start[at] + position];
  }

  double value(int at, int position) {
    return value[start[at] + position];
  }

  double largestCoefficient(int at) {
    double largest = 0;
    for (int k = start[at]; k < start[at + 1]; k++) {
      double size = Math.abs(value[k]);
      largest = size > largest ? size : largest;
    }
    return largest;
  }

  /** A copy of an expression, without its weight. */
  Affine get(int at) {
    return addTo(new Affine(), 1, at);
  }

  /** Adds a multiple of an expression, without its weight, and returns the sum. */
  Affine addTo(Affine sum, double factor, int at) {
    for (int k = start[at]; k < start[at + 1]; k++) {
      sum.add(factor * value[k], column[k]);
    }
    return sum.add(factor * constant[at]);
  }

  void makeRoom(int expressions, int terms) {
    if (count + expressions > weight.length) {
      int capacity = Math.max(count + expressions + 1, 2 * count);
      weight = Arrays.copyOf(weight, capacity);
      constant = Arrays.copyOf(constant, capacity);
      start = Arrays.copyOf(start, capacity + 1);
    }
    if (start[count] + terms > column.length) {
      int capacity = Math.max(start[count] + terms, 2 * start[count]);
      column = Arrays.copyOf(column, capacity);
      value = Arrays.copyOf(value, capacity);
    }
  }
}
