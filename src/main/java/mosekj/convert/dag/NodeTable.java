package mosekj.convert.dag;

import java.util.Arrays;
import mosekj.convert.scalar.Interval;

/** The arrays behind a {@link Dag}: each distinct node is stored once, after its children. */
final class NodeTable {
  byte[] kind;
  short[] flags;
  int[] start;
  double[] constant;
  double[] lower;
  double[] upper;
  int[] child;
  double[] weight;
  int size;

  /**
   * For each node, a parent whose highest child it is, or 0: of those, one whose first child is
   * highest. A node with a higher first child is therefore new. Indexed sums make their terms in
   * that order, so most nodes never touch the hash table, which is far away in memory.
   */
  private int[] leadingParent;

  /** The leader that a node displaced, or 0. These chains enter the hash table when it is asked. */
  private int[] displaced;

  /** Open addressing; 0 is free, else a node's hash in the upper half and the node plus one. */
  private long[] slots = new long[64];

  private int usedSlots;

  NodeTable(int variables, int expectedNodes, int expectedChildren) {
    size = variables;
    int capacity = variables + expectedNodes + 16;
    kind = new byte[capacity];
    flags = new short[capacity];
    start = new int[capacity + 1];
    constant = new double[capacity];
    lower = new double[capacity];
    upper = new double[capacity];
    leadingParent = new int[capacity];
    displaced = new int[capacity];
    child = new int[expectedChildren + 16];
    weight = new double[child.length];
  }

  /** The number of this node; it equals the former size if the node is new. */
  int intern(int type, double number, int[] children, double[] weights, int count) {
    int from = start[size];
    if (size == kind.length || from + count > child.length) {
      makeRoom(count);
    }
    int highest = -1;
    for (int k = 0; k < count; k++) {
      int each = children[k];
      child[from + k] = each;
      weight[from + k] = weights[k];
      highest = each > highest ? each : highest;
    }
    kind[size] = (byte) type;
    constant[size] = number + 0.0;
    start[size + 1] = from + count;
    if (count == 0) {
      return internByHash();
    }
    int leader = leadingParent[highest];
    if (leader == 0 || children[0] > child[start[leader]]) {
      displaced[size] = leader;
      leadingParent[highest] = size;
      return size++;
    }
    if (equal(leader, size)) {
      return leader;
    }
    for (int node = displaced[leader]; node != 0; node = displaced[node]) {
      findOrInsert(node);
    }
    displaced[leader] = 0;
    return internByHash();
  }

  void setRange(int node, Interval range) {
    lower[node] = range.lower();
    upper[node] = range.upper();
  }

  private int internByHash() {
    int node = findOrInsert(size);
    return node == size ? size++ : node;
  }

  private int findOrInsert(int node) {
    int hash = hash(node);
    int mask = slots.length - 1;
    int slot = hash & mask;
    for (; slots[slot] != 0; slot = (slot + 1) & mask) {
      if ((int) (slots[slot] >> 32) == hash && equal((int) slots[slot] - 1, node)) {
        return (int) slots[slot] - 1;
      }
    }
    slots[slot] = (long) hash << 32 | (node + 1);
    if (4L * ++usedSlots > 3L * slots.length) {
      grow();
    }
    return node;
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

  private void makeRoom(int children) {
    if (size == kind.length) {
      int capacity = size + size / 2;
      kind = Arrays.copyOf(kind, capacity);
      flags = Arrays.copyOf(flags, capacity);
      start = Arrays.copyOf(start, capacity + 1);
      constant = Arrays.copyOf(constant, capacity);
      lower = Arrays.copyOf(lower, capacity);
      upper = Arrays.copyOf(upper, capacity);
      leadingParent = Arrays.copyOf(leadingParent, capacity);
      displaced = Arrays.copyOf(displaced, capacity);
    }
    int needed = start[size] + children;
    if (needed > child.length) {
      child = Arrays.copyOf(child, Math.max(needed + 16, child.length + child.length / 2));
      weight = Arrays.copyOf(weight, child.length);
    }
  }
}
