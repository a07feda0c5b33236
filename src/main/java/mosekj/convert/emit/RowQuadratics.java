package mosekj.convert.emit;

import java.util.Arrays;
import mosekj.task.Quadratic;

/** The quadratic terms of a task's rows, which are given in any order, and once for each row. */
final class RowQuadratics {
  private int[] first = {};
  private int[] second = {};
  private double[] value = {};
  private int count;

  /** For each row, where its terms start and how many they are. */
  private int[] start = {};

  private int[] size = {};

  /** Makes room for so many terms in all. */
  void reserve(int capacity) {
    if (capacity > value.length) {
      first = Arrays.copyOf(first, capacity);
      second = Arrays.copyOf(second, capacity);
      value = Arrays.copyOf(value, capacity);
    }
  }

  void set(int row, Quadratic terms) {
    if (row >= start.length) {
      start = Arrays.copyOf(start, 2 * row + 1);
      size = Arrays.copyOf(size, start.length);
    }
    int added = terms.size();
    if (count + added > value.length) {
      reserve(Math.max(count + added, 2 * count));
    }
    System.arraycopy(terms.first(), 0, first, count, added);
    System.arraycopy(terms.second(), 0, second, count, added);
    System.arraycopy(terms.value(), 0, value, count, added);
    start[row] = count;
    size[row] = added;
    count += added;
  }

  int size(int row) {
    return row < size.length ? size[row] : 0;
  }

  /** All terms, one row after another. */
  Quadratic joined() {
    Quadratic all = new Quadratic(new int[count], new int[count], new double[count]);
    int at = 0;
    for (int row = 0; row < start.length; at += size[row++]) {
      System.arraycopy(first, start[row], all.first(), at, size[row]);
      System.arraycopy(second, start[row], all.second(), at, size[row]);
      System.arraycopy(value, start[row], all.value(), at, size[row]);
    }
    return all;
  }

  /** The row of each of the joined terms. */
  int[] owners() {
    int[] owner = new int[count];
    int at = 0;
    for (int row = 0; row < start.length; at += size[row++]) {
      Arrays.fill(owner, at, at + size[row], row);
    }
    return owner;
  }
}
