package mosekj.convert.dag;

import java.util.Arrays;

/** The arrays behind a {@link Dag}: each distinct node is stored once, after its children. */
final class NodeTable {
  byte[] kind;
  byte[] flags;
  int[] start;
  double[] constant;
  double[] lower;
  double[] upper;
  int[] child;
  double[] weight;
  int size;

  /**
   * For each node, the first node whose highest child it is, or 0. Most nodes are found here, near
   * their children in memory, and never touch the hash table.
   */
  private int[] firstParent;

  /** Open addressing; 0 is free, else a node's hash in the upper half and the node plus one. */
  private long[] slots = new long[64];

  private int usedSlots;

  NodeTable(int variables, int expectedNodes) {
    size = variables;
    int capacity = variables + expectedNodes + 16;
    kind = new byte[capacity];
    flags = new byte[capacity];
    start = new int[capacity + 1];
    constant = new double[capacity];
    lower = new double[capacity];
    upper = new double[capacity];
    firstParent = new int[capacity];
    child = new int[3 * expectedNodes + 16];
    weight = new double[child.length];
  }

  /** The number of this node; it equals the former size if the node is new. */
  int intern(int type, double number, int[] children, double[] weights, int count) {
    reserve(count);
    int from = start[size];
    int highest = -1;
    for (int k = 0; k < count; k++) {
      child[from + k] = children[k];
      weight[from + k] = weights[k];
      highest = Math.max(highest, children[k]);
    }
    kind[size] = (byte) type;
    constant[size] = number + 0.0;
    start[size + 1] = from + count;
    if (highest >= 0 && firstParent[highest] == 0) {
      firstParent[highest] = size;
      return size++;
    }
    return highest >= 0 && equal(firstParent[highest], size)
        ? firstParent[highest]
        : internByHash();
  }

  private int internByHash() {
    int hash = hash(size);
    int mask = slots.length - 1;
    int slot = hash & mask;
    for (; slots[slot] != 0; slot = (slot + 1) & mask) {
      if ((int) (slots[slot] >> 32) == hash && equal((int) slots[slot] - 1, size)) {
        return (int) slots[slot] - 1;
      }
    }
    slots[slot] = (long) hash << 32 | (size + 1);
    if (4L * ++usedSlots > 3L * slots.length) {
      grow();
    }
    return size++;
  }

  private void grow() {
    long[] old = slots;
    slots = new long[2 * old.length];
    int mask = slots.length - 1;
    for (long entry : old) {
      if (entry != 0) {
        int slot = (int) (entry >> 32) & mask;
        while (slots[slot] != 0) {
          slot = (slot + 1) & mask;
        }
        slots[slot] = entry;
      }
    }
  }

  private int hash(int node) {
    long hash = mix(kind[node], Double.doubleToLongBits(constant[node]));
    for (int k = start[node]; k < start[node + 1]; k++) {
      hash = mix(hash + child[k], Double.doubleToRawLongBits(weight[k]));
    }
    return (int) (hash >>> 20);
  }

  private static long mix(long hash, long bits) {
    long mixed = (hash ^ bits ^ (bits >>> 32)) * 0x9E3779B97F4A7C15L;
    return mixed ^ (mixed >>> 29);
  }

  private boolean equal(int a, int b) {
    int count = start[a + 1] - start[a];
    if (kind[a] != kind[b] || count != start[b + 1] - start[b] || !same(constant[a], constant[b])) {
      return false;
    }
    for (int k = 0; k < count; k++) {
      if (child[start[a] + k] != child[start[b] + k]
          || !same(weight[start[a] + k], weight[start[b] + k])) {
        return false;
      }
    }
    return true;
  }

  /** NaN is the same as itself here, or a node with one would be made again and again. */
  private static boolean same(double a, double b) {
    return a == b || (Double.isNaN(a) && Double.isNaN(b));
  }

  private void reserve(int children) {
    if (size == kind.length) {
      int capacity = size + size / 2;
      kind = Arrays.copyOf(kind, capacity);
      flags = Arrays.copyOf(flags, capacity);
      start = Arrays.copyOf(start, capacity + 1);
      constant = Arrays.copyOf(constant, capacity);
      lower = Arrays.copyOf(lower, capacity);
      upper = Arrays.copyOf(upper, capacity);
      firstParent = Arrays.copyOf(firstParent, capacity);
    }
    int needed = start[size] + children;
    if (needed > child.length) {
      child = Arrays.copyOf(child, Math.max(needed + 16, child.length + child.length / 2));
      weight = Arrays.copyOf(weight, child.length);
    }
  }
}
