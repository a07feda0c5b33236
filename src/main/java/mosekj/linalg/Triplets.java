package mosekj.linalg;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/** Collects the entries of a symmetric matrix, in any order and with repeats. */
public final class Triplets {
  private int[] row;
  private int[] column;
  private double[] value;
  private int size;

  public Triplets(int expected) {
    row = new int[expected];
    column = new int[expected];
    value = new double[expected];
  }

  /** Adds weight · xᵢ · xⱼ to the form x'Mx. */
  public void addProduct(int i, int j, double weight) {
    if (size == row.length) {
      int capacity = size + size / 2 + 4;
      row = Arrays.copyOf(row, capacity);
      column = Arrays.copyOf(column, capacity);
      value = Arrays.copyOf(value, capacity);
    }
    row[size] = Math.max(i, j);
    column[size] = Math.min(i, j);
    value[size++] = i == j ? weight : weight / 2;
  }

  /** The lower triangle of M, by rows, each entry once. Terms that cancel are left out. */
  public SymmetricMatrix merged() {
    if (isStrictlyOrdered()) {
      return size == row.length
          ? new SymmetricMatrix(row, column, value)
          : firstOf(row, column, value, size);
    }
    int[] order = order();
    int[] rows = new int[size];
    int[] columns = new int[size];
    double[] values = new double[size];
    int kept = 0;
    int next = 0;
    while (next < size) {
      int i = row[order[next]];
      int j = column[order[next]];
      double total = 0;
      double magnitude = 0;
      for (; next < size && row[order[next]] == i && column[order[next]] == j; next++) {
        total += value[order[next]];
        magnitude += Math.abs(value[order[next]]);
      }
      if (Math.abs(total) > 1e-15 * magnitude) {
        rows[kept] = i;
        columns[kept] = j;
        values[kept++] = total;
      }
    }
    return kept == size
        ? new SymmetricMatrix(rows, columns, values)
        : firstOf(rows, columns, values, kept);
  }

  private static SymmetricMatrix firstOf(int[] rows, int[] columns, double[] values, int count) {
    return new SymmetricMatrix(
        Arrays.copyOf(rows, count), Arrays.copyOf(columns, count), Arrays.copyOf(values, count));
  }

  private boolean isStrictlyOrdered() {
    for (int k = 1; k < size; k++) {
      if (row[k - 1] > row[k] || (row[k - 1] == row[k] && column[k - 1] >= column[k])) {
        return false;
      }
    }
    return true;
  }

  private int[] order() {
    int[] order = new int[size];
    int highest = 0;
    for (int k = 0; k < size; k++) {
      order[k] = k;
      highest = Math.max(highest, row[k]);
    }
    if (highest > 8L * size) {
      IntArrays.mergeSort(
          order,
          (a, b) ->
              row[a] != row[b]
                  ? Integer.compare(row[a], row[b])
                  : Integer.compare(column[a], column[b]));
      return order;
    }
    return countingSort(countingSort(order, column, highest), row, highest);
  }

  private static int[] countingSort(int[] order, int[] key, int highest) {
    int[] start = new int[highest + 2];
    for (int k : order) {
      start[key[k] + 1]++;
    }
    for (int i = 0; i <= highest; i++) {
      start[i + 1] += start[i];
    }
    int[] sorted = new int[order.length];
    for (int k : order) {
      sorted[start[key[k]]++] = k;
    }
    return sorted;
  }
}
