package mosekj.linalg;

import it.unimi.dsi.fastutil.Swapper;
import it.unimi.dsi.fastutil.ints.IntComparator;
import java.util.Arrays;

/** Collects the entries of a symmetric matrix, in any order and with repeats. */
public final class Triplets {
  /** Counting visits every index up to the highest; it pays up to so many for each entry. */
  private static final int MOST_INDICES_PER_ENTRY = 16;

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
    row[size] = i > j ? i : j;
    column[size] = i > j ? j : i;
    value[size++] = i == j ? weight : weight / 2;
  }

  /**
   * The lower triangle of M, by rows, each entry once. Terms that cancel are left out. The result
   * may share this object's arrays, so add nothing afterwards.
   */
  public SymmetricMatrix merged() {
    if (!isStrictlyOrdered()) {
      sort();
      mergeRepeats();
    }
    return size == row.length
        ? new SymmetricMatrix(row, column, value)
        : new SymmetricMatrix(
            Arrays.copyOf(row, size), Arrays.copyOf(column, size), Arrays.copyOf(value, size));
  }

  private boolean isStrictlyOrdered() {
    for (int k = 1; k < size; k++) {
      if (row[k - 1] > row[k] || (row[k - 1] == row[k] && column[k - 1] >= column[k])) {
        return false;
      }
    }
    return true;
  }

  private void mergeRepeats() {
    int kept = 0;
    int next = 0;
    while (next < size) {
      int i = row[next];
      int j = column[next];
      double total = 0;
      double magnitude = 0;
      for (; next < size && row[next] == i && column[next] == j; next++) {
        total += value[next];
        magnitude += Math.abs(value[next]);
      }
      if (Math.abs(total) > 1e-15 * magnitude) {
        row[kept] = i;
        column[kept] = j;
        value[kept++] = total;
      }
    }
    size = kept;
  }

  /** Repeats keep their order, so that their sum is rounded the same way whichever sort is used. */
  private void sort() {
    int highest = 0;
    for (int k = 0; k < size; k++) {
      highest = row[k] > highest ? row[k] : highest;
    }
    if (highest / MOST_INDICES_PER_ENTRY > size) {
      Places places = new Places();
      it.unimi.dsi.fastutil.Arrays.mergeSort(0, size, places, places);
    } else {
      Triplets byColumn = new Triplets(size);
      countingSort(column, highest, byColumn);
      byColumn.countingSort(byColumn.row, highest, this);
    }
  }

  private void countingSort(int[] key, int highest, Triplets target) {
    int[] start = new int[highest + 2];
    for (int k = 0; k < size; k++) {
      start[key[k] + 1]++;
    }
    for (int i = 0; i <= highest; i++) {
      start[i + 1] += start[i];
    }
    for (int k = 0; k < size; k++) {
      int place = start[key[k]]++;
      target.row[place] = row[k];
      target.column[place] = column[k];
      target.value[place] = value[k];
    }
    target.size = size;
  }

  /** Compares and swaps the entries at two places. */
  private final class Places implements IntComparator, Swapper {
    @Override
    public int compare(int a, int b) {
      return row[a] != row[b] ? row[a] - row[b] : column[a] - column[b];
    }

    @Override
    public void swap(int a, int b) {
      int i = row[a];
      int j = column[a];
      double moved = value[a];
      row[a] = row[b];
      column[a] = column[b];
      value[a] = value[b];
      row[b] = i;
      column[b] = j;
      value[b] = moved;
    }
  }
}
