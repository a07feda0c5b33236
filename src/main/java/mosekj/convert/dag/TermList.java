package mosekj.convert.dag;

import java.util.Arrays;

/** A growing list of (node, weight) pairs. */
public final class TermList {
  private static final int MOST_NODES_PER_PAIR = 8;

  public int[] node = new int[4];
  public double[] weight = new double[4];
  public int size;

  public void add(int item, double number) {
    if (size == node.length) {
      reserve(1);
    }
    node[size] = item;
    weight[size++] = number;
  }

  /** Makes room for so many more pairs. */
  public void reserve(int count) {
    if (size + count > node.length) {
      // A few terms often follow a long run, and should not double the arrays.
      int capacity = Math.max(size + count + 16, size + size / 2);
      node = Arrays.copyOf(node, capacity);
      weight = Arrays.copyOf(weight, capacity);
    }
  }

  /** Orders by node, and keeps the order of equal ones. */
  public void sort() {
    if (size <= 12) {
      insertionSort();
    } else if (!isSorted()) {
      sortLong();
    }
  }

  /** Counting is the faster way where the nodes lie close together. */
  private void sortLong() {
    int lowest = node[0];
    int highest = node[0];
    for (int k = 1; k < size; k++) {
      lowest = Math.min(lowest, node[k]);
      highest = Math.max(highest, node[k]);
    }
    if ((highest - lowest) / MOST_NODES_PER_PAIR < size) {
      countingSort(lowest, highest);
    } else {
      keySort();
    }
  }

  private void countingSort(int lowest, int highest) {
    int[] start = new int[highest - lowest + 2];
    for (int k = 0; k < size; k++) {
      start[node[k] - lowest + 1]++;
    }
    for (int i = 1; i < start.length; i++) {
      start[i] += start[i - 1];
    }
    int[] nodes = Arrays.copyOf(node, size);
    double[] weights = Arrays.copyOf(weight, size);
    for (int k = 0; k < size; k++) {
      int place = start[nodes[k] - lowest]++;
      node[place] = nodes[k];
      weight[place] = weights[k];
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
