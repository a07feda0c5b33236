package mosekj.convert.analysis;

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

  /** Open addressing; 0 is free, else a node plus one. Variables are not entered. */
  private int[] slots;

  private final int variables;

  NodeTable(int variables, int expectedNodes) {
    this.variables = variables;
    size = variables;
    int capacity = variables + expectedNodes + 16;
    kind = new byte[capacity];
    flags = new byte[capacity];
    start = new int[capacity + 1];
    constant = new double[capacity];
    lower = new double[capacity];
    upper = new double[capacity];
    child = new int[3 * expectedNodes + 16];
    weight = new double[child.length];
    slots = new int[Integer.highestOneBit(expectedNodes + 16) * 2];
  }

  /** The number of this node; it equals the former size if the node is new. */
  int intern(int type, double number, int[] children, double[] weights, int count) {
    reserve(count);
    int from = start[size];
    System.arraycopy(children, 0, child, from, count);
    System.arraycopy(weights, 0, weight, from, count);
    kind[size] = (byte) type;
    constant[size] = number + 0.0;
    start[size + 1] = from + count;
    int slot = find(size);
    if (slots[slot] != 0) {
      return slots[slot] - 1;
    }
    slots[slot] = ++size;
    if (4L * (size - variables) > 3L * slots.length) {
      slots = new int[2 * slots.length];
      for (int node = variables; node < size; node++) {
        slots[find(node)] = node + 1;
      }
    }
    return size - 1;
  }

  private int find(int node) {
    int mask = slots.length - 1;
    int slot = hash(node) & mask;
    while (slots[slot] != 0 && !equal(slots[slot] - 1, node)) {
      slot = (slot + 1) & mask;
    }
    return slot;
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
    return kind[a] == kind[b]
        && Arrays.equals(child, start[a], start[a + 1], child, start[b], start[b + 1])
        && Double.compare(constant[a], constant[b]) == 0
        && Arrays.equals(weight, start[a], start[a + 1], weight, start[b], start[b + 1]);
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
    }
    int needed = start[size] + children;
    if (needed > child.length) {
      child = Arrays.copyOf(child, Math.max(needed + 16, child.length + child.length / 2));
      weight = Arrays.copyOf(weight, child.length);
    }
  }
}
