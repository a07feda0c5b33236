package mosekj.convert.dag;

import java.util.Arrays;

/** A growing list of (node, weight) pairs. */
public final class TermList {
  public int[] node = new int[4];
  public double[] weight = new double[4];
  public int size;

  public void add(int item, double number) {
    if (size == node.length) {
      node = Arrays.copyOf(node, 2 * size);
      weight = Arrays.copyOf(weight, 2 * size);
    }
    node[size] = item;
    weight[size++] = number;
  }

  /** Orders by node, and keeps the order of equal ones. */
  public void sort() {
    if (size <= 12) {
      insertionSort();
    } else if (!isSorted()) {
      keySort();
    }
  }

  private boolean isSorted() {
    for (int k = 1; k < size; k++) {
      if (node[k - 1] > node[k]) {
        return false;
      }
    }
    return true;
  }

  private void insertionSort() {
    for (int k = 1; k < size; k++) {
      int item = node[k];
      double number = weight[k];
      int at = k;
      for (; at > 0 && node[at - 1] > item; at--) {
        node[at] = node[at - 1];
        weight[at] = weight[at - 1];
      }
      node[at] = item;
      weight[at] = number;
    }
  }

  private void keySort() {
    long[] keys = new long[size];
    for (int k = 0; k < size; k++) {
      keys[k] = (long) node[k] << 32 | k;
    }
    Arrays.sort(keys);
    double[] sorted = new double[weight.length];
    for (int k = 0; k < size; k++) {
      node[k] = (int) (keys[k] >>> 32);
      sorted[k] = weight[(int) keys[k]];
    }
    weight = sorted;
  }
}
